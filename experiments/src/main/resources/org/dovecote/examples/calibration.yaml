format: 4
title: Which cost and noise fit this curve?
description: A search recovers the c = 0.6 and noise = 0.3 of the run that gave the data.
model: games
game:
  strategies: [Cooperator, Defector]
  pairs:
    - [b - c / 2, b - c]
    - [b, 0]
  numbers: {b: 1, c: 0.6}
settings:
  c: {low: 0.1, high: 1}
  noise: {low: 0.05, high: 1}
  rule: fermi
  network: mixed
  agents: 2000
  payoff: average
  start_Cooperator: 0.05
  max_steps: 30
measures: [share_Cooperator]
search:
  budget: 1000
  targets:
    share_Cooperator:
      {0: 0.05, 2: 0.14, 4: 0.24, 6: 0.36, 8: 0.46, 10: 0.52, 12: 0.54, 14: 0.55, 16: 0.56,
       18: 0.56, 20: 0.56, 22: 0.56, 24: 0.54, 26: 0.56, 28: 0.55, 30: 0.54}
charts:
  - {kind: observed}
  - {kind: good_region}
  - {kind: progress}
