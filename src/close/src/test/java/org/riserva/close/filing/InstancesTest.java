package org.riserva.close.filing;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.siegmar.fastcsv.reader.CsvReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigInteger;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.XMLConstants;
import javax.xml.catalog.CatalogFeatures;
import javax.xml.catalog.CatalogManager;
import javax.xml.transform.stream.StreamSource;
import javax.xml.validation.Schema;
import javax.xml.validation.SchemaFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.riserva.bundle.output.ResultsJson;
import org.riserva.close.filing.Instance.Fact;
import org.riserva.close.filing.Mapping.Point;
import org.riserva.engine.filing.Submission;
import org.riserva.engine.template.sheet.Sheets;
import org.w3c.dom.Element;
import org.w3c.dom.Node;
import org.w3c.dom.ProcessingInstruction;
import org.xml.sax.SAXException;

/**
 * Reads the example insurer's instances back, and holds them against EIOPA's mapping and filing
 * rules.
 */
class InstancesTest {
  private static final Map<String, Schema> SCHEMAS = new HashMap<>();
  private static final Map<String, Filed> FILED = new HashMap<>();
  private static final Set<String> WITH_MEASURES = Set.of("2026-11-30", "2027-12-31");
  @TempDir static Path folder;

  private record Filed(Example example, List<Submission> submissions) {}

  static Stream<Arguments> modules() {
    Stream<Arguments> plain =
        Stream.of(
                "2026-09-30 2.8.2 q",
                "2026-12-31 2.8.2 q",
                "2026-12-31 2.8.2 a",
                "2027-03-31 2.10.0 q")
            .map(line -> line.split(" ", -1))
            .flatMap(
                part ->
                    Stream.of("rs", "es")
                        .map(variant -> Arguments.of(part[0], part[1], part[2] + variant)));
    return Stream.concat(
        plain,
        Stream.of(
            Arguments.of("2026-11-30", "2.8.2", "ars"),
            Arguments.of("2027-12-31", "2.10.0", "aes")));
  }

  private static synchronized Filed filed(String date, String module) throws IOException {
    String ecb = module.contains("e") ? "yes" : "no";
    if (!FILED.containsKey(date + ecb)) {
      Example example = new Example(folder, date).add("settings", "ecb_variants," + ecb);
      if (WITH_MEASURES.contains(date)) {
        example.withMeasures();
      }
      FILED.put(date + ecb, new Filed(example, example.file()));
    }
    return FILED.get(date + ecb);
  }

  private static Submission submission(String date, String module) throws IOException {
    return filed(date, module).submissions().get(module.startsWith("a") ? 1 : 0);
  }

  @ParameterizedTest
  @MethodSource("modules")
  void theExampleIsReadyAndItsFileIsWellMade(String date, String version, String module)
      throws IOException {
    Submission submission = submission(date, module);
    assertThat(Example.obstacles(submission)).isEmpty();
    assertThat(submission.module().code()).isEqualTo(module);
    assertThat(submission.module().taxonomy().version()).isEqualTo(version);
    assertThat(filed(date, module).submissions())
        .hasSize(date.endsWith("12-31") || WITH_MEASURES.contains(date) ? 2 : 1);

    Instance instance = new Instance(Example.bytes(submission));
    hasAPlainFrame(instance);
    usesEachDeclarationAndNoneTwice(instance);
    hasOneEntityAndDate(instance, date);
    List<String> templates =
        instance.texts("find:filingIndicator").stream()
            .map(code -> code.replace("SE.", "S."))
            .toList();
    assertThat(templates)
        .contains("S.01.01", "S.01.02", "S.02.01", "S.05.01", "S.12.01", "S.23.01");
    assertThat(templates.contains("S.28.01"))
        .isEqualTo(module.startsWith("a") || version.equals("2.8.2"));
    assertThat(templates)
        .containsAll(
            module.startsWith("a")
                ? List.of(
                    "S.13.01", "S.14.01", "S.25.01", "S.26.01", "S.26.02", "S.26.03", "S.26.06",
                    "S.31.01")
                : List.of("S.06.02", "S.06.03", "S.08.01"));
  }

