format: 1
title: Can a lattice harm cooperation?
description: Hauert and Doebeli's Hawks-Doves game, where a lattice mostly does worse than mixing.
settings:
  T: {first: 1.1, step: 0.1, last: 1.9}
  S: {first: 0.1, step: 0.1, last: 0.9}
  q: 0
  network: lattice
  agents: 10000
  degree: 4
  payoff: average
  max_steps: 2000
  quiet_steps: 0
  window: 500
where: T + S = 2
repetitions: 5
measures: [cooperation, steps, mixing_cooperation, cooperation_gain]
charts:
  - {kind: line, name: Cooperation, x: T}
  - {kind: line, name: Gain over mixing, x: T, measure: cooperation_gain}
