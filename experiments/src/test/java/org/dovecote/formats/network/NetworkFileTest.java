package org.dovecote.formats.network;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dovecote.design.Design;
import org.dovecote.input.InputException;
import org.dovecote.model.Network;
import org.dovecote.model.Snapshot;
import org.dovecote.model.structure.Degrees;
import org.dovecote.model.structure.JGraphs;
import org.dovecote.model.structure.PathLength;
import org.dovecote.results.RunDetail;
import org.dovecote.study.Study;
import org.dovecote.sweep.TestStudies;
import org.dovecote.table.StudyTable;
import org.dovecote.yaml.DesignReader;
import org.jgrapht.generate.BarabasiAlbertGraphGenerator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkFileTest {
  private static NetworkFile read(byte[] bytes) throws IOException {
    Path file = Files.write(Files.createTempFile("network", ".txt"), bytes);
    try {
      return NetworkFile.read(file);
    } finally {
      Files.delete(file);
    }
  }

  private static NetworkFile read(String text) throws IOException {
    return read(text.replace('~', '\n').getBytes(UTF_8));
  }

  /** Each is a triangle with a tail. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `# links, by hand~1 2~2 3~3   1~3 4` | ``
          oak,elm~elm,ash~ash,oak~ash,fir | ``
          "old oak" elm~elm ash~ash "old oak"~ash fir | ``
          Person,Friend~a,b~b,c~c,a~c,d~d,c~d,d~a,b | Merged 1 link listed in both directions. Merged 1 repeated link. Dropped 1 loop
          Weight;One;Two~0,5;a;b~1;b;c~1;c;a~1;c;d | Weights
          My network~Id,Target,Type,SOURCE~0,b,Directed,a~1,c,Directed,b~2,a,Directed,c~3,d,Directed,c | Directions
          a,b~b,c~c,a~c,A | spelt almost like
          *Network x~*Vertices 4~1 "a b"~*Arcs~1 2~2 3~*Edgeslist~3 1 4 | Directions
          *vertices 4~*matrix~0 1 1 0~1 0 1 0~1 1 0 1~0 0 1 0 | both directions
          Creator "x [y]" graph [ node [ id "a" my_key 1.5e-3 graphics [ x 1 ] ] edge [ source "a" target 2 value 3 ] edge [ source 2 target 3 ] edge [ source 3 target "a" ] Edge [ Source 3 Target 4 ] ] | Weights
          <!DOCTYPE graphml SYSTEM "absent.dtd"><graphml><graph><edge source="a" target="b"/><edge source="b" target="c"/><edge source="c" target="a"/><edge source="c" target="d"/></graph></graphml> | ``
          """)
  void everyFormatIsReadAndSaysWhatItDropped(String text, String notice) throws IOException {
    NetworkFile file = read(text);
    assertThat(IntStream.range(0, file.network().agents()).map(file.network()::degree))
        .containsExactly(2, 2, 3, 1);
    assertThat(String.join(" ", file.notices())).contains(notice);
    assertThat(file.notices().isEmpty()).isEqualTo(notice.isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Source,Target | no link
          Id,Label~1,a | table of nodes
          digraph g { a -> b } | DOT
          1 2~3~4 5 | Line 2
          *Vertices 2~*Edges~1 3 | from 1 to 2, not 3
          *Vertices 99999999999 | from 1 to 1,000,000
          graph [ edge [ source 1 ] ] | without both
          graph [ edge [ source 1 target 2 ] | cut off
          <!DOCTYPE g [<!ENTITY a "b">]><graphml/> | never loads
          <graphml><graph> | not well-formed
          """)
  void whatIsNoNetworkIsNamed(String text, String words) {
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Property(tries = 25, seed = "13")
  void aRandomNetworkSurvivesEveryFormat(
      @ForAll long seed, @ForAll @IntRange(min = 8, max = 40) int agents) throws IOException {
    Network network = JGraphs.generate(new BarabasiAlbertGraphGenerator<>(3, 2, agents, seed));
    int[] pairs = network.pairs();
    Function<String, String> links =
        format ->
            IntStream.range(0, network.links())
                .mapToObj(
                    link ->
                        String.format(
                            Locale.ROOT, format, pairs[2 * link] + 1, pairs[2 * link + 1] + 1))
                .collect(joining());
    ByteArrayOutputStream graphMl = new ByteArrayOutputStream();
    GraphMlWriter.write(new Snapshot(network, new BitSet()), graphMl);
    for (String text :
        List.of(
            links.apply("é%d\té%d\r\n"),
            "Source;Target\r" + links.apply("%d;%d\r"),
            "*Vertices " + agents + "\n*Edges\n" + links.apply("%d %d\n"),
            "graph [" + links.apply(" edge [ source %d target %d ]") + " ]",
            graphMl.toString(UTF_8))) {
      Network again =
          read(text.getBytes(
                  Charset.forName(List.of("UTF-8", "UTF-16", "windows-1252").get(agents % 3))))
              .network();
      assertThat(Degrees.histogram(again)).isEqualTo(Degrees.histogram(network));
      assertThat(PathLength.mean(again)).isEqualTo(PathLength.mean(network));
    }
  }

  @Test
  void aStudyKeepsItsNetworkAndEveryRunStartsFromIt(@TempDir Path folder) throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("ring.csv"),
            IntStream.range(0, 12)
                .mapToObj(agent -> agent + "," + (agent + 1) % 12 + "\n")
                .collect(joining()));
    Path yaml =
        Files.writeString(
            folder.resolve("design.yaml"),
            "{settings: {network: file, network_file: ring.csv, q: 0.9}, repetitions: 3, over_time:"
                + " {every: 9999, measures: [max_degree]}}");
    Study study =
        TestStudies.run(
            NetworkFile.attach(DesignReader.read(yaml, TestStudies.MODELS), NetworkFile::read),
            folder.resolve("s.dovecote"));
    Files.delete(file);
    assertThat(TestStudies.column(study, StudyTable.RUNS, "network_file")).containsOnly("ring.csv");
    study.forEachRun(
        Set.of(RunDetail.SERIES),
        combination -> true,
        run -> assertThat(run.result().series().value(0, 0)).isEqualTo(2));
    assertThat(
            TestStudies.tables(
                TestStudies.run(
                    NetworkFile.attach(study.design(TestStudies.MODELS), NetworkFile::read),
                    folder.resolve("again.dovecote"))))
        .isEqualTo(TestStudies.tables(study));
    DesignWithNetworks.save(study.design(TestStudies.MODELS), yaml);
    assertThat(yaml).content().contains("network_file: \"ring.net\"");
    Design saved =
        NetworkFile.attach(DesignReader.read(yaml, TestStudies.MODELS), NetworkFile::read);
    assertThat(TestStudies.tables(TestStudies.run(saved, folder.resolve("saved.dovecote"))))
        .isEqualTo(TestStudies.tables(study).replace("ring.csv", "ring.net"));
  }
}
