package org.dovecote.formats.network;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dovecote.formats.XmlTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OddNetworksTest {
  @TempDir Path folder;

  private Path file(String name, String lines) throws IOException {
    return Files.writeString(folder.resolve(name), lines.replace('~', '\n'));
  }

  @Test
  void ofSeveralPajekNetworksTheFirstIsRead() throws IOException {
    NetworkFile read =
        NetworkFile.read(
            file(
                "two.paj",
                "*Network a~*Vertices 4~*Edges~1 2~2 3~3 4~*Partition p~*Vertices"
                    + " 4~1~1~2~2~*Network b~*Vertices 9~*Edges~1 9"));
    assertThat(List.of(read.network().agents(), read.network().links())).containsExactly(4, 3);
    assertThat(read.notices()).singleElement().asString().contains("2 networks");
  }

  @Test
  void aPajekMatrixIsNoMatlabFile() throws IOException {
    assertThat(
            NetworkFile.read(file("m.mat", "*Vertices 3~*Matrix~0 1 0~1 0 1~0 1 0"))
                .network()
                .links())
        .isEqualTo(2);
    Path matlab = file("n.mat", "MATLAB 5.0 MAT-file\0\0\1");
    assertThatThrownBy(() -> NetworkFile.read(matlab)).hasMessageContaining("MATLAB");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "*Vertices 3~*Edges~1 2 1~2 3 -0.5",
        "Source,Target,Weight~a,b,1~b,c,-1",
        "0 1 0~0 0 -1~0 0 0",
        "nodedef>name~a~b~c~edgedef>node1,node2,weight~a,b,1~b,c,-2",
        "graph [ node [ id 1 ] node [ id 2 ] node [ id 3 ] edge [ source 1 target 2 ] edge [ sign"
            + " -1 source 2 target 3 ] ]",
        "<graphml><key id='w' attr.name='weight'/><graph><edge source='a' target='b'/><edge"
            + " source='b' target='c'><data key='w'>-1</data></edge></graph></graphml>",
        "<gexf><graph><edges><edge source='a' target='b'/><edge source='b' target='c'"
            + " weight='-1'/></edges></graph></gexf>"
      })
  void aNegativeTieIsALinkOnlyOnRequest(String lines) throws IOException {
    Path file = file("signed.txt", lines);
    NetworkFile read = NetworkFile.read(file);
    assertThat(List.of(read.network().agents(), read.network().links())).containsExactly(3, 1);
    assertThat(read.notices()).anyMatch(notice -> notice.startsWith("1 of the 2 ties"));
    assertThat(
            NetworkFile.read(file, new ReadingChoice(Optional.empty(), List.of(), true))
                .network()
                .links())
        .isEqualTo(2);
  }

  @Test
  void javasOwnLimitsOnXmlHaveNoSay() throws IOException {
    String limit = "jdk.xml.totalEntitySizeLimit";
    String xml =
        IntStream.range(1, 200)
            .mapToObj(
                node -> "<edge source='&quot;0' target='&quot;" + node + "'/><data>&quot;</data>")
            .collect(joining("", "<graphml><graph>", "</graph></graphml>"));
    System.setProperty(limit, "100");
    try {
      assertThat(NetworkFile.read(file("large.graphml", xml)).network().links()).isEqualTo(199);
      assertThat(XmlTree.parse(xml).getTagName()).isEqualTo("graphml");
    } finally {
      System.clearProperty(limit);
    }
  }
}
