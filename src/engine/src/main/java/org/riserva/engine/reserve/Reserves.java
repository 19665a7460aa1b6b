package org.riserva.engine.reserve;

/**
 * The reserves, from the most prudent basis to the most realistic.
 *
 * @param traditional R: today's amounts at the technical rate, on first-order mortality
 * @param firstOrder V1: the same probabilities, with readjusted payments at market prices
 * @param secondOrder V2: with second-order mortality
 * @param thirdOrder V3: with surrenders too
 * @param thirdOrderOffice V3′: with gross premiums in place of net
 * @param standardError of the first-order reserve, from simulation
 */
public record Reserves(
    double traditional,
    double firstOrder,
    double secondOrder,
    double thirdOrder,
    double thirdOrderOffice,
    double standardError) {}
