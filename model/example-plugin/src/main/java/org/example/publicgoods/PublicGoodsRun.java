package org.example.publicgoods;

import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.dovecote.model.Network;
import org.dovecote.model.Settings;
import org.dovecote.model.Simulation;
import org.dovecote.model.Snapshot;
import org.dovecote.model.StopReason;

/** One run of the game. */
final class PublicGoodsRun implements Simulation {
  private static final int NEIGHBOURS = 4;
  private static final int GROUP = NEIGHBOURS + 1;

  private final double potReturn;
  private final double noise;
  private final int side;
  private final Random random;
  private final Network lattice;
  private final BitSet cooperators = new BitSet();
  private int stepsLeft;

  PublicGoodsRun(Settings settings, long seed) {
    potReturn = settings.number("r");
    noise = settings.number("noise");
    side = settings.wholeNumber("side");
    stepsLeft = settings.wholeNumber("max_steps");
    random = new Random(seed);
    lattice =
        Network.of(
            side * side,
            IntStream.range(0, side * side)
                .flatMap(
                    agent ->
                        IntStream.of(
                            agent,
                            agent - agent % side + (agent + 1) % side,
                            agent,
                            (agent + side) % (side * side)))
                .toArray());
    for (int agent = 0; agent < lattice.agents(); agent++) {
      cooperators.set(agent, random.nextBoolean());
    }
  }

  @Override
  public boolean step() {
    if (stepsLeft == 0 || stopReason() == StopReason.SETTLED) {
      return false;
    }
    stepsLeft--;
    for (int turn = 0; turn < lattice.agents(); turn++) {
      int agent = random.nextInt(lattice.agents());
      int other = neighbour(agent, random.nextInt(NEIGHBOURS));
      // StrictMath, so that a seed gives the same run on every machine.
      if (cooperators.get(agent) != cooperators.get(other)
          && random.nextDouble()
              < 1 / (1 + StrictMath.exp((earnings(agent) - earnings(other)) / noise))) {
        cooperators.flip(agent);
      }
    }
    return true;
  }

  @Override
  public StopReason stopReason() {
    boolean oneStrategyLeft =
        cooperators.isEmpty() || cooperators.cardinality() == lattice.agents();
    return oneStrategyLeft ? StopReason.SETTLED : StopReason.STEP_LIMIT;
  }

  private double earnings(int agent) {
    int paidIn = pot(agent);
    for (int index = 0; index < NEIGHBOURS; index++) {
      paidIn += pot(neighbour(agent, index));
    }
    return potReturn * paidIn / GROUP - GROUP * payment(agent);
  }

  private int pot(int host) {
    int pot = payment(host);
    for (int index = 0; index < NEIGHBOURS; index++) {
      pot += payment(neighbour(host, index));
    }
    return pot;
  }

  private int payment(int agent) {
    return cooperators.get(agent) ? 1 : 0;
  }

  private int neighbour(int agent, int index) {
    return lattice.neighbour(lattice.firstEnd(agent) + index);
  }

  @Override
  public double measure(String id) {
    return switch (id) {
      case "cooperation" -> (double) cooperators.cardinality() / lattice.agents();
      case "earnings" ->
          IntStream.range(0, lattice.agents()).mapToDouble(this::earnings).sum() / lattice.agents();
      default -> throw new IllegalArgumentException("Unknown measure " + id);
    };
  }

  @Override
  public Optional<Snapshot> snapshot() {
    return Optional.of(new Snapshot(lattice, (BitSet) cooperators.clone(), new double[0], side));
  }
}
