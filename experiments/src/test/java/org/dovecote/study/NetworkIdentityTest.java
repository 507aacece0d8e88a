package org.dovecote.study;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.dovecote.design.Design;
import org.dovecote.formats.network.NetworkFile;
import org.dovecote.merge.StudyMerge;
import org.dovecote.model.Model;
import org.dovecote.sweep.Shard;
import org.dovecote.sweep.TestStudies;
import org.dovecote.table.StudyTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetworkIdentityTest {
  private static final String RING = "a,b\nb,c\nc,d\nd,a\n";
  private static final String STAR = "a,b\na,c\na,d\n";
  private static final Model MODEL = TestStudies.MODELS.defaultModel();

  @TempDir Path folder;

  private String network(String path, String links) throws IOException {
    Files.createDirectories(folder.resolve(path).getParent());
    return Files.writeString(folder.resolve(path), links).toString();
  }

  private static Design on(String network) {
    return NetworkFile.attach(
        TestStudies.design("{settings: {network: file, max_steps: 3}, repetitions: 2}")
            .edit()
            .set("network_file", network)
            .build(),
        NetworkFile::read);
  }

  @Test
  void anotherNetworkOfTheSameNameIsNeverPooledWithIt() throws IOException {
    Study study = TestStudies.run(on(network("a/net.csv", RING)), folder.resolve("s.dovecote"));
    byte[] before = Files.readAllBytes(study.file());
    for (String other : List.of(network("b/net.csv", STAR), network("a/net.csv", STAR))) {
      assertThatThrownBy(
              () ->
                  TestStudies.resume(
                      study.file(),
                      MODEL,
                      design -> design.set("network_file", other).repetitions("3")))
          .hasMessageContaining("holds another network than the net.csv");
    }
    assertThat(study.file()).hasBinaryContent(before);
  }

  @Test
  void aRenamedFileIsTheSameNetwork() throws IOException {
    Path file =
        TestStudies.run(on(network("a/net.csv", RING)), folder.resolve("s.dovecote")).file();
    String renamed = network("b/renamed.csv", RING);
    assertThat(
            TestStudies.resume(
                file, MODEL, design -> design.set("network_file", renamed).repetitions("3")))
        .isEqualTo(1);
    assertThat(TestStudies.column(Study.open(file), StudyTable.RUNS, "network_file"))
        .containsOnly("net.csv");
  }

  @Test
  void partsMergeByTheirNetworksContent() throws IOException {
    Function<String, Design> varied =
        network -> on(network).edit().set("q", "0,1").repetitions("1").build();
    Study first =
        TestStudies.run(
            varied.apply(network("net.csv", RING)),
            folder.resolve("1.dovecote"),
            1,
            new Shard(1, 2));
    Study renamed =
        TestStudies.run(
            varied.apply(network("x.csv", RING)), folder.resolve("2.dovecote"), 1, new Shard(2, 2));
    Study edited =
        TestStudies.run(
            varied.apply(network("net.csv", STAR)),
            folder.resolve("3.dovecote"),
            1,
            new Shard(2, 2));
    Path target = folder.resolve("merged.dovecote");
    assertThatThrownBy(() -> StudyMerge.into(target, List.of(first, edited), false))
        .hasMessageContaining("another design");
    assertThat(
            TestStudies.column(
                StudyMerge.into(target, List.of(first, renamed), false).study(),
                StudyTable.RUNS,
                "network_file"))
        .containsExactly("net.csv", "net.csv");
  }

  @Test
  void aStudyHoldsNoFolderName() throws IOException {
    Study study =
        TestStudies.run(on(network("private-folder/net.csv", RING)), folder.resolve("s.dovecote"));
    assertThat(study.file())
        .content(ISO_8859_1)
        .contains("net.csv")
        .doesNotContain("private-folder");
  }
}
