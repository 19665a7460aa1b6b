package org.riserva.bundle.calibration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Optional;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.bundle.filing.FilingReader;
import org.riserva.bundle.published.Folder;
import org.riserva.bundle.solvency.SolvencyReader;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.tariff.FundTable;
import org.riserva.engine.calibration.PublishedCurve;
import org.riserva.engine.curve.Curve;

class EiopaTest {
  private static final LocalDate DATE = LocalDate.of(2025, 3, 31);

  private Folder folder;

  @BeforeEach
  void start(@TempDir Path root) {
    folder = new Folder(root);
  }

  @ParameterizedTest
  @CsvSource({
    "2020-12-31, 3.75, 0.136091, 7, -0.623, -0.367, -0.093, 2.131",
    "2023-12-31, 3.45, 0.111200, 20, 3.357, 2.393, 2.406, 2.944",
    "2025-12-31, 3.30, 0.087300, 14, 2.076, 2.863, 3.209, 3.311",
    "2026-06-30, 3.30, 0.050000, 14, 2.592, 2.850, 3.098, 3.191"
  })
  void readsThePublishedWorkbooks(
      LocalDate date,
      double ufr,
      double alpha,
      int va,
      double r1,
      double r10,
      double r20,
      double r60)
      throws IOException {
    String day = date.format(DateTimeFormatter.BASIC_ISO_DATE);
    folder.withPublished("", "eiopa/EIOPA_RFR_" + day + "_Term_Structures.xlsx");
    Rates rates = read(date, "EUR", "volatility_adjustment,yes").orElseThrow();
    Curve basic = rates.published().basic();
    assertThat(List.of(1, 10, 20, 60).stream().mapToDouble(t -> 100 * basic.spotRate(t)).toArray())
        .containsExactly(new double[] {r1, r10, r20, r60}, within(1e-10));
    assertThat(rates.curve().spotRate(10)).isCloseTo(r10 / 100 + va / 1e4, within(1e-12));
    PublishedCurve terms = rates.calibration().publishedCurve();
    assertThat(terms.ultimateForwardRate()).isCloseTo(ufr / 100, within(1e-15));
    assertThat(terms)
        .isEqualTo(
            new PublishedCurve(
                "Euro", date, 20, 40, terms.ultimateForwardRate(), alpha, 0.001, va / 1e4));
  }

