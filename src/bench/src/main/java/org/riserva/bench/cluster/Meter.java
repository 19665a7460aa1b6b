package org.riserva.bench.cluster;

import com.sun.management.OperatingSystemMXBean;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import org.riserva.close.Close;
import org.riserva.close.Options;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.valuation.Tasks;
import org.riserva.engine.valuation.ValuedBlock;

/**
 * Follows a close on one thread, and charges all of the process's CPU time, garbage collection
 * included, to its steps. Unlike the clock, CPU time hardly depends on what else the machine does.
 * Each result is serialised and read back, as it would be between nodes.
 */
final class Meter {
  enum Step {
    READ,
    SURVEY,
    PLAN,
    SIMULATE,
    MERGE_PATHS,
    MEANS,
    VALUE,
    WRITE,
    SEND,
    RECEIVE,
    REPORT
  }

  private final OperatingSystemMXBean system =
      ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
  private final Map<Step, Long> nanos = new EnumMap<>(Step.class);
  private final Map<Step, Long> bytes = new EnumMap<>(Step.class);
  private final Map<Step, Integer> tasks = new EnumMap<>(Step.class);
  private Step step = Step.READ;
  private long since = system.getProcessCpuTime();

  private Meter() {}

  static Meter close(Path bundle, Path out) throws IOException {
    var meter = new Meter();
    Options options = Options.defaults().withThreads(1).withProgress(meter::advanced);
    Close.run(bundle, out, options.withSpread(tasks -> meter.new Metered(tasks)));
    meter.enter(Step.REPORT);
    return meter;
  }

  double seconds(Step of) {
    return nanos.getOrDefault(of, 0L) / 1e9;
  }

  /** All that a step would put on the network. */
  long bytes(Step of) {
    return bytes.getOrDefault(of, 0L);
  }

  int tasks(Step of) {
    return tasks.getOrDefault(of, 0);
  }

  /** Analyses may run small plans of their own, whose phases count as planning or reporting. */
  private void advanced(Progress.Phase phase, int done, int total) {
    if (step == Step.READ && phase == Progress.Phase.SURVEYING) {
      enter(Step.SURVEY);
    } else if (step == Step.SURVEY && done == total) {
      enter(Step.PLAN);
    } else if (step == Step.WRITE && done == total) {
      enter(Step.REPORT);
    }
  }

  private void enter(Step next) {
    long now = system.getProcessCpuTime();
    nanos.merge(step, now - since, Long::sum);
    step = next;
    since = now;
  }

  /** Ends the present step, whose message this is. */
  @SuppressWarnings("BanSerializableRead") // It reads what it has just written.
  private void carry(Object message, Step sending, Step receiving) {
    Step task = step;
    enter(sending);
    try {
      var wire = new ByteArrayOutputStream();
      try (var out = new ObjectOutputStream(wire)) {
        out.writeObject(message);
      }
      bytes.merge(task, (long) wire.size(), Long::sum);
      tasks.merge(task, 1, Integer::sum);
      var sent = new ByteArrayInputStream(wire.toByteArray());
      enter(receiving);
      try (var in = new ObjectInputStream(sent)) {
        in.readObject();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (ClassNotFoundException e) {
      throw new IllegalStateException(e);
    }
  }

  private final class Metered implements Tasks {
    private final Tasks local;

    Metered(Tasks local) {
      this.local = local;
    }

    @Override
    public double[][] simulate(int block) {
      enter(Step.SIMULATE);
      double[][] sums = local.simulate(block);
      carry(sums, Step.SIMULATE, Step.MERGE_PATHS);
      return sums;
    }

    @Override
    public void useMeans(double[][][] means) {
      enter(Step.MEANS);
      local.useMeans(means);
      carry(means, Step.MEANS, Step.MEANS);
    }

    @Override
    public ValuedBlock value(int block) {
      enter(Step.VALUE);
      ValuedBlock valued = local.value(block);
      carry(new Object[] {valued.sums(), valued.rows()}, Step.SEND, Step.RECEIVE);
      enter(Step.WRITE);
      return valued;
    }
  }
}
