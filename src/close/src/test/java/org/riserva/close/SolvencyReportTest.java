package org.riserva.close;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.bundle.Bundle;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.run.Engine;
import org.riserva.engine.run.Results;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.report.document.Block;
import org.riserva.report.document.Scale;
import org.riserva.report.document.Section;
import org.riserva.report.document.Table;
import org.riserva.report.document.Text;
import org.riserva.report.solvency.SolvencySections;

/** What the Solvency II sections say as a bundle gains its optional inputs. */
class SolvencyReportTest {
  @TempDir Path bundle;

  @BeforeEach
  void copyTheExample() throws IOException {
    Path example = Path.of(System.getProperty("riserva.root"), "examples", "johansson");
    try (Stream<Path> files = Files.list(example)) {
      for (Path file : files.toList()) {
        String text = Files.readString(file).replaceFirst("paths,\\d+", "paths,200");
        Files.writeString(bundle.resolve(file.getFileName()), text);
      }
    }
  }

  private void addAssets() throws IOException {
    Files.writeString(
        bundle.resolve("assets.csv"),
        "asset,type,issuer,market_value\nHouse,property,Main Street,4000\nBank,cash,Bank,16000\n");
  }

  @Test
  void withoutAssetsTheRiskMarginIsStillBridged() {
    assertThat(report())
        .contains("Not computed: the SCR, because the bundle lacks the table assets")
        .containsPattern("Cost of capital \\(Art. 39\\).*It lowers the risk margin by")
        .contains(
            "from 6% to 4.75%.", "from 10% to 13% either", "from 0.5 to 0.25 ", "down to 50%.")
        .containsPattern("risk_margin.decay\\|.*\\|Not used\\|Second-hand")
        .containsPattern("interest.floor_by_currency\\|.*\\|Unverified");
  }

  @Test
  void withAssetsAloneEachChargeHasItsShockAndArticle() throws IOException {
    addAssets();

    assertThat(report())
        .contains("Property|Values fall by 25%.|Art. 174|Checked")
        .contains("Property|4,000.00|3,000.00|")
        .contains("S.25.01, because the bundle lacks the setting earned_premiums")
        .contains("has no table counterparties", "which can understate the market charges")
        .contains("the annual templates in EIOPA's taxonomy 2.8.2")
        .doesNotContain("above the gross one");
  }

  /** A rise in rates is retained, and it raises the discretionary benefits. */
  @Test
  void aNetRequirementAboveTheGrossOneIsPointedOutForEachRuleSet() throws IOException {
    Files.writeString(
        bundle.resolve("assets.csv"),
        """
        asset,type,market_value,nominal,coupon,maturity_date
        Long,government_bond,40000,40000,0.05,2037-12-31
        """);

    assertThat(report())
        .contains("Under the 2016 rules the net basic SCR is above the gross one")
        .contains("Under the 2027 rules the net basic SCR is above the gross one");
  }

  @Test
  void reinsuranceSuppliedProvisionsAndTheTransitionalAreShown() throws IOException {
    addAssets();
    String tariff = Files.readAllLines(bundle.resolve("tariffs.csv")).get(1).split(",", -1)[0];
    Files.writeString(
        bundle.resolve("settings.csv"),
        "earned_premiums,0\nearned_premiums_previous,0\ntax_rate,0.25\n",
        APPEND);
    Map<String, String> tables =
        Map.of(
            "balance", "item,amount\ntax_net_assets,90000",
            "treaties",
                "treaty,counterparty,tariff,type,share\nHalf,Re," + tariff + ",quota_share,0.5",
            "provisions", "provision,line,best_estimate\nWaiver,other,980",
            "provision_flows", "provision,year,benefits\nWaiver,1,1000",
            "transitionals", "line,difference,limit\nwith_profit,1600,300");
    for (var table : tables.entrySet()) {
      Files.writeString(bundle.resolve(table.getKey() + ".csv"), table.getValue() + "\n");
    }

    assertThat(report())
        .contains("Re|Half|4.200%|")
        .contains("Waiver|Other life|980.00", "Supplied|980.00", "Transitional deduction|-300.00")
        .contains("Supported by future_taxable_profit|0.00", "Without the transitional")
        .doesNotContain("cross-checks of the reporting templates fail");
  }

