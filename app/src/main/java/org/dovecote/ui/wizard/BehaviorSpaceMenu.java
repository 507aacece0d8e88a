package org.dovecote.ui.wizard;

import java.awt.Toolkit;
import java.awt.datatransfer.Clipboard;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.StringSelection;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.io.IOException;
import java.util.List;
import javax.swing.JMenuItem;
import org.dovecote.files.AtomicFile;
import org.dovecote.formats.behaviorspace.BehaviorSpaceExperiment;
import org.dovecote.formats.behaviorspace.SetupDialect;
import org.dovecote.formats.behaviorspace.VariableSyntax;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.importing.MatchingForm;
import org.dovecote.ui.widgets.Controls;

/** Carries the Vary table to and from BehaviorSpace. */
record BehaviorSpaceMenu(WizardState state) {
  List<JMenuItem> menu() {
    return List.of(
        Controls.item("netlogo.paste", "Paste variables", this::paste),
        Controls.item("netlogo.copy", "Copy variables", this::copy),
        Controls.item(
            "netlogo.save6",
            "Save a setup file for NetLogo 6…",
            () -> save(SetupDialect.NETLOGO_6)),
        Controls.item(
            "netlogo.save7",
            "Save a setup file for NetLogo 7…",
            () -> save(SetupDialect.NETLOGO_7)));
  }

  private static Clipboard clipboard() {
    return Toolkit.getDefaultToolkit().getSystemClipboard();
  }

  private static String clipboardText() {
    try {
      return (String) clipboard().getData(DataFlavor.stringFlavor);
    } catch (UnsupportedFlavorException | IOException e) {
      return "";
    }
  }

  private void paste() {
    state
        .context
        .newTask()
        .start(
            () -> VariableSyntax.parse(clipboardText()),
            pasted ->
                MatchingForm.ask(state.context, List.of(pasted), state.model())
                    .ifPresent(
                        design -> {
                          state.form.setAll(DesignToForm.settings(design));
                          state.context.navigator.announce(
                              "Pasted. Settings that the text does not name are back at their"
                                  + " defaults; Undo brings yours back.");
                        }));
  }

  private void copy() {
    state
        .validation()
        .plan()
        .ifPresentOrElse(
            plan -> {
              boolean sampled =
                  plan.design().sampling() != null || plan.design().search().isPresent();
              state
                  .context
                  .newTask()
                  .start(
                      () ->
                          VariableSyntax.write(
                              sampled
                                  ? BehaviorSpaceExperiment.of(plan)
                                  : BehaviorSpaceExperiment.ofSettings(plan.design())),
                      text -> {
                        clipboard().setContents(new StringSelection(text), null);
                        state.context.navigator.announce(
                            "Copied the variables."
                                + (sampled || plan.design().condition().isEmpty()
                                    ? ""
                                    : " BehaviorSpace has no conditions, so yours is left out; a"
                                        + " setup file keeps it."));
                      });
            },
            this::mendFirst);
  }

  private void save(SetupDialect dialect) {
    AppContext context = state.context;
    state
        .validation()
        .plan()
        .ifPresentOrElse(
            plan ->
                context
                    .dialogs
                    .save(
                        "Save a setup file",
                        plan.design().name(),
                        "BehaviorSpace experiment",
                        "xml")
                    .ifPresent(
                        file ->
                            context.writeWithNotices(
                                file,
                                notices -> {
                                  AtomicFile.writeText(
                                      file, dialect.xml(BehaviorSpaceExperiment.of(plan)));
                                  notices.accept(
                                      BehaviorSpaceExperiment.notCarriedOver(plan.design()));
                                })),
            this::mendFirst);
  }

  private void mendFirst() {
    state.context.dialogs.showError(
        state.validation().problem().isEmpty()
            ? "The design is still being checked; try again in a moment."
            : state.validation().problem());
  }
}
