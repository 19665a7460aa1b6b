package org.riserva.bundle.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.riserva.bundle.Fixtures;
import org.riserva.bundle.table.Sample.Colour;
import org.riserva.bundle.table.Sample.Item;

/** Random tables, written by the JDK's formatters in random dialects, and read back. */
class RandomDialectTest {
  private static final String[] HEADINGS = {
    "item_name", "sum_due", "yearly_rate", "years", "due_date", "colour"
  };

  @Property(tries = 400, seed = "1", shrinking = ShrinkingMode.OFF)
  void aTableComesBackExactlyOrNamesTheSettingThatSettlesIt(@ForAll Random random) {
    List<Item> items = items(random);
    Saving saving = new Saving(random);
    byte[] file = saving.save(items);

    Sample read = Sample.of(Map.of(pick(random, "items.csv", "ITEMS.CSV", "Items .txt"), file));

    if (!read.faults().isEmpty()) {
      assertThat(read.faults())
          .allMatch(fault -> fault.matches(".*set (decimal_mark|date_order) .*"));
      assertThat(items).as("only a short table can stay ambiguous").hasSizeLessThan(12);
      read =
          Sample.of(Map.of("items.csv", file, "settings.csv", saving.settings().getBytes(UTF_8)));
    }
    assertThat(read.accepted()).isEqualTo(items);
  }

  @Property(tries = 20, seed = "2", shrinking = ShrinkingMode.OFF)
  void aWorkbookComesBackExactly(@ForAll Random random) throws IOException {
    List<Item> items = items(random);
    assertThat(Sample.ofUpload(workbook(items, random)).accepted()).isEqualTo(items);
  }

  @Property(tries = 300, seed = "3", shrinking = ShrinkingMode.OFF)
  void aDamagedZipOrWorkbookIsRefusedOrReadRight(@ForAll Random random) throws IOException {
    List<Item> items = items(random);
    Saving saving = new Saving(random);
    byte[] whole =
        random.nextInt(4) == 0
            ? workbook(items, random)
            : Fixtures.zip(Map.of("items.csv", saving.save(items)));

    Sample read = Sample.ofUpload(damage(whole, random));

    assertThat(read.faults().isEmpty() ? read.items() : items).isEqualTo(items);
  }

  @Property(tries = 300, seed = "4", shrinking = ShrinkingMode.OFF)
  void damagedTextNeverLosesARowUnnoticed(@ForAll Random random) {
    List<Item> items = items(random);
    StringBuilder text = new StringBuilder(String.join(",", HEADINGS)).append('\n');
    int firstRow = text.length();
    for (int i = 0; i < items.size(); i++) {
      Item item = items.get(i);
      text.append("n%s,%s,,,%s,red\n".formatted(i, item.amount(), item.day()).replace("null", ""));
    }
    int at = firstRow + random.nextInt(text.length() - firstRow - 1);
    text.replace(at, at + random.nextInt(2), pick(random, "\"", ",", "\0", "", ",\"", "x"));

    Sample read = Sample.of(text.toString());

    assertThat(read.faults().isEmpty() ? read.items() : items).hasSameSizeAs(items);
  }

  private static byte[] damage(byte[] whole, Random random) {
    if (random.nextInt(4) == 0) {
      return Arrays.copyOf(whole, random.nextInt(whole.length));
    }
    byte[] damaged = whole.clone();
    for (int i = random.nextInt(3); i >= 0; i--) {
      damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
    }
    return damaged;
  }

  private static List<Item> items(Random random) {
    List<Item> items = new ArrayList<>();
    for (int i = random.nextBoolean() ? random.nextInt(3) : 20 + random.nextInt(20); i >= 0; i--) {
      long digits = random.nextLong() % (long) StrictMath.pow(10, 1 + random.nextInt(11));
      items.add(
          new Item(
              pick(random, "P", "Società € ", "a,b;c|", "=1+1 \"q\" ", "Müller\n") + i,
              sometimes(random, BigDecimal.valueOf(digits, random.nextInt(4)).doubleValue()),
              sometimes(
                  random, BigDecimal.valueOf(random.nextInt(99_999) - 49_999, 5).doubleValue()),
              sometimes(random, random.nextInt(3000)),
              sometimes(random, LocalDate.of(1910, 1, 1).plusDays(random.nextInt(50_000))),
              sometimes(random, pick(random, Colour.values()))));
    }
    return items;
  }

