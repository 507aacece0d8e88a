format: 4
title: Does rock-paper-scissors settle?
description: Well mixed, the shares spiral in if wins outweigh losses, and out if they do not.
model: games
game:
  strategies: [Rock, Paper, Scissors]
  pairs:
    - [0, -loss, win]
    - [win, 0, -loss]
    - [-loss, win, 0]
  numbers: {win: 1, loss: 1}
settings:
  loss: [0.5, 1, 1.5]
  network: mixed
  agents: 20000
  payoff: average
  start_Rock: 3
  max_steps: 200
repetitions: 3
over_time: {every: 1, measures: [share_Rock, share_Paper, share_Scissors]}
charts:
  - {kind: triangle, runs: 1}
  - {kind: series, also: 'share_Paper, share_Scissors', curves: none}
