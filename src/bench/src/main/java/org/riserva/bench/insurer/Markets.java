package org.riserva.bench.insurer;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;

/** Made-up markets, which drift a little from one quarter to the next. */
final class Markets {
  private static final int[] MATURITIES = {
    1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 12, 15, 20, 25, 30, 40, 50
  };

  static final List<String> PROPERTY =
      List.of(
          "property_volatility,0.1", "property_correlation,0", "property_equity_correlation,0.4");

  private Markets() {}

  static double spotRate(LocalDate date, int years) {
    return 0.031 + 0.0015 * swing(date) - 0.009 * StrictMath.exp(-years / 5.0);
  }

  static double equityShare(String fund) {
    return switch (fund) {
      case "SEGREGATED" -> 0.08;
      case "BALANCED" -> 0.5;
      default -> 0;
    };
  }

  static double propertyShare(String fund) {
    return fund.equals("SEGREGATED") ? 0.04 : 0;
  }

  static List<String> settings(LocalDate date) {
    return List.of(
        "rate_speed,0.2",
        "rate_mean,0.035",
        "rate_volatility,0.05",
        "rate_start," + Csv.rate(Math.round(1e4 * spotRate(date, 0)) / 1e4),
        "rate_mean_real_world,0.0315",
        "equity_volatility,0.18",
        "equity_correlation,-0.1",
        "equity_drift,0.06",
        "mortality_volatility,0.03",
        "expense_inflation,0.02",
        "symmetric_adjustment," + Csv.rate(0.02 + Math.round(150 * swing(date)) / 1e4));
  }

  static void write(Path folder, LocalDate date, boolean atBookValue, double segregated)
      throws IOException {
    List<String> curve = new ArrayList<>(List.of("maturity,rate"));
    for (int years : MATURITIES) {
      curve.add(years + "," + Csv.rate(Math.round(1e5 * spotRate(date, years)) / 1e5));
    }
    Csv.write(folder, "curve", curve);
    List<String> dollar = new ArrayList<>(List.of("currency,maturity,rate"));
    for (int years : new int[] {1, 2, 5, 10, 20, 30}) {
      dollar.add(
          "USD," + years + "," + Csv.rate(Math.round(1e5 * (spotRate(date, years) + 0.011)) / 1e5));
    }
    Csv.write(folder, "foreign_curves", dollar);
    if (atBookValue) {
      Csv.write(
          folder,
          "funds",
          List.of(
              "fund,equity_share,bond_duration,recent_return,accounting,property_share,cash_share,reinvestment_term,dividend_yield,rental_yield,"
                  + "turnover,target_spread,target_minimum,realisable_share,profit_reserve,profit_reserve_years,maximum_return",
              "SEGREGATED,"
                  + Csv.rate(equityShare("SEGREGATED"))
                  + ",,0.028,book,"
                  + Csv.rate(propertyShare("SEGREGATED"))
                  + ",0.02,10,0.025,0.03,0.1,0,0.01,0.5,"
                  + Csv.round(0.004 * segregated)
                  + ",8,0.12",
              "BONDS,0,,0.026,book,,0.02,10,,,,,,,,,0.12",
              "BALANCED," + Csv.rate(equityShare("BALANCED")) + ",6,0.042,,,,,,,,,,,,,"));
      return;
    }
    Csv.write(
        folder,
        "funds",
        List.of(
            "fund,equity_share,bond_duration,recent_return",
            "SEGREGATED," + Csv.rate(equityShare("SEGREGATED")) + ",4,0.033",
            "BONDS,0,2.5,0.029",
            "BALANCED," + Csv.rate(equityShare("BALANCED")) + ",6,0.042"));
  }

  private static double swing(LocalDate date) {
    return StrictMath.sin(0.4 * (12 * date.getYear() + date.getMonthValue()));
  }
}
