package org.riserva.bench.error;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.riserva.bench.insurer.MadeUpInsurer;
import org.riserva.bundle.Bundle;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.pricing.Rule;
import org.riserva.engine.simulation.Simulation;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Estimate;
import org.riserva.engine.valuation.Experience;
import org.riserva.engine.valuation.Measure;
import org.riserva.engine.valuation.Plan;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.Totals;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Holds the first-order reserve's stated standard error against its spread over seeds. */
@Command(
    name = "error",
    description = "Compares the standard error with plain sampling and with the spread over seeds.")
public final class SamplingError implements Callable<Integer> {
  @Option(names = "--policies", defaultValue = "2000")
  private int policies;

  @Option(names = "--seeds", defaultValue = "50")
  private int seeds;

  @Override
  public Integer call() throws IOException {
    Path folder = Path.of(System.getProperty("riserva.root", "."), "src/bench/target/closes/error");
    MadeUpInsurer.large(policies, 1).write(folder, MadeUpInsurer.DATE);
    try (Bundle bundle = Bundle.open(folder)) {
      measure(((Bundle.Accepted) bundle).inputs().book());
    }
    return 0;
  }

  private void measure(Book book) {
    Workers workers = new Workers(Runtime.getRuntime().availableProcessors(), Progress.NONE);
    double[] reserves = new double[seeds];
    double variance = 0;
    for (int seed = 0; seed < seeds; seed++) {
      Simulation simulation = new Simulation(book.simulation().paths(), seed);
      Plan plan =
          new Plan(
              new Book(
                  book.date(),
                  book.market(),
                  book.tariffs(),
                  book.portfolio(),
                  simulation,
                  book.expenseInflation()),
              workers);
      Measure reserve = plan.measure(Experience.FIRST_ORDER, plan.central(), Rule.FULL);
      Estimate estimate = plan.estimate(reserve);
      Totals totals = plan.run(PolicyOutput.NONE);
      reserves[seed] = totals.value(reserve);
      variance += Math.pow(totals.standardError(estimate), 2) / seeds;
    }
    double mean = Arrays.stream(reserves).average().orElseThrow();
    double spread =
        Math.sqrt(Arrays.stream(reserves).map(r -> (r - mean) * (r - mean)).sum() / (seeds - 1));
    double plain = PlainSampling.standardError(book);
    System.out.printf(
        Locale.ROOT, "first-order reserve, %,d paths  %,.0f%n", book.simulation().paths(), mean);
    show("plain sampling", plain, mean, plain);
    show("stated standard error", Math.sqrt(variance), mean, plain);
    show("spread over " + seeds + " seeds", spread, mean, plain);
  }

  private static void show(String name, double error, double reserve, double plain) {
    System.out.printf(
        Locale.ROOT,
        "%-24s %.4f%% of the reserve, 1/%.1f of plain%n",
        name,
        100 * error / reserve,
        plain / error);
  }
}
