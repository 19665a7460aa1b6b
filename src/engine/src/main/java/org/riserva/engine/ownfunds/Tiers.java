package org.riserva.engine.ownfunds;

/** An amount of own funds, by tier. */
public record Tiers(double unrestricted, double restricted, double tier2, double tier3) {
  public static final Tiers NONE = new Tiers(0, 0, 0, 0);

  public static Tiers of(Tier tier, double amount) {
    return switch (tier) {
      case UNRESTRICTED -> new Tiers(amount, 0, 0, 0);
      case RESTRICTED -> new Tiers(0, amount, 0, 0);
      case TWO -> new Tiers(0, 0, amount, 0);
      case THREE -> new Tiers(0, 0, 0, amount);
    };
  }

  public Tiers plus(Tiers other) {
    return new Tiers(
        unrestricted + other.unrestricted,
        restricted + other.restricted,
        tier2 + other.tier2,
        tier3 + other.tier3);
  }

  public double total() {
    return unrestricted + restricted + tier2 + tier3;
  }
}
