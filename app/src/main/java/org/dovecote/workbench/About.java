package org.dovecote.workbench;

import com.formdev.flatlaf.util.UIScale;
import javax.swing.ImageIcon;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import org.dovecote.desk.Desk;
import org.dovecote.desk.Dialogs;
import org.dovecote.files.BundledResources;
import org.dovecote.files.ErrorReporter;
import org.dovecote.model.Model;
import org.dovecote.widget.Controls;
import org.dovecote.widget.Look;
import org.dovecote.widget.Text;

/** The help dialogs. */
final class About {
  private About() {}

  static void show(Desk desk) {
    Text name = new Text("Dovecote " + BundledResources.VERSION, Look.TITLE);
    name.setIcon(new ImageIcon(Emblem.sharp(UIScale.scale(48))));
    name.setIconTextGap(UIScale.scale(12));
    JTextArea licences =
        Controls.named(
            new JTextArea(BundledResources.text(About.class, "THIRD-PARTY.txt")),
            "licences",
            "Third-party licences");
    licences.setEditable(false);
    licences.setLineWrap(true);
    licences.setWrapStyleWord(true);
    JPanel content = Controls.panel("insets 0, wrap 1", "[fill]");
    content.add(name);
    content.add(new Text("A lab for evolutionary games on networks. It never uses the internet."));
    content.add(new Text("Studies and plug-ins: " + desk.folders.data(), Look.MUTED));
    content.add(new Text("Log: " + new ErrorReporter(desk.folders).log(), Look.MUTED));
    content.add(new JScrollPane(licences), "width 680!, height 300!, gaptop 8");
    desk.dialogs.tell("About Dovecote", content);
  }

  static void showGame(Desk desk) {
    Model model = desk.models().defaultModel();
    desk.dialogs.tell(
        "What is this game?",
        Dialogs.prose(
            "Two animals want the same food. A dove shares; a hawk fights for it. A hawk does well"
                + " against a dove, but two hawks hurt each other and do worst of all. When"
                + " everyone meets everyone, some hawks always remain. Can doves do better if they"
                + " may choose whom they meet?\n\n"
                + model.description()
                + "\n\n"
                + model.citation()));
  }
}
