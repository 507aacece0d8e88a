package org.dovecote.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dovecote.charts.Csv;
import org.dovecote.testing.KnownModel;
import org.dovecote.testing.ReportText;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Methods tell what a study did, whatever its latest design asks for. */
class HistoryTest {
  private static final String RUN = "run --model known --out @s.dovecote ";
  private static final String MAP =
      RUN + "--measures slope,ridge --set a=0:0.5:1 --set b=0:0.5:1 --repetitions 8 ";
  private static final String TRUST =
      "run --set agents=20 --set max_steps=3 --repetitions 1 --out @s.dovecote ";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void install() throws IOException {
    shell = KnownModel.install(folder);
  }

  private String methods() throws IOException {
    return ReportText.methods(shell, "s.dovecote");
  }

  private void openReleased(String name) throws IOException {
    Files.copy(
        Path.of("../experiments/src/test/resources/org/dovecote/study", name),
        folder.resolve("s.dovecote"));
  }

  @Test
  void aPrecisionThatMadeNoRunIsNotCredited() throws IOException {
    shell.ok(RUN + "--measures narrow --set e=1,2 --repetitions 60");
    shell.ok("resume @s.dovecote --until-precise narrow:0.2");
    shell.ok("resume @s.dovecote --until-precise narrow:0.0001");
    assertThat(methods())
        .contains("Each of the 2 combinations was run 60 times.")
        .doesNotContain("until", "aim", "precision");
  }

  @Test
  void runsThatStoppedOnOneMeasureAreNotCreditedToALaterOne() throws IOException {
    shell.ok(
        RUN
            + "--measures coin,narrow --set p=0.5 --set e=1,2 --repetitions 200 --until-precise"
            + " coin:0.15");
    shell.ok("resume @s.dovecote --until-precise narrow:0.3");
    assertThat(methods()).contains("interval of coin fell within ±0.15").doesNotContain("narrow");
  }

  @Test
  void aLaterConditionIsNotSaidToHoldForWhatSharpeningHadAdded() throws IOException {
    shell.ok(MAP + "--sharpen slope:1");
    shell.ok("resume @s.dovecote --where 'a != 0.25'");
    int outside =
        Csv.of(shell, "export @s.dovecote --table summary").where("a", "0.25").rows().size();
    assertThat(outside).isGreaterThan(1);
    assertThat(methods())
        .doesNotContain("keeping only")
        .contains(
            outside + " of the added combinations came before that condition and do not meet it");
  }

  @Test
  void eachSharpeningIsToldOnceAndOnlyIfItAddedSomething() throws IOException {
    shell.ok(MAP + "--sharpen slope:1");
    shell.ok("resume @s.dovecote --sharpen slope:2");
    shell.ok("resume @s.dovecote --sharpen ridge:1");
    int added = Csv.of(shell, "export @s.dovecote --table summary").rows().size() - 9;
    assertThat(methods())
        .containsOnlyOnce("Where slope")
        .contains("up to twice. That added " + added + " combinations.")
        .doesNotContain("ridge");
  }

  @Test
  void rewiringIsDescribedOnlyOnceSomeRunHasIt() throws IOException {
    shell.ok(TRUST + "--set q=0");
    assertThat(methods())
        .contains("in Dovecote 1.2.0", "the links stay fixed")
        .doesNotContain("cutting a link that");
    shell.ok("resume @s.dovecote --set q=0,0.5");
    assertThat(methods()).contains("the links stay fixed", "cutting a link that");
  }

  @Test
  void aRunWithMutationIsNotSaidToEndWhenOneStrategyIsLeft() throws IOException {
    shell.ok(TRUST + "--set mutation=0.01");
    assertThat(methods()).contains("With mutation").doesNotContain("one strategy is left");
  }

  /** Two sharpenings and then a precision, with q = 0, all in the release that wrote format 2. */
  @Test
  void anOlderStudyClaimsNoMoreThanItRecorded() throws IOException {
    openReleased("format-2-changed.dovecote");
    String[] untold = {
      "which of these added which was not recorded",
      "The rule that ended the repetitions was not recorded"
    };
    assertThat(methods())
        .contains("in Dovecote 1.0.0 (")
        .contains(untold)
        .doesNotContain("until the", "cutting a link that");
    shell.ok("resume @s.dovecote --set T=0,1,2,3");
    assertThat(methods()).contains("in Dovecote 1.0.0 and 1.2.0 (").contains(untold);
  }

  @Test
  void theEndOfASpanIsNotTakenForAValueThatRan() throws IOException {
    shell.ok(TRUST + "--set q=0..1 --sample latin:4");
    assertThat(methods()).contains("cutting a link that").doesNotContain("the links stay fixed");
  }
}
