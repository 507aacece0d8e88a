format: 1
title: Where does cooperation survive?
description: Maps the share of doves over every Hawks-Doves game, for slow, medium and fast rewiring.
settings:
  T: {first: 1, step: 0.1, last: 2}
  S: {first: 0, step: 0.1, last: 1}
  q: [0.2, 0.5, 0.8]
  agents: 1000
where: T + S <= 2
repetitions: 50
measures:
  [cooperation, all_defect, steps, mean_degree, max_degree, clustering, path_length, assortativity,
   satisfaction, mixing_cooperation, cooperation_before_shock, lowest_cooperation, cooperation_gain]
charts:
  - {kind: contour, name: Cooperation}
  - {kind: contour, name: Clustering, measure: clustering}
  - {kind: contour, name: Mixing population, measure: mixing_cooperation}
  - {kind: contour, name: Gain over mixing, measure: cooperation_gain}
  - {kind: contour, name: Path length, measure: path_length}
  - {kind: contour, name: Mean degree, measure: mean_degree, min: 10, max: 10.2}
  - {kind: degrees, hold: {T: 1.7, S: 0.2}}
