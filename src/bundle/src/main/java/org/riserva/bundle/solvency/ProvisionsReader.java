package org.riserva.bundle.solvency;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.bundle.table.Table;
import org.riserva.bundle.table.Tables;
import org.riserva.bundle.tariff.FundTable;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.curve.Curve;
import org.riserva.engine.ownfunds.Accounts;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.scr.LineOfBusiness;
import org.riserva.engine.solvency.ProvisionInputs;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.solvency.SuppliedProvision;

/** Reads what changes the provisions: treaties, business valued elsewhere, and two deductions. */
final class ProvisionsReader {
  static final Column<Boolean> SURPLUS_FUNDS =
      Column.flag(
          "surplus_funds_in_provisions",
          "Whether the projected discretionary benefits pay out the surplus_funds of the table balance, which are then taken out of them. Empty means no.");

  static final List<Table> TABLES =
      List.of(
          TreatyTable.TABLE,
          ProvisionTable.TABLE,
          ProvisionFlowTable.TABLE,
          ProvisionShockTable.TABLE,
          TransitionalTable.TABLE);

  private final Tables tables;
  private final TreatyTable treaties;
  private final boolean treatiesSound;
  private final ProvisionTable supplied;
  private final List<LineOfBusiness> lines = new ArrayList<>();

  /** Takes the tariffs that have policies, or none if a fault may have hidden some. */
  ProvisionsReader(
      Tables tables,
      FundTable funds,
      Codes<Tariff> tariffs,
      List<Tariff> inUse,
      Issuers issuers,
      String currency,
      @Nullable Curve curve,
      double curveShift) {
    this.tables = tables;
    treaties = new TreatyTable(tables, tariffs, issuers);
    long faults = tables.problems().count();
    treatiesSound = faults == 0;
    supplied = new ProvisionTable(tables, funds, issuers, currency, curve, curveShift);
    if (!inUse.isEmpty() && tables.problems().count() == faults) {
      inUse.forEach(tariff -> lines.add(LineOfBusiness.of(tariff)));
      supplied.provisions().forEach(provision -> lines.add(provision.line()));
    }
  }

  /** The lines that have business; none if that is not known. */
  List<LineOfBusiness> lines() {
    return lines;
  }

  /** Whether a treaty names a counterparty, or may have done so in a faulty row. */
  boolean cedesTo(String counterparty) {
    return !treatiesSound
        || treaties.treaties().stream()
            .anyMatch(treaty -> treaty.counterparty().equals(counterparty));
  }

  /** The funds that the supplied provisions name. */
  Stream<String> funds() {
    return supplied.provisions().stream().map(SuppliedProvision::fund).filter(Objects::nonNull);
  }

  /** Checks them against the tables that have been read since. */
  ProvisionInputs inputs(
      LocalDate date,
      @Nullable List<CounterpartyExposure> counterparties,
      @Nullable Accounts accounts,
      SolvencyInputs.Supplied charges) {
    Row settings = tables.settings();
    boolean surplus = settings.get(SURPLUS_FUNDS, false);
    if (tables.problems().count() == 0) {
      treaties.warnOfUnknown(requireNonNullElse(counterparties, List.of()), tables.problems());
      supplied.checkAgainst(charges, tables.place(ChargeTable.TABLE));
      if (surplus && (accounts == null || !accounts.has(Accounts.Item.SURPLUS_FUNDS))) {
        settings.refuse(SURPLUS_FUNDS, "needs the item surplus_funds in the table balance");
      }
    }
    return new ProvisionInputs(
        treaties.treaties(),
        supplied.provisions(),
        TransitionalTable.read(tables, lines, date),
        surplus);
  }
}
