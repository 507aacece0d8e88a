package org.dovecote.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.dovecote.design.Design;
import org.dovecote.design.ValueSetParser;
import org.dovecote.files.FileChecks;
import org.dovecote.formats.behaviorspace.RunsInNetLogo;
import org.dovecote.formats.behaviorspace.VariableMatching;
import org.dovecote.formats.behaviorspace.VariableSyntax;
import org.dovecote.formats.network.NetworkFile;
import org.dovecote.formats.results.ResultsFile;
import org.dovecote.formats.results.ResultsImporter;
import org.dovecote.formats.results.Roles;
import org.dovecote.formats.results.TableProfile;
import org.dovecote.input.InputException;
import org.dovecote.model.Model;
import org.dovecote.plan.Plan;
import org.dovecote.sweep.TestStudies;
import org.dovecote.table.StudyTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Whatever a parser is given, it yields a result or one clear sentence, and soon. -Dfuzz.cases=N
 * tries more.
 */
class FuzzTest {
  private static final int CASES = Integer.getInteger("fuzz.cases", 100);

  /** Only a hang takes this long. */
  private static final Duration HANG = Duration.ofSeconds(30);

  private static final Path FIXTURES = Path.of("src/test/resources/org/dovecote");
  private static final Design BLANK = Design.of(TestStudies.MODELS.defaultModel());

  @TempDir Path folder;

  private static void fuzz(List<String> sound, ThrowingConsumer<String> parser) {
    Map<String, String> faults = new TreeMap<>();
    int read = 0;
    for (int seed = 0; seed < CASES; seed++) {
      String input = new Mutations(seed).of(sound);
      String which = "seed " + seed + ": " + StringUtils.abbreviate(input, 300);
      Throwable thrown =
          assertTimeoutPreemptively(HANG, () -> catchThrowable(() -> parser.accept(input)), which);
      if (thrown == null) {
        read++;
      } else if (!(thrown instanceof InputException)) {
        faults.putIfAbsent(
            thrown.getClass().getName()
                + Arrays.stream(thrown.getStackTrace())
                    .filter(frame -> frame.getClassName().startsWith("org.dovecote"))
                    .limit(2)
                    .toList(),
            which);
      } else if (!thrown.getMessage().matches("(?s)[^\\n]{10,700}[.?]")
          || thrown.getMessage().matches("(?s).*(Exception|java\\.).*")) {
        faults.putIfAbsent(StringUtils.abbreviate(thrown.getMessage(), 200), which);
      }
    }
    assertThat(faults).isEmpty();
    assertThat(read).as("spoilt inputs that were still read").isLessThan(CASES);
    assertThat(sound)
        .anySatisfy(input -> assertThat(catchThrowable(() -> parser.accept(input))).isNull());
  }

  private static List<String> fixtures(String subfolder, String names) throws IOException {
    List<String> texts = new ArrayList<>();
    try (Stream<Path> files = Files.list(FIXTURES.resolve(subfolder))) {
      for (Path file :
          files
              .filter(each -> FileChecks.name(each).matches(names))
              .sorted(Comparator.comparing(FileChecks::name))
              .toList()) {
        texts.add(Files.readString(file));
      }
    }
    return texts;
  }

  private Path file(String name, String text) throws IOException {
    return Files.write(folder.resolve(name), text.getBytes(UTF_8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"q", "S", "agents", "network"})
  void values(String setting) {
    fuzz(
        List.of(
            "0.5",
            "0.2,0.5,0.8",
            "0,2; 0,5",
            "0:0.1:1",
            "100:100:500",
            "0..1",
            "50%",
            "1,000",
            "ring,lattice",
            "ring",
            "ring; lattice; random",
            "20 30"),
        text -> new ValueSetParser(BLANK.parameter(setting)).any(text).text());
  }

  @Test
  void conditions() {
    fuzz(
        List.of("T + S <= 2", "not (network = ring or q * 2 > 1) and -S / T != 0.5"),
        text -> new Plan(BLANK.edit().condition(text).build()));
  }

  @Test
  void variables() {
    fuzz(
        List.of(
            "[\"T\" [1 0.1 2]]\n[\"q\" 0.2 0.5]",
            "[\"network\" \"ring\" \"lattice\"] ; both\n[[\"agents\" 100] [\"S\" [0 0.5 1]]]"),
        text -> VariableMatching.guess(VariableSyntax.parse(text), BLANK.model()).design());
  }

  @Test
  void networks() throws IOException {
    List<String> sound = fixtures("formats/network", ".*");
    fuzz(sound, text -> NetworkFile.read(file("links.txt", text)));
  }

  @Test
  void pajek() {
    fuzz(
        List.of(
            "*Vertices 4\n1 \"Ann Lee\" 0.1 0.2\n2 Bob\n*Edges\n1 2 0.5\n2 3\n*Arcs\n3 4\n",
            "% note\n*Network n\n*Vertices 3\n*Edgeslist\n1 2 3\n*Matrix\n0 1 0\n1 0 1\n0 1 0\n",
            "*Vertices 4 2\n*Matrix\n1 0\n1 1\n"),
        text -> NetworkFile.read(file("links.net", text)));
  }

  @Test
  void results() throws IOException {
    List<String> sound = new ArrayList<>(fixtures("formats/results", ".*"));
    sound.add(
"""
"BehaviorSpace results (NetLogo 6.4.0)","Spreadsheet version 2.0"
"m.nlogo"
"experiment"
"01/02/2026 10:00:00:000 +0000"
"min-pxcor","max-pxcor","min-pycor","max-pycor"
"-5","5","-5","5"
"[run number]","1","1","2","2"
"density","10",,"20",
"[reporter]","[step]","count turtles","[step]","count turtles"
"[final]","1","6","1","8"
"[total steps]","1","1","1","1"

"[all run data]","[step]","count turtles","[step]","count turtles"
,"0","5","0","7"
,"1","6","1","8"
""");
    fuzz(
        sound,
        text -> {
          TableProfile profile =
              new TableProfile(ResultsFile.open(file("results.csv", text)), fraction -> {});
          TestStudies.csv(
              ResultsImporter.write(
                      profile, Roles.guess(profile), folder.resolve("s.dovecote"), fraction -> {})
                  .study(),
              StudyTable.SUMMARY);
        });
  }

  @ParameterizedTest
  @ValueSource(strings = {"toy.nlogo", "toy.nlogox"})
  void netLogoModels(String name) throws IOException {
    file("helpers.nls", "to wander end");
    fuzz(
        fixtures("netlogo", name),
        text -> {
          Model model =
              TestStudies.MODELS.files().withProgram(folder).open(file(name, text), Map.of());
          new Plan(Design.of(model));
          RunsInNetLogo.of(model)
              .orElseThrow()
              .experiments()
              .forEach(own -> VariableMatching.guess(own, model).design());
        });
  }
}
