package org.riserva.engine.fund;

/** The equity, the property or the bonds of a fund, on one path. */
interface AssetClass {
  double market();

  double book();

  /** Lets go of a share of every holding. */
  void reduce(double share);

  /** Adds a purchase, which is carried at cost. */
  void add(double amount);

  /** Brings a share of every holding into the books at its market value. */
  void revalue(double share);

  /** The unrealised gain; below zero for a loss. */
  default double gain() {
    return market() - book();
  }
}
