package org.dovecote.model.trust;

import static org.assertj.core.api.Assertions.assertThat;

import org.dovecote.model.Simulation;
import org.dovecote.model.TestSettings;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixedNetworkTest {
  /** The values are the released build's, to the last bit: saved studies must still resume. */
  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "T=1.5, 60, 0.39, 0.40476574861190606",
    "T=1.4 payoff=accumulated, 60, 0.55, 0.5353616780086969",
    "T=1.4 payoff=average, 60, 0.41333333333333333, 0.42665768473547",
    "R=-1 S=-1.5 T=-0.6 P=-2 payoff=accumulated, 60, 0.4533333333333333, 0.4638384684143197",
    "self_play=true T=1.9, 60, 0.3466666666666667, 0.3679356180277467",
    "degree=1.5 payoff=average, 60, 0.3, 0.2342669115396388",
    "degree=30, 60, 0.4533333333333333, 0.4648215798767118",
    "network=scale_free T=1.9, 60, 0.3333333333333333, 0.39872212675754476",
    "shock=0.3, 120, 0.5033333333333333, 0.5204513838513137",
    "mutation=0.01, 60, 0.4266666666666667, 0.45827956522706925",
    "R=1 S=1 T=1 P=1 shock=0.3, 120, 0.2, 0.5",
    "rule=fermi, 60, 0.4533333333333333, 0.44086342056717975",
    "rule=best, 60, 0.6033333333333334, 0.6197338271062828",
    "rule=death_birth, 60, 0.6866666666666666, 0.5965358766532579",
    "timing=synchronous, 60, 0.4033333333333333, 0.41865093633586703"
  })
  void aSeedKeepsItsResults(String changes, int steps, double cooperation, double satisfaction) {
    Simulation run = TestSettings.run("q=0 agents=300 max_steps=60 " + changes, 1);
    assertThat(run.measure("steps")).isEqualTo(steps);
    assertThat(run.measure("cooperation")).isEqualTo(cooperation);
    assertThat(run.measure("satisfaction")).isEqualTo(satisfaction);
  }
}
