format: 1
title: Does it matter how the paper is read?
description: Plays the same games under both readings of the rule for refusing a cut, and shows where they part.
settings:
  T: {first: 1, step: 0.1, last: 2}
  S: {first: 0, step: 0.1, last: 1}
  q: [0.2, 0.5, 0.8]
  refusal: [trust, printed]
where: T + S <= 2
repetitions: 10
measures: [cooperation, steps, mean_degree, max_degree, clustering, path_length, assortativity]
charts:
  - {kind: contour, name: Cooperation, x: T, y: S, panels: refusal, min: 0.7, max: 1, levels: 6, hold: {q: 0.8}}
  - {kind: line, name: Cooperation by rewiring rate, x: q, curves: refusal, panels: none, min: 0.8, max: 1.01, hold: {T: 1.7, S: 0.2}}
  - {kind: line, name: Clustering, measure: clustering, x: T, curves: q, panels: refusal, hold: {S: 0.2}}
  - {kind: contour, name: Path length, measure: path_length, x: T, y: S, panels: refusal, hold: {q: 0.5}}
  - {kind: degrees, name: Degrees, curves: none, panels: refusal, hold: {T: 1.7, S: 0.2, q: 0.5}}
  - {kind: correlation, name: Degree correlation, curves: refusal, panels: none, hold: {T: 1.7, S: 0.2, q: 0.5}}
