package org.dovecote.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Font;
import java.io.IOException;
import java.nio.file.Files;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JList;
import javax.swing.JTable;
import javax.swing.UIManager;
import javax.swing.plaf.FontUIResource;
import org.assertj.swing.edt.GuiActionRunner;
import org.dovecote.table.StudyTable;
import org.dovecote.testing.Legibility;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Walks through the window at its smallest, and fails on any id or text that is cut off. */
class EveryScreenTest extends WindowTest {
  private final Map<String, List<String>> faults = new LinkedHashMap<>();

  @AfterEach
  void restoreTheFont() {
    GuiActionRunner.execute(() -> UIManager.put("defaultFont", null));
  }

  /** Wrapped text settles over a few layouts, so only what stays wrong counts. */
  private void look(String screen) {
    List<String> found = GuiActionRunner.execute(Legibility::faults);
    for (int round = 0; round < 10 && !found.isEmpty(); round++) {
      user.robot.waitForIdle();
      found = GuiActionRunner.execute(Legibility::faults);
    }
    if (!found.isEmpty()) {
      faults.put(screen, found);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {13, 17})
  void noScreenShowsAnIdOrCutsOffItsText(int fontSize) throws IOException {
    shell.ok(
        "run --set T=1.2,1.8 --set initial_cooperation=0.2,0.8 --set rule=fermi,death_birth --set"
            + " agents=30 --set degree=4 --set max_steps=10 --where 'initial_cooperation < T'"
            + " --repetitions 2 --record-every 5 --out @mine.dovecote");
    GuiActionRunner.execute(
        () ->
            UIManager.put(
                "defaultFont", new FontUIResource(Font.SANS_SERIF, Font.PLAIN, fontSize)));
    user.launch(fontSize > 13);
    GuiActionRunner.execute(
        () -> {
          user.frame().setSize(user.frame().getMinimumSize());
          user.frame().validate();
        });
    look("home");
    wizard();
    study();
    otherFiles();
    user.showTab(0);
    user.find("open.mine", JButton.class);
    look("library");
    user.menu("menu.help");
    user.select("help.contents", "Glossary");
    look("help");
    assertThat(faults).isEmpty();
  }

  private void wizard() {
    user.click("new");
    user.reads("status", "runs");
    look("Start");
    user.select("steps", "Game");
    look("Game");
    user.select("steps", "Vary");
    user.click("more");
    user.pick("rule.how", "List");
    user.pick("network.how", "List");
    user.pick("agents.how", "N values");
    user.click("sub.add");
    user.click("sub1.add");
    user.click("add.initial_cooperation");
    look("Vary");
    user.pick("sample", "Explore many settings (Latin hypercube)");
    user.type("initial_cooperation.value", "150%");
    look("Vary, with a sample and a mistake");
    user.type("initial_cooperation.value", "50%");
    user.pick("sample", "Run every combination");
    user.select("steps", "Measure");
    Stream.of("precise", "sharpen", "over-time").forEach(user::click);
    user.reads("status", "at most");
    look("Measure");
    user.select("steps", "Review");
    look("Review");
    dialog("cluster", "cluster.hours");
    user.menu("menu.close");
  }

  private void dialog(String button, String control) {
    user.click(button);
    user.find(control, JComponent.class);
    look(button);
    user.answer("Cancel");
  }

  private void study() throws IOException {
    user.drop(folder.resolve("mine.dovecote"));
    user.click("chart.wording");
    JList<?> charts = user.find("charts", JList.class);
    for (int index = 0;
        index < GuiActionRunner.execute(() -> charts.getModel().getSize());
        index++) {
      user.select("charts", index);
      user.picture("chart");
      look("chart " + index);
    }
    dialog("export-chart", "export.format");
    dialog("export-table", "export.table");
    for (StudyTable table : EnumSet.complementOf(EnumSet.of(StudyTable.LISTS, StudyTable.BEST))) {
      user.select("tables", table.label());
      user.reads("table.note", "Click a heading");
      look(table.label());
    }
    dialog("report", "report.format");
    user.click("report");
    user.pick("report.format", "Web page");
    user.answer("Save…");
    assertThat(
            Legibility.idsIn(
                Files.readString(user.saveAs("report.html")).replaceAll("<[^>]*>", " ")))
        .isEmpty();
    user.select("tables", "Every run");
    user.reads("table.note", "16 rows");
    JTable runs = user.find("table", JTable.class);
    GuiActionRunner.execute(() -> runs.changeSelection(0, 0, false, false));
    user.click("watch");
    user.picture("network");
    look("viewer");
  }

  private void otherFiles() throws IOException {
    user.drop(
        Files.writeString(
            folder.resolve("setup.xml"),
"""
<experiment name="mine"><enumeratedValueSet variable="refusal"><value value="0"/>
</enumeratedValueSet></experiment>\
"""));
    user.find("left-out", JComponent.class);
    look("matching");
    user.answer("Continue");
    user.reads("message", "\"Cutting a link\" cannot be \"0\"; choose from Trust protects it");
    user.answer("OK");
    user.answer("Cancel");
    user.drop(
        Files.writeString(
            folder.resolve("tidy.csv"),
            "run,a,b,score\n1,1,5,0.11\n2,1,5,0.52\n3,2,5,0.33\n4,2,5,0.47\n"));
    user.find("chosen.a", JComponent.class);
    look("import");
    user.answer("Cancel");
    user.drop(Files.writeString(folder.resolve("friends.csv"), "Source,Target\na,b\nb,c\n"));
    user.picture("degrees");
    look("network");
    user.answer("Cancel");
  }
}
