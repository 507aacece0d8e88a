package org.dovecote.ui.wizard;

import static org.assertj.core.api.Assertions.assertThat;

import com.formdev.flatlaf.FlatClientProperties;
import javax.swing.JTextField;
import org.assertj.swing.edt.GuiActionRunner;
import org.dovecote.files.FileChecks;
import org.dovecote.input.Numbers;
import org.dovecote.model.games.GameCard;
import org.dovecote.plan.Plan;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class GameSheetTest extends WindowTest {
  @BeforeEach
  void open() {
    user.launch(false);
    user.click("new");
    user.pick("model", "Any game that you type in");
    user.select("steps", "Game");
  }

  @Test
  void aTypedGameRunsToAPhaseMap() {
    user.click("sheet.add");
    user.type("sheet.name.2", "Bully");
    user.type("sheet.cell.2.0", "grab");
    user.pick("grab.how", "List");
    user.type("grab.list", "0 2 4");
    user.type("c.step", "0.05");
    user.select("steps", "Vary");
    user.type("agents.value", "100");
    user.reads("status", "9 combinations");
    user.click("run");
    user.reads("status", "Finished");
    user.describes("chart", "Who survives");
    assertThat(shell.ok("chart " + onlyStudy() + " --out -")).contains("share_Bully_mean");
  }

  @Test
  void aMistakeIsMarkedInItsCellAndCanBeUndone() {
    user.type("sheet.cell.1.0", "b * noise");
    user.reads("status", "The payoff of D against C uses the number \"noise\"");
    assertThat(isMarked("sheet.cell.1.0")).isTrue();
    user.menu("menu.undo");
    user.reads("status", "11 combinations");
  }

  @Test
  void aDivisionByZeroIsMarkedInItsCellUntilTheNumbersAvoidIt() {
    user.type("sheet.name.0", "Good");
    user.type("sheet.name.1", "Good is rare");
    user.type("sheet.cell.0.1", "1 / (k - 1)");

    user.reads(
        "sheet.mistake",
        "The payoff of Good against Good is rare is undefined or huge where k = 1");
    assertThat(isMarked("sheet.cell.0.1")).isTrue();
    assertThat(isMarked("sheet.cell.0.0")).isFalse();

    user.type("k.value", "2");
    user.reads("status", "11 combinations");
    assertThat(isMarked("sheet.cell.0.1")).isFalse();
  }

  @Test
  void soIsOneThatOnlySomeGroupsMeet() {
    user.click("card.public-goods");
    user.type("sheet.group.1", "r / C");

    user.reads("sheet.mistake", "The payoff of D is undefined");
    assertThat(isMarked("sheet.group.1")).isTrue();
    assertThat(isMarked("sheet.group.0")).isFalse();
  }

  private boolean isMarked(String key) {
    JTextField cell = user.find(key, JTextField.class);
    return GuiActionRunner.execute(
        () -> cell.getClientProperty(FlatClientProperties.OUTLINE) != null);
  }

  @Test
  void aMatrixIsPastedWithItsNamesAndOutlivesARestart() {
    JTextField cell = user.find("sheet.cell.0.0", JTextField.class);
    GuiActionRunner.execute(
        () -> cell.replaceSelection("\tHawk\tDove\r\nHawk\t(v - k) / 2\tv\r\nDove\t0\t0,5\r\n"));
    user.reads("sheet.cell.0.0", "(v - k) / 2");
    user.reads("sheet.name.1", "Dove");
    user.reads("status", "1 combination");
    user.quit();
    user.launch(false);
    user.click("draft.share-of-hawk-at-fixed-settings");
    user.select("steps", "Game");
    user.reads("k.value", "1");
  }

  @Test
  void everyCardIsASoundDesign() {
    for (GameCard card : GameCard.ALL) {
      user.click("card." + FileChecks.safeName(card.name()));
      user.reads(
          "status", Numbers.count(new Plan(GameSheet.design(card)).combinations(), "combination"));
    }
  }

  @Test
  void aRenamedStrategyDoesNotTurnIntoANumberOfAGroupsFormulas() {
    user.click("card.public-goods");
    user.type("sheet.name.0", "Good");
    user.reads("status", "The payoff of Good uses the unknown name \"C\"");
  }
}
