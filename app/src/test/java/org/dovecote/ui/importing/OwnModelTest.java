package org.dovecote.ui.importing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.JCheckBox;
import javax.swing.JList;
import javax.swing.JTextField;
import org.assertj.swing.edt.GuiActionRunner;
import org.assertj.swing.fixture.JListFixture;
import org.dovecote.testing.Await;
import org.dovecote.testing.StandInNetLogo;
import org.dovecote.testing.WindowTest;
import org.dovecote.ui.context.UserPreferences;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("slow")
class OwnModelTest extends WindowTest {
  private Path model;
  private Path netLogo;

  @BeforeEach
  void install() throws IOException {
    model = StandInNetLogo.copyModel(folder);
    netLogo = StandInNetLogo.install(folder, "6.4.0");
  }

  /** As if it had been chosen before, so that no NetLogo on this computer is taken instead. */
  private void knowNetLogo() {
    shell.ok("plan --model @toy.nlogo --netlogo @6.4.0");
  }

  @Test
  void aDroppedModelBecomesAContourMapWithNoCodeTyped() {
    knowNetLogo();
    user.launch(false);
    user.drop(model);
    user.reads("message", "toy.nlogo is a program");
    assertThat(StandInNetLogo.workers(folder)).isEmpty();
    user.answer("Run this model in NetLogo");
    JList<?> steps = user.find("steps", JList.class);
    assertThat(GuiActionRunner.execute(() -> steps.getModel().getSize())).isEqualTo(4);
    user.select("steps", "Vary");
    user.reads("%-growth.note", "11 values: 0, 10, 20");
    user.pick("population.how", "List");
    user.type("population.list", "10 20");
    user.click("go.pick");
    user.click("pick.ask turtles [ wander ]");
    user.reads("status", "Nothing named ask");
    user.click("undo");

    user.select("steps", "Measure");
    user.type("reporter.code", "tics");
    user.reads("reporter.verdict", "Nothing named tics");
    user.type("reporter.code", "seed");
    user.type("reporter.name", "given");
    user.click("reporter.add");
    user.find("measure.given", JCheckBox.class);
    user.click("run");
    user.reads("status", "Finished: 66 runs");
    user.describes("chart", "Mean of 3 runs at each point");
    assertThat(shell.column("export " + onlyStudy() + " --out -", "given"))
        .isEqualTo(shell.column("export " + onlyStudy() + " --out -", "seed"));
    JList<?> charts = user.find("charts", JList.class);
    assertThat(new JListFixture(user.robot, charts).contents())
        .noneMatch(name -> name.contains("egree"));
  }

  @Test
  void someoneElsesStudyRunsNoCodeUntilTheUserAgreesAndNamesNetLogo() throws IOException {
    shell.ok("run --model @toy.nlogo --netlogo @6.4.0 --experiment sizes --out @s.dovecote");
    Files.delete(folder.resolve("opened.txt"));
    Path wrong = StandInNetLogo.install(folder, "7.0.3");
    Files.delete(folder.resolve("home/models/programs.txt"));
    user.launch(true);
    user.drop(folder.resolve("s.dovecote"));
    user.picture("chart");
    user.click("study-menu");
    user.click("enlarge");
    Await.until("it asks", () -> user.sees("message"));
    // On a computer that has NetLogo 6, there is no folder to ask for.
    if (user.reads("message", "").contains("NetLogo 6 from")) {
      for (Path choice : List.of(wrong, netLogo)) {
        user.answer("Choose its folder…");
        user.chooseFile(choice);
      }
    }
    user.reads("message", "is a program");
    assertThat(StandInNetLogo.workers(folder)).isEmpty();
    user.answer("Cancel");
    assertThat(user.tabs()).hasSize(2);
    user.quit();
    assertThat(new UserPreferences(user.folders()).get("folder.save", ""))
        .as("where exports are offered")
        .isEmpty();
  }

