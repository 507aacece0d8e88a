format: 1
title: Do agents grow content?
description: Follows how much agents trust their neighbours, from an even start to the end of a run.
settings: {T: 1.6, S: 0.4, q: 0.5}
repetitions: 20
over_time: {every: 1, measures: [cooperation, satisfaction, satisfaction_levels]}
charts:
  - {kind: satisfaction, name: Satisfaction levels}
  - {kind: series, name: Mean satisfaction, measure: satisfaction}
  - {kind: series, name: Cooperation, measure: cooperation}
