format: 1
title: What if everyone meets everyone?
description: With all agents linked, two in three cooperate, just as the replicator equation says.
# T = 4/3 and S = 2/3 with R = 1, times three so that the payoffs are exact.
settings:
  T: 4
  S: 2
  R: 3
  q: 0
  network: complete
  agents: 500
  max_steps: 1000
  quiet_steps: 0
  window: 500
repetitions: 20
measures: [cooperation, steps, mixing_cooperation]
over_time: {every: 5, measures: [cooperation]}
charts:
  - {kind: series}
