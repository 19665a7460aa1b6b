package org.riserva.engine.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.assertj.core.data.Offset;
import org.riserva.engine.analysis.AnalysisOptions;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.explain.Explainer;
import org.riserva.engine.explain.Workings;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.profit.RiskAdjusted;
import org.riserva.engine.projection.RandomContracts;
import org.riserva.engine.revaluation.CashFlowPeriod;
import org.riserva.engine.risk.Confidence;
import org.riserva.engine.solvency.SolvencyInputs;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.PolicyOutput;

/** A whole close of a random contract, with every analysis on, keeps its identities. */
class EveryFeatureTest {
  private static final AnalysisOptions ANALYSES =
      new AnalysisOptions(
          true,
          false,
          Confidence.DEFAULT,
          0.03,
          true,
          new RiskAdjusted.Scenario(0.04, 0.07),
          true,
          true,
          List.of());

  @Property(tries = 60, seed = "29", shrinking = ShrinkingMode.OFF, edgeCases = EdgeCasesMode.NONE)
  void theAnalysesAndTheCashFlowsAddUpToTheReserves(@ForAll long seed) {
    RandomContracts random = new RandomContracts(seed);
    Policy policy = random.oneOf(true, true, false) ? random.readjusted() : random.linked();
    Book book = Books.book(Books.MARKET, 128, List.of(policy));
    Inputs plain = Books.inputs(book, SolvencyInputs.NONE);
    Inputs inputs =
        new Inputs("Test", "EUR", book, plain.realWorld(), null, plain.solvency(), ANALYSES);

    Outcome outcome =
        Engine.close(inputs, Workers.SINGLE, PolicyOutput.NONE, UnaryOperator.identity());

    Results results = outcome.results();
    double best = results.standardFormula().bestEstimate();
    Offset<Double> exact = within(1e-5);
    assertThat(
            outcome.cashFlows().get(0).periods().stream()
                .mapToDouble(CashFlowPeriod::presentValue)
                .sum())
        .as("%s", policy)
        .isCloseTo(best, exact);
    assertThat(results.analyses().annualProfits().value().gains().total())
        .isCloseTo(results.vbif().total(), exact);
    assertThat(results.standardFormula().riskMargin()).isFinite().isNotNegative();
    assertThat(results.analyses().surrenderOption().total().rationalOption()).isFinite();
    assertThat(results.options().benefits().put()).isGreaterThan(-1e-5);
    if (!policy.tariff().product().linked()) {
      assertThat(results.analyses().runOff().firstOrder().portfolio().years().get(0).cir())
          .isCloseTo(results.options().guaranteed(), exact);
    }
    for (Workings.Reserve reserve :
        Explainer.explain(book, policy.id(), Workers.SINGLE).orElseThrow().reserves()) {
      double sum =
          reserve.payments().stream()
              .mapToDouble(p -> p.kind().leg().sign() * p.probability() * p.amount() * p.factor())
              .sum();
      assertThat(policy.count() * sum).isCloseTo(reserve.value(), exact);
    }
  }
}
