package org.dovecote.ui.importing;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JPanel;
import org.dovecote.design.Design;
import org.dovecote.design.Vocabulary;
import org.dovecote.formats.behaviorspace.BehaviorSpaceExperiment;
import org.dovecote.formats.behaviorspace.BehaviorSpaceVariable;
import org.dovecote.formats.behaviorspace.VariableMatching;
import org.dovecote.input.Names;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** Matches a BehaviorSpace experiment's variables to a model's settings, and lists what is lost. */
public final class MatchingForm {
  private final JPanel view = Controls.panel("insets 0, wrap 1", "[720!, fill]");
  private final ScrollableColumn details =
      new ScrollableColumn("insets 0 0 0 10, wrap 3", "[170!][220!][grow, fill]");
  private final WrappedText leftOut = new WrappedText("", TextStyle.MUTED);
  private VariableMatching matching;

  private MatchingForm(List<BehaviorSpaceExperiment> experiments, Model model) {
    matching = VariableMatching.guess(experiments.get(0), model);
    leftOut.setName("left-out");
    if (experiments.size() > 1) {
      view.add(
          new DropDown<>(
              "experiment",
              "Experiment",
              experiments,
              experiments.get(0),
              experiment ->
                  String.format(Locale.ROOT, "%s (%,d runs)", experiment.name(), experiment.runs()),
              picked -> {
                matching = VariableMatching.guess(picked, model);
                Controls.refill(details, this::fill);
              }));
    }
    view.add(
        new WrappedText(
                "Dovecote runs its own model, not NetLogo's. Choose the setting that each variable"
                    + " stands for.",
                TextStyle.TEXT)
            .at(720));
    view.add(details.scrolling(), "height 330!, gaptop 6");
    fill();
  }

  /** Empty if the user gives up. */
  public static Optional<Design> ask(
      AppContext context, List<BehaviorSpaceExperiment> experiments, Model model) {
    MatchingForm form = new MatchingForm(experiments, model);
    return context.dialogs.form(
        "Match the variables",
        form.view,
        "Continue",
        () -> form.matching.design(Vocabulary.LABELS));
  }

  private void fill() {
    List<Parameter> parameters = matching.model().parameters();
    List<String> ids =
        Stream.concat(Stream.of(""), parameters.stream().map(Parameter::id)).toList();
    Stream.of("Variable", "Its values", "Dovecote's setting")
        .forEach(heading -> details.add(new PlainLabel(heading, TextStyle.HEADING)));
    for (BehaviorSpaceVariable variable : matching.variables()) {
      DropDown<String> setting =
          new DropDown<>(
              "match." + variable.name(),
              "The setting for " + variable.name(),
              ids,
              matching.setting(variable),
              id ->
                  Names.lookUp(id, parameters, Parameter::id)
                      .map(Parameter::label)
                      .orElse("Leave it out"),
              id -> {
                matching = matching.with(variable, id);
                listLeftOut();
              });
      List<String> literals = variable.literals();
      details.add(new PlainLabel(variable.name()).naming(setting), "wmin 0");
      details.add(
          new PlainLabel(
              variable.stepped()
                  ? literals.get(0) + " to " + literals.get(2) + " by " + literals.get(1)
                  : String.join(", ", literals),
              TextStyle.MUTED),
          "wmin 0");
      details.add(setting, "wmin 0");
    }
    details.add(leftOut, WrappedText.WIDE + ", span, gaptop 10");
    listLeftOut();
  }

  private void listLeftOut() {
    leftOut.show(
        matching.leftOut().isEmpty()
            ? "Everything carries over."
            : "This cannot carry over:\n•  " + String.join("\n•  ", matching.leftOut()),
        TextStyle.MUTED);
  }
}
