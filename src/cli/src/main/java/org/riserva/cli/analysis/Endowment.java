package org.riserva.cli.analysis;

import java.util.Arrays;
import org.riserva.cli.console.CommandException;
import org.riserva.engine.fairprice.ContractTerms;
import org.riserva.engine.fairprice.FairPremiums;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.ItalianTables;
import org.riserva.engine.mortality.PeriodTable;
import org.riserva.engine.mortality.Sex;
import picocli.CommandLine.Option;

/** The options of {@code fair-price} that describe a policy. */
final class Endowment {
  private static final double LARGEST_SUM = 1e15;

  @Option(names = "--age", required = true, paramLabel = "YEARS", description = "The age at issue.")
  private int age;

  @Option(names = "--term", required = true, paramLabel = "YEARS", description = "The term.")
  private int term;

  @Option(names = "--sex", paramLabel = "M|F", description = "M by default.")
  private Letter sex = Letter.M;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description = "SI81 (the default) or SI92. For another, list the policy in a bundle.")
  private String table = ItalianTables.SI81.name();

  @Option(names = "--sum-insured", paramLabel = "AMOUNT", description = "100000 by default.")
  private double sumInsured = 100_000;

  private enum Letter {
    M,
    F
  }

  FairPremiums priced(ContractTerms terms) {
    PeriodTable mortality =
        ItalianTables.ALL.stream()
            .filter(builtIn -> builtIn.name().equalsIgnoreCase(table))
            .findFirst()
            .orElseThrow(() -> CommandException.badInput("--table must be SI81 or SI92."));
    AgeRates rates = mortality.rates(sex == Letter.F ? Sex.FEMALE : Sex.MALE);
    if (age < rates.firstAge() || term < 1 || term - 1 > rates.lastAge() - age) {
      throw CommandException.badInput(
          "--age and --term must give at least one year of cover within the ages of %s, %s to %s."
              .formatted(mortality.name(), rates.firstAge(), rates.lastAge()));
    }
    if (!(sumInsured > 0 && sumInsured <= LARGEST_SUM)) {
      throw CommandException.badInput("--sum-insured must be above 0 and at most 1e15.");
    }
    double[] deathRates = new double[term];
    Arrays.setAll(deathRates, t -> rates.at(age + t));
    return FairPremiums.of(terms, sumInsured, deathRates);
  }
}
