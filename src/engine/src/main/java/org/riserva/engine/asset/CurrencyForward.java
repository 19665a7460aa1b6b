package org.riserva.engine.asset;

import java.time.LocalDate;

/**
 * An exchange of the asset's currency for another at maturity. The market value gives the amount of
 * the other, so the agreed rate is not needed.
 *
 * @param amount of the asset's currency, at today's exchange rate: above zero if the insurer buys
 *     it, and below if it sells it
 */
public record CurrencyForward(double amount, String otherCurrency, LocalDate maturity)
    implements Instrument {

  @Override
  public CurrencyForward times(double factor) {
    return new CurrencyForward(amount * factor, otherCurrency, maturity);
  }
}
