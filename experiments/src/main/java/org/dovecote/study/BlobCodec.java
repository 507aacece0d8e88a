package org.dovecote.study;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.dovecote.model.Network;
import org.dovecote.model.Snapshot;
import org.dovecote.model.Strategy;
import org.dovecote.model.structure.Degrees;

/** The bulky parts of a run as bytes, all little-endian. */
final class BlobCodec {
  private static final int BIN_BYTES = 16;
  private static final ByteOrder ORDER = ByteOrder.LITTLE_ENDIAN;

  private BlobCodec() {}

  static byte[] doubles(double[] numbers) {
    ByteBuffer buffer = ByteBuffer.allocate(numbers.length * Double.BYTES);
    buffer.order(ORDER);
    buffer.asDoubleBuffer().put(numbers);
    return buffer.array();
  }

  static double[] doubles(byte[] bytes) {
    double[] numbers = new double[bytes.length / Double.BYTES];
    wrap(bytes).asDoubleBuffer().get(numbers);
    return numbers;
  }

  static byte[] degrees(List<Degrees.Bin> bins) {
    ByteBuffer buffer = ByteBuffer.allocate(bins.size() * BIN_BYTES);
    buffer.order(ORDER);
    bins.forEach(
        bin -> buffer.putInt(bin.degree()).putInt(bin.agents()).putDouble(bin.neighbourDegree()));
    return buffer.array();
  }

  static List<Degrees.Bin> degrees(byte[] bytes) {
    List<Degrees.Bin> bins = new ArrayList<>();
    for (ByteBuffer buffer = wrap(bytes); buffer.hasRemaining(); ) {
      bins.add(new Degrees.Bin(buffer.getInt(), buffer.getInt(), buffer.getDouble()));
    }
    return bins;
  }

  /**
   * Agents, links, each agent's degree, every link end in order, then a bit for each cooperator;
   * or, if the strategies have names, a byte for each agent.
   */
  static byte[] snapshot(Snapshot snapshot) {
    Network network = snapshot.network();
    BitSet cooperators = new BitSet();
    IntStream.range(0, network.agents()).filter(snapshot::cooperates).forEach(cooperators::set);
    byte[] named = new byte[snapshot.strategies().isEmpty() ? 0 : network.agents()];
    IntStream.range(0, named.length)
        .forEach(agent -> named[agent] = (byte) snapshot.strategy(agent));
    byte[] bits = named.length > 0 ? named : cooperators.toByteArray();
    ByteBuffer buffer =
        ByteBuffer.allocate(
            Integer.BYTES * (2 + network.agents() + 2 * network.links()) + bits.length);
    buffer.order(ORDER);
    buffer.putInt(network.agents()).putInt(network.links());
    IntStream.range(0, network.agents()).map(network::degree).forEach(buffer::putInt);
    IntStream.range(0, 2 * network.links()).map(network::neighbour).forEach(buffer::putInt);
    buffer.put(bits);
    return buffer.array();
  }

  static byte[] network(Network network) {
    return snapshot(new Snapshot(network, new BitSet()));
  }

  static Snapshot snapshot(byte[] bytes, int gridWidth, List<Strategy> strategies) {
    ByteBuffer buffer = wrap(bytes);
    int agents = Objects.checkIndex(buffer.getInt(), bytes.length);
    int[] neighbour = new int[2 * Objects.checkIndex(buffer.getInt(), bytes.length)];
    int[] firstEnd = new int[agents + 1];
    for (int agent = 0; agent < agents; agent++) {
      firstEnd[agent + 1] = firstEnd[agent] + buffer.getInt();
    }
    Arrays.setAll(neighbour, end -> Objects.checkIndex(buffer.getInt(), agents));
    Network network = new Network(firstEnd, neighbour);
    if (strategies.isEmpty() || buffer.remaining() != agents) {
      return new Snapshot(network, BitSet.valueOf(buffer), new double[0], gridWidth);
    }
    byte[] named = new byte[agents];
    IntStream.range(0, agents)
        .forEach(
            agent -> named[agent] = (byte) Objects.checkIndex(buffer.get(), strategies.size()));
    return new Snapshot(network, strategies, named, new double[0], gridWidth);
  }

  private static ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ORDER);
  }
}
