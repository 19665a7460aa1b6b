package org.riserva.bundle.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import org.riserva.engine.revaluation.CashFlowPeriod;
import org.riserva.engine.revaluation.TariffCashFlows;

/**
 * {@code cashflows.csv}: each tariff's expected payments by period and kind. Texts and figures are
 * written as in {@link PoliciesCsv}.
 */
public final class CashFlowsCsv {
  private static final String HEADINGS =
      "tariff,first_month,last_month,end_date,"
          + "deaths,surrenders,maturities,annuities,expenses,premiums,present_value\n";

  private static final int LINE_BYTES = 128;

  private CashFlowsCsv() {}

  /** Writes to a stream that the caller closes. */
  public static void write(List<TariffCashFlows> tariffs, LocalDate date, OutputStream out)
      throws IOException {
    out.write(HEADINGS.getBytes(UTF_8));
    for (TariffCashFlows tariff : tariffs) {
      String name = CsvText.cell(tariff.tariff());
      CsvBytes csv = new CsvBytes(LINE_BYTES * tariff.periods().size());
      for (CashFlowPeriod period : tariff.periods()) {
        LocalDate end = YearMonth.from(date).plusMonths(period.lastMonth()).atEndOfMonth();
        String start = name + "," + period.firstMonth() + "," + period.lastMonth() + "," + end;
        csv.append(start.getBytes(UTF_8));
        for (double figure : figures(period)) {
          if (!Double.isFinite(figure)) {
            throw new IllegalStateException(
                "a cash flow of tariff " + tariff.tariff() + " is not a finite number");
          }
          csv.appendFigure(figure);
        }
        csv.endLine();
      }
      out.write(csv.toArray());
    }
  }

  private static double[] figures(CashFlowPeriod period) {
    return new double[] {
      period.deaths(),
      period.surrenders(),
      period.maturities(),
      period.annuities(),
      period.expenses(),
      period.premiums(),
      period.presentValue()
    };
  }
}
