format: 1
title: Does rewiring beat a good fixed network?
description: Sets fixed random, small-world and scale-free networks beside ones that rewire.
settings:
  T: {first: 1.1, step: 0.1, last: 1.9}
  S: {first: 0.1, step: 0.1, last: 0.9}
  network: [random, small_world, scale_free]
  q: [0, 0.5]
  max_steps: 2000
where: T + S = 2
repetitions: 20
measures: [cooperation, steps, mixing_cooperation]
charts:
  - {kind: line, name: Cooperation, x: T, curves: network, panels: q}
