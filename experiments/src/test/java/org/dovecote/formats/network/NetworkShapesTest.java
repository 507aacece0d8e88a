package org.dovecote.formats.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dovecote.files.BundledResources;
import org.dovecote.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkShapesTest {
  @TempDir Path folder;

  private static String size(NetworkFile file) {
    return file.network().agents() + "/" + file.network().links();
  }

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("network.txt"), text.replace('~', '\n') + "\n");
  }

  @ParameterizedTest
  @CsvSource({
    "hash-names.csv, 4/4",
    "contacts-t-i-j.txt, 4/4",
    "contacts-5col.tsv, 4/4",
    "id-first.csv, 4/4",
    "nx-grid.edgelist, 9/12",
    "twomode.net, 5/4",
    "size.mtx, 6/4",
    "count-line.txt, 4/5",
    "nw-matrix3.txt, 3/2",
    "named-matrix.csv, 4/3",
    "matrix.dl, 4/4",
    "adjlist.csv, 6/6",
    "nx.adjlist, 6/5",
    "yed-key.graphml, 2/1"
  })
  void eachFileGivesItsAgentsAndLinks(String name, String size) throws IOException {
    assertThat(
            size(
                NetworkFile.read(
                    Files.writeString(
                        folder.resolve(name), BundledResources.text(getClass(), name)))))
        .isEqualTo(size);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          `#a #b~#b c~c #a`                                     | 3/3 | ``
          `1 2~#2 3~3 4`                                        | 4/2 | as comments
          `# FromNodeId ToNodeId~1 2~2 3`                       | 3/2 | ``
          0 1 {'weight': 3, 'a': 2}~1 2 {'weight': 1, 'a': 0}   | 3/2 | Weights
          t,i,j~20,1,2~40,1,2~60,2,3                            | 3/2 | times are dropped
          1 2 1500000000~2 3 1500000020~1 3 1500000040          | 3/3 | column 1 and column 2
          2020-01-01,a,b~2020-01-02,c,d                         | 4/2 | times are dropped
          ,one,two~0,5,6~1,6,7~2,7,9                            | 4/3 | headings
          Source,Target~int,int~1,2~2,3                         | 3/2 | second row of headings
          Source,Target~Quelle,Ziel~a,b~b,c                     | 5/3 | second row of headings
          4 3~1 2~2 3~3 1                                       | 4/4 | may be a count
          1 2 5~2 3 7~3 1 9                                     | 3/3 | Weights
          1 2 3 4~2 3~3~4 5                                     | 5/5 | adjacency list
          a: b c~b: c~d:                                        | 4/3 | adjacency list
          a,b,c~0,1,0~1,0,1~0,1,0                               | 3/2 | a matrix
          0,1,2~0,1,0~1,0,1~0,1,0                               | 3/2 | a matrix
          ,a,b,c,Remarks~a,0,1,0,ok~b,1,0,1~c,0,1,0~Total,1,2,1 | 3/2 | Passed over 1 line
          `"from" "to"~"1" "a" "b"~"2" "b" "c"~"3" "c" "a"`     | 3/3 | Weights
          name,friend1,friend2~a,b,c~b,c,d~d,a,c                | 4/6 | headings
          from,to,weight~a,b,0~b,c,2                            | 3/2 | weight 0
          userId,movieId~1,1~1,2~2,3                            | 3/2 | two-mode list
          name,x,y,z~z,1,0,0~x,0,1,1~y,1,0,0                    | 3/2 | a matrix
          `"","V1","V2","V3"~"1",0,1,0~"2",1,0,1~"3",0,1,0`     | 3/2 | a matrix
          a b c~a 0 2 0~b 2 0 0~c 1 0 0                         | 3/2 | Directions
          ,e1,e2,e3~ann,1,0,1~bob,0,1,1                         | 5/4 | two-mode
          1 0 1 0~0 1 1 0~1 1 0 1                               | 7/7 | two-mode
          % bip unweighted~% 3 2 3~1 1~1 2~2 1                  | 5/3 | two-mode
          % asym positive~% 2 4 4~1 2 3 99~2 3 1 100            | 4/2 | Directions
          %%MatrixMarket matrix coordinate real general~2 3 3~1 1 0.5~2 3 1~2 2 0 | 5/2 | two-mode
          %%MatrixMarket matrix array real symmetric~3 3~0~1~0~0~1~0 | 3/2 | ``
          dl n=4 format=edgelist1~labels embedded:~data:~Ann Bob 1~bob Cai 2 | 4/2 | Weights
          dl n = 3, format = nodelist1~labels:~a,b,c~data:~1 2 3 | 3/2 | ``
          DL NR=2, NC=3~ROW LABELS:~a~b~COLUMN LABELS:~x~y~z~DATA:~1 0 1~0 1 0 | 5/3 | two-mode
          dl n=3 format=lowerhalf diagonal=absent~data:~1~0 1   | 3/2 | ``
          dl n=2 nm=2 labels embedded data:~a b~a 0 1~b 0 0~a b~a 0 0~b 1 0 | 2/1 | 2 matrices
          nodedef>name VARCHAR,c~a,'1,2'~b,x~'c,d',x~e,x~edgedef>node1,node2,directed BOOLEAN~a,'c,d',true~a,b,false | 4/2 | Directions
          <graphml><graph><node id="g"><graph><node id="g::a"/><node id="g::b"/><edge source="g::a" target="g::b"/></graph></node><node id="c"/><edge source="c" target="g::a"/></graph></graphml> | 3/2 | 1 group
          <gexf><graph><nodes><node id="1"/><node id="2"/><node id="3"/></nodes><edges><edge source="1" target="2"/></edges></graph></gexf> | 3/1 | ``
          """)
  void othersOfTheirKindAreReadAndSayWhatWasAssumed(String text, String size, String notice)
      throws IOException {
    NetworkFile file = NetworkFile.read(file(text));
    assertThat(size(file)).as("%s", file.notices()).isEqualTo(size);
    assertThat(String.join(" ", file.notices())).contains(notice);
    assertThat(file.notices().isEmpty()).as("%s", file.notices()).isEqualTo(notice.isEmpty());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"nodes": [], "links": []}     | JSON
          strict graph {~a -- b~}        | DOT
          *node data~ID~a                | VNA
          c made up~p edge 2 1~e 1 2     | DIMACS
          <graph xmlns="XGMML"/>         | XGMML
          dl n=3 data:~0 1 0~1 0         | size that its header gives
          """)
  void aFormatThatIsNotReadIsNamed(String text, String words) {
    assertThatThrownBy(() -> NetworkFile.read(file(text)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(words);
  }

  @Test
  void theUsersChoiceWins() throws IOException {
    Path file = file("who,club,year~1,1,2001~1,2,2002~2,1,2001");
    assertThat(
            size(
                NetworkFile.read(
                    file,
                    new ReadingChoice(Optional.of(NetworkShape.TWO_MODE_LINKS), List.of(), false))))
        .isEqualTo("4/3");
    assertThat(
            size(
                NetworkFile.read(
                    file, new ReadingChoice(Optional.empty(), List.of("club", "YEAR"), false))))
        .isEqualTo("4/2");
  }

  @Test
  void theLimitsAreExact() {
    NetworkBuilder links = new NetworkBuilder(false);
    links.numberedAgents(NetworkBuilder.MAX_AGENTS, name -> name);
    IntStream.range(0, NetworkBuilder.MAX_LINKS).forEach(link -> links.link("1", "2"));
    assertThatThrownBy(() -> links.link("1", "2")).hasMessageContaining("past the limit");
    assertThatThrownBy(() -> links.agent("one more")).hasMessageContaining("past the limit");
  }
}
