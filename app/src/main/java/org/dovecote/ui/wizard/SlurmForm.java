package org.dovecote.ui.wizard;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.function.Supplier;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.dovecote.files.FileChecks;
import org.dovecote.input.Numbers;
import org.dovecote.plan.Plan;
import org.dovecote.slurm.SlurmFolder;
import org.dovecote.slurm.SlurmRequest;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Dialogs;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** Asks what Slurm needs to know, and writes the folder to take to the cluster. */
final class SlurmForm {
  private final AppContext context;
  private final JPanel view = Controls.panel("insets 0, wrap 3", "[][170!, fill][]");

  private SlurmForm(AppContext context) {
    this.context = context;
  }

  static void ask(AppContext context, Plan plan) {
    SlurmForm form = new SlurmForm(context);
    form.view.add(
        new WrappedText(
                "Dovecote writes a folder for you to copy to a Slurm cluster, where one command"
                    + " starts it. Your cluster's help pages name its partitions and accounts.",
                TextStyle.TEXT)
            .at(600),
        "span, gapbottom 8");
    Supplier<String> partition =
        form.field("partition", "Partition", "", "Empty for the cluster's default");
    Supplier<String> account = form.field("account", "Account", "", "Empty if none is needed");
    Supplier<String> time = form.time();
    Supplier<String> memory =
        form.field("memory", "Memory for each task", "2G", "Such as 2G or 800M");
    Supplier<String> tasks =
        form.field("tasks", "Tasks", "10", "They share " + Numbers.count(plan.runs(), "run"));
    Supplier<String> cores = form.field("cores", "Cores for each task", "1", "");
    Supplier<String> module =
        form.field("module", "Java module", "", "If Java 17 or newer must be loaded");
    context
        .dialogs
        .form(
            "Run on a cluster",
            form.view,
            "Choose where…",
            () ->
                SlurmRequest.parse(
                    tasks.get(),
                    cores.get(),
                    partition.get(),
                    account.get(),
                    time.get(),
                    memory.get(),
                    module.get()))
        .ifPresent(
            request ->
                context
                    .dialogs
                    .folder("Choose where to put the cluster folder")
                    .ifPresent(
                        parent -> {
                          Path folder =
                              parent.resolve(
                                  FileChecks.safeName(plan.design().name()) + "-cluster");
                          context
                              .newTask()
                              .start(
                                  context.trackedWrite(
                                      () -> SlurmFolder.write(plan, request, folder)),
                                  written ->
                                      context.dialogs.showMessage(
                                          "The folder is ready",
                                          Dialogs.wrappedText(
                                              "1. Copy "
                                                  + folder
                                                  + " to the cluster.\n"
                                                  + "2. There, in that folder, run: sh submit.sh\n"
                                                  + "3. When the jobs have ended, copy"
                                                  + " study.dovecote back and open it here.\n\n"
                                                  + "README.txt in the folder says this too."
                                                  + request.notices(plan.runs()).stream()
                                                      .map(notice -> "\n\n" + notice)
                                                      .collect(joining()))));
                        }));
  }

  private Supplier<String> time() {
    JTextField hours = remembered("hours", "Hours for each task", "1");
    JTextField minutes = remembered("minutes", "Minutes for each task", "0");
    JPanel both = Controls.panel("insets 0", "[64!, fill][]16[64!, fill][]");
    both.add(hours);
    both.add(new PlainLabel("hours"));
    both.add(minutes);
    both.add(new PlainLabel("minutes"));
    view.add(new PlainLabel("Time for each task").naming(hours));
    view.add(both, "span 2, wrap");
    return () -> SlurmRequest.time(hours.getText(), minutes.getText());
  }

  private Supplier<String> field(String name, String label, String fallback, String hint) {
    JTextField field = remembered(name, label, fallback);
    view.add(new PlainLabel(label).naming(field));
    view.add(field);
    view.add(new PlainLabel(hint, TextStyle.MUTED));
    return field::getText;
  }

  private JTextField remembered(String name, String label, String fallback) {
    String key = "cluster." + name;
    return Controls.field(
        key,
        label,
        context.preferences.get(key, fallback),
        text -> context.preferences.set(key, text));
  }
}
