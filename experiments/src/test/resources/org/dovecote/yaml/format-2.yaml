format: 2
name: "earlier-defaults"
model: "trust"
defaults:
  q: 0.3
settings:
  T:
    - 1.2
    - 1.8
  S:
    - 0
    - 0.5
repetitions: 2
seed: 1
sharpen:
  measure: "cooperation"
  halvings: 2
  axes:
    - "T"
    - "S"
charts:
  - kind: "contour"
    letters: "true"
    contours: "0.1, 0.9"
    region: "1.2..1.5; 0..0.5"
