package org.riserva.bundle.table;

import java.util.Currency;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.riserva.bundle.problem.Names;

/** The ways in which a cell may name a currency. */
public final class Currencies {
  /** The currencies that a sign can stand for. */
  private static final Map<String, String> SIGNS =
      Map.of(
          "€", "EUR",
          "£", "GBP EGP",
          "¥", "JPY CNY",
          "$", "USD CAD AUD NZD HKD SGD TWD MXN CLP COP BRL",
          "Fr", "CHF",
          "kr", "DKK NOK SEK ISK",
          "zł", "PLN",
          "Kč", "CZK");

  private Currencies() {}

  /** Whether a text is the currency's code, sign, ISO 4217 number or English name. */
  public static boolean standsFor(String text, String code) {
    if (text.equalsIgnoreCase(code) || SIGNS.getOrDefault(bare(text), "").contains(code)) {
      return true;
    }
    try {
      Currency currency = Currency.getInstance(code);
      return Stream.of(
              code, currency.getNumericCodeAsString(), currency.getDisplayName(Locale.ENGLISH))
          .map(Names::key)
          .anyMatch(Names.key(text)::equals);
    } catch (IllegalArgumentException e) {
      // A code that ISO 4217 lacks has no other spelling.
      return false;
    }
  }

  static boolean isUnlisted(String sign) {
    return bare(sign).length() == 1 && !SIGNS.containsKey(bare(sign));
  }

  private static String bare(String sign) {
    return sign.endsWith("$") ? "$" : sign.replace(".", "");
  }
}
