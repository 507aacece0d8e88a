package org.dovecote.plugins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.dovecote.design.Design;
import org.dovecote.model.Model;
import org.dovecote.plan.Plan;
import org.dovecote.sweep.CostEstimate;
import org.dovecote.testing.StandInNetLogo;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whoever forgets to ask, no worker starts for code that the user has not agreed to. */
class ConsentTest {
  private final Set<CodeMark> agreed = new HashSet<>();

  @TempDir Path folder;
  private Path file;
  private ModelFiles files;

  @BeforeEach
  void install() throws IOException {
    file = StandInNetLogo.copyModel(folder);
    files =
        ModelRegistry.bundled()
            .files()
            .withProgram(StandInNetLogo.install(folder, "6.4.0"))
            .withConsent(agreed::contains);
  }

  private void isRefused(Design design) {
    Plan plan = new Plan(design);
    assertThatThrownBy(plan::checked).hasMessageContaining("not what you agreed to run");
    assertThatThrownBy(() -> CostEstimate.of(plan))
        .hasMessageContaining("not what you agreed to run");
    assertThat(StandInNetLogo.workers(folder)).isEmpty();
  }

  private Design opened() {
    return Design.of(files.open(file, Map.of()));
  }

  @Test
  void nothingRunsUntilAPolicySaysSo() {
    Model model =
        ModelRegistry.bundled().files().withProgram(folder.resolve("6.4.0")).open(file, Map.of());
    assertThatThrownBy(model::probed).hasMessageContaining("not what you agreed to run");
    assertThatThrownBy(((ScriptedModel) model)::proofreadMeasures)
        .hasMessageContaining("not what you agreed to run");
    isRefused(Design.of(model));
  }

  @Test
  void agreeingToAModelCoversNeitherOtherCommandsNorAnEditedFile() throws IOException {
    agreed.addAll(CodeMark.ofDesign(opened().edit().set("greeting", "crash").build()));
    assertThat(files.consent().covers(opened().edit().set("population", "5").build())).isTrue();
    isRefused(opened().edit().set("setup", "crash").build());
    isRefused(Design.of(files.open(file, Map.of("given", "seed"))));
    Files.writeString(folder.resolve("helpers.nls"), "to wander end");
    isRefused(opened());
  }

  @Test
  void anExtensionBesideTheModelIsPartOfIt() throws IOException {
    Files.writeString(file, "extensions [table own]\n" + Files.readString(file));
    Path jar =
        Files.writeString(Files.createDirectory(folder.resolve("own")).resolve("own.jar"), "first");
    Design before = opened();
    agreed.addAll(CodeMark.ofDesign(before));
    Files.writeString(folder.resolve("results.csv"), "Other files may come and go.");
    assertThat(files.consent().covers(opened())).isTrue();
    Files.writeString(jar, "second");
    isRefused(opened());
    assertThatThrownBy(new Plan(before)::checked).hasMessageContaining("has changed");
  }

  @Test
  void theGuardLeavesNoMethodOfAModelToItsDefault() throws NoSuchMethodException {
    for (Method method : Model.class.getMethods()) {
      assertThat(
              GuardedModel.class
                  .getMethod(method.getName(), method.getParameterTypes())
                  .getDeclaringClass())
          .as(method.getName())
          .isEqualTo(GuardedModel.class);
    }
  }
}
