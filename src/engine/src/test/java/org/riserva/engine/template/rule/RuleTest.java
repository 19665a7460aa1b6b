package org.riserva.engine.template.rule;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.template.sheet.Sheet;
import org.riserva.engine.template.sheet.Sheets;
import org.riserva.engine.template.sheet.Source;
import org.riserva.engine.template.taxonomy.EntryPoint;
import org.riserva.engine.template.taxonomy.Taxonomy;
import org.riserva.engine.template.taxonomy.TaxonomyTable;

/** The syntax and the arithmetic of rules, on figures worked by hand. */
class RuleTest {
  private static final EntryPoint QUARTERLY = Taxonomy.all().get(0).module(false, false);
  private final Sheets sheets = new Sheets(QUARTERLY);

  private void put(String row, String value) {
    sheets.get("S.02.01").own().put(row, "C0010", new BigDecimal(value), Source.NONE);
  }

  private List<Outcome> test(String expression) {
    var entry = new TaxonomyTable.Entry(List.of("T1", "qrs", "error", "", "", expression));
    List<Outcome> outcomes = new ArrayList<>();
    Validation validation = new Validation(sheets, Validation.Accuracy.AS_FILED);
    Rule.read(entry, QUARTERLY).forEach(rule -> validation.test(rule, outcomes::add));
    return outcomes;
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "10 - 4 - 3|3",
        "2 + 0.5 * X|6",
        "max(0, (X - 9) - (1 - 4))|2",
        "min(9, X, 2 * 5)|8",
        "-MAX(1, abs(2 - X))|-6",
        "exp(X * X + 36,1,2)|10",
        "sum({S.02.01 R0360-0420 C0010}) + {S.02.01 R0030 C0010}|9"
      })
  void expressions(String text, double value) {
    put("R0410", "8");
    put("R0420", "1");
    String right =
        text.replace("X ", "{S.02.01 R0410 C0010} ")
            .replaceAll("X(?=[,)]|$)", "{S.02.01 R0410 C0010}");
    assertThat(test("{S.02.01 R0420 C0010} = " + right).get(0).sides().right()).isEqualTo(value);
  }

  /** Three figures to the cent allow a cent and a half, and the empty one nothing. */
  @ParameterizedTest
  @CsvSource({"30.01,true", "29.99,true", "30.02,false", "29.98,false"})
  void eachFigureAddsHalfAUnitOfItsDecimals(String total, boolean holds) {
    put("R0140", "10");
    put("R0150", "20");
    put("R0130", total);
    assertThat(
            test("[C0010] {S.02.01 R0130} = {S.02.01 R0140} + {S.02.01 R0150} + {S.02.01 R0160}"))
        .extracting(Outcome::holds)
        .containsExactly(holds);
  }

  /** 100 × 200 may be out by 100 × 0.005 + 200 × 0.005, and the result by 0.005 more. */
  @ParameterizedTest
  @CsvSource({"20001.50,true", "20001.51,false"})
  void aProductScalesTheTolerances(String product, boolean holds) {
    put("R0140", "100");
    put("R0150", "200");
    put("R0130", product);
    assertThat(test("[C0010] {S.02.01 R0130} = {S.02.01 R0140} * {S.02.01 R0150}").get(0).holds())
        .isEqualTo(holds);
  }

  @Test
  void emptyCellsAreNotComparedButCanBeDemanded() {
    assertThat(test("{S.02.01 R0410 C0010} gt 0")).isEmpty();
    assertThat(test("not(empty({S.02.01 R0410 C0010}))"))
        .extracting(Outcome::holds)
        .containsExactly(false);
  }

  @Test
  void aConditionChoosesTheLinesThatAreTestedOrAdded() {
    Sheet list = sheets.get("S.06.02");
    list.line("bond", "").put("C0290", "DE11", Source.NONE).put("C0170", 70.0, Source.NONE);
    list.line("other", "").put("C0290", "FR11", Source.NONE).put("C0170", 5.0, Source.NONE);
    list.line("share", "").put("C0290", "DE31", Source.NONE).put("C0170", 30.0, Source.NONE);
    put("R0140", "75");
    String bonds = " where matches({S.06.02 C0290},\"^..1.$\")";
    assertThat(test("{S.02.01 R0140 C0010} = sum({S.06.02 C0170 SNNN})" + bonds).get(0).holds())
        .isTrue();
    assertThat(test("{S.06.02 C0170} ge 50" + bonds))
        .extracting(outcome -> outcome.cells().get(0).toString())
        .containsExactly("S.06.02 C0170 of other");
  }

  @Test
  void theListsOfTwoTemplatesAreJoinedByTheirKey() {
    sheets
        .get("S.06.02")
        .line("fund", "")
        .put("C0040", "CAU/INST/F", Source.NONE)
        .put("C0290", "XL41", Source.NONE);
    for (String code : List.of("F", "G")) {
      sheets
          .get("S.06.03")
          .line(code, "")
          .put("C0010", "CAU/INST/" + code, Source.NONE)
          .put("C0060", 1.0, Source.NONE);
    }
    assertThat(test("if (not(empty({S.06.03 C0060}))) then not(empty({S.06.02 C0290}))"))
        .extracting(outcome -> outcome.cells().get(0).line().name())
        .containsExactly("G");
  }

  @Test
  void everyCarriedRuleIsReadAndRunsInSomeModule() {
    Set<String> read = new TreeSet<>();
    for (Taxonomy taxonomy : Taxonomy.all()) {
      for (int variant = 0; variant < 4; variant++) {
        Rule.of(taxonomy.module(variant < 2, variant % 2 == 0))
            .forEach(rule -> read.add(rule.id()));
      }
    }
    assertThat(Stream.of("rules", "own-rules").flatMap(name -> TaxonomyTable.read(name).stream()))
        .extracting(row -> row.at(0))
        .filteredOn(id -> !read.contains(id))
        .isEmpty();
  }

  @Test
  void aRuleWhoseCellsHaveGoneDoesNotRun() {
    assertThat(Rule.of(QUARTERLY)).extracting(Rule::id).contains("BV1216", "BV915");
    assertThat(Rule.of(Taxonomy.all().get(1).module(false, false)))
        .extracting(Rule::id)
        .contains("BV1209", "BV320")
        .doesNotContain("BV1216", "BV915");
  }

  @Test
  void aRuleOfUnknownSeverityBlocks() {
    assertThat(Rule.of(QUARTERLY))
        .filteredOn(rule -> rule.id().equals("BV2017"))
        .singleElement()
        .matches(Rule::blocks);
    assertThat(Rule.of(QUARTERLY))
        .filteredOn(rule -> rule.id().equals("BV716"))
        .singleElement()
        .matches(rule -> !rule.blocks());
  }
}