  @Test
  void aDraftAsksAgainOnlyIfItsModelHasChanged() throws IOException {
    knowNetLogo();
    user.launch(false);
    user.drop(model);
    user.answer("Run this model in NetLogo");
    user.type("name", "Pilot");
    user.select("steps", "Measure");
    user.type("reporter.code", "seed");
    user.type("reporter.name", "given");
    user.click("reporter.add");
    user.find("measure.given", JCheckBox.class);
    user.menu("menu.close");
    user.click("draft.pilot");
    user.reads("status", "about");
    user.menu("menu.close");

    Files.writeString(folder.resolve("helpers.nls"), "to wander end");
    List<Long> before = StandInNetLogo.workers(folder);
    user.click("draft.pilot");
    user.reads("message", "toy.nlogo is a program");
    assertThat(StandInNetLogo.workers(folder)).isEqualTo(before);
    user.answer("Run it in NetLogo 6.4.0");
    user.reads("status", "about");
  }

  @Test
  void aModelSavedWhileItsWizardIsOpenBeginsNoStudy() throws IOException {
    knowNetLogo();
    user.launch(false);
    user.drop(model);
    user.answer("Run this model in NetLogo");
    user.reads("status", "about");
    Files.writeString(folder.resolve("helpers.nls"), "to wander end");
    user.click("run");
    user.reads("message", "has changed or gone since it was opened");
    user.answer("OK");
    user.find("steps", JList.class);
    assertThat(user.folders().studies()).doesNotExist();
  }

  private void openInWizard() {
    knowNetLogo();
    user.launch(false);
    user.drop(model);
    user.answer("Run this model in NetLogo");
    user.reads("status", "about");
  }

  @Test
  void typingAReporterDoesNotRunAModelThatHasChanged() throws IOException {
    openInWizard();
    Files.writeString(folder.resolve("helpers.nls"), "to wander end");
    List<Long> before = StandInNetLogo.workers(folder);
    user.select("steps", "Measure");
    user.type("reporter.code", "mean");
    user.reads("reporter.verdict", "has changed since it was opened");
    assertThat(StandInNetLogo.workers(folder)).isEqualTo(before);
  }

  @Test
  void typedCommandsAreProofreadButRunOnlyWhenAskedTo() {
    openInWizard();
    user.select("steps", "Vary");
    user.type("go.value", "crash-once");
    user.reads("status", "only when you press Run");
    assertThat(folder.resolve("crashed.txt")).as("the mark that go leaves").doesNotExist();
    user.click("run");
    user.reads("status", "Finished");
    assertThat(folder.resolve("crashed.txt")).exists();
  }

  @Test
  void aCommentInPastedCommandsSwallowsNoLaterLine() {
    openInWizard();
    user.select("steps", "Vary");
    JTextField setup = user.find("setup.value", JTextField.class);
    GuiActionRunner.execute(
        () -> {
          setup.selectAll();
          setup.replaceSelection("setup ; first\ngo");
        });
    assertThat(GuiActionRunner.execute(() -> setup.getText())).isEqualTo("setup  go");
  }

  @Test
  void theSameModelInAnotherFolderIsAskedAboutAgain() throws IOException {
    openInWizard();
    Path other = Files.createDirectory(folder.resolve("other"));
    StandInNetLogo.copyModel(other);
    user.drop(Files.writeString(other.resolve("d.yaml"), "model_file: toy.nlogo"));
    user.reads("message", "toy.nlogo is a program");
    assertThat(StandInNetLogo.workers(other)).isEmpty();
    user.answer("Cancel");
  }

  @Test
  void typedCodeIsTriedBeforeItGoesToACluster() {
    openInWizard();
    user.select("steps", "Vary");
    user.type("stop_when.value", "total");
    user.select("steps", "Review");
    user.reads("status", "only when you press Run");
    user.click("cluster");
    user.reads("message", "does not give true or false");
    user.answer("OK");
  }
}