  @ParameterizedTest
  @CsvSource({"20201231, GBP, 0.00399", "20260630, GBP, 0.04598", "20260630, SEK, 0.02636"})
  void readsOtherPublishedCurrencies(String day, String currency, double tenYears)
      throws IOException {
    folder.withPublished("", "eiopa/EIOPA_RFR_" + day + "_Term_Structures.xlsx");
    LocalDate date = LocalDate.parse(day, DateTimeFormatter.BASIC_ISO_DATE);
    Curve curve = read(date, currency, "volatility_adjustment,yes").orElseThrow().curve();
    assertThat(curve.spotRate(10)).isCloseTo(tenYears, within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({"SEK, 10, 10", "NOK, 10, 50", "GBP, 50, 40", "CZK, 15, 45"})
  void eachCurrencyConvergesAsTheWorkbookSays(String currency, int lastLiquid, int period)
      throws IOException {
    folder.withPublished("", "eiopa/EIOPA_RFR_20260630_Term_Structures.xlsx");
    LocalDate date = LocalDate.of(2026, 6, 30);
    Rates rates = read(date, currency, "").orElseThrow();
    var terms =
        folder
            .read(
                tables ->
                    SolvencyReader.read(
                        tables,
                        date,
                        currency,
                        new FundTable(tables),
                        new Codes<>(),
                        List.of(),
                        rates,
                        0,
                        new FilingReader(tables, date).assets()))
            .riskFree()
            .extrapolation();
    assertThat(terms.lastLiquidPoint()).isEqualTo(lastLiquid);
    assertThat(terms.convergencePeriod()).isEqualTo(period);
    assertThat(folder.warnings()).isEmpty();
  }

  @Test
  void aWorkbookThatStatesNoDateAnywhereIsRefused() throws IOException {
    folder.with("rfr.xlsx", workbook("EXT"));
    assertThat(read(DATE, "EUR", "")).isEmpty();
    assertThat(folder.faults()).contains("does not say of which date it is");
  }

  @Test
  void namesMayHaveOtherCapitals() throws IOException {
    folder.with("eiopa_rfr_TERM_structures.XLSX", workbook("31_03_2025"));
    Rates rates = read(DATE, "EUR", "").orElseThrow();
    assertThat(rates.curve().spotRate(2)).isCloseTo(0.012, within(1e-14));
    assertThat(rates.published().adjusted()).isNull();
    assertThat(read(DATE, "NOK", "").orElseThrow().curve().spotRate(2))
        .isCloseTo(0.032, within(1e-14));
  }

  @Test
  void aCountryCanHaveItsOwnAdjustment() throws IOException {
    folder.with("rfr.xlsx", workbook("31_03_2025"));
    Rates rates = read(DATE, "EUR", "volatility_adjustment,yes\ncurve_country,italy").orElseThrow();
    assertThat(rates.published().volatilityAdjustment()).isEqualTo(0.003);
    assertThat(rates.curve().spotRate(1)).isCloseTo(0.014, within(1e-14));
  }

  @Test
  void anotherDateIsRefusedUnlessAllowed() throws IOException {
    folder.with("rfr.xlsx", workbook("28_02_2025"));
    assertThat(read(DATE, "EUR", "")).isEmpty();
    assertThat(folder.faults()).contains("rfr.xlsx", "2025-02-28", "allow_other_curve_date");
    assertThat(read(DATE, "EUR", "allow_other_curve_date,yes")).isPresent();
    assertThat(folder.warnings()).contains("is of 2025-02-28");
  }

  @Test
  void ofSeveralWorkbooksThatOfTheValuationDateIsTaken() throws IOException {
    folder.with("a.xlsx", workbook("28_02_2025")).with("b.xlsx", workbook("31_03_2025"));
    assertThat(read(DATE, "EUR", "").orElseThrow().calibration().publishedCurve().date())
        .isEqualTo(DATE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "USD|volatility_adjustment,no|no curve for the currency USD; it has Euro, Italy, Norway",
        "NOK|volatility_adjustment,yes|no volatility adjustment for Norway",
        "EUR|curve_country,NO|the curve of Norway is not that of the currency EUR"
      })
  void refusesACurveThatIsNotThere(String currency, String setting, String message)
      throws IOException {
    folder.with("rfr.xlsx", workbook("31_03_2025"));
    assertThat(read(DATE, currency, setting)).isEmpty();
    assertThat(folder.faults()).contains(message);
  }

  @Test
  void aCurveTableBesideTheWorkbookIsRefused() throws IOException {
    folder.with("rfr.xlsx", workbook("31_03_2025")).with("curve.csv", "maturity,rate\n1,0.01\n");
    assertThat(read(DATE, "EUR", "")).isEmpty();
    assertThat(folder.faults()).contains("both give the curve");
  }

  private Optional<Rates> read(LocalDate date, String currency, String settings) {
    folder.with("settings.csv", "setting,value\nrate_speed,0.1\n" + settings + "\n");
    return folder.read(tables -> MarketReader.read(tables, date, currency, false));
  }

  private static byte[] workbook(String date) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", "1.0")) {
      for (boolean adjusted : new boolean[] {false, true}) {
        Worksheet sheet = book.newWorksheet(adjusted ? "rfr_SPOT_with_va" : "RFR_Spot_No_VA");
        List<String> labels =
            List.of("Coupon_freq", "llp", "Convergence", "UFR", "Alpha", "CRA", "VA");
        for (int i = 0; i < labels.size(); i++) {
          sheet.value(3 + i, 1, labels.get(i));
        }
        column(sheet, 2, "Euro", "EUR_" + date, 0.01, adjusted ? 10 : 0);
        column(sheet, 3, "Italy", "IT_" + date, 0.01, adjusted ? 30 : 0);
        column(sheet, 4, "Norway", "NO_" + date, 0.03, 0);
        sheet.value(9, 4, "n/a");
      }
    }
    return bytes.toByteArray();
  }

  private static void column(
      Worksheet sheet, int column, String area, String identifier, double level, int adjustment) {
    sheet.value(1, column, area);
    sheet.value(2, column, identifier + "_SWP_LLP_2_EXT_40_UFR_3.3");
    double[] terms = {1, 2, 40, 3.3, 0.1, 10, adjustment};
    for (int i = 0; i < terms.length; i++) {
      sheet.value(3 + i, column, terms[i]);
    }
    for (int years = 1; years <= 3; years++) {
      sheet.value(9 + years, 1, years);
      sheet.value(9 + years, column, level + years / 1e3 + adjustment / 1e4);
    }
  }
}
