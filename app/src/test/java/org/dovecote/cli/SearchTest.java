package org.dovecote.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.charts.Csv;
import org.dovecote.study.Study;
import org.dovecote.testing.Await;
import org.dovecote.testing.KnownModel;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** A search from its command to its report. MeasuredSearch holds it to many seeds. */
@Tag("slow")
class SearchTest {
  private static final String HILLS =
      "run --model known --measures hills --set a=0..1 --set b=0..1 --target hills=highest ";

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void install() throws IOException {
    shell = KnownModel.install(folder);
  }

  private Csv table(String study, String name) {
    return Csv.of(shell, "export @" + study + ".dovecote --table " + name);
  }

  private String tables(String study) {
    return Stream.of("runs", "best")
        .map(name -> shell.ok("export @" + study + ".dovecote --out - --table " + name))
        .collect(Collectors.joining());
  }

  @Test
  void findsTheNarrowHillAndReportsItFromFreshRunsAlone() {
    assertThat(shell.says(HILLS + "--set c=0..1 --budget 1500 --out @s.dovecote"))
        .contains("In 75 fresh runs", "do not pin down c:");
    Csv best = table("s", "best");
    assertThat(best.rows().get(0).getHeader())
        .isEqualTo(table("s", "summary").rows().get(0).getHeader());
    assertThat(best.numbers("a")[0]).isCloseTo(0.8, within(0.06));
    assertThat(best.numbers("b")[0]).isCloseTo(0.25, within(0.06));
    assertThat(Arrays.stream(best.numbers("hills_mean")).boxed().toList())
        .isSortedAccordingTo(Comparator.reverseOrder());
    Csv runs = table("s", "runs");
    double[] own =
        runs.where("a", best.texts("a").get(0))
            .where("b", best.texts("b").get(0))
            .where("c", best.texts("c").get(0))
            .numbers("hills");
    assertThat(own).hasSizeGreaterThan(75);
    assertThat(best.numbers("hills_mean")[0])
        .isCloseTo(
            Arrays.stream(own, own.length - 75, own.length).average().orElseThrow(), within(1e-9));
    assertThat(runs.texts("seed")).hasSizeBetween(1400, 1500).doesNotHaveDuplicates();
  }

  @Test
  void meetsARangeBeforeItSeeksAnExtreme() {
    shell.ok(
        "run --model known --measures noisy --set a=0..10 --set b=-3..3 --target noisy=4..6"
            + " --target ishigami=highest --budget 900 --out @s.dovecote");
    Csv best = table("s", "best");
    // The sine of a is highest outside the range, at 1.6 and 7.9.
    assertThat(best.numbers("a")[0]).isBetween(3.7, 6.3);
    assertThat(best.numbers("ishigami_mean")[0]).isGreaterThan(5.7);
  }

  @Test
  void saysHowNearItCameToWhatCannotBeHad() {
    assertThat(
            shell.says(
                "run --model known --measures noisy --set a=0..10 --target noisy=20..21 --budget"
                    + " 300 --out @s.dovecote"))
        .contains("No confirmed combination meets the targets", "the range from 20 to 21");
    assertThat(table("s", "best").numbers("a")[0]).isGreaterThan(9);
  }

  @Test
  void keepsToWholeNumbersChoicesAndACondition() {
    shell.ok(
        "run --set agents=20..40 --set degree=2,4 --set rule=fermi,best --set noise=0.1..1 --set"
            + " T=1..2 --set max_steps=10 --where 'T < 1.5 or rule = best' --target"
            + " cooperation=highest --budget 300 --out @s.dovecote");
    Csv runs = table("s", "runs");
    assertThat(runs.rows()).hasSizeLessThanOrEqualTo(300);
    assertThat(runs.texts("agents")).allMatch(text -> text.matches("[23]\\d|40"));
    assertThat(runs.texts("degree")).containsOnly("2", "4");
    assertThat(runs.where("rule", "best").texts("noise")).containsOnly("");
    assertThat(Arrays.stream(runs.where("rule", "fermi").numbers("T")))
        .isNotEmpty()
        .allMatch(value -> value < 1.5);
    assertThat(Csv.of(shell, "chart @s.dovecote").texts("standing")).contains("best", "tried");
    shell.ok("chart @s.dovecote --out @pairs.png");
  }

  @Test
  void pinsNothingDownInPureNoise() {
    assertThat(
            shell.says(
                "run --model known --measures noise --set a=0..1 --set b=0..1 --target"
                    + " noise=highest --budget 300 --out @s.dovecote"))
        .contains("stands out too little from chance")
        .doesNotContain("narrows down", "make up for");
  }

  @Test
  void aChoiceThatCouldNotBeRunIsNotCalledIdle() {
    assertThat(
            shell.says(
                "run --set timing=asynchronous,synchronous --set q=0.1..1 --set agents=30 --set"
                    + " max_steps=10 --target clustering=highest --budget 120 --out @s.dovecote"))
        .contains("No run had timing")
        .doesNotContain("pin down timing");
  }

  @Test
  void aSearchFromAnotherDesignOpensWithItsOwnCharts() {
    shell.ok(
        "run cooperation --set agents=30 --set max_steps=5 --target clustering=highest --budget 120"
            + " --out @s.dovecote");
    assertThat(Csv.of(shell, "chart @s.dovecote").texts("standing")).contains("best");
  }

  @Test
  void aFewCombinationsAreAllTriedOnceEach() {
    shell.ok(
        "run --model known --measures noisy --set a=0,5,10 --target noisy=lowest --budget 90 --out"
            + " @s.dovecote");
    assertThat(table("s", "summary").texts("a")).containsExactlyInAnyOrder("0", "5", "10");
    assertThat(table("s", "best").texts("a")).startsWith("0");
  }

