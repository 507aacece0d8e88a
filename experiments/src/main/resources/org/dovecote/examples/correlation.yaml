format: 1
title: Whom do the hubs link to?
description: Sets the degree of an agent's neighbours against its own.
settings: {T: 1.7, S: 0.2, q: 0.5}
repetitions: 50
charts:
  - {kind: correlation}
