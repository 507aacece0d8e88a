package org.dovecote.ui.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dovecote.model.Model;
import org.dovecote.plugins.ModelRegistry;
import org.dovecote.study.Study;
import org.dovecote.testing.Await;
import org.dovecote.testing.Shell;
import org.dovecote.testing.WindowTest;
import org.junit.jupiter.api.Test;

class PluginTest extends WindowTest {
  /** Built by its own module, and never on this test's class path. */
  private static final Path JAR =
      Path.of("../model/example-plugin/target/public-goods.jar").toAbsolutePath();

  private Path install() throws IOException {
    return Files.copy(
        JAR, Files.createDirectories(user.folders().plugins()).resolve("public-goods.jar"));
  }

  @Test
  void aModelFromTheFolderGoesFromTheWizardToAContour() throws IOException {
    assertThat(ModelRegistry.bundled().all()).hasSize(2);
    install();
    user.launch(false);
    user.click("new");
    user.pick("model", "Public goods on a lattice");
    user.reads("status", "52 combinations");
    user.select("steps", "Measure");
    user.type("repetitions", "2");
    user.select("steps", "Vary");
    user.type("r.step", "1");
    user.click("run");
    user.reads("status", "Finished: 32 runs");
    user.picture("chart");
    // Nobody pays in at r = 3, and over nine in ten at r = 6.
    List<String> map =
        shell.ok("chart " + onlyStudy() + " --kind contour --out -").lines().toList();
    assertThat(map)
        .hasSize(17)
        .startsWith(
            "r,noise,runs,cooperation_mean,cooperation_sd,cooperation_ci95,cooperation_n,cooperation_low,cooperation_high")
        .anyMatch(row -> row.startsWith("3,0.5,2,0,0,0,2,0,0.82"))
        .anyMatch(row -> row.matches("6,0.5,2,(1|0.9\\d*),.*"));
  }

  @Test
  void theMenuWarnsBeforeItAddsAPlugIn() {
    user.launch(false);
    user.menu("menu.plugin");
    user.chooseFile(JAR);
    user.reads("message", "only if you trust its author");
    assertThat(user.folders().plugins()).doesNotExist();
    user.answer("Add it");
    user.reads("announcement", "Added Public goods");
    assertThat(shell.ok("plan --model public-goods --set r=3,4")).endsWith(",2,20\n");
  }

  @Test
  void aStudyOutlivesItsPlugInAndABrokenOneIsSkipped() throws IOException {
    Path installed = install();
    Files.writeString(installed.resolveSibling("torn.jar"), "not a jar");
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(installed.resolveSibling("hollow.jar")))) {
      jar.putNextEntry(new ZipEntry("META-INF/services/" + Model.class.getName()));
      jar.write("org.example.Absent".getBytes(UTF_8));
    }
    Shell.Result run =
        shell.run(
            "run --model public-goods --set r=3,6 --set noise=0.5,1 --set side=10 --repetitions 2"
                + " --out @goods.dovecote");
    assertThat(run.status()).isZero();
    assertThat(run.err())
        .contains("torn.jar was skipped", "hollow.jar was skipped", "holds 8 runs");
    shell.ok("resume @goods.dovecote --repetitions 3");

    Shell elsewhere = new Shell(Files.createDirectory(folder.resolve("elsewhere")));
    Files.copy(folder.resolve("goods.dovecote"), elsewhere.folder().resolve("goods.dovecote"));
    assertThat(elsewhere.column("export @goods.dovecote --out -", "earnings")).hasSize(12);
    elsewhere.ok("chart @goods.dovecote --kind contour --out @goods.png");
    elsewhere.ok("report @goods.dovecote --out @goods.html");
    elsewhere.refused("resume @goods.dovecote", "\"public-goods\" is not installed");
  }

  @Test
  void aRunThatThrowsLeavesAReasonAndCanBeRetried() throws IOException {
    Path source =
        Files.writeString(
            folder.resolve("Fragile.java"),
            """
            import java.util.*;
            import org.dovecote.model.*;
            public class Fragile implements Model, Simulation {
              public String id() { return "fragile"; }
              public String name() { return "Fragile"; }
              public String description() { return "Fails at x = 1."; }
              public int revision() { return 1; }
              public List<Parameter> parameters() { return List.of(Parameter.number("x", "X", "A number.", 0).between(0, 1)); }
              public List<Measure> measures() { return List.of(Measure.of("y", "Y", "Seven.")); }
              public Simulation start(Settings settings, long seed, Set<String> measures) {
                if (settings.number("x") == 1 && !new java.io.File("%s").exists()) {
                  throw new IllegalStateException("x is too large");
                }
                return this;
              }
              public boolean step() { return false; }
              public double measure(String id) { return 7; }
            }
            """
                .formatted(folder.resolve("mended").toString().replace('\\', '/')));
    assertThat(
            javax.tools.ToolProvider.getSystemJavaCompiler()
                .run(null, null, null, "-proc:none", source.toString()))
        .isZero();
    try (ZipOutputStream jar =
        new ZipOutputStream(
            Files.newOutputStream(
                Files.createDirectories(user.folders().plugins()).resolve("fragile.jar")))) {
      jar.putNextEntry(new ZipEntry("Fragile.class"));
      Files.copy(folder.resolve("Fragile.class"), jar);
      jar.putNextEntry(new ZipEntry("META-INF/services/" + Model.class.getName()));
      jar.write("Fragile".getBytes(UTF_8));
    }
    assertThat(shell.run("run --model fragile --set x=1,0 --repetitions 1 --out @f.dovecote").err())
        .contains("1 run failed: x is too large");
    assertThat(shell.column("export @f.dovecote --out -", "y")).containsExactly("", "7");
    user.launch(false);
    user.click("new");
    user.pick("model", "Fragile");
    user.reads("status", "11 combinations");
    user.click("run");
    user.reads("notices", "10 runs failed: x is too large");
    user.describes(
        "chart",
        "10 of 110 runs failed and are left out, which leaves 1 combination with no result.");
    shell.ok("report " + onlyStudy() + " --out @f.html");
    assertThat(folder.resolve("f.html"))
        .content(UTF_8)
        .contains(
            "10 of 110 runs failed and are left out, which leaves 1 combination with no result.",
            "The results rest on 100 runs.");

    Files.createFile(folder.resolve("mended"));
    user.click("retry");
    Await.until(
        "no run has failed",
        () -> Study.open(onlyStudy()).status().equals(new Study.Status(110, 0, true)));
    user.reads("status", "Finished: 110 runs");
    assertThat(user.sees("retry")).isFalse();
    assertThat(shell.run("resume @f.dovecote --retry-failed").err()).contains("1 computed now");
    assertThat(shell.column("export @f.dovecote --out -", "y")).containsExactly("7", "7");
  }
}
