format: 4
title: Does a star amplify selection?
description: One fitter mutant takes over a star more often than a ring.
model: games
game:
  strategies: [Mutant, Resident]
  pairs:
    - [fitness, fitness]
    - [1, 1]
  numbers: {fitness: 1.1}
settings:
  fitness: {first: 0.8, step: 0.1, last: 1.5}
  network: [ring, star]
  agents: 8
  degree: 2
  rule: birth_death
  selection: 1
  payoff: average
  mutants: 1
  quiet_steps: 0
repetitions: 10000
charts:
  - {kind: fixation}