  @Test
  void overridesAndBreachesAreShown() throws IOException {
    addAssets();
    Files.writeString(
        bundle.resolve("settings.csv"),
        "earned_premiums,0\nearned_premiums_previous,0\ntax_rate,0\n",
        APPEND);
    Files.writeString(bundle.resolve("balance.csv"), "item,amount\nshare_capital,1000\n");
    Files.writeString(
        bundle.resolve("parameters.csv"),
        """
        parameter,key,rules,value,reason
        property.shock,,2016,30%,Local market
        currency.shock,DKK,,0.4%,Pegged to the euro
        life.lapse,mass,,70%,Only group pension business
        interest.up.minimum,,2027,1%,Sensitivity
        risk_margin.cost,,2027,5%,Sensitivity
        """);

    assertThat(report())
        .contains("Property|Values fall by 30%.|Art. 174|Checked; overridden")
        .contains("property.shock||2016|0.25|0.3|Local market")
        .contains("70% of the policies surrender or stop paying at once")
        .contains("Overrides of other parameters")
        .contains("Cost of capital (Art. 39): it goes from 6% to 5%.")
        .contains("Eligible own funds do not cover the MCR")
        .contains("Under the 2027 rules eligible own funds would not cover the MCR")
        .doesNotContain("Not computed", "n/c|");
  }

  /** The sections as text, a line for each paragraph and each row. */
  @Test
  void collectiveFundsTheOwnAdjustmentAndThePhaseInAreShown() throws IOException {
    Files.writeString(
        bundle.resolve("assets.csv"), "asset,type,market_value\nUnits,collective_fund,20000\n");
    Files.writeString(
        bundle.resolve("holdings.csv"),
        "collective_fund,asset,type,currency,market_value\nUnits,Tower,property,USD,20000\n");
    Files.writeString(
        bundle.resolve("settings.csv"),
        "ultimate_forward_rate,3.3%\nlast_liquid_point,2\nextrapolation_phase_in,yes\nrisk_corrected_spread,0.4%\nspread_sensitivity_ratio,50%\n",
        StandardOpenOption.APPEND);

    assertThat(report())
        .contains(
            "Collective fund|1|20,000.00|0.00",
            "Property|0|0.00|20,000.00",
            "Units|20,000.00|1|0.00",
            "USD|20,000.00|None of its own")
        .contains("Credit spread sensitivity ratio, as given|50.0%", "Volatility adjustment|0.170%")
        .containsPattern("Volatility adjustment\\|0.170%\nBest estimate\\|");
  }

  private String report() {
    try (Bundle opened = Bundle.open(bundle)) {
      assertThat(opened).isInstanceOf(Bundle.Accepted.class);
      Results results =
          Engine.run(((Bundle.Accepted) opened).inputs(), Workers.SINGLE, PolicyOutput.NONE);
      List<Section> sections = new ArrayList<>(SolvencySections.of(results));
      sections.addAll(SolvencySections.annexes(results));
      return sections.stream()
          .flatMap(section -> section.blocks().stream())
          .flatMap(SolvencyReportTest::lines)
          .collect(Collectors.joining("\n"));
    }
  }

  private static Stream<String> lines(Block block) {
    if (block instanceof Table table) {
      return table.rows().stream()
          .map(row -> row.cells().stream().map(cell -> cell.display(Scale.UNITS)).toList())
          .map(cells -> String.join("|", cells));
    }
    return block instanceof Text text ? Stream.of(text.text()) : Stream.empty();
  }
}
