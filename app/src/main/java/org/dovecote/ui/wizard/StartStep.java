package org.dovecote.ui.wizard;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.dovecote.model.Model;
import org.dovecote.ui.widgets.Card;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.DropDown;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.ScrollableColumn;
import org.dovecote.ui.widgets.TextStyle;
import org.dovecote.ui.widgets.WrappedText;

/** Step 1: a name, a question and the model. */
final class StartStep {
  private StartStep() {}

  static JComponent of(WizardState state, Consumer<Model> modelPicked) {
    ScrollableColumn page =
        WizardState.page(
            "Start",
            state.extending()
                ? "You are adding to a study. Give it more values or repetitions; the runs that it"
                    + " has are kept, and only the new ones are computed."
                : "Every step is already filled in with something sensible, so you can press Run at"
                    + " any time. What you type is kept even if you quit.");
    JTextField name = state.field(FormKeys.NAME, "Name", FormKeys.NAME);
    state.bind(
        name,
        () ->
            name.putClientProperty(
                FlatClientProperties.PLACEHOLDER_TEXT, state.parsed().design().name()));
    name.setEnabled(!state.extending());
    JTextField title = state.field(FormKeys.TITLE, "Your question", FormKeys.TITLE);
    title.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Optional: it heads the report");
    JPanel fields = Controls.panel("insets 0, wrap 2", "[120!][:460:, fill]");
    fields.add(new PlainLabel("Name").naming(name));
    fields.add(name);
    fields.add(new PlainLabel("Your question").naming(title));
    fields.add(title);
    List<Model> models = state.context.models().all();
    if (models.size() > 1 && !state.extending() && state.model().source().isEmpty()) {
      DropDown<Model> model =
          new DropDown<>(
              "model",
              "Model",
              models,
              state.context.models().find(state.model().id()),
              Model::name,
              modelPicked);
      fields.add(new PlainLabel("Model").naming(model));
      fields.add(model);
    }
    page.add(fields);
    Card about = new Card("insets 14 16 14 16, wrap 1", "[grow, fill]", "");
    about.add(
        PlainLabel.ofUser(
            state.hasGame() ? "What is this game?" : state.model().name(), TextStyle.HEADING),
        "wmin 0");
    about.add(new WrappedText(state.model().description(), TextStyle.TEXT), WrappedText.WIDE);
    about.add(new WrappedText(state.model().citation(), TextStyle.MUTED), WrappedText.WIDE);
    if (state.model().id().equals(state.context.models().defaultModel().id())) {
      about.add(
          Controls.quiet(
              "how-it-works",
              "See how it works, in pictures",
              () -> state.context.navigator.help("how-it-works.md")),
          "growx 0");
    }
    page.add(about, "gaptop 14, wmax 760");
    return page.scrolling();
  }
}
