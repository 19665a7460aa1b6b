package org.riserva.cli.analysis;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.riserva.cli.console.CommandException;
import org.riserva.cli.console.Exit;
import org.riserva.engine.fairprice.ContractTerms;
import org.riserva.engine.fairprice.FairPremiums;
import org.riserva.engine.fairprice.FairPremiums.HedgePut;
import org.riserva.engine.fairprice.Fairness;
import org.riserva.engine.fairprice.Solution;
import org.riserva.report.document.Figures;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import picocli.CommandLine.TypeConversionException;

/** Bacinello's fair contract, and the premiums and hedge of an endowment. */
@Command(
    name = "fair-price",
    header = "Finds the technical rate, participation or volatility that makes a policy fair.",
    description = {
      "Give the market rate and two of the three terms, as decimals or with a percent sign.",
      "With --age and --term it also prices an endowment and the puts that hedge its guarantee;"
          + " then all three terms may be given, fair or not."
    },
    sortOptions = false)
public final class FairPriceCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--market-rate",
      required = true,
      paramLabel = "RATE",
      converter = Rate.class,
      description = "The riskless rate, continuously compounded.")
  private double marketRate;

  @Option(
      names = "--technical-rate",
      paramLabel = "RATE",
      converter = Rate.class,
      description = "The guaranteed rate, compounded yearly.")
  private @Nullable Double technicalRate;

  @Option(
      names = "--participation",
      paramLabel = "SHARE",
      converter = Rate.class,
      description = "The policyholder's share of the fund's return.")
  private @Nullable Double participation;

  @Option(
      names = "--volatility",
      paramLabel = "RATE",
      converter = Rate.class,
      description = "The fund's yearly volatility.")
  private @Nullable Double volatility;

  @Option(names = "--json", description = "Print all the terms as JSON.")
  private boolean json;

  @ArgGroup(exclusive = false, heading = "%nTo price an endowment:%n")
  private @Nullable Endowment endowment;

  @Override
  public Integer call() throws JsonProcessingException {
    Solution solution =
        endowment != null && technicalRate != null && participation != null && volatility != null
            ? Fairness.given(marketRate, technicalRate, participation, volatility)
            : Fairness.solve(marketRate, technicalRate, participation, volatility);
    if (solution instanceof Solution.None none) {
      throw CommandException.badInput(none.reason());
    }
    ContractTerms terms = ((Solution.Found) solution).terms();
    FairPremiums premiums = endowment == null ? null : endowment.priced(terms);
    PrintWriter out = spec.commandLine().getOut();
    if (json) {
      printJson(terms, premiums, out);
    } else {
      printSolved(terms, out);
      if (premiums != null) {
        printPremiums(premiums, out);
      }
    }
    return Exit.DONE;
  }

  private static void printJson(
      ContractTerms terms, @Nullable FairPremiums premiums, PrintWriter out)
      throws JsonProcessingException {
    ObjectMapper mapper = new ObjectMapper();
    ObjectNode answer = mapper.valueToTree(terms);
    if (premiums != null) {
      answer.putPOJO("premiums", premiums);
    }
    out.println(mapper.writerWithDefaultPrettyPrinter().writeValueAsString(answer));
  }

  private void printSolved(ContractTerms terms, PrintWriter out) {
    if (technicalRate == null) {
      out.println("Fair technical rate: " + Figures.plain(terms.technicalRate()));
    } else if (participation == null) {
      out.println("Fair participation: " + Figures.plain(terms.participation()));
    } else if (volatility == null) {
      out.println("Fair volatility: " + Figures.plain(terms.volatility()));
    }
  }

  private static void printPremiums(FairPremiums premiums, PrintWriter out) {
    FairPremiums.Premium single = premiums.single();
    FairPremiums.Premium periodic = premiums.periodic();
    out.printf(Locale.ROOT, "%n%-26s%14s%14s%n", "", "Single", "Periodic");
    out.println(line("Tariff premium", single.tariff(), periodic.tariff()));
    out.println(line("Fair premium", single.fair(), periodic.fair()));
    out.println(line("Value of the hedging puts", single.hedgeValue(), periodic.hedgeValue()));
    out.printf(
        Locale.ROOT,
        "%nOne-year puts on the reserve, struck at the technical rate, before readjustments:%n"
            + "%-26s%14s%14s%14s%14s%n",
        "Year",
        "Single: on",
        "cost",
        "Periodic: on",
        "cost");
    for (int t = 0; t < single.hedge().size(); t++) {
      HedgePut once = single.hedge().get(t);
      HedgePut yearly = periodic.hedge().get(t);
      String year = Integer.toString(once.year());
      out.println(line(year, once.notional(), once.cost(), yearly.notional(), yearly.cost()));
    }
  }

  private static String line(String label, double... amounts) {
    StringBuilder line = new StringBuilder(String.format(Locale.ROOT, "%-26s", label));
    for (double amount : amounts) {
      line.append(String.format(Locale.ROOT, " %13s", Figures.number(amount, 2)));
    }
    return line.toString();
  }

  /** Reads 0.03 and 3% alike. */
  static final class Rate implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      try {
        return text.endsWith("%")
            ? new BigDecimal(text.substring(0, text.length() - 1))
                .scaleByPowerOfTen(-2)
                .doubleValue()
            : new BigDecimal(text).doubleValue();
      } catch (NumberFormatException | ArithmeticException e) {
        throw new TypeConversionException("'" + text + "' is not a rate such as 0.03 or 3%");
      }
    }
  }
}
