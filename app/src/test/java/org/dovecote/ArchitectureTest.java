package org.dovecote;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dovecote.cli.Dovecote;
import org.dovecote.model.Measure;
import org.dovecote.model.Model;
import org.dovecote.model.Parameter;
import org.dovecote.model.Simulation;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.ui.shell.MainWindow;
import org.junit.jupiter.api.Test;

class ArchitectureTest {
  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("org.dovecote");

  /** A package in the diagram: its module, and its row from the top. */
  private record Place(String module, int row) {}

  /** The diagram in the manual, by top-level package. */
  private static Map<String, Place> diagram() throws IOException {
    List<String> rows =
        Files.readAllLines(Path.of("../docs/development.md")).stream()
            .dropWhile(line -> !line.equals("```layers"))
            .skip(1)
            .takeWhile(line -> !line.equals("```"))
            .toList();
    Map<String, Place> places = new HashMap<>();
    String module = "";
    for (int row = 0; row < rows.size(); row++) {
      String[] sides = rows.get(row).replaceAll("\\{.*?}", "").split("\\|", -1);
      module = sides[0].isBlank() ? module : sides[0].strip();
      for (String name : sides[1].strip().split(" +", -1)) {
        places.put(name, new Place(module, row));
      }
    }
    return places;
  }

  private static String topLevel(JavaClass type) {
    return type.getPackageName().split("\\.", -1)[2];
  }

  @Test
  void theDiagramHasEveryPackageInItsModule() throws IOException {
    Map<String, Place> diagram = diagram();
    assertThat(CLASSES.stream().map(ArchitectureTest::topLevel).collect(Collectors.toSet()))
        .isEqualTo(diagram.keySet());
    diagram.forEach(
        (name, place) ->
            assertThat(Path.of("..", place.module(), "src/main/java/org/dovecote", name))
                .isDirectory());
  }

  @Test
  void aPackageUsesOnlyThoseBelowItInTheDiagram() throws IOException {
    Map<String, Place> diagram = diagram();
    assertThat(CLASSES.stream().flatMap(type -> type.getDirectDependenciesFromSelf().stream()))
        .filteredOn(use -> use.getTargetClass().getPackageName().startsWith("org.dovecote."))
        .isNotEmpty()
        .filteredOn(
            use -> {
              String user = topLevel(use.getOriginClass());
              String used = topLevel(use.getTargetClass());
              return !user.equals(used) && diagram.get(used).row() <= diagram.get(user).row();
            })
        .isEmpty();
  }

  @Test
  void subPackagesHaveNoCycles() {
    slices().matching("org.dovecote.(**)").should().beFreeOfCycles().check(CLASSES);
  }

  @Test
  void networksAreReadWithoutTheImporterOfResults() {
    noClasses()
        .that()
        .resideInAPackage("..formats.network")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("..formats.results")
        .check(CLASSES);
  }

  @Test
  void theModelKnowsNoFilesOrThreads() {
    noClasses()
        .that()
        .resideInAPackage("org.dovecote.model..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.io..", "java.nio.file..", "java.util.concurrent..")
        .orShould()
        .dependOnClassesThat()
        .areAssignableTo(Thread.class)
        .check(CLASSES);
  }

  @Test
  void onlyTheAppDraws() throws IOException {
    String[] app =
        diagram().entrySet().stream()
            .filter(entry -> entry.getValue().module().equals("app"))
            .map(entry -> "org.dovecote." + entry.getKey() + "..")
            .toArray(String[]::new);
    // The worker only passes on what NetLogo has drawn.
    noClasses()
        .that()
        .resideOutsideOfPackages(app)
        .and()
        .resideOutsideOfPackage("..netlogo.worker")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("java.awt..", "javax.swing..")
        .check(CLASSES);
  }

  @Test
  void chartsReadResultsAndNeverAModelOrAStudyFile() {
    noClasses()
        .that()
        .resideInAPackage("org.dovecote.charts..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("org.dovecote.study")
        .check(CLASSES);
    noClasses()
        .that()
        .resideInAnyPackage("org.dovecote.charts..", "org.dovecote.report")
        .should()
        .dependOnClassesThat()
        .belongToAnyOf(Model.class, Simulation.class)
        .check(CLASSES);
  }

  @Test
  void generalCodeDoesNotKnowTheBuiltInModel() throws IOException {
    noClasses()
        .that()
        .resideOutsideOfPackage("org.dovecote.model..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("..model.trust", "..model.topology")
        .check(CLASSES);
    Model model = ModelRegistry.bundled().defaultModel();
    // These are also the names of a command, a column, a control, or any model's step limit.
    List<String> plainWords = List.of("network", "agents", "shock", "steps", "max_steps");
    List<String> ids =
        Stream.of(
                Stream.of(model.id()),
                model.parameters().stream().map(Parameter::id),
                model.measures().stream().map(Measure::id))
            .flatMap(some -> some)
            .filter(id -> !plainWords.contains(id))
            .map(id -> '"' + id + '"')
            .toList();
    // One mends what that model wrote into old files; the others' words are their own formats'.
    List<String> exempt =
        List.of("EarlierFormats.java", "NetworkFile.java", "NlogoReader.java", "NlogoxReader.java");
    for (String module : List.of("app", "experiments")) {
      try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java"))) {

        for (Path file :
            files
                .filter(Files::isRegularFile)
                .filter(file -> exempt.stream().noneMatch(file::endsWith))
                .toList()) {
          assertThat(Files.readString(file).replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*", ""))
              .as("%s", file)
              .doesNotContain(ids);
        }
      }
    }
  }

  @Test
  void onlyTheProgramItselfExits() {
    noClasses()
        .that()
        .doNotBelongToAnyOf(Dovecote.class, MainWindow.class)
        .should()
        .callMethod(System.class, "exit", int.class)
        .check(CLASSES);
  }

  @Test
  void theWorkerNeedsOnlyJavaAndNothingNeedsNetLogo() {
    noClasses()
        .that()
        .resideInAPackage("..netlogo.worker")
        .should()
        .dependOnClassesThat()
        .resideOutsideOfPackages("java..", "javax.imageio", "..netlogo.worker", "org.jspecify..")
        .check(CLASSES);
    noClasses()
        .that()
        .resideOutsideOfPackage("org.dovecote.netlogo..")
        .should()
        .dependOnClassesThat()
        .resideInAnyPackage("org.dovecote.netlogo..", "org.nlogo..")
        .check(CLASSES);
  }
}
