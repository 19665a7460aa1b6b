package org.riserva.engine.regulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.riserva.engine.regulation.Regime.RULES_2016;
import static org.riserva.engine.regulation.Regime.RULES_2027;

import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class RuleSetTest {

  @Test
  void theRulesSwitchOn30January2027() {
    assertThat(Regime.inForceOn(LocalDate.of(2027, 1, 29))).isEqualTo(RULES_2016);
    assertThat(Regime.inForceOn(LocalDate.of(2027, 1, 30))).isEqualTo(RULES_2027);
  }

  @ParameterizedTest
  @EnumSource(Regime.class)
  void everyNumberHasAnArticleAndCanBeOverriddenByItself(Regime regime) {
    for (Parameter parameter : RuleSet.of(regime).parameters()) {
      assertThat(parameter.article()).contains("A");
      for (Parameter.Value value : parameter.values()) {
        var same = new ParameterOverride(regime, parameter.name(), value.key(), value.value(), "");
        assertThat(same.objection()).isEmpty();
      }
    }
  }

  @Test
  void adoptingEveryChangeGivesTheRulesOf2027() {
    var overrides = List.of(new ParameterOverride(RULES_2027, "property.shock", "", 0.2, "Test"));
    RuleSet rules = RuleSet.of(RULES_2016, overrides);
    assertThat(rules.value("property.shock")).isEqualTo(0.25);

    for (Change change : Change.values()) {
      rules = rules.adopting(change);
    }

    assertThat(rules.parameters()).isEqualTo(RuleSet.of(RULES_2027, overrides).parameters());
    assertThat(rules.parameter("property.shock").values())
        .containsExactly(new Parameter.Value("", 0.2, 0.25, "Test"));
  }

  @Test
  void aPeggedCurrencyCanBeGivenItsOwnShock() {
    var peg = new ParameterOverride(RULES_2016, "currency.shock", "DKK", 0.004, "Pegged");
    RuleSet rules = RuleSet.of(RULES_2016, List.of(peg));

    assertThat(rules.value("currency.shock", "DKK")).isEqualTo(0.004);
    assertThat(rules.value("currency.shock", "USD")).isEqualTo(0.25);
  }

  @ParameterizedTest
  @CsvSource({
    "property.shock, '', 25, between 0 and 1",
    "property.shock, 1, 0.2, takes no key",
    "interest.up, 21, 0.2, has no key '21'",
    "scenario.gross, '', 1, is a method",
    "risk_margin.decay, '', 0.9, the 2016 rules have no parameter"
  })
  void badOverrides(String name, String key, double value, String objection) {
    assertThat(new ParameterOverride(RULES_2016, name, key, value, "").objection().orElseThrow())
        .contains(objection);
  }

  @Test
  void doubtfulParametersCarryTheirMark() {
    RuleSet rules = RuleSet.of(RULES_2027);

    assertThat(rules.parameter("risk_margin.cost").mark()).isEqualTo(Mark.CHECKED);
    assertThat(rules.parameter("risk_margin.decay").mark()).isEqualTo(Mark.SECOND_HAND);
    assertThat(rules.parameter("interest.floor_by_currency").mark()).isEqualTo(Mark.UNVERIFIED);
  }

  @ParameterizedTest
  @CsvSource({
    "CHECKED, CHECKED, bscr.correlation mcr.absolute_floor own_funds.ancillary",
    "SECOND_HAND, CHECKED, equity.long_term",
    ", CHECKED, extrapolation.phase_in_end",
    "CHECKED, UNVERIFIED, intangible.shock scenario.gross scenario.look_through spread.covered.step0 concentration.formula own_funds.tiers",
    "CHECKED, SECOND_HAND, default.correlation default.variance default.multiple default.derivative default.reinsurance operational.cap",
    ", SECOND_HAND, interest.up.shift interest.down.floor interest.up.formula interest.ultimate_shift extrapolation.weights",
    "UNVERIFIED, UNVERIFIED, spread.exempt"
  })
  void anArticleIsCheckedOnlyForTheRulesInWhichItWasRead(Mark today, Mark reviewed, String names) {
    for (String name : names.split(" ", -1)) {
      RuleSet old = RuleSet.of(RULES_2016);
      assertThat(old.has(name) ? old.parameter(name).mark() : null).as(name).isEqualTo(today);
      assertThat(RuleSet.of(RULES_2027).parameter(name).mark()).as(name).isEqualTo(reviewed);
    }
  }
}
