package org.riserva.bundle.published;

import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.riserva.engine.mortality.Sex;

/** The words by which publishers mark the tables of men and of women. */
final class Sexes {
  private static final Pattern MALE =
      word("males?|men|maschi(le)?|uomini|männlich|männer|hommes?|hombres|mannen|tgh\\s?05");
  private static final Pattern FEMALE =
      word("females?|women|femmin(e|ile)|donne|weiblich|frauen|femmes?|mujeres|vrouwen|tgf\\s?05");
  private static final Pattern BOTH = Pattern.compile("(?iu)totale?|insgesamt|persons|both sexes");

  private Sexes() {}

  private static Pattern word(String words) {
    return Pattern.compile("(?iu)(?<!\\p{L})(" + words + ")(?!\\p{L})");
  }

  /** Those that a heading, a title or a sheet's name speaks of. */
  static Set<Sex> in(String text) {
    Set<Sex> sexes = EnumSet.noneOf(Sex.class);
    boolean both = BOTH.matcher(text).matches();
    if (both || text.equalsIgnoreCase("m") || MALE.matcher(text).find()) {
      sexes.add(Sex.MALE);
    }
    if (both || text.equalsIgnoreCase("f") || FEMALE.matcher(text).find()) {
      sexes.add(Sex.FEMALE);
    }
    return sexes;
  }

  /** The sex, if the text speaks of just one. */
  static Optional<Sex> only(String text) {
    Set<Sex> sexes = in(text);
    return sexes.size() == 1 ? sexes.stream().findFirst() : Optional.empty();
  }

  /** The text without those words. */
  static String strip(String text) {
    return FEMALE.matcher(MALE.matcher(text).replaceAll("")).replaceAll("");
  }
}
