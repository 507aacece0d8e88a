format: 4
name: Newer charts
settings:
  T: [1.2, 1.8]
  S: [0, 0.5]
repetitions: 10
charts:
  - {kind: spread, x: T}
  - {kind: contour, statistic: above, level: 0.9, marks: false}
  - {kind: contour, style: fitted, lines: 0.5}
  - {kind: line, x: T, average: S, also: steps}
  - {kind: threshold, level: 0.8}
  - {kind: effects}
  - {kind: time_map}
