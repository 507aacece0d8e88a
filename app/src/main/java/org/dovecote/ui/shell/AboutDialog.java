package org.dovecote.ui.shell;

import com.formdev.flatlaf.util.UIScale;
import javax.swing.ImageIcon;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.dovecote.errors.ErrorReporter;
import org.dovecote.files.BundledResources;
import org.dovecote.ui.context.AppContext;
import org.dovecote.ui.widgets.Controls;
import org.dovecote.ui.widgets.PlainLabel;
import org.dovecote.ui.widgets.TextStyle;

/** The version, the folders and the licences. */
final class AboutDialog {
  private AboutDialog() {}

  static void show(AppContext context) {
    PlainLabel name = new PlainLabel("Dovecote " + BundledResources.VERSION, TextStyle.TITLE);
    name.setIcon(new ImageIcon(AppIcon.sharp(UIScale.scale(48))));
    name.setIconTextGap(UIScale.scale(12));
    JTextArea licences =
        Controls.named(
            new JTextArea(BundledResources.text(AboutDialog.class, "THIRD-PARTY.txt")),
            "licences",
            "Third-party licences");
    licences.setEditable(false);
    licences.setLineWrap(true);
    licences.setWrapStyleWord(true);
    JPanel content = Controls.panel("insets 0, wrap 1", "[fill]");
    content.add(name);
    content.add(
        new PlainLabel("A lab for evolutionary games on networks. It never uses the internet."));
    content.add(new PlainLabel("Studies and plug-ins: " + context.folders.data(), TextStyle.MUTED));
    content.add(
        new PlainLabel("Log: " + new ErrorReporter(context.folders).log(), TextStyle.MUTED));
    content.add(new JScrollPane(licences), "width 680!, height 300!, gaptop 8");
    context.dialogs.showMessage("About Dovecote", content);
  }
}
