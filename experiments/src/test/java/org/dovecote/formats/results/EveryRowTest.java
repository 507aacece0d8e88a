package org.dovecote.formats.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.dovecote.prose.NoticeText;
import org.dovecote.study.Study;
import org.dovecote.sweep.TestStudies;
import org.dovecote.table.StudyTable;

/** Whatever the table and the roles, each row is in the study or counted in a notice. */
class EveryRowTest {
  private static final Pattern LEFT_OUT = Pattern.compile("^([\\d,]+) (row|line)s? .*left out");
  private static final String HEADING = "run,rep,seed,a,step,mark";

  @Property(tries = 120, seed = "16")
  void everyRowIsUsedOrCounted(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    int rows = 2 + random.nextInt(60);
    StringBuilder text = new StringBuilder(HEADING + "\n1,1,7,1,0,0\n");
    for (int row = 1; row < rows; row++) {
      int kind = random.nextInt(20);
      text.append(
              kind == 0
                  ? HEADING
                  : kind == 1
                      ? "# a remark"
                      : random.nextInt(3)
                          + ","
                          + random.nextInt(2)
                          + ",900719925474099"
                          + (30 + random.nextInt(2))
                          + ","
                          + random.nextInt(3)
                          + ","
                          + (kind == 2 ? "NA" : "" + random.nextInt(4))
                          + ","
                          + row)
          .append('\n');
    }
    List<ColumnRole> roles =
        Stream.concat(
                Stream.of(
                        ColumnRole.RUN,
                        ColumnRole.REPETITION,
                        ColumnRole.SEED,
                        ColumnRole.SETTING,
                        ColumnRole.STEP)
                    .map(role -> random.nextInt(3) == 0 ? ColumnRole.IGNORED : role),
                Stream.of(ColumnRole.MEASURE))
            .toList();
    Path file = Files.writeString(Files.createTempFile("rows", ".csv"), text);
    Path target = file.resolveSibling(file.getFileName() + ".dovecote");
    try {
      // A small buffer makes a run arrive in pieces, as in a file of a gigabyte.
      Study study =
          new ResultsImporter(
                  new TableProfile(ResultsFile.open(file), fraction -> {}),
                  new Roles(roles, List.of()),
                  random.nextBoolean() ? 1000 : 1_000_000)
              .write(target, fraction -> {})
              .study();
      List<String> used =
          TestStudies.column(
              study,
              StudyTable.SERIES.existsIn(study) ? StudyTable.SERIES : StudyTable.RUNS,
              "mark");
      int counted =
          NoticeText.of(study.info().notices()).stream()
              .map(LEFT_OUT::matcher)
              .filter(Matcher::find)
              .mapToInt(notice -> Integer.parseInt(notice.group(1)))
              .sum();
      assertThat(used).doesNotHaveDuplicates().hasSize(rows - counted);
    } finally {
      Files.delete(file);
      Files.deleteIfExists(target);
    }
  }
}
