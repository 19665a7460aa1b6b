package org.riserva.bundle.table;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Names;

/**
 * A column of a table, or a setting. This one declaration drives reading, the names suggested for
 * unknown ones, the starter workbook and the manual. Columns are compared by identity.
 *
 * @param <T> the type of its values
 */
public final class Column<T> {

  /** How the text of a cell becomes a value. */
  public enum Kind {
    TEXT("text"),
    NOTE("text"),
    WHOLE("whole number"),
    LARGE_WHOLE("whole number"),
    NUMBER("number"),
    AMOUNT("amount"),
    RATE("rate"),
    DATE("date"),
    CHOICE("code");

    private final String words;

    Kind(String words) {
      this.words = words;
    }

    boolean isNumeric() {
      return this == WHOLE
          || this == LARGE_WHOLE
          || this == NUMBER
          || this == AMOUNT
          || this == RATE;
    }
  }

  private static final Pattern ZERO_DECIMALS = Pattern.compile("^(\\d+)[.,]0{1,2}$");

  private final String name;
  private final String description;
  private final Kind kind;
  private final Class<T> type;
  private boolean required;
  private String replaced = "";
  private double least = Double.NEGATIVE_INFINITY;
  private double most = Double.POSITIVE_INFINITY;
  private List<String> codes = List.of();
  private Map<String, T> valuesByCode = new LinkedHashMap<>();

  private @Nullable Function<String, Optional<String>> members;

  /** Where a row last found it. Rows verify it before use, so threads may race on it. */
  int positionHint;

  private Column(String name, String description, Kind kind, Class<T> type) {
    this.name = name;
    this.description = description;
    this.kind = kind;
    this.type = type;
  }

  /** A name or a user's own code. */
  public static Column<String> text(String name, String description) {
    return new Column<>(name, description, Kind.TEXT, String.class);
  }

  /** Free text, which may be as long as a cell. */
  public static Column<String> note(String name, String description) {
    return new Column<>(name, description, Kind.NOTE, String.class);
  }

  public static Column<Integer> whole(String name, String description) {
    return new Column<>(name, description, Kind.WHOLE, Integer.class);
  }

  public static Column<Long> largeWhole(String name, String description) {
    return new Column<>(name, description, Kind.LARGE_WHOLE, Long.class);
  }

  public static Column<Double> number(String name, String description) {
    return new Column<>(name, description, Kind.NUMBER, Double.class);
  }

  /** Money, which may carry a currency sign. */
  public static Column<Double> amount(String name, String description) {
    return new Column<>(name, description, Kind.AMOUNT, Double.class);
  }

  /** A decimal or a percentage. It never has a thousands separator. */
  public static Column<Double> rate(String name, String description) {
    return new Column<>(name, description, Kind.RATE, Double.class);
  }

  public static Column<LocalDate> date(String name, String description) {
    return new Column<>(name, description, Kind.DATE, LocalDate.class);
  }

  /** Yes or no, also as the spreadsheets of western Europe write true and false. */
  public static Column<Boolean> flag(String name, String description) {
    Column<Boolean> column = new Column<>(name, description, Kind.CHOICE, Boolean.class);
    column.codes = List.of("yes", "no");
    for (String yes : "yes y true on 1 wahr vero vrai verdadero waar ja si sì oui".split(" ", -1)) {
      column.valuesByCode.put(yes, true);
    }
    for (String no : "no n false off 0 falsch falso faux onwaar nein non nee".split(" ", -1)) {
      column.valuesByCode.put(no, false);
    }
    return column;
  }

  /** One of an enum's constants, written as its name in lower case. */
  public static <E extends Enum<E>> Column<E> choice(
      String name, String description, Class<E> type) {
    Map<String, E> values = new LinkedHashMap<>();
    for (E constant : type.getEnumConstants()) {
      values.put(constant.name().toLowerCase(Locale.ROOT), constant);
    }
    return new Column<>(name, description, Kind.CHOICE, type).offering(values);
  }

