package org.riserva.engine.projection;

import org.riserva.engine.payment.PaymentKind;

/**
 * A payment on one path. Its value is probability × amount × the path's deflator.
 *
 * @param step the month ahead in which its step of the projection ends
 * @param month ahead, when it is paid
 * @param probability seen from today, that it is made
 * @param amount expected, if it is made, over the dates on which premiums may have stopped
 */
public record ExpectedPayment(
    PaymentKind kind, int step, int month, double probability, double amount) {}
