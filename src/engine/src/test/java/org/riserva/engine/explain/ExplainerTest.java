package org.riserva.engine.explain;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PremiumType;
import org.riserva.engine.contract.Product;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.payment.PaymentKind;
import org.riserva.engine.valuation.Book;
import org.riserva.engine.valuation.Books;
import org.riserva.engine.valuation.Cover;
import org.riserva.engine.valuation.Offer;

class ExplainerTest {
  private static final Offset<Double> EXACT = within(1e-8);

  /** A man who entered at 40, with 7 and 19 months to his last two anniversaries. */
  @Test
  void eachPaymentShowsItsYearItsAmountAndItsFactor() {
    Tariff tariff = Offer.tariff(Product.PURE_ENDOWMENT, PremiumType.CONSTANT, Offer::certain);

    List<Workings.Payment> payments = firstOrder(Cover.policy(tariff, c -> c.term = 7));

    assertThat(payments)
        .extracting(
            Workings.Payment::date,
            Workings.Payment::policyYear,
            Workings.Payment::age,
            Workings.Payment::kind)
        .containsExactly(
            tuple(LocalDate.of(2027, 4, 30), 6, 45, PaymentKind.PREMIUM),
            tuple(LocalDate.of(2028, 4, 30), 7, 46, PaymentKind.MATURITY));
    assertThat(payments.get(0).value()).isCloseTo(-4000 * Math.pow(1.04, -7 / 12.0), EXACT);
    assertThat(payments.get(1).amount()).isCloseTo(100_000, EXACT);
    assertThat(payments.get(1).factor()).isCloseTo(Math.pow(1.04, -19 / 12.0), EXACT);
  }

  @Test
  void aFloorOverNoUnitsShowsItsForwardAmount() {
    Tariff tariff =
        Offer.tariff(Product.UNIT_LINKED, PremiumType.SINGLE, t -> t.certain().fund = Offer.MIXED);
    Policy policy =
        Cover.policy(
            tariff,
            c -> {
              c.term = 7;
              c.sum = 0;
              c.floor = 1000.0;
            });

    assertThat(firstOrder(policy).get(0).amount()).isCloseTo(1000 * 1.02 * 1.02, EXACT);
  }

  private static List<Workings.Payment> firstOrder(Policy policy) {
    Book book = Books.book(Books.flat(0.04, 0), 128, List.of(policy));
    return Explainer.explain(book, policy.id(), Workers.SINGLE)
        .orElseThrow()
        .reserves()
        .get(1)
        .payments();
  }
}
