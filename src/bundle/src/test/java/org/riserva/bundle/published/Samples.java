package org.riserva.bundle.published;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Small invented files in the publishers' layouts. */
final class Samples {
  static final String WIDE =
      """
      "","X","AB7M","AB7F","XYM01","XYF01"
      "1",60,1e+05,1e+05,1000,1000
      "2",61,90000.5,95000,800,900
      "3",62,45000,76000,0,450
      "4",63,0,38000,NA,NA
      """;

  static final String DAV =
      """
      ,Selektionstafel,Selektionstafel,Aggregattafel,Aggregattafel
      ,qx(2000),qx(2000),qx(2000),qx(2000)
      ,2. Ordnung,2. Ordnung,1. Ordnung,1. Ordnung
      Alter,Männer,Frauen,Männer,Frauen
      60,0.02,0.01,0.016,0.008
      61,0.04,0.03,0.032,0.024
      62,1,1,1,1
      """;

  static final String DAV_TRENDS =
      """
      ,F_1(x),F_1(y),F_2(x),F_2(y)
      ,Starttrend,,Zieltrend,
      , 2. Ordnung,, 2. Ordnung,
      Alter,Männer,Frauen,Männer,Frauen
      60,0.03,0.02,0.01,0.005
      61,0.03,0.02,0.01,0.005
      """;

  static final String DAV_FACTORS = "Faktoren für Selektionstafel,,\n,Männer,Frauen\n1,0.5,0.6\n";

  static final String DAV_DEATH =
      """
      Tafel Männer,,,,Tafel Frauen,,,
      Alter,Raucheranteil,Sterblichkeit 1. Ordnung,,Alter,Raucheranteil,Sterblichkeit 1. Ordnung,
      ,, Nichtraucher,Raucher (Zuschlag 45%),,, Nichtraucher,Raucher (Zuschlag 45%)
      60,20%,0.01,0.03,60,10%,0.005,0.02
      61,20%,1,1,61,10%,1,1
      """;

  static final String AGGREGATE =
      xtbml("Population Mortality", "ANB", flat(60, "0.1", "0.2", "0.9"));

  static final String SELECT =
      xtbml(
          "Insured Lives Mortality",
          "",
          table(
                  "<AxisDef id='Age'/><AxisDef id='Duration'/>",
                  row(39, 1, "0.001", "0.002")
                      + row(40, 1, "0.003", "")
                      + row(41, 1, "0.005", "0.006"))
              + flat(41, "0.01", "0.02", "0.03", "1"));

  static final String SCALE_BY_AGE = xtbml("Projection Scale", "", flat(60, "0.02", "0.01"));

  static final String SCALE_BY_YEAR =
      xtbml(
          "Projection Scale",
          "",
          table("<AxisDef id='Age'/><AxisDef id='Year'/>", row(60, 2021, "-0.01", "0.03")));

  private Samples() {}

  /** An HMD file in which men die at the rate exp(−4 + age/2 − (year − 2000)/10), women at half. */
  static String hmd(boolean deaths) {
    StringBuilder text =
        new StringBuilder(
            "Utopia, Total Population, "
                + (deaths ? "Deaths" : "Exposure to risk")
                + " (period 1x1), \tLast modified: 1 Jan 2020\n\n  Year  Age  Female  Male  Total\n");
    for (int year = 2000; year < 2004; year++) {
      for (int age = 0; age < 3; age++) {
        double men = deaths ? 1e6 * StrictMath.exp(-4 + age / 2.0 - (year - 2000) / 10.0) : 1e6;
        double women = deaths ? men / 2 : men;
        String label = age == 2 ? "2+" : "" + age;
        text.append(
            String.format(Locale.ROOT, "  %d  %3s  %.6f  %.6f  .\n", year, label, women, men));
      }
    }
    return text.toString();
  }

  static String xtbml(String content, String description, String tables) {
    return "<?xml version='1.0'?>\n<XTbML><ContentClassification><ContentType>%s</ContentType><TableDescription>%s</TableDescription></ContentClassification>\n%s</XTbML>"
        .formatted(content, description, tables);
  }

  static String flat(int firstAge, String... values) {
    return table("<AxisDef id='Age'/>", axis(firstAge, values));
  }

  private static String table(String axes, String values) {
    return "<Table><MetaData><ScalingFactor>0</ScalingFactor>%s</MetaData><Values>\n%s</Values></Table>"
        .formatted(axes, values);
  }

  private static String row(int age, int first, String... values) {
    return "<Axis t='" + age + "'>" + axis(first, values) + "</Axis>";
  }

  private static String axis(int first, String... values) {
    StringBuilder text = new StringBuilder("<Axis>");
    for (int i = 0; i < values.length; i++) {
      text.append("<Y t='").append(first + i).append("'>").append(values[i]).append("</Y>\n");
    }
    return text + "</Axis>";
  }

  /** A death rate by Makeham's law, to six decimals. */
  static double makeham(int age) {
    return Math.round(1e6 * (0.0005 + 0.00003 * StrictMath.pow(1.1, age))) / 1e6;
  }

  /** A row for each age from 20 to 100. */
  static String byAge(String headings, IntFunction<String> row) {
    return IntStream.rangeClosed(20, 100)
        .mapToObj(row)
        .collect(Collectors.joining("\n", headings + "\n", "\n"));
  }

  static String plain(double value) {
    return new BigDecimal(value, new MathContext(12)).stripTrailingZeros().toPlainString();
  }

  /** A table of two select years over {@link #makeham}, from the rates in the row of each age. */
  static String select(IntToDoubleFunction first, IntToDoubleFunction second) {
    String rows =
        IntStream.rangeClosed(20, 80)
            .mapToObj(
                age ->
                    row(age, 1, plain(first.applyAsDouble(age)), plain(second.applyAsDouble(age))))
            .collect(Collectors.joining());
    return xtbml(
        "Insured Lives Mortality",
        "",
        table("<AxisDef id='Age'/><AxisDef id='Duration'/>", rows) + flat(Samples::makeham));
  }

  static String flat(IntToDoubleFunction rate) {
    return flat(
        20,
        IntStream.rangeClosed(20, 100)
            .mapToObj(age -> plain(rate.applyAsDouble(age)))
            .toArray(String[]::new));
  }

  /** {@link #makeham} in the year 2020 and half of it in 2021. */
  static String byAgeAndYear(String description) {
    String rows =
        IntStream.rangeClosed(20, 100)
            .mapToObj(age -> row(age, 2020, plain(makeham(age)), plain(makeham(age) / 2)))
            .collect(Collectors.joining());
    return xtbml(
        "Population Mortality",
        description,
        table("<AxisDef id='Age'/><AxisDef id='Year'/>", rows));
  }
}
