package org.dovecote.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dovecote.design.Design;
import org.dovecote.files.FileChecks;
import org.dovecote.formats.behaviorspace.BehaviorSpaceExperiment;
import org.dovecote.formats.behaviorspace.BehaviorSpaceVariable;
import org.dovecote.formats.behaviorspace.RunsInNetLogo;
import org.dovecote.formats.behaviorspace.SetupDialect;
import org.dovecote.input.Names;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.results.Run;
import org.dovecote.results.RunDetail;
import org.dovecote.results.TimeSeries;
import org.dovecote.study.Study;
import org.dovecote.testing.Shell;
import org.dovecote.testing.StandInNetLogo;
import org.dovecote.yaml.DesignWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Holds Dovecote to BehaviorSpace in a real installation: mvn -Pnetlogo -Dquick -Dnetlogo=FOLDER
 * test.
 */
class RealNetLogo {
  private static final Path NETLOGO = Path.of(System.getProperty("netlogo", "")).toAbsolutePath();

  @TempDir Path folder;
  private Shell shell;

  @BeforeEach
  void openAShell() {
    shell = new Shell(folder);
  }

  private static Path find(String pattern) throws IOException {
    try (Stream<Path> files = Files.walk(NETLOGO)) {
      return files
          .filter(file -> file.getFileName().toString().matches(pattern))
          .sorted()
          .findFirst()
          .orElseThrow(() -> new AssertionError("There is no " + pattern + " in " + NETLOGO));
    }
  }

  private static Path jar() throws IOException {
    return find("netlogo-\\d.*\\.jar");
  }

  private static SetupDialect dialect() throws IOException {
    return FileChecks.name(jar()).startsWith("netlogo-6")
        ? SetupDialect.NETLOGO_6
        : SetupDialect.NETLOGO_7;
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          toy                    | --set %-growth=1,80 --set 'pace=slow steady,fast' --set max-pxcor=5,9 --reporter 'x=mean [xcor] of turtles' --reporter 'luck=random 100'
          toy                    | --set wander?=true,false --set 'stop_when=total > 300 + random 50'
          Wolf Sheep Predation   | --set initial-number-sheep=60,120 --set model-version=sheep-wolves,sheep-wolves-grass
          Fire                   | --set density=50,62.5
          Segregation            | --set %-similar-wanted=30,70
          Virus on a Network     | --set virus-spread-chance=2,8
          Ethnocentrism          | --set mutation-rate=0.005,0.1 --reporter 'agents=count turtles'
          Simple Viral Marketing | --set budget=1,5 --reporter 'adopters=count turtles with [adopted?]'
          """)
  void everyStepEqualsBehaviorSpaces(String name, String options) throws Exception {
    Path model =
        name.equals("toy")
            ? StandInNetLogo.copyModel(folder)
            : find(Pattern.quote(name) + "\\.nlogox?");
    String common =
        "--model '"
            + model
            + "' --netlogo '"
            + NETLOGO
            + "' --set max_steps=60 --repetitions 2 "
            + options;
    shell.ok("run " + common + " --out @first.dovecote");
    Design measured =
        Study.open(folder.resolve("first.dovecote"))
            .design(ModelRegistry.load(folder.resolve("home/plugins")));
    RunsInNetLogo own = RunsInNetLogo.of(measured.model()).orElseThrow();
    List<String> ids =
        measured.recording().measures().stream().filter(own.reporters()::containsKey).toList();
    Design design =
        measured.edit().recording(measured.recording().overTime(measured.model(), 1, ids)).build();
    DesignWriter.save(design, folder.resolve("d.yaml"));
    shell.ok("run @d.yaml --out @s.dovecote");

    List<Run> runs = new ArrayList<>();
    Study.open(folder.resolve("s.dovecote"))
        .forEachRun(Set.of(RunDetail.SERIES), combination -> true, runs::add);
    BehaviorSpaceExperiment whole = BehaviorSpaceExperiment.ofSettings(design);
    List<List<BehaviorSpaceVariable>> each =
        runs.stream()
            .map(
                run ->
                    Stream.concat(
                            Stream.of(
                                new BehaviorSpaceVariable(
                                    "random-seed", false, List.of("" + run.seed()))),
                            whole.variables().stream()
                                .map(
                                    variable ->
                                        new BehaviorSpaceVariable(
                                            variable.name(),
                                            false,
                                            List.of(
                                                own.literal(
                                                    variable.name(),
                                                    run.combination()
                                                        .values()
                                                        .get(variable.name()))))))
                        .toList())
            .toList();
    String xml =
        dialect()
            .xml(
                new BehaviorSpaceExperiment(
                    "same",
                    1,
                    whole.timeLimit(),
                    each.get(0),
                    each,
                    whole.metrics(),
                    whole.commands()));

    List<Run> steps =
        behaviorSpace(
            model, xml.replace("runMetricsEveryStep=\"false\"", "runMetricsEveryStep=\"true\""));
    List<Run> results = behaviorSpace(model, xml);
    assertThat(steps).hasSameSizeAs(runs);
    assertThat(ids).isNotEmpty();
    for (int index = 0; index < runs.size(); index++) {
      Run ours = runs.get(index);
      assertThat(ours.result().failure()).isNull();
      assertThat(steps.get(index).seed()).isEqualTo(ours.seed());
      assertThat(records(ours, ids.size()))
          .isNotEmpty()
          .isEqualTo(records(steps.get(index), ids.size()));
      assertThat(ours.result().measures()).containsExactly(results.get(index).result().measures());
    }
  }

  private static List<List<Double>> records(Run run, int measures) {
    TimeSeries series = run.result().series();
    return IntStream.range(0, series.size())
        .mapToObj(
            row ->
                IntStream.range(-1, measures)
                    .mapToObj(column -> column < 0 ? series.step(row) : series.value(row, column))
                    .toList())
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          --set %-growth=10 --where '%-growth < 20'                | 1
          --set %-growth=10:5:10 --set population=5:5:15           | 3
          --set %-growth=10,20,30 --set population=5,6 --where '%-growth < 25' | 4
          """)
  void theSetupFilesThatWeWriteLoadAndEnd(String options, int runs) throws Exception {
    Path model = StandInNetLogo.copyModel(folder);
    shell.ok(
        "plan --model @toy.nlogo --repetitions 1 "
            + options
            + " --out @setup.xml --dialect "
            + Names.of(dialect()));
    assertThat(behaviorSpace(model, Files.readString(folder.resolve("setup.xml")))).hasSize(runs);
  }

