package org.dovecote.design;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dovecote.input.InputException;
import org.dovecote.input.Numbers;
import org.dovecote.model.Value;

/** The values that one setting takes in a design. */
public sealed interface ValueSet {
  /** The most values that one setting may take. */
  int MAX = 1_000_000;

  /** Every value in order; for a {@link Span}, its two ends. */
  List<Value> list();

  /** As on the command line. */
  String text();

  default boolean varies() {
    return list().size() > 1;
  }

  /** These values and some earlier ones, numbers in order. A span takes in no others. */
  default ValueSet including(ValueSet earlier) {
    if (this instanceof Span
        || earlier instanceof Span
        || Set.copyOf(list()).containsAll(earlier.list())) {
      return this;
    }
    Stream<Value> all = Stream.concat(earlier.list().stream(), list().stream()).distinct();
    return new Listed((list().get(0).isNumber() ? all.sorted() : all).toList());
  }

  static ValueSet of(Value value) {
    return new Listed(List.of(value));
  }

  /** These values; one alone is a fixed setting. */
  record Listed(List<Value> list) implements ValueSet {
    public Listed {
      list = List.copyOf(list);
    }

    @Override
    public String text() {
      return list.stream().map(Value::toString).collect(joining(", "));
    }
  }

  /** Exact steps from the first value, up to and including the last if a step lands on it. */
  record Range(Value first, Value step, Value last) implements ValueSet {
    public Range {
      BigDecimal distance = last.decimal().subtract(first.decimal());
      if (step.decimal().signum() == 0) {
        throw new InputException(
            "A step of 0 never gets from " + first + " to " + last + "; use a step such as 0.1.");
      }
      if (distance.signum() * step.decimal().signum() < 0) {
        throw new InputException(
            "A step of "
                + step
                + " leads away from "
                + last
                + "; use "
                + Value.of(step.decimal().negate())
                + " or swap the ends.");
      }
      if (distance.divideToIntegralValue(step.decimal()).compareTo(BigDecimal.valueOf(MAX)) >= 0) {
        throw new InputException(
            "A step of "
                + step
                + " from "
                + first
                + " to "
                + last
                + " gives more than the limit of "
                + Numbers.count(MAX)
                + " values; use a larger step.");
      }
    }

    @Override
    public List<Value> list() {
      int size =
          last.decimal().subtract(first.decimal()).divideToIntegralValue(step.decimal()).intValue()
              + 1;
      return new AbstractList<>() {
        @Override
        public Value get(int index) {
          return Value.of(
              first
                  .decimal()
                  .add(
                      step.decimal()
                          .multiply(BigDecimal.valueOf(Objects.checkIndex(index, size)))));
        }

        @Override
        public int size() {
          return size;
        }
      };
    }

    @Override
    public String text() {
      return first + ":" + step + ":" + last;
    }
  }

  /** Anywhere between two ends; the design's {@link Sampling} picks the values. */
  record Span(Value low, Value high) implements ValueSet {
    public Span {
      if (low.compareTo(high) >= 0) {
        throw new InputException(
            "The span from " + low + " to " + high + " is empty; put the smaller number first.");
      }
    }

    @Override
    public List<Value> list() {
      return List.of(low, high);
    }

    @Override
    public String text() {
      return low + ".." + high;
    }
  }
}
