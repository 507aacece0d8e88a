format: 1
title: When does noisy imitation kill cooperation?
description: Szabó and Tőke's lattice, where cooperators dwindle as temptation rises and then vanish.
settings:
  T: {first: 1, step: 0.1, last: 2}
  S: 0
  q: 0
  network: lattice
  agents: 40000
  degree: 4
  rule: fermi
  noise: 0.1
  payoff: accumulated
  self_play: true
  max_steps: 1500
  quiet_steps: 0
  window: 500
repetitions: 3
measures: [cooperation, steps]
charts:
  - {kind: line}
