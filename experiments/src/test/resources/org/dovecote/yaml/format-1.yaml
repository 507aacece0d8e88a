format: 1
name: "fixture"
title: "Does it still open?"
description: "Uses every entry of format 1. Never change this file."
model: "trust"
settings:
  T:
    first: 1
    step: 0.5
    last: 2
  S:
    low: 0
    high: 1
  q:
    - 0.2
    - 0.8
  agents: 30
  refusal: "printed"
sub_experiments:
  - degree: 4
  - degree: 6
where: "T + S <= 2"
repetitions: 12
seed: 7
sample: "latin:4"
until_precise:
  measure: "cooperation"
  within: 0.2
  least: 5
measures:
  - "cooperation"
  - "steps"
over_time:
  every: 5
  measures:
    - "satisfaction"
keep_networks: true
charts:
  - kind: "scatter"
    x: "S"
    palette: "greyscale"
    hold:
      q: "0.8"
