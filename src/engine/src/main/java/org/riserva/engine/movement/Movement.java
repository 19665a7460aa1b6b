package org.riserva.engine.movement;

import java.time.LocalDate;
import java.util.List;

/**
 * The change between two closes. The six causes, in this order, lead from the opening amounts to
 * the closing ones.
 *
 * @param exits the policies that are gone, at their opening value, and the change of those that
 *     stopped paying
 * @param ageing the passing of time for the rest, with their credited readjustments, in the opening
 *     market (De Felice and Moriconi 2004, section 6)
 * @param market the curve, the model's parameters, recent returns and the value of linked units
 * @param assumptions tables, rates and terms of tariffs, and the funds' asset mix
 * @param newBusiness the policies that were not there, at their closing value
 * @param unexplained what is left: altered records, supplied factors and other random numbers
 * @param remarks sentences on what is known to lie in the unexplained part, or looks odd
 */
public record Movement(
    LocalDate openingDate,
    LocalDate closingDate,
    Amounts opening,
    Amounts exits,
    Amounts ageing,
    Amounts market,
    Amounts assumptions,
    Amounts newBusiness,
    Amounts unexplained,
    Amounts closing,
    Counts policies,
    List<String> remarks) {

  /**
   * Numbers of policies, each row times its count.
   *
   * @param altered those that continue with a change that their contract does not explain
   */
  public record Counts(
      double opening, double exits, double newBusiness, double closing, double altered) {}
}
