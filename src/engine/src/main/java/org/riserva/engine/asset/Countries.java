package org.riserva.engine.asset;

import java.util.Set;

/** Which states are in the EEA, and which currency is a state's own. */
public final class Countries {
  /** Stands for the institutions of the Union, as in EIOPA's list of assets. */
  public static final String UNION = "EU";

  private static final Set<String> EURO_AREA =
      Set.of("AT BE BG CY DE EE ES FI FR GR HR IE IT LT LU LV MT NL PT SI SK".split(" ", -1));
  private static final Set<String> REST_OF_EEA =
      Set.of("CZ DK HU IS LI NO PL RO SE".split(" ", -1));

  private Countries() {}

  public static boolean inEea(String country) {
    return EURO_AREA.contains(country) || REST_OF_EEA.contains(country);
  }

  /** The code of a national currency begins with that of its country (ISO 4217). */
  public static boolean isDomestic(String country, String currency) {
    if (currency.equals("EUR")) {
      return EURO_AREA.contains(country);
    }
    return currency.startsWith(country.equals("LI") ? "CH" : country);
  }

  /** Whether a currency is that of the EEA's states alone. */
  public static boolean isEeaCurrency(String currency) {
    return currency.equals("EUR") || inEea(currency.substring(0, 2));
  }
}
