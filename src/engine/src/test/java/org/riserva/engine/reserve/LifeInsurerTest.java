package org.riserva.engine.reserve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.contract.BenefitTerms.AnnuityPayment;
import org.riserva.engine.contract.BenefitTerms.DeathCover;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.mortality.AgeRates;
import org.riserva.engine.mortality.PeriodTable;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;

/**
 * The net reserves of the R package LifeInsureR, for its vignette's tariffs at 0.5%. It takes a
 * reserve before the day's premium and annuity, and a close takes it after them.
 */
class LifeInsurerTest {
  private static final Path DATA = Path.of(System.getProperty("riserva.data"), "lifeinsurer");

  @ParameterizedTest
  @CsvSource({
    "L71U, TERM, 5, 5, 0, MULTIPLE",
    "Endowment, ENDOWMENT, 20, 20, 0, MULTIPLE",
    "PureEnd, PURE_ENDOWMENT, 20, 20, 0, PREMIUMS",
    "ImmAnnuity, ANNUITY, , 0, 0, MULTIPLE",
    "DefAnnuity, ANNUITY, , 15, 15, MULTIPLE"
  })
  void everyYearsNetReserve(
      String name, Product product, Integer term, int premiumTerm, int deferment, DeathCover death)
      throws IOException {
    assumeTrue(Files.isDirectory(DATA), "LifeInsureR's figures are not at hand");
    List<String[]> rates = rows(name + "_q.csv");
    int age = Integer.parseInt(rates.get(0)[1]);
    double[] q =
        rates.stream()
            .filter(r -> !r[2].equals("NA"))
            .mapToDouble(r -> Double.parseDouble(r[2]))
            .toArray();
    Map<String, Double> premiums = new HashMap<>();
    rows(name + "_premiums.csv").forEach(r -> premiums.put(r[0], Double.parseDouble(r[1])));
    boolean annuity = product == Product.ANNUITY;
    Tariff tariff =
        Offer.tariff(
            product,
            premiumTerm == 0 ? PremiumType.SINGLE : PremiumType.CONSTANT,
            t -> {
              t.technicalRate = 0.005;
              t.first = new PeriodTable(name, AgeRates.ofDeathRates(age, q), null);
              t.second = t.first;
              t.deathCover = death;
              t.annuityPayment = annuity ? AnnuityPayment.ADVANCE : AnnuityPayment.ARREARS;
            });
    List<String[]> reserves = rows(name + "_reserves.csv");
    double sum = Double.parseDouble(reserves.get(0)[1]);
    assertThat(reserves).hasSizeGreaterThan(5);

    for (int year = 0; year < reserves.size() - 1; year++) {
      int months = 12 * year;
      Policy policy =
          Cover.policy(
              tariff,
              c -> {
                c.age = age;
                c.months = months;
                c.term = term;
                c.sum = sum;
                c.deferment = deferment;
                if (premiumTerm > 0) {
                  c.premiumTerm = premiumTerm;
                  c.netPremium = premiums.get("net");
                  c.grossPremium = premiums.get("gross");
                }
              });
      double premium = year < Math.max(1, premiumTerm) ? premiums.get("net") : 0;
      double instalment = annuity && year >= deferment ? sum : 0;
      assertThat(Books.traditional(policy))
          .as("year %d", year)
          .isCloseTo(
              Double.parseDouble(reserves.get(year)[2]) + premium - instalment, within(1e-6));
    }
  }

  private static List<String[]> rows(String file) throws IOException {
    return Files.readAllLines(DATA.resolve(file)).stream()
        .skip(1)
        .map(line -> line.replace("\"", "").split(",", -1))
        .toList();
  }
}
