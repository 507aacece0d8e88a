package org.dovecote.formats.rows;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.dovecote.design.Target;
import org.dovecote.input.InputException;
import org.dovecote.model.Measure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ObservedTableTest {
  private static final Measure SHEEP = Measure.of("sheep", "Sheep", "");
  private static final Target.Observed CURVE =
      new Target.Observed("sheep", new TreeMap<>(Map.of(0.0, 0.5, 10.0, 0.25)));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "step,value\n0,0.5\n10,0.25\n",
        "0\t0.5\n10\t0.25",
        "Survey wave,2020\nStep number,share\n0,0.5\n10,0.25\n",
        "day,sheep\nd,share\n0,0.5\n10,0.25\n",
        "Time (days);Sheep\r\n0;0,5\r\n10;0,25\r\n",
        "day count\n0 50%\n10 25%\n",
        "My field notes\nwolves,sheep,tick\n9,0.25,10\n8,NA,5\n7,0.4,0\n7,0.6,0\n"
      })
  void aCurveReadsAlikePastedOrFromAFile(String text, @TempDir Path folder) throws IOException {
    assertThat(ObservedTable.parse(text, SHEEP)).isEqualTo(CURVE);
    assertThat(ObservedTable.read(Files.writeString(folder.resolve("data.csv"), text), SHEEP))
        .isEqualTo(CURVE);
  }

  @Test
  void itsOwnTextReadsBack() {
    assertThat(ObservedTable.parse(ObservedTable.text(CURVE), SHEEP)).isEqualTo(CURVE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "farm,sheep/1,5/2,6 | no time column",
        "T,sheep/1.1,5/1.5,6 | no time column",
        "step,sheep/0,0,5/1,0,6 | more cells than headings",
        "step,a,b/0,1,2/1,2,3 | several columns",
        "step,sheep/0,5 | from 2 to",
        "step,sheep/-1,5/0,6 | from the start of a run",
        "step,sheep/0,5/1,many | many"
      })
  void aTableThatIsNoCurveIsRefused(String rows, String words) {
    assertThatThrownBy(() -> ObservedTable.parse(rows.replace('/', '\n'), SHEEP))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }
}
