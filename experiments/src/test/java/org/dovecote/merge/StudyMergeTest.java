package org.dovecote.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.dovecote.design.Design;
import org.dovecote.study.Study;
import org.dovecote.sweep.Shard;
import org.dovecote.sweep.TestStudies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StudyMergeTest {
  @TempDir Path folder;

  private List<Study> parts(Design design, int count) {
    return IntStream.rangeClosed(1, count)
        .mapToObj(
            index ->
                TestStudies.run(
                    design, folder.resolve(index + ".dovecote"), 2, new Shard(index, count)))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "repetitions: 5, keep_networks: true, over_time: {every: 10}",
        "repetitions: 30, until_precise: {measure: cooperation, within: 0.15, least: 4}"
      })
  void mergedPartsEqualOneWholeRunHoweverOftenTheyAreMerged(String more) {
    Design design =
        TestStudies.design(
            "{settings: {T: [1.1, 1.8], rule: [replicator, fermi], noise: [0.1, 1], agents: 40,"
                + " max_steps: 40}, "
                + more
                + "}");
    Study whole = TestStudies.run(design, folder.resolve("whole.dovecote"));
    List<Study> parts = parts(design, 7);
    assertThat(parts.stream().mapToLong(part -> part.status().runs()).sum())
        .isEqualTo(whole.status().runs());
    Path target = folder.resolve("merged.dovecote");
    assertThat(StudyMerge.into(target, parts.subList(1, 7), false).missing()).isPositive();
    assertThat(Study.open(target).status().finished()).isFalse();
    assertThat(StudyMerge.into(target, parts, false).describe()).endsWith("none is missing.");
    assertThat(StudyMerge.into(target, parts, false).added()).isZero();
    assertThat(Study.open(target).status()).isEqualTo(whole.status());
    assertThat(TestStudies.tables(Study.open(target))).isEqualTo(TestStudies.tables(whole));
  }

  @Test
  void partsOfDifferentDesignsAreRefusedBeforeAnythingIsWritten() {
    Study other =
        TestStudies.run(
            TestStudies.small().edit().seed("2").build(), folder.resolve("other.dovecote"));
    List<Study> parts = parts(TestStudies.small(), 2);
    Path target = folder.resolve("merged.dovecote");
    assertThatThrownBy(() -> StudyMerge.into(target, List.of(parts.get(0), other), false))
        .hasMessageContaining("another design");
    assertThat(target).doesNotExist();
    assertThatThrownBy(() -> StudyMerge.into(other.file(), parts, false))
        .hasMessageContaining("already holds another design");
  }
}
