package org.riserva.bundle.solvency;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.table.Row;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.CurrencyForward;
import org.riserva.engine.asset.Instrument;
import org.riserva.engine.asset.InterestSwap;
import org.riserva.engine.asset.Treatment;

/**
 * One leg of an interest swap or a currency forward, which a TPT file gives as a row of its own.
 *
 * @param amount its nominal in the portfolio's currency, or else its value; negative if it is paid
 * @param coupon a yearly rate
 */
record TptLeg(
    TptPositions.Position position,
    boolean swap,
    double amount,
    boolean floating,
    double coupon,
    double margin,
    int frequency,
    @Nullable LocalDate maturity) {

  static TptLeg of(Row row, TptPositions.Position position) {
    boolean swap = row.get(TptFields.CIC).toUpperCase(Locale.ROOT).endsWith("D1");
    double value = row.get(TptFields.VALUE);
    double nominal = TptFields.nominal(row).orElse(swap ? 0 : value);
    return new TptLeg(
        position,
        swap,
        Math.signum(value) * Math.abs(nominal),
        TptFields.says(row, TptFields.RATE_TYPE, "floating"),
        row.get(TptFields.COUPON, 0.0) / 100,
        row.get(TptFields.MARGIN, 0.0) / 100,
        TptFields.frequency(row),
        row.find(TptFields.MATURITY).orElse(null));
  }

  /** The instrument that two legs make, if one is received and the other paid. */
  static Optional<TptPositions.Position> joined(List<TptLeg> legs, LocalDate date) {
    if (legs.size() != 2 || !(legs.get(0).amount() * legs.get(1).amount() < 0)) {
      return Optional.empty();
    }
    TptLeg first = legs.get(legs.get(0).floating() ? 1 : 0);
    TptLeg second = legs.get(legs.get(0).floating() ? 0 : 1);
    Asset one = first.position().holding().asset();
    Asset other = second.position().holding().asset();
    LocalDate maturity = first.maturity();
    if (maturity == null
        || !maturity.isAfter(date)
        || maturity.isAfter(date.plusYears(InstrumentColumns.LONGEST_YEARS))
        || first.swap() != one.currency().equals(other.currency())
        || (first.swap() && first.floating() == second.floating())) {
      return Optional.empty();
    }
    Instrument terms =
        first.swap()
            ? new InterestSwap(
                first.amount(),
                first.coupon(),
                first.frequency(),
                new InterestSwap.Floating(second.frequency(), second.coupon(), second.margin()),
                null,
                maturity)
            : new CurrencyForward(first.amount(), other.currency(), maturity);
    Asset whole =
        new Asset(
            one.id(),
            null,
            first.swap() ? AssetType.INTEREST_SWAP : AssetType.CURRENCY_FORWARD,
            Treatment.ORDINARY,
            one.issuer(),
            one.currency(),
            one.marketValue() + other.marketValue(),
            terms,
            one.creditStep(),
            null);
    TptPositions.Position at = first.position();
    return Optional.of(
        new TptPositions.Position(at.fund(), at.fundValue(), at.holding().with(whole)));
  }
}
