package org.riserva.engine.solvency;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.riserva.engine.ownfunds.Accounts;
import org.riserva.engine.regulation.RuleSet;
import org.riserva.engine.valuation.NotComputed;

/** The inputs that each figure lacks. A figure is computed exactly when its list is empty. */
record Gaps(
    List<String> market,
    List<String> operational,
    List<String> balanceSheet,
    List<String> tax,
    List<String> floor) {

  static Gaps of(SolvencyInputs inputs, RuleSet rules, String currency, boolean linkedBusiness) {
    SolvencyInputs.Business business = inputs.business();
    Accounts accounts = inputs.accounts();
    Double taxRate = business.taxRate();
    List<String> assets = when(inputs.assets() == null, "the table assets");
    List<String> books = when(accounts == null, "the table balance");
    List<String> rate = when(taxRate == null, "the setting tax_rate");
    boolean derivesTax = accounts != null && accounts.has(Accounts.Item.TAX_NET_ASSETS);
    boolean untaxed = taxRate != null && taxRate == 0;
    boolean floorGiven = rules.parameter("mcr.absolute_floor").values().get(0).reason() != null;
    return new Gaps(
        assets,
        union(
            assets,
            when(business.earnedPremiums() == null, "the setting earned_premiums"),
            when(business.previousEarnedPremiums() == null, "the setting earned_premiums_previous"),
            when(
                linkedBusiness && business.unitLinkedExpenses() == null,
                "the setting unit_linked_expenses")),
        union(assets, books, derivesTax ? rate : List.of()),
        union(rate, untaxed ? List.of() : books),
        when(
            !currency.equals("EUR") && !floorGiven,
            "the parameter mcr.absolute_floor in " + currency));
  }

  List<String> scr() {
    return union(operational, tax);
  }

  List<String> mcr() {
    return union(scr(), floor);
  }

  List<NotComputed> reasons() {
    List<NotComputed> reasons = new ArrayList<>();
    add(reasons, "market", market);
    add(reasons, "bscr", market);
    add(reasons, "requirement.operational", operational);
    add(reasons, "scr", scr());
    add(reasons, "mcr", mcr());
    add(reasons, "coverage", balanceSheet);
    add(reasons, "eligibleOwnFunds", union(scr(), balanceSheet));
    add(reasons, "scrRatio", union(scr(), balanceSheet));
    add(reasons, "mcrRatio", union(mcr(), balanceSheet));
    return reasons;
  }

  private static void add(List<NotComputed> reasons, String figure, List<String> lacking) {
    if (!lacking.isEmpty()) {
      reasons.add(new NotComputed(figure, "the bundle lacks " + String.join(", ", lacking)));
    }
  }

  private static List<String> when(boolean lacks, String input) {
    return lacks ? List.of(input) : List.of();
  }

  @SafeVarargs
  private static List<String> union(List<String>... lists) {
    Set<String> all = new LinkedHashSet<>();
    Stream.of(lists).forEach(all::addAll);
    return List.copyOf(all);
  }
}
