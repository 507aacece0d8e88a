format: 2
title: Can a few doves take over?
description: Starts the same games with 1%, 30% and 50% cooperators.
settings:
  T: {first: 1, step: 0.1, last: 2}
  S: {first: 0, step: 0.1, last: 1}
  initial_cooperation: [0.01, 0.3, 0.5]
  q: 0.5
where: T + S <= 2
repetitions: 20
charts:
  - {kind: contour, name: Cooperation}
  - {kind: contour, name: Steps taken, measure: steps, contours: '50, 75, 100, 150, 200, 300, 500, 1000'}
