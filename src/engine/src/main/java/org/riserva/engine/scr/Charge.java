package org.riserva.engine.scr;

/**
 * A fall in basic own funds.
 *
 * @param gross with future discretionary benefits held at their central value
 * @param net with those benefits absorbing what they can
 */
public record Charge(double gross, double net) {
  public static final Charge NONE = new Charge(0, 0);

  /** A charge that discretionary benefits do not absorb. */
  public static Charge unabsorbed(double amount) {
    return new Charge(amount, amount);
  }

  public Charge plus(Charge other) {
    return new Charge(gross + other.gross, net + other.net);
  }

  public Charge minus(Charge other) {
    return new Charge(gross - other.gross, net - other.net);
  }

  public Charge times(double factor) {
    return new Charge(gross * factor, net * factor);
  }

  /** A gain counts as no charge. */
  public Charge floored() {
    return new Charge(Math.max(0, gross), Math.max(0, net));
  }

  /**
   * Whether this scenario is retained over another. The net figure decides (Art. 142(7), 165(2),
   * 188(7)); the gross one only breaks a tie.
   */
  public boolean exceeds(Charge other) {
    return net > other.net || (net == other.net && gross > other.gross);
  }
}
