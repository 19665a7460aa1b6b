package org.riserva.engine.reserve;

/**
 * How much business was valued.
 *
 * @param rows of the policies table
 * @param policies the sum of their counts, in which a policy of several rows is one
 * @param sumInsured today's, times count
 * @param grossPremium yearly, of the policies that still pay one
 */
public record Volume(int rows, double policies, double sumInsured, double grossPremium) {}
