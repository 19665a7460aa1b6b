package org.riserva.bundle.solvency;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.SmallInsurer;
import org.riserva.bundle.WhatIf;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.run.Engine;
import org.riserva.engine.run.Inputs;
import org.riserva.engine.run.Results;
import org.riserva.engine.valuation.PolicyOutput;

/**
 * An insurer whose every figure has a closed form: nobody dies or can leave, the curve is flat at
 * 3%, and the market does not move. Each of its three policies pays once, two years ahead.
 */
final class ClosedFormInsurer {
  private final Path folder;
  private WhatIf changes = WhatIf.NONE;
  private final Map<String, String> files = new LinkedHashMap<>();
  private final List<Path> copied = new ArrayList<>();

  ClosedFormInsurer(Path folder) {
    this.folder = folder;
    files.put(
        "settings",
        """
        setting,value
        entity,Small Life
        valuation_date,2026-12-31
        currency,EUR
        paths,200
        seed,1
        rate_speed,0.2
        rate_mean,0.03
        rate_volatility,0
        rate_start,0.03
        rate_mean_real_world,0.035
        equity_volatility,0
        equity_correlation,0
        equity_drift,0.1
        mortality_volatility,0.03
        symmetric_adjustment,0.01
        """);
    files.put("curve", "maturity,rate\n1,0.03\n30,0.03\n");
    files.put(
        "funds", "fund,equity_share,bond_duration,recent_return\nPROFIT,0,1,0\nUNITS,0.5,2,0\n");
    files.put(
        "mortality/NONE",
        "age,qx_male,qx_female\n40,0,0\n41,0,0\n42,0,0\n43,0,0\n44,0,0\n45,1,1\n");
    files.put(
        "tariffs",
        """
        tariff,product,premium,technical_rate,participation,fund,first_order_table,second_order_table,surrender_basis
        WITH,pure_endowment,single,0,0.8,PROFIT,NONE,NONE,none
        FIXED,pure_endowment,single,0,,,NONE,NONE,none
        LINKED,unit_linked,single,0,,UNITS,NONE,NONE,none
        """);
    files.put(
        "policies",
        """
        policy,tariff,sex,birth_date,issue_date,term,sum_insured
        1,WITH,F,1985-06-15,2025-12-31,3,100000000
        2,FIXED,F,1985-06-15,2025-12-31,3,20000000
        3,LINKED,F,1985-06-15,2025-12-31,3,10000000
        """);
  }

  /** The bundle of one of {@code cases/faults} instead. */
  static ClosedFormInsurer ofCase(Path folder, String name) {
    ClosedFormInsurer insurer = new ClosedFormInsurer(folder);
    insurer.files.clear();
    try (Stream<Path> all =
        Files.list(Path.of(System.getProperty("riserva.root"), "cases", "faults", name))) {
      for (Path file : all.toList()) {
        insurer.with(file.getFileName().toString().replace(".csv", ""), Files.readString(file));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return insurer;
  }

  /** With one policy, which pays a fixed sum in two years. */
  static ClosedFormInsurer owing(Path folder, long sum) {
    String table =
        IntStream.rangeClosed(40, 115)
            .mapToObj(age -> age + (age < 50 ? ",0,0\n" : age < 115 ? ",0.1,0.1\n" : ",1,1\n"))
            .collect(Collectors.joining("", "age,qx_male,qx_female\n", ""));
    return new ClosedFormInsurer(folder)
        .with("mortality/NONE", table)
        .adding("settings", "earned_premiums,0\nearned_premiums_previous,0\ntax_rate,0")
        .with(
            "policies",
            "policy,tariff,sex,birth_date,issue_date,term,sum_insured\n2,FIXED,F,1985-06-15,2025-12-31,3,"
                + sum
                + "\n");
  }

  ClosedFormInsurer withAssets() {
    return with(
        "assets",
        """
        asset,fund,type,issuer,currency,market_value,nominal,coupon,maturity_date,credit_step,modified_duration,treatment
        STATE,PROFIT,government_bond,State,EUR,96000000,110000000,,2030-12-31,3,,
        SHARES,PROFIT,equity_type1,Maker,EUR,4000000,,,,,,
        BOND,,corporate_bond,Lender,USD,2000000,2000000,,2027-12-31,2,6,
        OFFICE,,property,Office,EUR,8000000,,,,,,own_use
        BANK,,cash,Bank,EUR,20000000,,,,2,,
        """);
  }

  ClosedFormInsurer complete() {
    return withAssets()
        .adding("settings", "earned_premiums,0\nearned_premiums_previous,0")
        .adding("settings", "unit_linked_expenses,40000\ntax_rate,0.25")
        .with(
            "balance",
            """
            item,amount,tier
            share_capital,5000000,
            subordinated_debt,3000000,2
            deferred_tax_liabilities,100000,
            """);
  }

  ClosedFormInsurer with(String table, String text) {
    files.put(table, text);
    return this;
  }

  ClosedFormInsurer withCurveFrom(Path workbook) {
    files.remove("curve");
    return withFile(workbook);
  }

  ClosedFormInsurer withFile(Path file) {
    copied.add(file);
    return this;
  }

  ClosedFormInsurer whatIf(WhatIf other) {
    changes = other;
    return this;
  }

  ClosedFormInsurer adding(String table, String rows) {
    return with(table, files.get(table) + rows + "\n");
  }

  ClosedFormInsurer replacing(String table, String text, String by) {
    assertThat(files.get(table)).contains(text);
    return with(table, files.get(table).replace(text, by));
  }

  Results close() {
    try (Bundle bundle = open()) {
      if (bundle instanceof Bundle.Rejected rejected) {
        throw new AssertionError(rejected.problems());
      }
      return Engine.run(((Bundle.Accepted) bundle).inputs(), Workers.SINGLE, PolicyOutput.NONE);
    }
  }

  /** The policies among them can no longer be read. */
  Inputs inputs() {
    try (Bundle.Accepted bundle = SmallInsurer.accept(open())) {
      return bundle.inputs();
    }
  }

  /** Each as its file, its row and its message. */
  List<String> warnings() {
    return inputs().warnings().stream()
        .map(w -> w.file() + " " + w.row() + " " + w.message())
        .toList();
  }

  /** The same for the faults. */
  List<String> problems() {
    try (Bundle bundle = open()) {
      assertThat(bundle).isInstanceOf(Bundle.Rejected.class);
      return ((Bundle.Rejected) bundle)
          .problems().stream().map(p -> p.file() + " " + p.row() + " " + p.message()).toList();
    }
  }

  private Bundle open() {
    try {
      Path bundle = Files.createTempDirectory(folder, "bundle");
      Files.createDirectory(bundle.resolve("mortality"));
      for (var file : files.entrySet()) {
        Files.writeString(bundle.resolve(file.getKey() + ".csv"), file.getValue());
      }
      for (Path file : copied) {
        Files.copy(file, bundle.resolve(file.getFileName()));
      }
      return Bundle.open(bundle, changes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