  /** Filing rules 1, 2 and 5. */
  private static void hasAPlainFrame(Instance instance) {
    assertThat(instance.document.getXmlEncoding()).isEqualTo("UTF-8");
    assertThat(instance.all("link:schemaRef"))
        .singleElement()
        .matches(ref -> ref.getAttribute("xlink:href").startsWith("http://eiopa.europa.eu/"));
    for (Element element :
        Stream.concat(Stream.of(instance.root), instance.all("*").stream()).toList()) {
      assertThat(element.getLocalName())
          .isNotIn("linkbaseRef", "footnoteLink", "segment", "startDate");
      assertThat(element.hasAttribute("xml:base") || element.hasAttribute("precision")).isFalse();
      for (Node child = element.getFirstChild(); child != null; child = child.getNextSibling()) {
        assertThat(child.getNodeType()).isNotEqualTo(Node.COMMENT_NODE);
      }
    }
    ProcessingInstruction generator = (ProcessingInstruction) instance.document.getFirstChild();
    assertThat(generator.getTarget()).isEqualTo("instance-generator");
    assertThat(generator.getData())
        .matches("id=\".+\" version=\".+\" creationdate=\"2027-02-01T09:00:00Z\"");
    assertThat(generator.getNextSibling()).isSameAs(instance.root);
  }

  /** Filing rules 3, 7 and 8. */
  private static void usesEachDeclarationAndNoneTwice(Instance instance) {
    Set<String> prefixes = new TreeSet<>();
    Set<String> contexts = new TreeSet<>();
    Set<String> units = new TreeSet<>(Set.of(""));
    for (Element element : instance.all("*")) {
      prefixes.add(element.getPrefix());
      for (int i = 0; i < element.getAttributes().getLength(); i++) {
        prefixes.add(Objects.toString(element.getAttributes().item(i).getPrefix(), "xbrli"));
      }
      Stream.of(element.getAttribute("dimension"), element.getTextContent())
          .filter(text -> text.matches("(s2c_\\w+|iso4217):[\\w.]+"))
          .forEach(name -> prefixes.add(name.substring(0, name.indexOf(':'))));
      contexts.add(element.getAttribute("contextRef"));
      units.add(element.getAttribute("unitRef"));
    }
    var declared = instance.root.getAttributes();
    assertThat(
            IntStream.range(0, declared.getLength()).mapToObj(i -> declared.item(i).getLocalName()))
        .containsExactlyInAnyOrderElementsOf(prefixes);
    contexts.remove("");
    units.remove("");
    assertThat(instance.contexts.keySet()).isEqualTo(contexts);
    assertThat(new HashSet<>(instance.contexts.values())).hasSameSizeAs(contexts);
    assertThat(instance.all("xbrli:unit"))
        .extracting(unit -> unit.getAttribute("id"))
        .containsExactlyInAnyOrderElementsOf(units);
    assertThat(instance.texts("xbrli:measure")).doesNotHaveDuplicates();
    assertThat(
            instance.facts.stream()
                .map(fact -> fact.metric() + fact.dimensions())
                .distinct()
                .count())
        .isEqualTo(instance.facts.size());
    assertThat(instance.facts)
        .noneMatch(fact -> fact.value().isBlank() || fact.element().hasAttribute("xsi:nil"));
    Element indicators = instance.all("find:fIndicators").get(0);
    assertThat(instance.all("find:fIndicators")).hasSize(1);
    assertThat(indicators.compareDocumentPosition(instance.facts.get(0).element()))
        .isEqualTo(Node.DOCUMENT_POSITION_FOLLOWING);
    assertThat(instance.texts("find:filingIndicator")).doesNotHaveDuplicates();
    assertThat(instance.all("find:filingIndicator"))
        .allMatch(each -> instance.contexts.get(each.getAttribute("contextRef")).isEmpty());
  }

  /** Filing rule 4. */
  private static void hasOneEntityAndDate(Instance instance, String date) {
    assertThat(new HashSet<>(instance.texts("xbrli:identifier")))
        .singleElement()
        .matches(InstancesTest::isLei);
    assertThat(instance.all("xbrli:identifier"))
        .allMatch(each -> each.getAttribute("scheme").equals("http://standards.iso.org/iso/17442"));
    assertThat(instance.texts("xbrli:instant"))
        .hasSameSizeAs(instance.contexts.keySet())
        .containsOnly(date);
  }

