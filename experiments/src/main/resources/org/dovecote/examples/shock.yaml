format: 1
title: Does cooperation recover from a shock?
description: Turns the best-connected 30% into hawks once a run has settled, and tries the reverse too.
settings:
  shock: 0.3
  q: [0.2, 0.5, 0.8]
sub_experiments:
  - {T: 1.6, S: 0.4}
  - {T: 1.9, S: 0.1}
  - {T: 1.9, S: 0.1, initial_cooperation: 0}
repetitions: 50
over_time: {every: 1, measures: [cooperation]}
charts:
  - {kind: series, name: A mild game, panels: q, curves: none, hold: {T: 1.6}}
  - {kind: series, name: A harsh game, panels: q, curves: none, hold: {T: 1.9, initial_cooperation: 0.5}}
  - {kind: series, name: The reverse shock, panels: q, curves: none, hold: {T: 1.9, initial_cooperation: 0}}
