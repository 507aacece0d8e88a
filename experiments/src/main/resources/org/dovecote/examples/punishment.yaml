format: 4
title: Can punishers save a public good?
description: Maps who survives when punishers pay a fee to fine those who do not pay in.
model: games
game:
  strategies: [C, D, P]
  group:
    C: r * (C + P) / size - 1
    D: r * (C + P) / size - fine * P / (size - 1)
    P: r * (C + P) / size - 1 - fee * D / (size - 1)
  numbers: {r: 3.5, fine: 0.4, fee: 0.4}
settings:
  fine: {first: 0, step: 0.1, last: 1}
  fee: {first: 0, step: 0.1, last: 1}
  network: lattice
  agents: 2500
  degree: 4
  rule: fermi
  noise: 0.5
  payoff: accumulated
  max_steps: 1500
  window: 1
repetitions: 5
sharpen: {measure: survivors, halvings: 2}
charts:
  - {kind: phase}
  - {kind: contour, measure: share_P, style: fitted}
