package org.riserva.bundle;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.bundle.problem.Problem;
import org.riserva.engine.contract.OwnRates;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyFeatures;
import org.riserva.engine.mortality.Sex;

/** The columns for contracts as real books have them. */
class ContractColumnsTest {
  private static final String TARIFFS =
      """
      tariff,product,premium,technical_rate,participation,fund,first_order_table,second_order_table,surrender_rate,surrender_basis,male_share,death_cover,cover,paid_up_rate,can_be_paid_up
      SAVE,endowment,constant,0.01,0.8,F,SI81,SI92,0.04,,0.6,,,0.02,
      UNITS,unit_linked,single,,,F,SI81,SI92,,,,,,,
      BOUND,endowment,single,0.01,,,SI81,SI92,,none,,,,,
      PENSION,annuity,single,0.01,,,SI92,SI92,0.03,,,,,,
      REFUND,pure_endowment,single,0.01,,,SI92,SI92,,,,premiums,,,
      """;
  private static final String COLUMNS = "policy,tariff,sex,birth_date,issue_date,sum_insured,";
  private static final String LIFE = "M,1970-03-15,2020-09-20,1000,";

  @TempDir Path folder;

  @Test
  void everyFeatureOfAPolicyReachesTheEngine() throws IOException {
    String policies =
        """
        policy,tariff,sex,birth_date,issue_date,sum_insured,term_months,premium_term_months,status,surrender_value,second_sex,second_birth_date,extra_mortality,technical_rate,minimum_rate,guarantee_term,part_of
        Zoë,SAVE,U,1970-03-15,2020-09-20,1000,125,61,paid up,850.5,F,1972-01-02,50%,0.02,0.005,8,
        Zoë-2,UNITS,U,1970-03-15,2020-09-20,500,125,,,,F,1972-01-02,50%,,,,Zoë
        """;
    try (Bundle bundle = open(TARIFFS, policies)) {
      List<Policy> rows = ((Bundle.Accepted) bundle).inputs().book().portfolio().block(0);

      var second = new PolicyFeatures.SecondLife(Sex.FEMALE, LocalDate.of(1972, 1, 2), 0);
      assertThat(rows.get(0).sex()).isNull();
      assertThat(rows.get(0).features())
          .isEqualTo(
              new PolicyFeatures(
                  null,
                  null,
                  125,
                  61,
                  0,
                  second,
                  0.5,
                  true,
                  850.5,
                  null,
                  new OwnRates(0.02, 0.005, 8),
                  null));
      assertThat(rows.get(1).features().partOf())
          .isEqualTo(new PolicyFeatures.PartOf("Zoë", rows.get(0).tariff()));
      assertThat(bundle.warnings()).isEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "term,term_months | BOUND | 10,125 | term_months \"125\" does not agree with term \"10\"",
        "term_months | BOUND | 60 | term_months \"60\": the policy has already matured",
        "term,reversion | BOUND | 10,0.6 | second_sex is missing: the row has a second life",
        "term,second_sex,second_birth_date,reversion | BOUND | 10,F,1971-01-01,0.6 | only an annuity goes on",
        "second_sex,second_birth_date | PENSION | U,1971-01-01 | needs the male_share of its tariff",
        "term,guarantee_years | BOUND | 10,5 | only an annuity has a guarantee period",
        "term,guarantee_years | PENSION | 10,15 | the guarantee runs for longer than the annuity",
        "term | REFUND | 10 | premiums_paid is empty: death refunds the premiums",
        "term,premiums_paid | BOUND | 10,900 | the tariff does not refund premiums",
        "term,part_of | UNITS | 10,Q | is not the policy that this row follows"
      })
  void aRowThatMakesNoSenseIsRefusedByName(
      String columns, String tariff, String cells, String cause) throws IOException {
    assertThat(problems(TARIFFS, COLUMNS + columns + "\nP," + tariff + "," + LIFE + cells + "\n"))
        .anySatisfy(problem -> assertThat(problem).startsWith("policies.csv 2").contains(cause));
  }

  @Test
  void partsMustShareTheirLifeAndTheirRights() throws IOException {
    String policies =
        COLUMNS
            + "term,part_of\nP,BOUND,"
            + LIFE
            + "10,\nQ,UNITS,F,1970-03-15,2020-09-20,1000,10,P\n";

    assertThat(problems(TARIFFS, policies))
        .satisfiesExactly(
            problem -> assertThat(problem).startsWith("policies.csv 3 sex").contains("first row"),
            problem ->
                assertThat(problem).startsWith("policies.csv 3 tariff").contains("same rights"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        ",,none, | ,0.01,none, | cannot be surrendered cannot have a surrender rate",
        "F,SI81,SI92,,,,,,, | F,SI81,SI92,,paid_up,,,,, | a linked policy has no paid-up sum",
        "F,SI81,SI92,,,,,,, | F,SI81,SI92,,,,,linear,, | only a sum on death can",
        "none,,,,, | none,,,loan,, | loan_rate is missing"
      })
  void aTariffThatMakesNoSenseIsRefusedByName(String text, String replacement, String cause)
      throws IOException {
    assertThat(
            problems(
                TARIFFS.replace(text, replacement), COLUMNS + "term\nP,REFUND," + LIFE + "10\n"))
        .anySatisfy(problem -> assertThat(problem).startsWith("tariffs.csv").contains(cause));
  }

  @Test
  void whatHasNoEffectIsWarnedOfOnce() throws IOException {
    String policies =
        COLUMNS
            + "term,surrender_value\nP,PENSION,"
            + LIFE
            + ",\nQ,PENSION,"
            + LIFE
            + ",\nR,BOUND,"
            + LIFE
            + "10,900\n";
    try (Bundle bundle = open(TARIFFS.replace("0.02,\n", "0.02,no\n"), policies)) {
      assertThat(bundle.warnings())
          .extracting(Problem::message)
          .satisfiesExactlyInAnyOrder(
              message -> assertThat(message).contains("cannot be made paid-up"),
              message -> assertThat(message).contains("not applied to an immediate annuity"),
              message -> assertThat(message).contains("no right to surrender"));
    }
  }

  @Test
  void aSumBelowWhatIsUnpaidIsWarnedOf() throws IOException {
    String policies =
        COLUMNS
            + "term,initial_sum_insured,net_premium,gross_premium\nP,SAVE,"
            + LIFE
            + "20,5000,200,220\n";
    try (Bundle bundle = open(TARIFFS, policies)) {
      assertThat(bundle.warnings())
          .extracting(Problem::message)
          .anySatisfy(message -> assertThat(message).contains("the paid-up sum is negative"));
    }
  }

  private List<String> problems(String tariffs, String policies) throws IOException {
    try (Bundle bundle = open(tariffs, policies)) {
      return ((Bundle.Rejected) bundle)
          .problems().stream().map(p -> p.file() + " " + p.row() + " " + p.message()).toList();
    }
  }

  private Bundle open(String tariffs, String policies) throws IOException {
    Files.writeString(
        folder.resolve("settings.csv"),
        """
        setting,value
        entity,Small Life
        valuation_date,2026-09-30
        currency,EUR
        paths,128
        seed,1
        rate_speed,0.2
        rate_mean,0.03
        rate_volatility,0
        rate_start,0.03
        """);
    Files.writeString(folder.resolve("funds.csv"), "fund,equity_share,bond_duration\nF,0,3\n");
    Files.writeString(folder.resolve("tariffs.csv"), tariffs);
    Files.writeString(folder.resolve("policies.csv"), policies);
    return Bundle.open(folder);
  }
}
