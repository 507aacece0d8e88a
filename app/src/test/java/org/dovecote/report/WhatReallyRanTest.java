package org.dovecote.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.dovecote.charts.Charts;
import org.dovecote.charts.Csv;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.input.Numbers;
import org.dovecote.study.Study;
import org.dovecote.table.RunCensus;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Captions and Methods, held against the runs table. */
class WhatReallyRanTest {
  @TempDir Path folder;

  private Shell shell;

  private Study run(String yaml, String options) throws IOException {
    shell = new Shell(folder);
    Files.writeString(folder.resolve("d.yaml"), yaml);
    shell.ok("run @d.yaml --out @s.dovecote " + options);
    return Study.open(folder.resolve("s.dovecote"));
  }

  private static String methods(Study study) {
    return String.join(" ", MethodsText.paragraphs(study, RunCensus.of(study)));
  }

  private static String caption(Study study, ChartSpec spec) {
    return Charts.figure(study, spec).caption();
  }

  @Test
  void aValueThatNeverRanIsNeitherNamedNorDrawn() throws IOException {
    Study study =
        run(
            "{settings: {T: [1.2, 1.5, 1.8], agents: 60, max_steps: 50}, repetitions: 2,"
                + " sub_experiments: [{rule: fermi, noise: 5}, {rule: replicator}]}",
            "");
    assertThat(SettingsTable.of(Map.of("", RunCensus.of(study))).rows())
        .contains(List.of("Noise in imitation", "5 (only where the imitation rule was Fermi)"));
    assertThat(methods(study)).doesNotContain("0.1");
    assertThat(shell.column("chart @s.dovecote --kind line --out -", "rule"))
        .hasSize(6)
        .containsOnly("fermi", "replicator");
    assertThat(caption(study, ChartSpec.of(ChartKind.LINE).holding("rule", "replicator")))
        .doesNotContain("Noise");
  }

  @Test
  void twoRulesNeverShareACell() throws IOException {
    Study study =
        run(
            "{settings: {T: [1.2, 1.5, 1.8], q: [0.2, 0.8], rule: [replicator, fermi], noise: [0.1,"
                + " 1, 10], agents: 30, max_steps: 9}, repetitions: 3, over_time: {every: 10}}",
            "");
    assertThat(shell.column("chart @s.dovecote --kind contour --out -", "runs")).hasSize(18);
    assertThat(caption(study, ChartSpec.of(ChartKind.CONTOUR))).contains("Imitation rule: Fermi");
    assertThat(
            shell.column(
                "chart @s.dovecote --kind series --curves noise --panels none --out -", "runs"))
        .containsOnly("3");
  }

  @Test
  void aMissedPrecisionIsCountedAndNamed() throws IOException {
    Study study =
        run(
            "{settings: {T: [1.2, 1.8, 1.9], S: 0.1, q: 0.2, agents: 200}, repetitions: 30,"
                + " until_precise: {measure: cooperation, within: 0.12, least: 10}, measures:"
                + " [cooperation]}",
            "");
    Csv summary = Csv.of(shell, "export @s.dovecote --table summary");
    double[] reach =
        IntStream.range(0, 3)
            .mapToDouble(
                row ->
                    Math.max(
                        summary.numbers("cooperation_high")[row]
                            - summary.numbers("cooperation_mean")[row],
                        summary.numbers("cooperation_mean")[row]
                            - summary.numbers("cooperation_low")[row]))
            .toArray();
    assertThat(Arrays.stream(reach).mapToObj(far -> far > 0.12))
        .containsExactly(false, true, false);
    assertThat(methods(study))
        .contains(
            "met for 2 of them",
            "1 of 3 combinations missed the precision of ±0.12 in cooperation: T = 1.8 (±"
                + Numbers.rounded(reach[1], 3)
                + ").")
        .doesNotContain("fell within");
    assertThat(caption(study, ChartSpec.of(ChartKind.LINE)))
        .contains("1 of 3 combinations missed the precision");
  }

  @Test
  void changedRareSettingsAndRunsThatWereCutOffAreInTheCaption() throws IOException {
    Study study =
        run(
            "{settings: {initial_cooperation: [0.5, 1], agents: 200, max_steps: 2, refusal:"
                + " printed}, repetitions: 4}",
            "");
    String cutOff = "4 of 8 runs reached the step limit.";
    assertThat(caption(study, ChartSpec.of(ChartKind.LINE)))
        .contains("Step limit = 2", "Cutting a link: As printed", cutOff)
        .doesNotContain("Mutation");
    assertThat(methods(study)).contains(cutOff);
    assertThat(caption(study, ChartSpec.of(ChartKind.DEGREES).holding("initial_cooperation", "1")))
        .doesNotContain("reached the");
  }

  @Test
  void anUnfinishedStudyClaimsOnlyWhatItHas() throws IOException {
    Study study =
        run(
            "{settings: {T: [1.1, 1.2, 1.3, 1.4], agents: 20, max_steps: 2}, repetitions: 2}",
            "--shard 1/4");
    assertThat(methods(study))
        .contains(
            "(T) over 1.1 and 1.3", "Each of the 2 combinations was run once", "not finished");
    assertThat(caption(study, ChartSpec.of(ChartKind.LINE)))
        .startsWith("Mean of 1 run at each point;")
        .endsWith("The study is not finished.");
  }

  @Test
  void aSampleThatAConditionCutsIsDescribedByWhatIsLeft() throws IOException {
    Study study =
        run(
            "{settings: {T: 1..3, agents: 20, max_steps: 2}, where: T < 1.5, sample: 'latin:40',"
                + " repetitions: 1}",
            "");
    assertThat(methods(study)).containsPattern("anywhere from 1\\.0\\d* to 1\\.4\\d*,");
  }

  @Test
  void identicalRunsThatReachTheMaximumAreNotSaidToHaveStoppedForPrecision() throws IOException {
    Study study =
        run(
            "{settings: {initial_cooperation: 0, agents: 20}, repetitions: 12}",
            "--until-precise cooperation:0.01");
    assertThat(methods(study)).contains("was met for none of them").doesNotContain("until the");
  }
}
