package org.dovecote.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dovecote.plan.Plan;
import org.dovecote.plugins.ModelRegistry;
import org.junit.jupiter.api.Test;

class ExampleTest {
  @Test
  void theIndexListsEveryBundledDesignOnce() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/main/resources/org/dovecote/examples"))) {
      assertThat(Example.all())
          .map(example -> example.name() + ".yaml")
          .containsExactlyInAnyOrderElementsOf(
              files
                  .map(file -> file.getFileName().toString())
                  .filter(name -> name.endsWith(".yaml"))
                  .toList());
    }
  }

  /** 66 games with T + S at or below 2, at three rewiring rates, 50 times each. */
  @Test
  void theFirstExampleHasTheRunsThatTheReadmePromises() {
    Plan plan = new Plan(Example.named("cooperation").design(ModelRegistry.bundled()));
    assertThat(plan.combinations()).isEqualTo(198);
    assertThat(plan.runs()).isEqualTo(9_900);
  }
}
