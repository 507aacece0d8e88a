package org.dovecote.charts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dovecote.chartspec.ChartKind;
import org.dovecote.chartspec.ChartOption;
import org.dovecote.chartspec.ChartSpec;
import org.dovecote.study.Study;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DefaultChartsTest {
  @TempDir Path folder;

  private Study imported(String table, String settings) throws IOException {
    Files.writeString(folder.resolve("r.csv"), table);
    new Shell(folder).ok("import @r.csv --settings " + settings + " --out @r.dovecote");
    return Study.open(folder.resolve("r.dovecote"));
  }

  @Test
  void pointsThatFormNoCellDoNotOpenAsAMap() throws IOException {
    assertThat(
            DefaultCharts.of(imported("a,b,y\n1,1,3\n2,2,4\n3,3,1\n4,4,7\n", "a,b")).get(0).kind())
        .isEqualTo(ChartKind.LINE);
  }

  @Test
  void aMeasureThatNeverChangesGivesWay() throws IOException {
    ChartSpec first =
        DefaultCharts.of(imported("a,b,still,y\n1,1,0,3\n1,2,0,4\n2,1,0,1\n2,2,0,7\n", "a,b"))
            .get(0);
    assertThat(first.kind()).isEqualTo(ChartKind.CONTOUR);
    assertThat(first.get(ChartOption.MEASURE)).contains("y");
  }
}
