format: 1
title: What does a dove's neighbourhood look like?
description: Draws the best-connected cooperator, its neighbours and the links among them.
settings: {T: 1.7, S: 0.2, q: 0.5}
repetitions: 10
measures: [cooperation, mean_degree, max_degree, clustering, modularity, communities]
keep_networks: true
charts:
  - {kind: network}
