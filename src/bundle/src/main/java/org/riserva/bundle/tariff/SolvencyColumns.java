package org.riserva.bundle.tariff;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Names;
import org.riserva.bundle.problem.Place;
import org.riserva.bundle.problem.Problems;
import org.riserva.bundle.table.Codes;
import org.riserva.bundle.table.Column;
import org.riserva.bundle.table.Row;
import org.riserva.engine.contract.SolvencyTerms;

/** The columns of the tariffs that only Solvency II reads. */
final class SolvencyColumns {
  private static final Column<SolvencyTerms.Boundary> BOUNDARY =
      Column.choice(
          "contract_boundary",
          "Which future premiums the best estimate counts, with what they buy: all, none, or for term cover those before the insurer may next end it or set a new premium. Empty means term.",
          SolvencyTerms.Boundary.class);
  private static final Column<Integer> REVIEW_YEARS =
      Column.whole(
              "review_years",
              "From one such review to the next, counted from issue. Empty means 1.")
          .between(1, 100);
  private static final Column<Boolean> GROUP_PENSION =
      Column.flag(
          "group_pension",
          "Whether it is the management of group pension funds, of which 70% leaves in a mass lapse. Empty means no.");
  private static final Column<Double> OVERHEAD =
      Column.rate(
              "overhead_share",
              "The share of annual_expense that stays when policies leave in a mass lapse. Empty means none, with a warning if the bundle has assets.")
          .between(0, 1);
  private static final Column<String> RISK_GROUP =
      Column.text(
          "risk_group",
          "The homogeneous risk group, within which losses offset the profit in future premiums. Empty means the tariff alone.");

  static final List<Column<?>> ALL =
      List.of(BOUNDARY, REVIEW_YEARS, GROUP_PENSION, OVERHEAD, RISK_GROUP);

  private final Codes<String> groups = new Codes<>();
  private final List<String> withoutOverhead = new ArrayList<>();
  private @Nullable Place firstWithout;

  SolvencyTerms read(Row row, String tariff) {
    SolvencyTerms.Boundary boundary = row.get(BOUNDARY, SolvencyTerms.Boundary.TERM);
    if (row.has(REVIEW_YEARS) && boundary != SolvencyTerms.Boundary.REVIEW) {
      row.refuse(REVIEW_YEARS, "applies only where contract_boundary is review");
    }
    if (row.isEmpty(OVERHEAD) && row.get(CommissionTable.ANNUAL_EXPENSE, 0.0) > 0) {
      withoutOverhead.add(tariff);
      firstWithout = requireNonNullElse(firstWithout, row.place());
    }
    row.find(RISK_GROUP).ifPresent(group -> groups.put(group, group));
    return new SolvencyTerms(
        boundary,
        row.get(REVIEW_YEARS, 1),
        row.get(GROUP_PENSION, false),
        row.get(OVERHEAD, 0.0),
        row.find(RISK_GROUP).flatMap(groups::find).orElse(null));
  }

  /** Warns once of all tariffs that do not say how much of their expense is overhead. */
  void warnOfOverhead(Problems problems) {
    if (firstWithout != null) {
      problems.warn(
          firstWithout,
          "overhead_share is missing for %s, so a mass lapse sheds all annual_expense of the policies that leave, which may understate the SCR; write 0 if that is so"
              .formatted(Names.list(withoutOverhead)));
    }
  }
}
