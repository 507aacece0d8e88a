format: 3
name: "toy"
model: "netlogo"
model_file: "toy.nlogo"
reporters:
  clock: "ticks"
settings:
  "%-growth": [10, 20]
  stop_when: "total > 200"
repetitions: 2
seed: 1
measures: ["clock", "the total"]
