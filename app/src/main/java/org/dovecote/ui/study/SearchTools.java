package org.dovecote.ui.study;

import java.util.List;
import java.util.function.Predicate;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.dovecote.charts.resolve.ResolvedChart;
import org.dovecote.design.Search;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.plan.Plan;
import org.dovecote.search.Answer;
import org.dovecote.search.Surroundings;
import org.dovecote.study.Study;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.context.Dialogs;
import org.dovecote.ui.widgets.BackgroundTask;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;

/** What can be done with a search's answer. */
record SearchTools(AppContext context, StudySession session, BackgroundTask task) {
  List<ChartSource.Tool> all() {
    Predicate<ResolvedChart> answered =
        chart ->
            chart.results().info().method().search().isPresent() && chart.results().isFinished();
    return List.of(
        new ChartSource.Tool(
            "watch-best",
            "Watch the best run",
            "Play the most typical of the best combination's fresh runs",
            answered,
            chart -> watch()),
        new ChartSource.Tool(
            "map-best",
            "Map around the best…",
            "Map the first target's measure, as it is at the end of a run, in a new study",
            answered,
            chart -> session.withModel(this::map)),
        new ChartSource.Tool(
            "search-further",
            "Search further…",
            "Raise the budget, and go on from what is known",
            answered,
            chart -> searchFurther(context, session)));
  }

  private static Answer confirmed(Study study) {
    Answer answer = new Answer(study);
    if (answer.confirmed().isEmpty()) {
      throw new InputException(
          "The search has confirmed no combination; search further, or for another measure.");
    }
    return answer;
  }

  private void watch() {
    Study study = session.study();
    task.start(
        () -> confirmed(study).confirmed().get(0).typicalRun(study.info()).number(),
        number -> RunPicker.watch(context, study, number));
  }

  private void map() {
    Study study = session.study();
    task.start(
        () -> new Plan(Surroundings.of(study.design(context.models()), confirmed(study))),
        plan -> CloserStudy.offer(context, "Map around the best", study, plan));
  }

  static void searchFurther(AppContext context, StudySession session) {
    Search search = session.study().info().method().search().orElseThrow();
    JTextField budget =
        Controls.field(
            "budget",
            "The most runs in all",
            Integer.toString(Math.min(Search.MAX_BUDGET, 2 * search.budget())),
            typed -> {});
    JPanel content = Controls.panel("insets 0", "");
    content.add(
        Dialogs.wrappedText(
            "The search has a budget of "
                + Numbers.count(search.budget(), "run")
                + ". With more, it goes on from what it knows, and confirms its winners anew."),
        "span, wrap");
    content.add(new PlainLabel("In all, at most").naming(budget), "split");
    content.add(budget, "width 90!");
    content.add(new PlainLabel("runs"));
    context
        .dialogs
        .form(
            "Search further",
            Dialogs.focusing(budget, content),
            "Run",
            () -> search.raisedTo(Search.parseBudget(budget.getText())))
        .ifPresent(raised -> session.extend(design -> design.edit().roundRule(raised).build()));
  }
}
