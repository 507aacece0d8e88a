format: 1
title: Does the size of the population matter?
description: Repeats three games with 1,000, 3,000 and 10,000 agents.
settings:
  T: [1.3, 1.5, 1.7]
  S: 0.2
  agents: [1000, 3000, 10000]
repetitions: 20
charts:
  - {kind: line, name: Cooperation, x: agents}
  - {kind: line, name: Steps taken, x: agents, measure: steps}
  - {kind: line, name: Clustering, x: agents, measure: clustering}
  - {kind: line, name: Path length, x: agents, measure: path_length}
  - {kind: degrees, curves: agents, panels: none, hold: {T: 1.7}}
