package org.riserva.service.grid;

import java.io.Serializable;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.riserva.engine.valuation.ValuedBlock;

/**
 * What one node asks of another, in the order of a close. Answers are made of the JDK's own types,
 * since the grid's threads that send them do not belong to the application.
 */
sealed interface Request<T> extends Serializable {
  /** For a node that only has to say something. */
  Duration PROMPTLY = Duration.ofSeconds(30);

  T answer(Helper helper);

  /** A node that is in the grid but silent for longer is given up. A task takes seconds. */
  default Duration patience() {
    return Duration.ofMinutes(10);
  }

  /** Asks for the node's version and build. Every release must understand this one. */
  record Identify() implements Request<String> {
    @Override
    public String answer(Helper helper) {
      return helper.build();
    }

    @Override
    public Duration patience() {
      return PROMPTLY;
    }
  }

  /** Asks whether the node is at work on a run of its own. */
  record Leading() implements Request<Boolean> {
    @Override
    public Boolean answer(Helper helper) {
      return helper.isLeading();
    }

    @Override
    public Duration patience() {
      return PROMPTLY;
    }
  }

  /** Has the node start reading the bundle. It answers how many tasks it can do at once. */
  record Open(Assignment assignment) implements Request<Integer> {
    @Override
    public Integer answer(Helper helper) {
      return helper.open(assignment);
    }

    @Override
    public Duration patience() {
      return PROMPTLY;
    }
  }

  /** Is answered once the node has read the bundle. The close does not wait for that. */
  record Ready(UUID close) implements Request<Boolean> {
    @Override
    public Boolean answer(Helper helper) {
      return helper.with(close, tasks -> true);
    }

    @Override
    public Duration patience() {
      return Duration.ofDays(1);
    }
  }

  /** A block of paths. */
  record Simulate(UUID close, int block) implements Request<double[][]> {
    @Override
    public double[][] answer(Helper helper) {
      return helper.with(close, tasks -> tasks.simulate(block));
    }
  }

  /** The means over all paths, by statistic. */
  record UseMeans(UUID close, List<double[][]> means) implements Request<Boolean> {
    @Override
    public Boolean answer(Helper helper) {
      return helper.with(
          close,
          tasks -> {
            tasks.useMeans(means.toArray(double[][][]::new));
            return true;
          });
    }
  }

  /** A block of policies. */
  record Value(UUID close, int block) implements Request<Object[]> {
    @Override
    public Object[] answer(Helper helper) {
      ValuedBlock valued = helper.with(close, tasks -> tasks.value(block));
      return new Object[] {valued.sums(), valued.rows()};
    }

    static ValuedBlock read(Object[] answer) {
      return new ValuedBlock((double[][]) answer[0], (byte[]) answer[1]);
    }
  }

  /** Lets the node drop the bundle. */
  record End(UUID close) implements Request<Boolean> {
    @Override
    public Boolean answer(Helper helper) {
      helper.end(close);
      return true;
    }

    @Override
    public Duration patience() {
      return PROMPTLY;
    }
  }
}