  private static boolean isLei(String code) {
    String digits =
        code.chars()
            .mapToObj(each -> "" + Character.getNumericValue(each))
            .collect(Collectors.joining());
    return code.length() == 20
        && new BigInteger(digits).mod(BigInteger.valueOf(97)).intValue() == 1;
  }

  @ParameterizedTest
  @MethodSource("modules")
  void everyFactIsACellOfTheMappingWithTheResultsFigure(String date, String version, String module)
      throws IOException, SAXException {
    Mapping mapping = new Mapping(version, module);
    byte[] bytes = Example.bytes(submission(date, module));
    Instance instance = new Instance(bytes);
    List<String> filed = instance.texts("find:filingIndicator");
    Map<String, List<Fact>> cells = new HashMap<>();
    for (Fact fact : instance.facts) {
      List<Point> points =
          mapping.points(fact).stream().filter(point -> filed.contains(point.indicator())).toList();
      assertThat(points).as("the cells of %s %s", fact.metric(), fact.dimensions()).isNotEmpty();
      points.forEach(
          point -> cells.computeIfAbsent(point.name(), key -> new ArrayList<>()).add(fact));
      isWrittenAsItsTypeAsks(instance, mapping, fact, points.get(0));
    }
    assertThat(instance.all("link:schemaRef").get(0).getAttribute("xlink:href"))
        .isEqualTo(mapping.schema());
    Mapping.read("namespaces")
        .filter(row -> instance.root.hasAttribute("xmlns:" + row.getField("prefix")))
        .forEach(
            row ->
                assertThat(instance.root.lookupNamespaceURI(row.getField("prefix")))
                    .isEqualTo(row.getField("uri")));
    Function<String, String> value = cell -> requireNonNull(cells.get(cell), cell).get(0).value();
    for (var row : mapping.indicators()) {
      if (!row.getField("content_row").isEmpty()) {
        String stated = value.apply("S.01.01 " + row.getField("content_row") + " C0010");
        assertThat(List.of(row.getField("reported_members").split(" ")).contains(stated))
            .isEqualTo(filed.contains(row.getField("filing_indicator")));
      }
    }
    assertThat(mapping.indicators())
        .extracting(row -> row.getField("filing_indicator"))
        .containsAll(filed);
    assertThat(value.apply("S.01.02 R0090 C0010")).isEqualTo(date);
    assertThat(value.apply("S.01.02 R0110 C0010")).isEqualTo("s2c_CU:EUR");
    assertThat(value.apply("S.01.02 R0020 C0010"))
        .isEqualTo("LEI/" + instance.texts("xbrli:identifier").get(0));
    assertThat(cells.keySet()).noneMatch(cell -> cell.startsWith("S.01.02 R099"));
    equalTheResults(cells, mapping.names(), filed(date, module).example(), module.startsWith("a"));
    schema(mapping).newValidator().validate(new StreamSource(new ByteArrayInputStream(bytes)));
  }

  /** Filing rules 5, 6 and 9 to 12. */
  private static void isWrittenAsItsTypeAsks(
      Instance instance, Mapping mapping, Fact fact, Point point) {
    fact.dimensions()
        .forEach((dimension, member) -> assertThat(mapping.isDefault(dimension, member)).isFalse());
    String unit = fact.element().getAttribute("unitRef");
    String measure = instance.units.getOrDefault(unit, "");
    String decimals = fact.element().getAttribute("decimals");
    String type = mapping.type(fact);
    switch (type) {
      case "monetary" -> {
        assertThat(measure).isEqualTo("iso4217:EUR");
        assertThat(decimals)
            .isIn(point.name().matches("S.0(6.02|8.01).*") ? List.of("2") : List.of("0", "2"));
      }
      case "integer", "percent", "decimal" -> {
        assertThat(measure).isEqualTo("xbrli:pure");
        assertThat(Integer.parseInt(decimals))
            .matches(places -> type.equals("integer") ? places == 0 : places >= 4);
      }
      case "enumeration" -> assertThat(mapping.allows(fact)).as(fact.value()).isTrue();
      default -> assertThat(measure + decimals).isEmpty();
    }
    if (fact.value().startsWith("LEI/")) {
      assertThat(fact.value().substring(4)).matches(InstancesTest::isLei);
    }
    if (fact.dimensions().containsKey("s2c_dim:UI")) {
      assertThat(fact.dimensions().get("s2c_dim:UI"))
          .matches("s2c_typ:ID:(ISIN/\\w{12}|CAU/INST/.+)");
    }
  }

