format: 4
title: What does rewiring do to each game?
description: Maps all four classic games on fixed links, and with slow and fast rewiring.
settings:
  T: {first: 0, step: 0.2, last: 2}
  S: {first: -1, step: 0.2, last: 1}
  q: [0, 0.2, 0.8]
  agents: 300
  max_steps: 500
repetitions: 10
sharpen: {measure: cooperation, halvings: 2}
measures: [cooperation, steps]
charts:
  - {kind: contour, name: Cooperation, style: fitted, marks: false}
  - {kind: difference, name: What rewiring adds, between: 'q=0,0.2'}