  @Test
  void recoversTheSettingsThatMadeACurve() {
    String model =
        "run --set q=0.5 --set network=random --set agents=300 --set max_steps=12 --set S=0.2"
            + " --measures cooperation ";
    shell.ok(
        model
            + "--set T=1.7 --set initial_cooperation=0.8 --repetitions 20 --record-every 2 --seed 7"
            + " --out @truth.dovecote");
    shell.ok("export @truth.dovecote --table series --out @observed.csv");
    shell.ok(
        model
            + "--set T=1..2 --set initial_cooperation=0..1 --target cooperation=@observed.csv"
            + " --budget 600 --out @s.dovecote");
    Csv best = table("s", "best");
    assertThat(best.numbers("T")[0]).isCloseTo(1.7, within(0.1));
    assertThat(best.numbers("initial_cooperation")[0]).isCloseTo(0.8, within(0.03));
    Csv drawn = Csv.of(shell, "chart @s.dovecote");
    assertThat(drawn.numbers("fitted")).containsExactly(drawn.numbers("observed"), within(0.03));
  }

  @Test
  void aKilledSearchResumesToTheSameTables() throws Exception {
    String search =
        "run --set T=1..2 --set q=0..1 --set agents=60 --set max_steps=100 --target"
            + " clustering=highest --budget 400 ";
    shell.ok(search + "--threads 1 --out @whole.dovecote");
    Path file = folder.resolve("killed.dovecote");
    Process process = shell.spawn(search + "--threads 1 --out @killed.dovecote");
    try {
      Await.until(
          "a later round has begun", () -> Files.exists(file) && Study.open(file).lastRound() > 1);
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertThat(Study.open(file).isFinished()).isFalse();
    shell.ok("resume @killed.dovecote --threads 2");
    assertThat(tables("killed")).isEqualTo(tables("whole"));
  }

  @Test
  void aLargerBudgetGoesOnFromWhatIsKnown() {
    shell.ok(HILLS + "--budget 200 --out @s.dovecote");
    List<String> before = table("s", "runs").texts("seed");
    shell.refused("resume @s.dovecote --budget 100", "raise it to at least 290");
    shell.refused("resume @s.dovecote --target hills=lowest", "search");
    assertThat(shell.says("resume @s.dovecote --budget 600")).contains("In 30 fresh runs");
    assertThat(table("s", "runs").texts("seed")).containsAll(before).hasSizeBetween(560, 600);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        HILLS + "--budget 120",
        "run --model known --measures ridge --set a=0:0.25:1 --set b=0:0.25:1 --repetitions 2"
            + " --sharpen ridge:2"
      })
  void roundsComputedInPartsGiveTheSameRuns(String design) {
    shell.ok(design + " --out @whole.dovecote");
    String start = design;
    String merged = "";
    for (int round = 0; round < 20 && !merged.contains("finished"); round++) {
      for (int part = 1; part <= 2; part++) {
        shell.ok(start + " --shard " + part + "/2 --out @" + round + "-" + part + ".dovecote");
      }
      merged =
          shell.says(
              "merge @"
                  + round
                  + "-1.dovecote @"
                  + round
                  + "-2.dovecote --out @s.dovecote --next-round");
      start = "resume @s.dovecote";
    }
    assertThat(merged).contains("The study is finished");
    assertThat(shell.ok("export @s.dovecote --out -"))
        .isEqualTo(shell.ok("export @whole.dovecote --out -"));
  }

  @Test
  void theReportGivesTheAnswerAndNoLuckyPeak() throws IOException {
    shell.ok(HILLS + "--budget 400 --out @s.dovecote --report @s.html");
    assertThat(Files.readString(folder.resolve("s.html")))
        .contains(
            "The best combination found is a = ",
            "The confirmed combinations, best first",
            "Progress of the search",
            "began with 100 combinations from a Sobol sequence",
            "run 20 times on fresh seeds")
        .doesNotContain("1,000", "ranged from");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--set T=1..2 --target coperation=highest | cooperation",
        "--set T=1..2 --target cooperation=0.6..0.4 | is empty",
        "--set T=1..2 --target cooperation=40..60 | is a share",
        "--set T=1..2 --target cooperation=best | highest, lowest",
        "--set T=1..2 --set q=0..1 --target cooperation=highest --budget 50 | allow at least 90",
        "--set T=1..2 --target cooperation=@timeless.csv | no time column",
        "--set T=1..2 --target cooperation=highest --repetitions 5 | chooses its own",
        "--set T=1..2 --set max_steps=5 --target cooperation=@late.csv | the step limit is 5",
        "--set T=1..2 --target cooperation=@percent.csv | give them as shares",
        "--set T=1..2 --target lowest_cooperation=highest | has no value with",
        "--set T=1,2 --budget 500 | add a --target",
        "--target cooperation=highest | nothing to search"
      })
  void badInputIsRefusedBeforeAnythingRuns(String options, String words) throws IOException {
    Files.writeString(folder.resolve("timeless.csv"), "village,cooperation\n1,0.5\n2,0.7\n");
    Files.writeString(folder.resolve("late.csv"), "day,seen\n0,0.5\n9,0.7\n");
    Files.writeString(folder.resolve("percent.csv"), "day,seen\n0,50\n9,70\n");
    shell.refused("run --out @s.dovecote " + options, words);
    assertThat(folder.resolve("s.dovecote")).doesNotExist();
  }
}
