package org.dovecote.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.dovecote.testing.StandInNetLogo.variable;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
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
import org.dovecote.input.Numbers;
import org.dovecote.model.Measure;
import org.dovecote.plugins.Consent;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.replay.RunPlayer;
import org.dovecote.replay.WatchedRun;
import org.dovecote.results.Observation;
import org.dovecote.results.Run;
import org.dovecote.results.RunDetail;
import org.dovecote.results.RunResult;
import org.dovecote.results.StudyInfo;
import org.dovecote.results.TimeSeries;
import org.dovecote.study.Study;
import org.dovecote.testing.Shell;
import org.dovecote.testing.StandInNetLogo;
import org.dovecote.yaml.DesignWriter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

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
                    whole.commands(),
                    BehaviorSpaceExperiment.Manner.PLAIN));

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

  /** Runs NetLogo's own launcher, and returns its table from the headings on. */
  private List<List<String>> launch(String... arguments) throws Exception {
    Path table = folder.resolve("table.csv");
    Process launcher =
        new ProcessBuilder(
                Stream.concat(
                        Stream.of(
                            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                            "-cp",
                            jar().toString(),
                            "-Djava.awt.headless=true",
                            "-Dnetlogo.libraries.disabled=true",
                            "-Dnetlogo.extensions.dir=" + NETLOGO.resolve("extensions"),
                            "org.nlogo.headless.Main",
                            "--threads",
                            "1",
                            "--table",
                            table.toString()),
                        Stream.of(arguments))
                    .toList())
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
    try (CsvReader<CsvRecord> rows =
        CsvReader.builder().allowExtraFields(true).allowMissingFields(true).ofCsvRecord(table)) {
      return rows.stream().skip(6).map(CsvRecord::getFields).toList();
    }
  }

  /** The launcher's runs of a setup file, in its order. */
  private List<Run> behaviorSpace(Path model, String xml) throws Exception {
    launch(
        "--model",
        model.toString(),
        "--setup-file",
        Files.writeString(folder.resolve("experiment.xml"), xml).toString());
    shell.ok("import @table.csv --out @theirs.dovecote --force");
    List<Run> runs = new ArrayList<>();
    Study.open(folder.resolve("theirs.dovecote"))
        .forEachRun(Set.of(RunDetail.SERIES), combination -> true, runs::add);
    runs.sort(Comparator.comparingLong(Run::number));
    return runs;
  }

  static Stream<Arguments> experiments() {
    String end = "runMetricsEveryStep=\"false\" repetitions=";
    String body = "<setup>setup</setup><go>go</go><timeLimit steps=\"4\"/>";
    String told =
        "<metric>(word \"run \" behaviorspace-run-number behaviorspace-experiment-name %-growth"
            + " population)</metric>";
    String grid = variable("%-growth", "1", "2") + variable("population", "3", "4", "5");
    String seeded =
        "<setup>random-seed behaviorspace-run-number setup</setup><go>go</go><timeLimit"
            + " steps=\"4\"/>";
    return Stream.of(
        Arguments.of(
            "every step, with lists and texts",
            "runMetricsEveryStep=\"true\" repetitions=\"2\"",
            seeded
                + "<metric>total</metric><metric>sort [who] of turtles</metric><metric>(word \"at"
                + " \" ticks)</metric>"
                + grid),
        Arguments.of(
            "on a condition",
            end + "\"2\"",
            seeded
                + "<metric>total</metric><runMetricsCondition>ticks mod 2 ="
                + " 0</runMetricsCondition>"),
        Arguments.of("run numbers", end + "\"2\"", body + told + grid),
        Arguments.of(
            "alternating run numbers",
            end + "\"2\" sequentialRunOrder=\"false\"",
            body + told + grid),
        Arguments.of(
            "sub-experiments",
            end + "\"2\"",
            body
                + told
                + grid
                + "<subExperiment>"
                + variable("population", "8")
                + "</subExperiment><subExperiment>"
                + variable("%-growth", "9")
                + "</subExperiment>"),
        Arguments.of(
            "seeds",
            end + "\"1\"",
            body
                + told
                + "<metric>total</metric>"
                + variable("%-growth", "1", "2")
                + variable("random-seed", "11", "12", "13")
                + variable("population", "3", "4")),
        Arguments.of(
            "listed twice",
            end + "\"1\"",
            body
                + "<metric>population</metric>"
                + variable("population", "3")
                + variable("%-growth", "1", "2")
                + variable("population", "6")),
        Arguments.of(
            "texts",
            end + "\"1\"",
            body
                + "<metric>length greeting</metric><metric>position \"\\n\" greeting = 1</metric>"
                + variable("greeting", "\" a \"", "\"b\\nc\"", "\"d\\\\n\"")),
        Arguments.of(
            "text that becomes a number",
            "runMetricsEveryStep=\"true\" repetitions=\"1\"",
            body + "<metric>ifelse-value (ticks > 1) [ticks] [\"not yet\"]</metric>"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("experiments")
  void anExperimentMeansWhatItMeansInBehaviorSpace(String name, String attributes, String elements)
      throws Exception {
    Path model = own("", attributes, elements);
    shell.ok(command(model) + "--experiment e");
    Study study = Study.open(folder.resolve("s.dovecote"));
    RunsInNetLogo own =
        RunsInNetLogo.of(study.design(ModelRegistry.load(folder.resolve("home/plugins"))).model())
            .orElseThrow();
    List<List<String>> table = launch("--model", model.toString(), "--experiment", "e");
    int step = table.get(0).indexOf("[step]");
    List<Measure> measures =
        table.get(0).subList(step + 1, table.get(0).size()).stream()
            .map(
                code ->
                    study.info().measures().stream()
                        .filter(measure -> code.equals(own.reporters().get(measure.id())))
                        .findFirst()
                        .orElseThrow())
            .toList();
    List<String> ours = new ArrayList<>();
    study.forEachRun(
        EnumSet.allOf(RunDetail.class),
        combination -> true,
        run -> ours.addAll(rows(study.info(), run.result(), measures)));
    assertThat(ours)
        .isNotEmpty()
        .containsExactlyInAnyOrderElementsOf(
            table.stream()
                .skip(1)
                .map(
                    row ->
                        row.subList(step, row.size()).stream()
                            .map(
                                cell ->
                                    cell.equals("true")
                                        ? "1"
                                        : cell.equals("false")
                                            ? "0"
                                            : Numbers.parse(cell)
                                                .map(number -> Numbers.exact(number.doubleValue()))
                                                .orElse(cell))
                            .collect(joining("|")))
                .toList());
  }

  /** Each as the step and then the measures. */
  private static List<String> rows(StudyInfo info, RunResult result, List<Measure> measures) {
    TimeSeries series = result.series();
    return IntStream.range(series.size() == 0 ? -1 : 0, series.size())
        .mapToObj(
            row ->
                Numbers.exact(
                        row < 0 ? result.measure(info.measureIndex("steps")) : series.step(row))
                    + measures.stream()
                        .map(
                            measure ->
                                "|"
                                    + result.observations().stream()
                                        .filter(
                                            list ->
                                                list.measure().equals(measure.id())
                                                    && list.step()
                                                        == (row < 0
                                                            ? Observation.AT_THE_END
                                                            : (int) series.step(row)))
                                        .findFirst()
                                        .map(Observation::brief)
                                        .orElseGet(
                                            () ->
                                                Numbers.exact(
                                                    row < 0
                                                        ? result.measure(
                                                            info.measureIndex(measure.id()))
                                                        : series.value(
                                                            row, info.seriesColumn(measure)))))
                        .collect(joining()))
        .toList();
  }

  private Path own(String code, String attributes, String elements) throws IOException {
    StandInNetLogo.copyModel(folder);
    return StandInNetLogo.rewrite(folder, code, attributes, elements);
  }

  private static String command(Path model) {
    return "run --model '"
        + model
        + "' --netlogo '"
        + NETLOGO
        + "' --threads 1 --out @s.dovecote --force ";
  }

  private List<String> column(String name) {
    return shell.column("export @s.dovecote --out -", name);
  }

  @Test
  void theSurroundingCommandsWriteWhatTheyWriteInBehaviorSpace() throws Exception {
    Path model =
        own(
            "to note [words] file-open \"log.txt\" file-print words file-close end",
            "runMetricsEveryStep=\"false\" repetitions=\"2\"",
            "<preExperiment>note \"before\"</preExperiment><setup>setup note"
                + " \"setup\"</setup><go>go</go><postRun>note word behaviorspace-run-number"
                + " ticks</postRun><postExperiment>note \"after\"</postExperiment><timeLimit"
                + " steps=\"4\"/><metric>ticks</metric>");
    launch("--model", model.toString(), "--experiment", "e");
    Path theirs = Files.move(folder.resolve("log.txt"), folder.resolve("theirs.txt"));
    shell.ok(command(model) + "--experiment e");
    assertThat(folder.resolve("log.txt"))
        .hasSameTextualContentAs(theirs)
        .content()
        .contains("before", "24", "after");
  }

  @Test
  void whatOneRunDoesReachesNoOtherAndIsSaid() throws IOException {
    Path model =
        own(
            "to start setup if population = 2 [ "
                + (dialect() == SetupDialect.NETLOGO_6 ? "__change-topology" : "set-topology")
                + " false false user-message \"Walls\" ] set %-growth 5 end",
            "",
            "");
    String said =
        shell
            .run(
                command(model)
                    + "--set setup=start --set population=1:1:3 --set %-growth=7 --set max_steps=1"
                    + " --repetitions 1 --reporter 'n=[count neighbors] of patch max-pxcor"
                    + " max-pycor'")
            .err();
    assertThat(column("n")).containsExactly("8", "3", "8");
    assertThat(column("message")).containsExactly("", "Walls", "");
    assertThat(said).contains("overwrites \"%-growth\"");
  }

  @Test
  void aPenThatTheCodeDrawsAndEachPositionOfAListAreMeasures() throws IOException {
    Path model = own("", "", "");
    String plot = "Places";
    StandInNetLogo.rewrite(
        folder,
        "to draw set-current-plot \""
            + plot
            + "\" create-temporary-plot-pen \"red\" plotxy ticks 2 * ticks end",
        "",
        "");
    shell.ok(
        command(model)
            + "--set 'go=go draw' --set max_steps=3 --repetitions 1 --reporter '[a b]=list ticks 7'"
            + " --measures '"
            + plot
            + ": red,a,b'");
    assertThat(Stream.of(plot + ": red", "a", "b").flatMap(name -> column(name).stream()))
        .containsExactly("6", "3", "7");
  }

  @Test
  void anEndlessRunIsGivenUp() throws IOException {
    shell.ok(
        command(own("", "", ""))
            + "--set 'go=loop [ ];go' --time-limit 5 --set max_steps=2 --repetitions 1");
    assertThat(column("steps")).containsExactly("", "2");
  }

  @Test
  void aModelOfNetLogo5IsConverted() throws IOException {
    Path model = own("to-report doubled report sum map [? * 2] [1 2 3] end", "", "");
    Files.writeString(model, Files.readString(model).replace("NetLogo 6.4.0", "NetLogo 5.3.1"));
    shell.ok(command(model) + "--set max_steps=1 --repetitions 1 --reporter d=doubled");
    assertThat(column("d")).containsExactly("12");
  }

  @ParameterizedTest
  @ValueSource(strings = {"Segregation", "Wolf Sheep Predation", "Virus on a Network"})
  void drawingEveryStepChangesNoResult(String name) throws IOException {
    shell.ok(
        command(find(Pattern.quote(name) + "\\.nlogox?"))
            + "--set max_steps=15 --repetitions 1 --reporter 'x=sum [xcor] of turtles' --reporter"
            + " 'luck=random 1000000'");
    WatchedRun run =
        WatchedRun.of(
            Study.open(folder.resolve("s.dovecote")),
            1,
            ModelRegistry.load(folder.resolve("home/plugins"))
                .changing(files -> files.withConsent(Consent.GIVEN)));
    try (RunPlayer player = new RunPlayer(run.start())) {
      while (!player.hasEnded()) {
        assertThat(player.frame(List.of()).picture()).isPresent();
        player.advance(1);
      }
      assertThat(run.endMessage(player.frame(run.stored().keySet()))).contains("exactly");
    } finally {
      run.model().release();
    }
  }
}
