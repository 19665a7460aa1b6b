package org.riserva.engine.asset;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One holding. Amounts are in the reporting currency, whatever the asset's own.
 *
 * @param fund the fund that holds it; absent for the shareholders' own
 * @param issuer the corporate group, or the building; absent if the asset is a name of its own
 * @param marketValue with accrued interest; below zero for a derivative that is a liability
 * @param instrument its terms, of the kind that {@linkplain AssetType#takes its type takes}
 * @param creditStep 0 (best) to 6; absent if unrated
 * @param modifiedDuration in years; absent to have it computed
 * @param bookValue with accrued interest
 * @param country the issuer's code of two letters
 */
public record Asset(
    String id,
    @Nullable String fund,
    AssetType type,
    Treatment treatment,
    @Nullable String issuer,
    String currency,
    double marketValue,
    @Nullable Instrument instrument,
    @Nullable Integer creditStep,
    @Nullable Double modifiedDuration,
    @Nullable Double bookValue,
    @Nullable String country,
    Backing backing) {

  public static final int WORST_CREDIT_STEP = 6;

  public Asset {
    if (!type.takes(instrument) || !treatment.suits(type)) {
      throw new IllegalArgumentException("the terms of asset " + id + " do not suit its type");
    }
  }

  /** With no book value, country or backing. */
  public Asset(
      String id,
      @Nullable String fund,
      AssetType type,
      Treatment treatment,
      @Nullable String issuer,
      String currency,
      double marketValue,
      @Nullable Instrument instrument,
      @Nullable Integer creditStep,
      @Nullable Double modifiedDuration) {
    this(
        id,
        fund,
        type,
        treatment,
        issuer,
        currency,
        marketValue,
        instrument,
        creditStep,
        modifiedDuration,
        null,
        null,
        Backing.NONE);
  }

  /**
   * What stands behind a claim, other than a rating.
   *
   * @param solvencyRatio of an issuer that is an insurer: 1.5 for 150%
   * @param collateral its risk-adjusted value; for a mortgage, the property's market value
   * @param recoveries what a defaulted loan is expected to bring in
   */
  public record Backing(@Nullable Double solvencyRatio, double collateral, double recoveries) {
    public static final Backing NONE = new Backing(null, 0, 0);
  }

  /** The name under which exposures are added up. */
  public String name() {
    return issuer == null ? id : issuer;
  }

  /** Present exactly for the {@linkplain AssetType#isDebt debt} types. */
  public @Nullable Bond bond() {
    return instrument instanceof Bond bond ? bond : null;
  }

  /** What the shocks act on: a collective fund's holdings where they are known, or else itself. */
  public List<Asset> lookedThrough() {
    return instrument instanceof LookThrough through ? through.holdings() : List.of(this);
  }

  /** The same for all of a list. */
  public static List<Asset> lookedThrough(List<Asset> lines) {
    return lines.stream().flatMap(line -> line.lookedThrough().stream()).toList();
  }

  /** Its own, then any other on which its value depends. */
  public List<String> currencies() {
    if (instrument instanceof SuppliedValues supplied) {
      Stream<String> others = supplied.values().keySet().stream().map(SuppliedValues.Key::currency);
      return Stream.concat(Stream.of(currency), others.sorted()).distinct().toList();
    }
    return instrument instanceof CurrencyForward forward
        ? List.of(currency, forward.otherCurrency())
        : List.of(currency);
  }

  /** Whether it is repriced on a currency's curve. */
  public boolean hasPaymentsIn(String code) {
    return (type.isDebt() || type == AssetType.INTEREST_SWAP || type == AssetType.CURRENCY_FORWARD)
        && currencies().contains(code);
  }

  /** A multiple of it, as a holding of one of the insurer's funds or of its shareholders. */
  public Asset times(double factor, @Nullable String holder) {
    return new Asset(
        id,
        holder,
        type,
        treatment,
        issuer,
        currency,
        marketValue * factor,
        instrument == null ? null : instrument.times(factor),
        creditStep,
        modifiedDuration,
        bookValue == null ? null : bookValue * factor,
        country,
        new Backing(
            backing.solvencyRatio(), backing.collateral() * factor, backing.recoveries() * factor));
  }

  public Asset withInstrument(Instrument terms) {
    return new Asset(
        id,
        fund,
        type,
        treatment,
        issuer,
        currency,
        marketValue,
        terms,
        creditStep,
        modifiedDuration,
        bookValue,
        country,
        backing);
  }

  public Asset withBookValue(@Nullable Double value) {
    return new Asset(
        id,
        fund,
        type,
        treatment,
        issuer,
        currency,
        marketValue,
        instrument,
        creditStep,
        modifiedDuration,
        value,
        country,
        backing);
  }

  public Asset withCredit(@Nullable String issuersCountry, Backing behind) {
    return new Asset(
        id,
        fund,
        type,
        treatment,
        issuer,
        currency,
        marketValue,
        instrument,
        creditStep,
        modifiedDuration,
        bookValue,
        issuersCountry,
        behind);
  }
}
