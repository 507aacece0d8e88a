package org.dovecote.statistics.fit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Least squares under the one assumption that means do not fall, by pooling adjacent violators. */
final class Isotonic {
  private Isotonic() {}

  private record Block(double mean, double runs, double excess) {}

  /**
   * For each number of leading observations, from none to all, the least sum of squares of a rising
   * curve through them that stays at or below a ceiling.
   */
  static double[] squaresBelow(List<FitPoint> data, double ceiling) {
    double[] squares = new double[data.size() + 1];
    Deque<Block> blocks = new ArrayDeque<>();
    double total = 0;
    for (int index = 0; index < data.size(); index++) {
      double mean = data.get(index).mean();
      double runs = data.get(index).runs();
      while (!blocks.isEmpty() && blocks.peek().mean() > mean) {
        Block last = blocks.pop();
        total +=
            last.runs() * runs / (last.runs() + runs) * Math.pow(last.mean() - mean, 2)
                - last.excess();
        mean = (mean * runs + last.mean() * last.runs()) / (runs + last.runs());
        runs += last.runs();
      }
      blocks.push(new Block(mean, runs, runs * Math.pow(Math.max(0, mean - ceiling), 2)));
      total += blocks.element().excess();
      squares[index + 1] = total;
    }
    return squares;
  }
}
