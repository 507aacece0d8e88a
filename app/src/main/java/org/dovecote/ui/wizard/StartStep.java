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

  static JComponent of(WizardModel wizard, Consumer<Model> modelPicked) {
    ScrollableColumn page =
        WizardModel.page(
            "Start",
            wizard.extending()
                ? "You are adding to a study. Give it more values or repetitions; the runs that it"
                    + " has are kept, and only the new ones are computed."
                : "Every step is already filled in with something sensible, so you can press Run at"
                    + " any time. What you type is kept even if you quit.");
    JTextField name = wizard.field(FormKeys.NAME, "Name", FormKeys.NAME);
    wizard.bind(
        name,
        () ->
            name.putClientProperty(
                FlatClientProperties.PLACEHOLDER_TEXT, wizard.parsed().design().name()));
    name.setEnabled(!wizard.extending());
    JTextField title = wizard.field(FormKeys.TITLE, "Your question", FormKeys.TITLE);
    title.putClientProperty(FlatClientProperties.PLACEHOLDER_TEXT, "Optional: it heads the report");
    JPanel fields = Controls.panel("insets 0, wrap 2", "[120!][:460:, fill]");
    fields.add(new PlainLabel("Name").naming(name));
    fields.add(name);
    fields.add(new PlainLabel("Your question").naming(title));
    fields.add(title);
    List<Model> models = wizard.context.models().all();
    if (models.size() > 1 && !wizard.extending() && wizard.model().source().isEmpty()) {
      DropDown<Model> model =
          new DropDown<>(
              "model",
              "Model",
              models,
              wizard.context.models().find(wizard.model().id()),
              Model::name,
              modelPicked);
      fields.add(new PlainLabel("Model").naming(model));
      fields.add(model);
    }
    page.add(fields);
    Card about = new Card("insets 14 16 14 16, wrap 1", "[grow, fill]", "");
    about.add(
        PlainLabel.ofUser(
            wizard.hasGame() ? "What is this game?" : wizard.model().name(), TextStyle.HEADING),
        "wmin 0");
    about.add(new WrappedText(wizard.model().description(), TextStyle.TEXT), WrappedText.WIDE);
    about.add(new WrappedText(wizard.model().citation(), TextStyle.MUTED), WrappedText.WIDE);
    if (wizard.model().id().equals(wizard.context.models().defaultModel().id())) {
      about.add(
          Controls.quiet(
              "how-it-works",
              "See how it works, in pictures",
              () -> wizard.context.navigator.help("how-it-works.md")),
          "growx 0");
    }
    page.add(about, "gaptop 14, wmax 760");
    return page.scrolling();
  }
}
