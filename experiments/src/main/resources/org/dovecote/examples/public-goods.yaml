format: 4
title: When do public goods pay?
description: Finds the returns at which cooperators appear on a lattice, and defectors vanish.
model: games
game:
  strategies: [C, D]
  group:
    C: r * C / size - 1
    D: r * C / size
  numbers: {r: 4.5}
settings:
  r: {first: 3.5, step: 0.1, last: 5.7}
  network: lattice
  agents: 6400
  degree: 4
  rule: fermi
  noise: 0.5
  payoff: accumulated
  max_steps: 2000
  window: 500
repetitions: 10
charts:
  - {kind: line, also: share_D, marks: false}
  - {kind: threshold, level: 0.01, marks: false, name: Where cooperators appear}