  private static void equalTheResults(
      Map<String, List<Fact>> cells, Set<String> mapped, Example example, boolean annual)
      throws IOException {
    ByteArrayOutputStream written = new ByteArrayOutputStream();
    ResultsJson.write(example.results(), written);
    JsonNode results = new ObjectMapper().readTree(written.toByteArray());
    ToDoubleFunction<String> sum =
        cell ->
            requireNonNull(cells.get(cell), cell).stream()
                .mapToDouble(fact -> Double.parseDouble(fact.value()))
                .sum();
    Map<String, String> keys =
        new HashMap<>(
            Map.of(
                "S.23.01 R0580 C0010",
                "scr",
                "S.23.01 R0600 C0010",
                "mcr",
                "S.23.01 R0540 C0010",
                "eligibleOwnFunds",
                "S.02.01 R0500 C0010",
                "coverage/balanceSheet/assets"));
    if (annual) {
      keys.putAll(
          Map.of(
              "S.25.01 R0100 C0040",
              "bscr",
              "S.26.02 R0400 C0080",
              "requirement/counterparty/total",
              "S.26.06 R0340 C0020",
              "requirement/operational/total"));
    }
    keys.forEach(
        (cell, key) ->
            assertThat(sum.applyAsDouble(cell))
                .as(cell)
                .isCloseTo(
                    results.requiredAt("/standardFormula/" + key).asDouble(), within(0.0051)));
    assertThat(sum.applyAsDouble("S.23.01 R0620 C0010"))
        .isCloseTo(results.requiredAt("/standardFormula/scrRatio").asDouble(), within(5.1e-7));

    Map.of("R0030", "bestEstimate", "R0100", "riskMargin")
        .forEach(
            (row, key) ->
                assertThat(
                        Stream.of(" C0150", " C0210")
                            .map(column -> "S.12.01 " + row + column)
                            .filter(cells::containsKey)
                            .mapToDouble(sum)
                            .sum())
                    .isCloseTo(
                        results.requiredAt("/standardFormula/" + key).asDouble(), within(0.011)));
    for (JsonNode table : results.requiredAt("/solvency2/templates/tables")) {
      for (JsonNode row : table.get("rows")) {
        for (var figure : row.get("cells").properties()) {
          String cell =
              table.get("code").asText() + " " + row.get("code").asText() + " " + figure.getKey();
          if (annual || mapped.contains(cell)) {
            assertThat(sum.applyAsDouble(cell))
                .as(cell)
                .isCloseTo(figure.getValue().asDouble(), within(0.0051));
          }
        }
      }
    }

    if (annual) {
      Stream<Fact> valued =
          cells.get("S.14.01 C0040").stream()
              .filter(fact -> !fact.dimensions().containsValue("s2c_typ:ID:Care"));
      assertThat(valued.mapToDouble(fact -> Double.parseDouble(fact.value())).sum())
          .isEqualTo(results.requiredAt("/volume/policies").asDouble());
    } else {
      try (var assets = CsvReader.builder().ofNamedCsvRecord(example.table("assets"))) {
        assertThat(sum.applyAsDouble("S.06.02 C0170") + sum.applyAsDouble("S.08.01 C0240"))
            .isCloseTo(
                assets.stream()
                    .mapToDouble(asset -> Double.parseDouble(asset.getField("market_value")))
                    .sum(),
                within(0.01));
      }
    }
  }