  @Test
  void aRuntimeErrorNamesItsProcedure() throws IOException {
    Path model = StandInNetLogo.copyModel(folder);
    Files.writeString(folder.resolve("helpers.nls"), "to wander fd 1 / (who - who) end");
    assertThat(
            shell
                .run(
                    "run --model '"
                        + model
                        + "' --netlogo '"
                        + NETLOGO
                        + "' --repetitions 3 --out @s.dovecote")
                .err())
        .contains("3 runs failed: Division by zero (in the procedure wander).");
  }

  /** The runs of NetLogo's own launcher, in its order. */
  private List<Run> behaviorSpace(Path model, String xml) throws Exception {
    Path setup = Files.writeString(folder.resolve("experiment.xml"), xml);
    Path table = folder.resolve("table.csv");
    Process launcher =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                jar().toString(),
                "-Djava.awt.headless=true",
                "-Dnetlogo.libraries.disabled=true",
                "-Dnetlogo.extensions.dir=" + NETLOGO.resolve("extensions"),
                "org.nlogo.headless.Main",
                "--model",
                model.toString(),
                "--setup-file",
                setup.toString(),
                "--threads",
                "1",
                "--table",
                table.toString())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("launcher.txt").toFile())
            .start();
    try {
      assertThat(launcher.waitFor(5, TimeUnit.MINUTES)).isTrue();
      assertThat(launcher.exitValue())
          .as(Files.readString(folder.resolve("launcher.txt")))
          .isZero();
    } finally {
      launcher.destroyForcibly();
    }
    shell.ok("import @table.csv --out @theirs.dovecote --force");
    List<Run> runs = new ArrayList<>();
    Study.open(folder.resolve("theirs.dovecote"))
        .forEachRun(Set.of(RunDetail.SERIES), combination -> true, runs::add);
    runs.sort(Comparator.comparingLong(Run::number));
    return runs;
  }
}
