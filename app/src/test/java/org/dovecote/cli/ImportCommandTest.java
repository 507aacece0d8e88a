package org.dovecote.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ImportCommandTest {
  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void writeATable() throws IOException {
    shell = new Shell(folder);
    Files.writeString(
        folder.resolve("t.csv"), "dose;yield\n1;0,5\n1;1,5\n1;2,5\n2;4,25\n2;6,25\n2;8,25\n");
  }

  @Test
  void aTableBecomesAStudyWithTheRightMeansAndSpreads() {
    Shell.Result result = shell.run("import @t.csv --settings dose --out @s.dovecote");
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("6 runs", "2 combinations").doesNotContain("--settings");
    String summary = "export @s.dovecote --table summary --out -";
    assertThat(shell.column(summary, "dose")).containsExactly("1", "2");
    assertThat(shell.column(summary, "yield_mean")).containsExactly("1.5", "6.25");
    assertThat(shell.column(summary, "yield_sd")).containsExactly("1", "2");
  }

  @Test
  void aGuessAtTheSettingsIsShown() {
    Shell.Result result = shell.run("import @t.csv --out @s.dovecote");
    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("dose", "--settings").doesNotContain("yield");
  }

  @Test
  void aRefusedImportWritesNothing() {
    shell.refused("import @absent.csv --out @s.dovecote", "absent.csv");
    shell.refused("import @t.csv --settings doze --out @s.dovecote", "dose");
    shell.refused("import @t.csv --out @t.csv --force", "t.csv");
    assertThat(folder.resolve("s.dovecote")).doesNotExist();
    assertThat(folder.resolve("t.csv")).content().startsWith("dose;yield");
  }

  @Test
  void aStudyIsReplacedOnlyByForce() {
    shell.ok("import @t.csv --out @s.dovecote");
    shell.refused("import @t.csv --out @s.dovecote", "--force");
    shell.ok("import @t.csv --out @s.dovecote --force");
    assertThat(shell.column("export @s.dovecote --out -", "yield")).hasSize(6);
  }

  @Test
  void eachRoleHasAnOption() throws IOException {
    Files.writeString(
        folder.resolve("odd.csv"),
        "p,q,r,s,t,u,v,w\n1,1,1,7,0,1,2,9\n1,1,1,7,0,2,4,9\n1,1,1,7,1,1,6,9\n1,1,1,7,1,2,8,9\n");
    Shell.Result result =
        shell.run(
            "import @odd.csv --settings p --run-id q --repetition r --seed s --step t --agent u"
                + " --measures v --ignore w --out @s.dovecote");
    assertThat(result.err()).contains("1 run of 2 records").doesNotContain("Guessed");
    assertThat(shell.ok("export @s.dovecote --out -"))
        .isEqualTo("run,repetition,seed,p,v,steps\n1,1,7,1,7,1\n");
    shell.refused("import @odd.csv --settings p --seed p --out @x.dovecote", "two roles");
    shell.refused("import @odd.csv --step t --step u --out @x.dovecote", "Only one column");
  }

  private String firstChart(String table) throws IOException {
    Files.writeString(folder.resolve("one.csv"), table.replace('~', '\n'));
    shell.ok("import @one.csv --out @one.dovecote --force");
    shell.ok("chart @one.dovecote --out @one.svg --force");
    return Files.readString(folder.resolve("one.svg"));
  }

  @Test
  void importedChartsFitTheirNumbers() throws IOException {
    assertThat(firstChart("run,step,sheep~1,0,100~1,1,900~1,2,120~2,0,100~2,1,80~2,2,110"))
        .contains(">900<", "past the axis")
        .doesNotContain(">4000<");
    assertThat(firstChart("[run number],a,b,[step],left~1,1,1,5,0~2,1,2,9,0~3,2,1,14,0~4,2,2,30,0"))
        .contains(">steps<");
    assertThat(firstChart("mu,n,y~1e-5,1,1~1e-5,2,2~1e-3,1,3~1e-3,2,4~0.1,1,5~0.1,2,6"))
        .contains(">0.00001<", ">0.001<");
  }

  @Test
  void aSampleIsChartedAsOne() throws IOException {
    Random random = new Random(3);
    Files.writeString(
        folder.resolve("sample.csv"),
        Stream.generate(() -> random.ints(3, 0, 9999).toArray())
            .limit(30)
            .map(
                point ->
                    point[0] + "," + point[1] + "," + point[2] + "," + IntStream.of(point).sum())
            .collect(joining("\n", "a,b,c,y\n", "\n")));
    shell.ok("import @sample.csv --out @s.dovecote");
    shell.ok("chart @s.dovecote --out @first.svg");
    assertThat(folder.resolve("first.svg")).content(UTF_8).contains("Each dot", "whole sample");
    shell.refused("chart @s.dovecote --kind contour --out -", "use the scatter chart");
  }

  @Test
  void aDesignInAnotherCodePageGetsTheNoticeThatAnImportDoes() throws IOException {
    Files.writeString(folder.resolve("d.yaml"), "title: Опыты\n", Charset.forName("windows-1251"));
    assertThat(shell.run("plan @d.yaml --record-every 5 --out @d.xml").err())
        .contains("The file is not UTF-8", "leaves out the seed and the records over time");
  }
}
