format: 1
title: Do hubs appear?
description: Compares how links end up shared among agents as temptation rises and rewiring slows.
settings:
  T: [1.3, 1.5, 1.7]
  S: 0.2
  q: [0.2, 0.5, 0.8]
repetitions: 50
charts:
  - {kind: degrees, name: By temptation, curves: T, panels: none, hold: {q: 0.5}}
  - {kind: degrees, name: 'By temptation, log-log', curves: T, panels: none, axes: log_log, hold: {q: 0.5}}
  - {kind: degrees, name: By rewiring rate, curves: q, panels: none, hold: {T: 1.7}}
  - {kind: degrees, name: 'By rewiring rate, log-log', curves: q, panels: none, axes: log_log, hold: {T: 1.7}}