  /** One of the given codes. The value is the code as it is spelt here. */
  public static Column<String> choice(String name, String description, String... codes) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String code : codes) {
      values.put(code, code);
    }
    return new Column<>(name, description, Kind.CHOICE, String.class).offering(values);
  }

  private Column<T> offering(Map<String, T> values) {
    codes = List.copyOf(values.keySet());
    values.forEach((code, value) -> valuesByCode.put(Names.code(code), value));
    return this;
  }

  /** The same, but every row must fill it. */
  public Column<T> required() {
    Column<T> copy = copy();
    copy.required = true;
    return copy;
  }

  /**
   * The same, as a stand-in for another column: it is read only where that one is empty, and then
   * satisfies it if it is required.
   */
  public Column<T> insteadOf(Column<?> other) {
    Column<T> copy = copy();
    copy.replaced = other.name;
    return copy;
  }

  /** The same, but values outside this range, ends included, are refused as implausible. */
  public Column<T> between(double low, double high) {
    Column<T> copy = copy();
    copy.least = low;
    copy.most = high;
    return copy;
  }

  /** The same, but smaller values are refused. */
  public Column<T> atLeast(double low) {
    return between(low, most);
  }

  /** The same choice, with one more way to write one of its values. */
  public Column<T> alias(String code, T value) {
    Column<T> copy = copy();
    copy.valuesByCode.put(Names.code(code), value);
    return copy;
  }

  /**
   * The same as a family of columns, such as one for each term, of which a file may have any.
   *
   * @param names gives our name for a heading, if that is of the family
   */
  public Column<T> family(Function<String, Optional<String>> names) {
    Column<T> copy = copy();
    copy.members = names;
    return copy;
  }

  boolean isFamily() {
    return members != null;
  }

  /** The column of this family that a heading names. */
  Optional<Column<?>> member(String heading) {
    return members == null ? Optional.empty() : members.apply(heading).map(this::copy);
  }

  private Column<T> copy() {
    Column<T> copy = copy(name);
    copy.members = members;
    return copy;
  }

  private Column<T> copy(String newName) {
    Column<T> copy = new Column<>(newName, description, kind, type);
    copy.required = required;
    copy.replaced = replaced;
    copy.least = least;
    copy.most = most;
    copy.codes = codes;
    copy.valuesByCode = new LinkedHashMap<>(valuesByCode);
    return copy;
  }

  public String name() {
    return name;
  }

  public String description() {
    return description;
  }

  public Kind kind() {
    return kind;
  }

  public boolean isRequired() {
    return required;
  }

  public boolean standsInFor(Column<?> other) {
    return replaced.equals(other.name);
  }

  /** The codes of a choice; empty for other kinds. */
  public List<String> codes() {
    return codes;
  }

  /** What it takes, in words: "rate, 0 to 1" or "yes, no". */
  public String allowed() {
    if (kind == Kind.CHOICE) {
      return String.join(", ", codes);
    }
    return Double.isInfinite(least) && Double.isInfinite(most)
        ? kind.words
        : kind.words + ", " + range();
  }

  String range() {
    if (Double.isInfinite(most)) {
      return plain(least) + " or more";
    }
    return Double.isInfinite(least) ? "up to " + plain(most) : plain(least) + " to " + plain(most);
  }

  private static String plain(double value) {
    return Math.abs(value) < 10_000
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : String.format(Locale.ROOT, "%,.0f", value);
  }

  boolean isPlausible(double value) {
    return value >= least && value <= most;
  }

  /** Whether its values can be large enough to have a thousands separator. */
  boolean hasThousands() {
    return kind != Kind.RATE && (most >= 1000 || least <= -1000);
  }

  @Nullable T valueOf(String code) {
    return valuesByCode.get(Names.code(withoutZeroDecimals(code)));
  }

  /** Takes 2016.0 for the code 2016: pandas writes it so in a column that has an empty cell. */
  public static String withoutZeroDecimals(String code) {
    return ZERO_DECIMALS.matcher(code).replaceFirst("$1");
  }

  T cast(Object value) {
    return type.cast(value);
  }

  @Override
  public String toString() {
    return name;
  }
}
