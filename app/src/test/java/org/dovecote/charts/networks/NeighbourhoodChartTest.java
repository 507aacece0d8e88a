package org.dovecote.charts.networks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.dovecote.charts.Csv;
import org.dovecote.testing.Shell;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NeighbourhoodChartTest {
  private Shell shell;

  @BeforeEach
  void openAShell(@TempDir Path folder) {
    shell = new Shell(folder);
  }

  @Test
  void theClusterIsTheHubItsNeighboursAndTheLinksAmongThem() throws IOException {
    SmallNetwork.run(shell, "--set initial_cooperation=1 --repetitions 1");
    // Agent 3 has degree 4, though its link to agent 2 leads out of the neighbourhood.
    assertThat(shell.ok("chart @small.dovecote --kind network --out -").lines())
        .containsExactlyInAnyOrder(
            "agent,centre,cooperates,k,linked_to",
            "4,1,1,6,3 5 6 7 8 9",
            "3,0,1,4,4 5 6",
            "5,0,1,3,3 4 6",
            "6,0,1,3,3 4 5",
            "7,0,1,1,4",
            "8,0,1,1,4",
            "9,0,1,1,4");
  }

  @Test
  void aDefectorCanBeAMemberButNotTheCentre() throws IOException {
    // A shock of one agent in nine turns the hub, and only the hub, into a defector.
    SmallNetwork.run(shell, "--set initial_cooperation=1 --set shock=0.1 --repetitions 1");
    assertThat(shell.ok("chart @small.dovecote --kind network --out -").lines())
        .containsExactlyInAnyOrder(
            "agent,centre,cooperates,k,linked_to",
            "3,1,1,4,2 4 5 6",
            "2,0,1,2,3",
            "4,0,0,6,3 5 6",
            "5,0,1,3,3 4 6",
            "6,0,1,3,3 4 5");
  }

  @Test
  void aPanelWithNoCooperatorHasNoCluster() throws IOException {
    SmallNetwork.run(shell, "--set initial_cooperation=0,1 --repetitions 1");
    assertThat(
            Csv.of(shell, "chart @small.dovecote --kind network --panels initial_cooperation")
                .texts("initial_cooperation"))
        .hasSize(7)
        .containsOnly("1");
  }

  @Test
  void theChosenRepetitionIsDrawn() throws IOException {
    Files.writeString(
        shell.folder().resolve("d.yaml"),
        """
        settings: {network: scale_free, agents: 60, degree: 4, initial_cooperation: 1, max_steps: 0}
        repetitions: 3
        seed: 1
        keep_networks: true
        """);
    shell.ok("run @d.yaml --out @s.dovecote");
    double[] hubs = Csv.of(shell, "export @s.dovecote").numbers("max_degree");
    assertThat(hubs).hasSize(3).doesNotHaveDuplicates();
    for (int run = 0; run < hubs.length; run++) {
      Csv cluster =
          Csv.of(shell, "chart @s.dovecote --kind network --option repetition=" + (run + 1));
      assertThat(cluster.where("centre", "1").number("k")).isEqualTo(hubs[run]);
      assertThat(cluster.where("centre", "0").rows()).hasSize((int) hubs[run]);
    }
  }
}
