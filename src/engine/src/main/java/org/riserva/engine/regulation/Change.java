package org.riserva.engine.regulation;

/** One difference between the rules of 2016 and 2027, in the order that the bridge takes them. */
public enum Change {
  EXTRAPOLATION("Extrapolation", "Art. 46"),
  VOLATILITY_ADJUSTMENT("Volatility adjustment", "Dir. Art. 77d"),
  INTEREST_SHOCKS("Interest shocks", "Art. 166, 167"),
  SYMMETRIC_ADJUSTMENT("Bounds of the symmetric adjustment", "Art. 172(4)"),
  CORRELATION("Correlation of interest and spread", "Art. 164"),
  DEFAULTED_LOANS(
      "Defaulted loans, mortgages, collateral and securitisations", "Art. 176(1), 178, 192, 202"),
  COST_OF_CAPITAL("Cost of capital", "Art. 39"),
  TIME_FACTOR("Time factor of the risk margin", "Art. 37"),
  /** Parameters that the review leaves alone: they differ only by a bundle's overrides. */
  OTHER("Overrides of other parameters", "");

  private final String title;
  private final String article;

  Change(String title, String article) {
    this.title = title;
    this.article = article;
  }

  public String title() {
    return title;
  }

  public String article() {
    return article;
  }
}
