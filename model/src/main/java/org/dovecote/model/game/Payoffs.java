package org.dovecote.model.game;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.Function;
import org.dovecote.model.Value;

/**
 * The four payoffs of a 2x2 game, as exact decimals.
 *
 * @param reward R, for cooperating with a cooperator
 * @param sucker S, for cooperating with a defector
 * @param temptation T, for defecting against a cooperator
 * @param punishment P, for defecting against a defector
 */
public record Payoffs(
    BigDecimal reward, BigDecimal sucker, BigDecimal temptation, BigDecimal punishment) {
  /** A model with these four parameters gets the payoff matrix in the wizard, row by row. */
  public static final List<String> IDS = List.of("R", "S", "T", "P");

  private static final int SHORT_DIGITS = 12;

  public static Payoffs of(Function<String, Value> values) {
    return new Payoffs(
        values.apply("R").decimal(),
        values.apply("S").decimal(),
        values.apply("T").decimal(),
        values.apply("P").decimal());
  }

  /** The same payoffs, all with equally many decimals, which makes their arithmetic far quicker. */
  public Payoffs aligned() {
    int scale =
        Math.max(
            Math.max(reward.scale(), sucker.scale()),
            Math.max(temptation.scale(), punishment.scale()));
    return new Payoffs(
        reward.setScale(scale),
        sucker.setScale(scale),
        temptation.setScale(scale),
        punishment.setScale(scale));
  }

  public BigDecimal payoff(boolean cooperates, boolean otherCooperates) {
    if (cooperates) {
      return otherCooperates ? reward : sucker;
    }
    return otherCooperates ? temptation : punishment;
  }

  public BigDecimal largest() {
    return reward.max(sucker).max(temptation).max(punishment);
  }

  public BigDecimal smallest() {
    return reward.min(sucker).min(temptation).min(punishment);
  }

  /** The most that a player can guarantee itself. */
  public BigDecimal maximin() {
    return reward.min(sucker).max(temptation.min(punishment));
  }

  public BigDecimal gap() {
    return largest().subtract(smallest());
  }

  /**
   * An amount as a share of the {@link #gap}; 0 if there is none. Dividing in decimals gives the
   * very same double after any change of scale.
   */
  public static double relative(BigDecimal amount, BigDecimal gap) {
    return gap.signum() == 0 ? 0 : quotient(amount, gap);
  }

  /**
   * Short decimals are whole numbers over one power of ten, and dividing those gives the same
   * double far sooner.
   */
  private static double quotient(BigDecimal amount, BigDecimal divisor) {
    int scale = Math.max(amount.scale(), divisor.scale());
    BigDecimal top = amount.scaleByPowerOfTen(scale);
    BigDecimal bottom = divisor.scaleByPowerOfTen(scale);
    return amount.signum() != 0
            && Math.max(top.precision() - top.scale(), bottom.precision() - bottom.scale())
                <= SHORT_DIGITS
        ? (double) top.longValue() / bottom.longValue()
        : amount.divide(divisor, MathContext.DECIMAL128).stripTrailingZeros().doubleValue();
  }

  public GameKind kind() {
    int greed = temptation.compareTo(reward);
    int fear = punishment.compareTo(sucker);
    if (greed == 0 || fear == 0) {
      return GameKind.BORDERLINE;
    }
    if (greed > 0 && fear > 0) {
      return reward.compareTo(punishment) > 0 ? GameKind.PRISONERS_DILEMMA : GameKind.DEADLOCK;
    }
    return greed > 0 ? GameKind.HAWKS_DOVES : fear > 0 ? GameKind.STAG_HUNT : GameKind.HARMONY;
  }

  /** The share of cooperators that the replicator equation reaches from a starting share. */
  public double mixingCooperation(double start) {
    BigDecimal amongDefectors = sucker.subtract(punishment);
    BigDecimal amongCooperators = reward.subtract(temptation);
    BigDecimal slope = amongDefectors.subtract(amongCooperators);

    if (amongDefectors.signum() > 0 && amongCooperators.signum() < 0 && start > 0 && start < 1) {
      return quotient(amongDefectors, slope);
    }
    int drift = amongDefectors.subtract(slope.multiply(BigDecimal.valueOf(start))).signum();
    if (drift == 0 || start == 0 || start == 1) {
      return start;
    }
    return drift > 0 ? 1 : 0;
  }
}
