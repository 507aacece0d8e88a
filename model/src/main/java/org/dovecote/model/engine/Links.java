package org.dovecote.model.engine;

import java.util.Arrays;
import org.dovecote.model.Network;

/**
 * The changing network, in flat arrays. Each agent owns a block of slots, one for each neighbour. A
 * full block moves to the end of the arrays at twice its size, and when they run out all blocks are
 * packed afresh. A slot number is therefore good only until the next link is made or cut.
 */
public final class Links {
  private static final int SPARE_SLOTS = 4;

  private final int[] first;
  private final int[] degree;
  private final int[] capacity;
  private int[] partner = {};

  /** Where the partner keeps the same link, counted from the start of its block. */
  private int[] twin = {};

  private int used;

  /** Travels with its link; only a model's account of trust reads or writes it. */
  public double[] intercept = {};

  public Links(Network network, boolean fixed) {
    first = new int[network.agents()];
    degree = new int[first.length];
    capacity = new int[first.length];
    for (int agent = 0; agent < first.length; agent++) {
      first[agent] = used;
      capacity[agent] = network.degree(agent) + (fixed ? 0 : SPARE_SLOTS);
      used += capacity[agent];
    }
    allocate(fixed ? used : used + used / 2);
    int[] pairs = network.pairs();
    for (int index = 0; index < pairs.length; index += 2) {
      join(pairs[index], pairs[index + 1]);
    }
  }

  public int agents() {
    return first.length;
  }

  public int degree(int agent) {
    return degree[agent];
  }

  public int firstSlot(int agent) {
    return first[agent];
  }

  public int lastSlot(int agent) {
    return first[agent] + degree[agent] - 1;
  }

  public int partner(int slot) {
    return partner[slot];
  }

  /** The same link in the partner's block. */
  public int twin(int slot) {
    return first[partner[slot]] + twin[slot];
  }

  public boolean linked(int a, int b) {
    int smaller = degree[a] <= degree[b] ? a : b;
    int sought = a + b - smaller;
    for (int slot = first[smaller], stop = slot + degree[smaller]; slot < stop; slot++) {
      if (partner[slot] == sought) {
        return true;
      }
    }
    return false;
  }

  /** Links two agents; the new link is in the last slot of each. */
  public void join(int a, int b) {
    if (degree[a] == capacity[a] || degree[b] == capacity[b]) {
      makeRoom(a);
      makeRoom(b);
    }
    partner[first[a] + degree[a]] = b;
    twin[first[a] + degree[a]] = degree[b];
    partner[first[b] + degree[b]] = a;
    twin[first[b] + degree[b]] = degree[a];
    degree[a]++;
    degree[b]++;
  }

  public void cut(int agent, int slot) {
    int other = partner[slot];
    int otherSlot = twin(slot);
    vacate(agent, slot);
    vacate(other, otherSlot);
  }

  private void vacate(int agent, int slot) {
    int last = first[agent] + --degree[agent];
    if (slot != last) {
      partner[slot] = partner[last];
      twin[slot] = twin[last];
      intercept[slot] = intercept[last];
      twin[twin(slot)] = slot - first[agent];
    }
  }

  private void makeRoom(int agent) {
    if (degree[agent] < capacity[agent]) {
      return;
    }
    int wanted = 2 * capacity[agent] + 1;
    if (used + wanted > partner.length) {
      repack();
    } else {
      move(agent, wanted, partner, twin, intercept);
    }
  }

  private void repack() {
    int[] oldPartner = partner;
    int[] oldTwin = twin;
    double[] oldIntercept = intercept;
    int needed = Arrays.stream(degree).sum() + SPARE_SLOTS * agents();
    allocate(2 * needed);
    used = 0;
    for (int agent = 0; agent < agents(); agent++) {
      move(agent, degree[agent] + SPARE_SLOTS, oldPartner, oldTwin, oldIntercept);
    }
  }

  private void move(
      int agent, int slots, int[] fromPartner, int[] fromTwin, double[] fromIntercept) {
    System.arraycopy(fromPartner, first[agent], partner, used, degree[agent]);
    System.arraycopy(fromTwin, first[agent], twin, used, degree[agent]);
    System.arraycopy(fromIntercept, first[agent], intercept, used, degree[agent]);
    first[agent] = used;
    capacity[agent] = slots;
    used += slots;
  }

  private void allocate(int slots) {
    partner = new int[slots];
    twin = new int[slots];
    intercept = new double[slots];
  }

  /** A copy whose link ends are in the order of the slots. */
  public Network toNetwork() {
    int[] firstEnd = new int[agents() + 1];
    for (int agent = 0; agent < agents(); agent++) {
      firstEnd[agent + 1] = firstEnd[agent] + degree[agent];
    }
    int[] neighbour = new int[firstEnd[agents()]];
    for (int agent = 0; agent < agents(); agent++) {
      System.arraycopy(partner, first[agent], neighbour, firstEnd[agent], degree[agent]);
    }
    return new Network(firstEnd, neighbour);
  }
}
