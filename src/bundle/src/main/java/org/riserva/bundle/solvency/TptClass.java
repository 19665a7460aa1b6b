package org.riserva.bundle.solvency;

import java.util.Locale;
import java.util.Set;
import org.riserva.bundle.table.Row;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Countries;
import org.riserva.engine.asset.Treatment;

/** What a position of a TPT file is, by its complementary identification code. */
record TptClass(AssetType type, Treatment treatment) {
  private static final Set<String> OECD_OUTSIDE_EEA =
      Set.of("AU CA CH CL CO CR GB IL JP KR MX NZ TR US".split(" ", -1));

  /**
   * Classifies a row.
   *
   * @param cic where it is listed, in two letters, then its category and subcategory
   */
  static TptClass of(Row row, String cic) {
    char sub = cic.charAt(3);
    return switch (cic.charAt(2)) {
      case '1' -> new TptClass(AssetType.GOVERNMENT_BOND, government(row, sub));
      case '2' -> plain(corporate(row, sub));
      case '3' -> plain(equity(row, cic.substring(0, 2)));
      case '4' -> plain(AssetType.COLLECTIVE_FUND);
      case '5' -> plain(AssetType.STRUCTURED_NOTE);
      case '6' -> new TptClass(AssetType.SECURITISATION, securitisation(row));
      case '7' -> plain(sub == '1' || sub == '2' ? AssetType.CASH : AssetType.DEPOSIT);
      case '8' ->
          new TptClass(
              AssetType.LOAN,
              TptFields.says(row, TptFields.REDEMPTION, "defaulted")
                  ? Treatment.DEFAULTED
                  : Treatment.ORDINARY);
      case '9' -> plain(AssetType.PROPERTY);
      case '0' -> plain(AssetType.EQUITY_TYPE2);
      default -> plain(AssetType.DERIVATIVE);
    };
  }

  private static TptClass plain(AssetType type) {
    return new TptClass(type, Treatment.ORDINARY);
  }

  /** Regions and agencies are charged as companies, unless their state guarantees them. */
  private static Treatment government(Row row, char sub) {
    if (sub == '2' && TptFields.says(row, TptFields.COUNTRY, "XA")) {
      return Treatment.SUPRANATIONAL;
    }
    boolean central = "1257".indexOf(sub) >= 0 || TptFields.says(row, TptFields.GUARANTEED, "Y");
    return central ? Treatment.ORDINARY : Treatment.FOREIGN_CURRENCY;
  }

  /** A convertible bond has a derivative in it. */
  private static AssetType corporate(Row row, char sub) {
    if (sub == '2') {
      return AssetType.STRUCTURED_NOTE;
    }
    boolean covered = sub == '6' || sub == '7' || TptFields.says(row, TptFields.COVERED, "C");
    return covered ? AssetType.COVERED_BOND : AssetType.CORPORATE_BOND;
  }

  private static AssetType equity(Row row, String listedIn) {
    int infrastructure = row.get(TptFields.INFRASTRUCTURE, 0);
    if (infrastructure == 2 || infrastructure == 4) {
      return infrastructure == 2
          ? AssetType.INFRASTRUCTURE_EQUITY
          : AssetType.INFRASTRUCTURE_CORPORATE_EQUITY;
    }
    boolean type1 =
        row.find(TptFields.ZONE)
            .map(zone -> zone == 1 || zone == 2)
            .orElse(Countries.inEea(listedIn) || OECD_OUTSIDE_EEA.contains(listedIn));
    return type1 ? AssetType.EQUITY_TYPE1 : AssetType.EQUITY_TYPE2;
  }

  /** One that is not shown to be better is neither STS nor senior. */
  private static Treatment securitisation(Row row) {
    return switch (row.get(TptFields.SECURITISATION, "").toLowerCase(Locale.ROOT)) {
      case "b" -> Treatment.STS_SENIOR;
      case "c" -> Treatment.STS_NON_SENIOR;
      case "d" -> Treatment.RESECURITISATION;
      default -> Treatment.NON_STS_NON_SENIOR;
    };
  }
}
