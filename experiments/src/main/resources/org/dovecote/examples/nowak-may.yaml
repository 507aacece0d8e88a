format: 2
title: Can a lattice shelter cooperators?
description: Nowak and May's spatial Prisoner's Dilemma, in which about 32% cooperate for ever.
settings:
  T: 1.85
  S: 0
  q: 0
  network: lattice
  agents: 160000
  degree: 8
  initial_cooperation: 0.9
  rule: best
  timing: synchronous
  payoff: accumulated
  self_play: true
  max_steps: 600
  quiet_steps: 0
  window: 300
repetitions: 4
measures: [cooperation, steps]
over_time: {every: 2, measures: [cooperation]}
keep_networks: true
charts:
  - {kind: lattice}
  - {kind: series}
