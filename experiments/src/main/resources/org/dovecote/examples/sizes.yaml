format: 1
title: Does the size of the population matter?
description: Repeats three games with 1,000, 3,000 and 10,000 agents.
settings:
  T: [1.3, 1.5, 1.7]
  S: 0.2
  agents: [1000, 3000, 10000]
repetitions: 20
charts:
  - {kind: line, name: Cooperation, x: agents, axes: log_lin}
  - {kind: line, name: Steps taken, x: agents, axes: log_lin, measure: steps}
  - {kind: line, name: Clustering, x: agents, axes: log_lin, measure: clustering}
  - {kind: line, name: Path length, x: agents, axes: log_lin, measure: path_length}
  - {kind: degrees, curves: agents, panels: none, hold: {T: 1.7}}
