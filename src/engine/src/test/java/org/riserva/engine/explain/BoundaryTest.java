package org.riserva.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.riserva.engine.contract.ClaimTiming;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.SolvencyTerms;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;

/** The close and the month-by-month projection agree on where a contract ends. */
class BoundaryTest {

  /** The policy is 65 months old, and pays by the quarter. */
  @ParameterizedTest
  @CsvSource({
    "TERM, REVIEW, 31",
    "TERM, PAID_PREMIUMS, 1",
    "ENDOWMENT, PAID_PREMIUMS, 175",
    "UNIT_LINKED, PAID_PREMIUMS, 175"
  })
  void theListedPaymentsAddUpToTheBestEstimate(
      Product product, SolvencyTerms.Boundary boundary, int lastMonth) {
    Tariff tariff =
        Offer.tariff(
            product,
            PremiumType.CONSTANT,
            offer -> {
              offer.frequency = 4;
              offer.timing = ClaimTiming.MONTH_END;
              offer.paidUpRate = 0.05;
              offer.claimExpense = 40;
              offer.fund = product.linked() ? Offer.MIXED : null;
              offer.solvency = new SolvencyTerms(boundary, 4, false, 0, null);
            });
    Book book = Books.book(Books.MARKET, 128, List.of(Cover.policy(tariff, cover -> {})));

    List<Workings.Reserve> reserves =
        Explainer.explain(book, "P", Workers.SINGLE).orElseThrow().reserves();

    Workings.Reserve best = reserves.get(reserves.size() - 1);
    double sum =
        best.payments().stream()
            .mapToDouble(p -> p.kind().leg().sign() * p.probability() * p.amount() * p.factor())
            .sum();
    assertThat(sum).isCloseTo(best.value(), within(1e-6));
    assertThat(
            best.payments().stream()
                .map(p -> YearMonth.from(p.date()))
                .max(Comparator.naturalOrder()))
        .contains(YearMonth.from(Cover.DATE).plusMonths(lastMonth));
  }
}
