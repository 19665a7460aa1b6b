package org.riserva.bench.insurer;

/** The kinds of tariff in the plain business, with their usual entry ages and terms. */
enum Family {
  END_SP("endowment", "single", "SEGREGATED", 30, 60, 8, 25, 0.04),
  END_IAP("endowment", "indexed", "SEGREGATED", 25, 50, 12, 30, 0.03),
  END_CAP("endowment", "constant", "SEGREGATED", 25, 50, 12, 30, 0.05),
  PURE("pure_endowment", "single", "BONDS", 25, 55, 10, 25, 0.02),
  WHOLE("whole_life", "constant", "SEGREGATED", 30, 60, 10, 25, 0.035),
  TERM("term", "constant", "", 25, 55, 5, 25, 0.05),
  ANN("annuity", "single", "BONDS", 60, 72, 0, 0, 0),
  DEF_ANN("annuity", "indexed", "SEGREGATED", 35, 52, 12, 28, 0),
  UNIT("unit_linked", "single", "BALANCED", 28, 62, 8, 25, 0.06),
  FIXED("endowment", "constant", "", 25, 50, 10, 25, 0.04);

  final String product;
  final String premium;
  final String fund;
  final int youngest;
  final int oldest;

  /** The term; for whole life and deferred annuities, the years of premiums. */
  final int shortest;

  final int longest;
  final double surrenderRate;

  Family(
      String product,
      String premium,
      String fund,
      int youngest,
      int oldest,
      int shortest,
      int longest,
      double surrenderRate) {
    this.product = product;
    this.premium = premium;
    this.fund = fund;
    this.youngest = youngest;
    this.oldest = oldest;
    this.shortest = shortest;
    this.longest = longest;
    this.surrenderRate = surrenderRate;
  }

  boolean linked() {
    return this == UNIT;
  }

  boolean participating() {
    return !fund.isEmpty() && !linked();
  }

  boolean annuity() {
    return this == ANN || this == DEF_ANN;
  }

  boolean forLife() {
    return annuity() || this == WHOLE;
  }

  boolean single() {
    return premium.equals("single");
  }
}
