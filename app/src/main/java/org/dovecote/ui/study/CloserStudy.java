package org.dovecote.ui.study;

import java.util.stream.Collectors;
import org.dovecote.input.Numbers;
import org.dovecote.plan.Plan;
import org.dovecote.prose.DesignText;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.StudySetting;
import org.dovecote.study.Study;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Dialogs;

/** Offers a new study that looks closer at a part of another. */
final class CloserStudy {
  private CloserStudy() {}

  static void offer(AppContext context, String title, Study source, Plan plan) {
    StudyInfo info = StudyInfo.of(plan);
    String values =
        info.settings().stream()
            .filter(
                setting ->
                    source.info().setting(setting.id()).filter(StudySetting::varies).isPresent())
            .map(setting -> setting.label() + ": " + DesignText.values(info, setting) + ".")
            .collect(Collectors.joining("\n"));
    int answer =
        context.dialogs.ask(
            title,
            Dialogs.wrappedText(
                values
                    + "\n\nThat is "
                    + (plan.design().precision() == null ? "" : "at most ")
                    + Numbers.count(plan.runs(), "run")
                    + ", in a new study. This one stays as it is."),
            "Run",
            "Edit first");
    if (answer == 0) {
      context.navigator.run(plan, null, null);
    } else if (answer == 1) {
      context.navigator.derive(plan.design(), source);
    }
  }
}
