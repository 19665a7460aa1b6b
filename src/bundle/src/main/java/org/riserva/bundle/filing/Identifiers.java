package org.riserva.bundle.filing;

import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.riserva.bundle.output.XbrlInstance;
import org.riserva.engine.template.taxonomy.Taxonomy;

/** The standard codes of a filing, and their check digits. */
final class Identifiers {
  private static final Pattern LEI = Pattern.compile("[A-Z0-9]{18}\\d\\d");
  private static final Pattern ISIN = Pattern.compile("[A-Z]{2}[A-Z0-9]{9}\\d");
  private static final Set<String> CATEGORIES = Taxonomy.assetCategories().keySet();
  private static final Set<String> LISTINGS =
      Stream.concat(Stream.of(Locale.getISOCountries()), Stream.of("XK", "XV", "XL", "XT"))
          .collect(Collectors.toSet());

  private Identifiers() {}

  /** ISO 17442: with letters as 10 to 35, the whole number leaves 1 when divided by 97. */
  static Optional<String> faultOfLei(String code) {
    if (!LEI.matcher(code).matches()) {
      return Optional.of("is not an LEI, which has 18 letters or digits and then 2 digits");
    }
    int rest = 0;
    for (int i = 0; i < code.length(); i++) {
      int value = Character.digit(code.charAt(i), Character.MAX_RADIX);
      rest = (rest * (value < 10 ? 10 : 100) + value) % 97;
    }
    return rest == 1 ? Optional.empty() : Optional.of("has the wrong check digits for an LEI");
  }

  /** ISO 6166: Luhn's test, with letters as 10 to 35. */
  static Optional<String> faultOfIsin(String code) {
    if (!ISIN.matcher(code).matches()) {
      return Optional.of("is not an ISIN, which has 2 letters, 9 letters or digits and a digit");
    }
    StringBuilder digits = new StringBuilder();
    code.chars().forEach(each -> digits.append(Character.digit(each, Character.MAX_RADIX)));
    int sum = 0;
    for (int back = 0; back < digits.length(); back++) {
      int value = (digits.charAt(digits.length() - 1 - back) - '0') * (1 + back % 2);
      sum += value / 10 + value % 10;
    }
    return sum % 10 == 0 ? Optional.empty() : Optional.of("has the wrong check digit for an ISIN");
  }

  static Optional<String> faultOfCic(String code) {
    boolean sound =
        code.length() == 4
            && LISTINGS.contains(code.substring(0, 2))
            && CATEGORIES.contains(code.substring(2));
    return sound
        ? Optional.empty()
        : Optional.of(
            "is not a CIC: the country of listing, or XV, XL or XT, and then a category such as 11");
  }

  /**
   * Of any text of an instance: a code that carries its type, or a character that XML cannot hold.
   */
  static Optional<String> faultOfText(String text) {
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      if (!XbrlInstance.canHold(text.codePointAt(at))) {
        return Optional.of("holds a character that an XBRL file cannot");
      }
    }
    if (text.startsWith("LEI/")) {
      return faultOfLei(text.substring("LEI/".length()));
    }
    return text.startsWith("ISIN/")
        ? faultOfIsin(text.substring("ISIN/".length()))
        : Optional.empty();
  }
}
