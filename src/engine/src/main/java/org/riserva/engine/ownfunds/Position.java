package org.riserva.engine.ownfunds;

import static java.util.Objects.requireNonNullElse;

import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.scr.CounterpartyExposure;
import org.riserva.engine.scr.LineOfBusiness;

/**
 * The lines of the balance sheet that hold an amount of their own: assets, liabilities, then more
 * of each.
 */
public enum Position {
  INTANGIBLES,
  DEFERRED_TAX_ASSETS,
  OWN_USE_PROPERTY,
  PROPERTY,
  PARTICIPATIONS,
  LISTED_EQUITIES,
  UNLISTED_EQUITIES,
  GOVERNMENT_BONDS,
  CORPORATE_BONDS,
  DERIVATIVE_ASSETS,
  DEPOSITS,
  LINKED_ASSETS,
  LOANS,
  LIFE_RECOVERABLES,
  LINKED_RECOVERABLES,
  INSURANCE_RECEIVABLES,
  TRADE_RECEIVABLES,
  OWN_SHARES,
  CASH,
  OTHER_ASSETS,
  LIFE_BEST_ESTIMATE,
  LIFE_RISK_MARGIN,
  LINKED_BEST_ESTIMATE,
  LINKED_RISK_MARGIN,
  OTHER_PROVISIONS,
  PENSION_OBLIGATIONS,
  REINSURERS_DEPOSITS,
  DEFERRED_TAX_LIABILITIES,
  DERIVATIVE_LIABILITIES,
  BANK_DEBT,
  OTHER_FINANCIAL_LIABILITIES,
  INSURANCE_PAYABLES,
  REINSURANCE_PAYABLES,
  TRADE_PAYABLES,
  SUBORDINATED_OUTSIDE_OWN_FUNDS,
  SUBORDINATED_IN_OWN_FUNDS,
  OTHER_LIABILITIES,
  STRUCTURED_NOTES,
  COLLATERALISED_SECURITIES,
  COLLECTIVE_FUNDS,
  MORTGAGES,
  HEALTH_RECOVERABLES,
  HEALTH_NON_LIFE_RECOVERABLES,
  NON_LIFE_RECOVERABLES,
  HEALTH_BEST_ESTIMATE,
  HEALTH_RISK_MARGIN,
  HEALTH_NON_LIFE_BEST_ESTIMATE,
  HEALTH_NON_LIFE_RISK_MARGIN,
  NON_LIFE_BEST_ESTIMATE,
  NON_LIFE_RISK_MARGIN;

  public boolean isAsset() {
    return !between(LIFE_BEST_ESTIMATE, OTHER_LIABILITIES)
        && !between(HEALTH_BEST_ESTIMATE, NON_LIFE_RISK_MARGIN);
  }

  private boolean between(Position first, Position last) {
    return compareTo(first) >= 0 && compareTo(last) <= 0;
  }

  /** Where a line of business stands. */
  public record OfLine(Position bestEstimate, Position riskMargin, Position recoverables) {}

  public static OfLine of(LineOfBusiness line) {
    return switch (line) {
      case WITH_PROFIT, OTHER ->
          new OfLine(LIFE_BEST_ESTIMATE, LIFE_RISK_MARGIN, LIFE_RECOVERABLES);
      case UNIT_LINKED -> new OfLine(LINKED_BEST_ESTIMATE, LINKED_RISK_MARGIN, LINKED_RECOVERABLES);
      case HEALTH -> new OfLine(HEALTH_BEST_ESTIMATE, HEALTH_RISK_MARGIN, HEALTH_RECOVERABLES);
      case HEALTH_NON_LIFE ->
          new OfLine(
              HEALTH_NON_LIFE_BEST_ESTIMATE,
              HEALTH_NON_LIFE_RISK_MARGIN,
              HEALTH_NON_LIFE_RECOVERABLES);
      case NON_LIFE ->
          new OfLine(NON_LIFE_BEST_ESTIMATE, NON_LIFE_RISK_MARGIN, NON_LIFE_RECOVERABLES);
    };
  }

  /** Where an asset stands unless it is held for linked contracts. */
  public static Position of(Asset asset) {
    if (asset.treatment() == Treatment.STRATEGIC) {
      return PARTICIPATIONS;
    }
    return switch (asset.type()) {
      case GOVERNMENT_BOND -> GOVERNMENT_BONDS;
      case CORPORATE_BOND, COVERED_BOND -> CORPORATE_BONDS;
      case LOAN -> LOANS;
      case DEPOSIT -> DEPOSITS;
      case EQUITY_TYPE1 -> LISTED_EQUITIES;
      case EQUITY_TYPE2, INFRASTRUCTURE_EQUITY, INFRASTRUCTURE_CORPORATE_EQUITY ->
          UNLISTED_EQUITIES;
      case PROPERTY -> asset.treatment() == Treatment.OWN_USE ? OWN_USE_PROPERTY : PROPERTY;
      case CASH -> CASH;
      case INTANGIBLE -> INTANGIBLES;
      case COLLECTIVE_FUND -> COLLECTIVE_FUNDS;
      case INTEREST_SWAP, CURRENCY_FORWARD, DERIVATIVE ->
          asset.marketValue() < 0 ? DERIVATIVE_LIABILITIES : DERIVATIVE_ASSETS;
      case STRUCTURED_NOTE -> STRUCTURED_NOTES;
      case MORTGAGE -> MORTGAGES;
      case SECURITISATION -> COLLATERALISED_SECURITIES;
      case PARTICIPATION -> PARTICIPATIONS;
    };
  }

  public static Position of(CounterpartyExposure exposure) {
    return switch (exposure.kind()) {
      case CASH -> CASH;
      case REINSURANCE ->
          of(requireNonNullElse(exposure.line(), LineOfBusiness.OTHER)).recoverables();
      case DERIVATIVE -> exposure.value() < 0 ? DERIVATIVE_LIABILITIES : DERIVATIVE_ASSETS;
      case RECEIVABLE, OVERDUE_RECEIVABLE -> INSURANCE_RECEIVABLES;
      case TRADE_RECEIVABLE -> TRADE_RECEIVABLES;
      case DEFAULTED_LOAN -> LOANS;
      case MORTGAGE -> MORTGAGES;
      case OTHER_ASSET -> OTHER_ASSETS;
    };
  }
}
