package org.dovecote.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dovecote.design.Design;
import org.dovecote.input.Numbers;
import org.dovecote.model.Model;
import org.dovecote.plan.Plan;
import org.dovecote.study.Study;
import org.dovecote.study.StudyWriter;
import org.dovecote.sweep.FormulaModel;
import org.dovecote.sweep.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TableTest {
  private static final Table RISKY =
      Table.<Integer>of(
          List.of(
              new Table.Column<>("=name", row -> "=1+1"),
              new Table.Column<>("x", row -> -0.5),
              new Table.Column<>("seed", row -> 999_999_999_999_999L),
              new Table.Column<>("gap", row -> Double.NaN)),
          List.of(1)::forEach);

  @Test
  void theSummaryHasTheTextbookInterval(@TempDir Path folder) {
    AtomicInteger next = new AtomicInteger();
    Study study =
        TestStudies.run(
            Design.of(TestStudies.formula(false, (settings, seed) -> next.incrementAndGet()))
                .edit()
                .repetitions("5")
                .build(),
            folder.resolve("s.dovecote"));
    assertThat(TestStudies.csv(study, StudyTable.SUMMARY))
        .startsWith(
            "x,y,z,runs,result_mean,result_sd,result_ci95,result_n,result_low,result_high,runs_at_step_limit\n"
                + "0,0,0,5,3,1.58113883008419,1.96324316");
  }

  @Test
  void columnsAreAsPromised(@TempDir Path folder) {
    Study study = TestStudies.run(TestStudies.small(), folder.resolve("s.dovecote"));
    assertThat(TestStudies.csv(study, StudyTable.RUNS))
        .startsWith(
            "run,repetition,seed,T,S,R,P,q,agents,degree,initial_cooperation,max_steps,quiet_steps,shock,refusal,network,rule,payoff,timing,self_play,mutation,window,cooperation,all_defect,steps,mean_degree,max_degree,clustering,path_length,assortativity,satisfaction,mixing_cooperation\n"
                + "1,1,");
    assertThat(
            TestStudies.column(study, StudyTable.DEGREES, "count").stream()
                .mapToInt(Integer::parseInt)
                .sum())
        .isEqualTo(12 * 40);
  }

  @Test
  void textStaysTextAndNumbersStayNumbers() throws IOException {
    assertThat(new String(TestStudies.bytes(RISKY, TableFormat.CSV), UTF_8))
        .isEqualTo("'=name,x,seed,gap\n'=1+1,-0.5,999999999999999,\n");
    assertThat(new String(TestStudies.bytes(RISKY, TableFormat.DECIMAL_COMMA), UTF_8))
        .isEqualTo("\ufeff'=name;x;seed;gap\r\n'=1+1;-0,5;999999999999999;\r\n");
    try (ReadableWorkbook book =
        new ReadableWorkbook(
            new ByteArrayInputStream(TestStudies.bytes(RISKY, TableFormat.XLSX)))) {
      assertThat(
              book.getFirstSheet().read().get(1).stream()
                  .map(cell -> List.of(cell.getType(), cell.getRawValue())))
          .containsExactly(
              List.of(CellType.STRING, "=1+1"),
              List.of(CellType.NUMBER, "-0.5"),
              List.of(CellType.NUMBER, "999999999999999"));
    }
  }

  @Test
  void aTableTooLongForExcelIsRefusedWithTheWayOut() {
    Table tooLong =
        Table.<Integer>of(
            List.of(new Table.Column<>("n", row -> row)),
            rows -> IntStream.rangeClosed(0, TableFormat.EXCEL_ROWS).forEach(rows::accept));
    assertThatThrownBy(() -> TestStudies.bytes(tooLong, TableFormat.XLSX))
        .hasMessageContaining("export the summary");
  }

  @Property(tries = 300, seed = "8")
  void numbersReadBackExactly(@ForAll long bits) {
    double number = Double.longBitsToDouble(bits * 0x9e3779b97f4a7c15L);
    Assume.that(Double.isFinite(number));
    assertThat(Double.parseDouble(Numbers.exact(number))).isEqualTo(number);
  }

  @Test
  void aSettingNeverDoublesAColumn(@TempDir Path own) {
    Model model =
        TestStudies.formula(false, (settings, seed) -> 7)
            .withParameters(
                FormulaModel.number("k", 3),
                FormulaModel.number("k_setting", 4),
                FormulaModel.number("result_mean", 5));
    Plan plan = new Plan(Design.of(model).edit().repetitions("1").build());
    try (StudyWriter writer = StudyWriter.create(own.resolve("s.dovecote"), plan)) {
      assertThat(StudyTable.DEGREES.of(writer.study()).header())
          .containsExactly(
              "run",
              "repetition",
              "seed",
              "k_setting2",
              "k_setting",
              "result_mean",
              "k",
              "count",
              "neighbour_degree");
    }
    assertThat(
            TestStudies.csv(
                    TestStudies.run(plan.design(), own.resolve("s.dovecote")), StudyTable.SUMMARY)
                .lines())
        .containsExactly(
            "k,k_setting,result_mean_setting,runs,result_mean,result_sd,result_ci95,result_n,result_low,result_high,runs_at_step_limit",
            "3,4,5,1,7,,,1,,,");
  }
}