  /** The catalogue leads every address to a local file, and nothing else may be opened. */
  private static synchronized Schema schema(Mapping mapping) throws SAXException {
    String file = mapping.schema().replace("http://", "").replaceFirst("\\w+\\.xsd$", "jdk.xsd");
    if (!SCHEMAS.containsKey(file)) {
      Path schemas = Mapping.kit().resolve("schema");
      SchemaFactory factory = SchemaFactory.newDefaultInstance();
      factory.setProperty(XMLConstants.ACCESS_EXTERNAL_SCHEMA, "file");
      factory.setResourceResolver(
          CatalogManager.catalogResolver(
              CatalogFeatures.builder().with(CatalogFeatures.Feature.RESOLVE, "continue").build(),
              schemas.resolve("catalog.xml").toUri()));
      SCHEMAS.put(file, factory.newSchema(schemas.resolve(file).toFile()));
    }
    return SCHEMAS.get(file);
  }

  /** Of the 960,000 approved, 6/16 is left in 2026 and 5/16 in 2027. */
  @ParameterizedTest
  @CsvSource({"2026-11-30,ars,S.22.06,360000", "2027-12-31,aes,S.22.07,300000"})
  void theLongTermMeasuresAreTakenAwayInTurn(
      String date, String module, String companion, double deduction) throws IOException {
    Sheets annual = submission(date, module).sheets();
    Submission quarter = filed(date, module).submissions().get(0);
    var results = filed(date, module).example().results().solvency2();
    assertThat(Example.obstacles(quarter)).isEmpty();
    assertThat(annual.isFiled(companion)).isTrue();
    assertThat(annual.amount("S.22.01", "R0010", "C0030")).isCloseTo(deduction, within(0.005));
    assertThat(annual.amount("S.22.05", "R0070", "C0010")).isCloseTo(deduction, within(0.005));
    ToDoubleFunction<Sheets> provisions =
        sheets ->
            sheets.amount("S.12.01", "R0030", "C0150") + sheets.amount("S.12.01", "R0100", "C0150");
    assertThat(provisions.applyAsDouble(annual) - provisions.applyAsDouble(quarter.sheets()))
        .isCloseTo(deduction, within(0.02));
    if (module.equals("ars")) {
      assertThat(annual.amount("S.22.01", "R0090", "C0060"))
          .isCloseTo(results.longTermMeasures().withoutEither().scr(), within(0.0051));
    } else {
      assertThat(annual.amount("S.22.01", "R0050", "C0012"))
          .isCloseTo(results.withoutPhaseIn().eligibleOwnFunds(), within(0.0051));
    }
  }

  @Test
  void thePaymentsByLineAddUpToThoseOfTheResults() throws IOException {
    Sheets annual = submission("2026-12-31", "ars").sheets();
    Map<String, Double> expected = new TreeMap<>();
    for (var year :
        filed("2026-12-31", "ars").example().results().standardFormula().provisions().cashFlows()) {
      int row =
          year.year() <= 30 ? year.year() : year.year() <= 40 ? 31 : year.year() <= 50 ? 32 : 33;
      expected.merge(
          String.format(Locale.ROOT, "R%03d0", row),
          year.deaths()
              + year.surrenders()
              + year.maturities()
              + year.annuities()
              + year.expenses()
              - year.premiums(),
          Double::sum);
    }
    assertThat(expected).hasSize(33);
    expected.forEach(
        (row, net) -> {
          ToDoubleFunction<String> sum =
              columns ->
                  Stream.of(columns.split(" "))
                      .mapToDouble(column -> annual.amount("S.13.01", row, "C0" + column))
                      .sum();
          assertThat(
                  sum.applyAsDouble("011 015 020 051 055 060 091 095 100")
                      - sum.applyAsDouble("030 070 110"))
              .as(row)
              .isCloseTo(net, within(0.06));
        });
  }

  @Test
  void namesStayText() throws IOException {
    String name = "Müller & Söhne <b>]]></b> 保険 Страхование 𝔘";
    Example example =
        new Example(folder, "2026-09-30")
            .set("A001", "title", name)
            .set("A002", "isin", "")
            .set("A002", "asset", name)
            .add("filing", "name," + name);
    Instance instance = new Instance(Example.bytes(example.file().get(0)));
    assertThat(instance.facts).filteredOn(fact -> fact.value().equals(name)).hasSize(2);
    assertThat(instance.contexts.values())
        .anyMatch(members -> ("s2c_typ:ID:CAU/INST/" + name).equals(members.get("s2c_dim:UI")));
  }
}