  private static byte[] workbook(List<Item> items, Random random) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(bytes, "test", null)) {
      Worksheet sheet = book.newWorksheet(pick(random, "items", "ITEMS", "Items "));
      int row = random.nextInt(4);
      int left = random.nextInt(3);
      for (int i = 0; i < HEADINGS.length; i++) {
        sheet.value(row, left + i, HEADINGS[i]);
      }
      for (Item item : items) {
        row += 1 + random.nextInt(2);
        sheet.value(row, left, item.name());
        sheet.value(row, left + 1, item.amount());
        sheet.value(row, left + 2, item.rate());
        sheet.value(row, left + 3, item.years());
        sheet.value(row, left + 4, item.day());
        sheet.value(row, left + 5, item.colour() == null ? null : item.colour().name());
      }
    }
    return bytes.toByteArray();
  }

  private static <T> T sometimes(Random random, T value) {
    return random.nextInt(8) == 0 ? null : value;
  }

  @SafeVarargs
  private static <T> T pick(Random random, T... options) {
    return options[random.nextInt(options.length)];
  }

  /** One way of saving a table as text. */
  private static final class Saving {
    private final Random random;
    private final String separator;
    private final boolean decimalComma;
    private final String datePattern;
    private final DecimalFormat amounts;
    private final DecimalFormat rates;
    private final DecimalFormat wholes;
    private final boolean quotesAll;
    private final String lineEnd;
    private final List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5));

    Saving(Random random) {
      this.random = random;
      separator = pick(random, ",", ";", "\t", "|");
      decimalComma = random.nextBoolean();
      datePattern =
          pick(
              random,
              "uuuu-MM-dd",
              "dd/MM/uuuu",
              "M/d/uuuu",
              "dd.MM.uuuu",
              "uuuu/MM/dd",
              "d-MMM-uuuu",
              "MMMM d, uuuu",
              "uuuuMMdd",
              "dd/MM/uuuu '00:00'",
              "serial");
      DecimalFormatSymbols symbols = new DecimalFormatSymbols(Locale.ROOT);
      symbols.setDecimalSeparator(decimalComma ? ',' : '.');
      // A decimal comma with thousands points in a comma-separated file is not a way of saving.
      char thousands = decimalComma ? separator.equals(",") ? ' ' : '.' : ',';
      symbols.setGroupingSeparator(pick(random, thousands, thousands, '\u00A0', '\''));
      amounts =
          new DecimalFormat(
              pick(
                  random,
                  "0.###",
                  "#,##0.###",
                  "#,##0.000",
                  "€ #,##0.00#",
                  "#,##0.### €",
                  "#,##0.###;(#)",
                  "0.###;0.###-",
                  "0.###########E00"),
              symbols);
      rates = new DecimalFormat(pick(random, "0.#####", "0.###%", "0.000 %", "0.#####E0"), symbols);
      wholes = new DecimalFormat(pick(random, "0", "#,##0", "0.0"), symbols);
      quotesAll = random.nextInt(4) == 0;
      lineEnd = pick(random, "", "", separator) + pick(random, "\n", "\r\n", "\r");
      Collections.shuffle(order, random);
    }

    String settings() {
      return "setting,value\ndecimal_mark,%s\ndate_order,%s\n"
          .formatted(
              decimalComma ? "comma" : "point",
              datePattern.startsWith("M") ? "month_first" : "day_first");
    }

    byte[] save(List<Item> items) {
      StringBuilder text = new StringBuilder();
      text.append(
          pick(random, "", "", "Extract of 30.09.2026, all items\n\n", "sep=" + separator + "\n"));
      text.append(line(Arrays.stream(HEADINGS).map(this::respell).toArray(String[]::new)));
      for (Item item : items) {
        text.append(
            line(
                item.name(),
                number(amounts, item.amount()),
                number(rates, item.rate()),
                number(wholes, item.years()),
                item.day() == null ? "" : date(item.day()),
                item.colour() == null ? "" : respell(item.colour().name())));
        text.append(pick(random, "", "", "", lineEnd, separator.repeat(5) + lineEnd));
      }
      String encoding = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
      String mark = encoding.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "";
      return (mark + text).getBytes(Charset.forName(encoding));
    }

    private static String number(DecimalFormat format, Number value) {
      return value == null ? "" : format.format(new BigDecimal(value.toString()));
    }

    private String date(LocalDate day) {
      return datePattern.equals("serial")
          ? Long.toString(ChronoUnit.DAYS.between(LocalDate.of(1900, 1, 1), day) + 2)
          : DateTimeFormatter.ofPattern(datePattern, Locale.ENGLISH).format(day);
    }

    private String respell(String name) {
      String spaced = name.replace("_", pick(random, "_", " ", "", "-"));
      return pick(
          random,
          spaced.toUpperCase(Locale.ROOT),
          spaced.toLowerCase(Locale.ROOT),
          " " + spaced + " ");
    }

    private String line(String... cells) {
      return IntStream.range(0, cells.length)
          .mapToObj(i -> quote(cells[order.get(i)]))
          .collect(Collectors.joining(separator, "", lineEnd));
    }

    private String quote(String cell) {
      boolean needed = cell.contains(separator) || cell.contains("\"") || cell.contains("\n");
      return quotesAll || needed ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }
  }
}
