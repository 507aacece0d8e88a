package org.dovecote.model.structure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.dovecote.model.Network;
import org.dovecote.model.TestSettings;
import org.jgrapht.Graph;
import org.jgrapht.alg.scoring.ClusteringCoefficient;
import org.jgrapht.alg.shortestpath.BFSShortestPath;
import org.jgrapht.generate.GnmRandomGraphGenerator;
import org.jgrapht.generate.RingGraphGenerator;
import org.jgrapht.graph.DefaultEdge;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StructureTest {
  @Property(tries = 40, seed = "4")
  void measuresEqualThoseOfJGraphT(
      @ForAll long seed,
      @ForAll @IntRange(min = 12, max = 400) int agents,
      @ForAll @IntRange(min = 1, max = 10) int halfLinksEach) {
    Network network =
        JGraphs.generate(new GnmRandomGraphGenerator<>(agents, agents * halfLinksEach / 2, seed));
    Graph<Integer, DefaultEdge> graph = JGraphs.of(network);
    assertThat(Clustering.mean(network))
        .isCloseTo(
            new ClusteringCoefficient<>(graph).getAverageClusteringCoefficient(), within(1e-12));
    assertThat(PathLength.mean(network)).isCloseTo(meanDistance(graph), within(1e-12));
    assertThat(Degrees.max(network))
        .isEqualTo(graph.vertexSet().stream().mapToInt(graph::degreeOf).max().orElseThrow());
    assertThat(Degrees.assortativity(network)).isCloseTo(degreeCorrelation(graph), within(1e-9));
    assertThat(
            Degrees.histogram(network).stream().mapToInt(bin -> bin.degree() * bin.agents()).sum())
        .isEqualTo(2 * graph.edgeSet().size());
  }

  @ParameterizedTest
  @ValueSource(ints = {12, 63, 64, 65})
  void soDoThoseAroundTheSizeOfAWord(int agents) {
    measuresEqualThoseOfJGraphT(agents, agents, 2);
    measuresEqualThoseOfJGraphT(agents, agents, 8);
  }

  @Test
  void aLongRingHasItsKnownPathLength() {
    assertThat(PathLength.mean(JGraphs.generate(new RingGraphGenerator<>(1001)))).isEqualTo(250.5);
  }

  @Test
  void sampledSourcesAreExactWhereAllAgentsAreAlike() {
    Network torus =
        TestSettings.start("network=lattice degree=4 agents=10201", 1)
            .snapshot()
            .orElseThrow()
            .network();
    assertThat(PathLength.mean(torus)).isCloseTo(50.5, within(1e-9));
  }

  @Test
  void twoBridgedTrianglesAreTwoCommunities() {
    Communities found =
        Communities.find(Network.of(7, 0, 1, 1, 2, 2, 0, 3, 4, 4, 5, 5, 3, 2, 3)).orElseThrow();
    assertThat(IntStream.range(0, 7).map(found::of)).containsExactly(0, 0, 0, 1, 1, 1, 2);
    assertThat(found.modularity()).isCloseTo(5.0 / 14, within(1e-12));
  }

  @Test
  void communitiesAreRepeatable() {
    Network network = TestSettings.run("T=1.7 S=0.2", 1).snapshot().orElseThrow().network();
    assertThat(Sample.of(network)).isEqualTo(Sample.of(network));
  }

  private record Sample(int count, double modularity) {
    static Sample of(Network network) {
      Communities found = Communities.find(network).orElseThrow();
      return new Sample(found.count(), found.modularity());
    }
  }

  private static double meanDistance(Graph<Integer, DefaultEdge> graph) {
    BFSShortestPath<Integer, DefaultEdge> search = new BFSShortestPath<>(graph);
    return graph.vertexSet().stream()
        .map(search::getPaths)
        .flatMapToDouble(paths -> graph.vertexSet().stream().mapToDouble(paths::getWeight))
        .filter(distance -> distance > 0 && Double.isFinite(distance))
        .average()
        .orElseThrow();
  }

  /** JGraphT has no assortativity, so this is Pearson's formula on its degrees. */
  private static double degreeCorrelation(Graph<Integer, DefaultEdge> graph) {
    List<int[]> ends = new ArrayList<>();
    for (DefaultEdge edge : graph.edgeSet()) {
      int a = graph.degreeOf(graph.getEdgeSource(edge));
      int b = graph.degreeOf(graph.getEdgeTarget(edge));
      ends.add(new int[] {a, b});
      ends.add(new int[] {b, a});
    }
    double mean = ends.stream().mapToInt(end -> end[0]).average().orElseThrow();
    return ends.stream().mapToDouble(end -> (end[0] - mean) * (end[1] - mean)).sum()
        / ends.stream().mapToDouble(end -> (end[0] - mean) * (end[0] - mean)).sum();
  }

  @Test
  void onlyConnectedPairsCountInAPathLength() {
    // 100 paths of three, with distances 1, 1 and 2, among as many loners; batches cut through
    // them.
    int[] pairs =
        IntStream.range(0, 100)
            .flatMap(path -> IntStream.of(path, 100 + path, 100 + path, 300 + path))
            .toArray();

    assertThat(PathLength.mean(Network.of(400, pairs))).isEqualTo(4.0 / 3);
  }
}
