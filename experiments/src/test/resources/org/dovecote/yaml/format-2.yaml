format: 2
name: "earlier-defaults"
model: "trust"
defaults:
  q: 0.3
settings:
  T:
    - 1.2
    - 1.8
repetitions: 2
seed: 1
