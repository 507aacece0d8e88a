format: 4
title: Do loners keep cooperation alive?
description: With a way to stay out, cooperators, defectors and loners chase each other in cycles.
model: games
game:
  strategies: [C, D, L]
  group:
    C: if(C + D = 1, sigma, r * C / (C + D) - 1)
    D: if(C + D = 1, sigma, r * C / (C + D))
    L: sigma
  numbers: {r: 3.5, sigma: 1}
settings:
  r: {first: 1.5, step: 0.25, last: 5.5}
  groups: own
  network: lattice
  agents: 10000
  degree: 4
  rule: fermi
  noise: 0.1
  payoff: accumulated
  max_steps: 1000
  window: 500
repetitions: 10
over_time: {every: 2, measures: [share_C, share_D, share_L]}
keep_networks: true
charts:
  - {kind: line, also: 'share_D, share_L', marks: false}
  - {kind: series, also: 'share_D, share_L', hold: {r: 2.25}}
  - {kind: triangle, runs: 1, hold: {r: 3.5}}
  - {kind: lattice, hold: {r: 3.5}}
