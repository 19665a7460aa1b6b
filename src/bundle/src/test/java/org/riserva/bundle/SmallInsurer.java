package org.riserva.bundle;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A small, sound bundle in a folder, for tests to change in one place. */
public record SmallInsurer(Path folder) {
  public static final String POLICY_HEADINGS =
      "policy,tariff,sex,birth_date,issue_date,term,sum_insured,net_premium,gross_premium,count\n";

  public SmallInsurer {
    write(
        folder.resolve("settings.csv"),
        """
        setting,value
        entity,Società Łódź €
        valuation_date,2026-09-30
        currency,EUR
        paths,128
        seed,7
        rate_speed,0.2
        rate_mean,0.035
        rate_volatility,0.06
        rate_start,0.024
        """);
    write(
        folder.resolve("tariffs.csv"),
        """
        tariff,product,premium,technical_rate,participation,fund,first_order_table,second_order_table
        SAVE,endowment,indexed,0.03,0.8,BONDS,SI81,SI92
        OWN,pure_endowment,single,0,,,ADULTS,ADULTS
        """);
    write(
        folder.resolve("funds.csv"),
        "fund,equity_share,bond_duration,recent_return\nBONDS,0,3,0.03\n");
    write(folder.resolve("curve.csv"), "maturity,rate\n1,0.02\n10,0.03\n");
    StringBuilder rates = new StringBuilder("age,qx_male,qx_female\n");
    for (int age = 18; age <= 100; age++) {
      rates.append(age).append(",0.01,0.005\n");
    }
    write(folder.resolve("mortality/ADULTS.csv"), rates.toString());
    write(
        folder.resolve("policies.csv"),
        POLICY_HEADINGS
            + "P1,SAVE,M,1970-03-15,2020-05-20,15,20000.5,1200,1350.25,\n"
            + "P2,OWN,F,1980-11-23,2018-09-14,10,1000,,,3\n");
  }

  public SmallInsurer replace(String file, String old, String replacement) {
    String text = read(file);
    if (!text.contains(old)) {
      throw new IllegalArgumentException(file + " lacks " + old);
    }
    return put(file, text.replace(old, replacement));
  }

  public SmallInsurer append(String file, String rows) {
    return put(file, read(file) + rows + "\n");
  }

  public SmallInsurer put(String file, String text) {
    write(folder.resolve(file), text);
    return this;
  }

  public String read(String file) {
    try {
      return Files.readString(folder.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public List<String> problems() {
    try (Bundle bundle = Bundle.open(folder)) {
      return bundle instanceof Bundle.Rejected rejected
          ? Fixtures.lines(rejected.problems())
          : List.of();
    }
  }

  public Bundle.Accepted open() {
    return accept(Bundle.open(folder));
  }

  public static Bundle.Accepted accept(Bundle bundle) {
    if (bundle instanceof Bundle.Rejected rejected) {
      throw new AssertionError("refused: " + rejected.problems());
    }
    return (Bundle.Accepted) bundle;
  }

  private static void write(Path file, String text) {
    try {
      Files.createDirectories(file.getParent());
      Files.writeString(file, text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
