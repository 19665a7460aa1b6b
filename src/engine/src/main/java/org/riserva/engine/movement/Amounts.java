package org.riserva.engine.movement;

import java.util.function.ToDoubleFunction;
import org.riserva.engine.reserve.ReserveBases;
import org.riserva.engine.valuation.Measure;

/**
 * The reserves and the value in force R − V3′ of a portfolio, or a change in them.
 *
 * @param traditional R
 * @param thirdOrderOffice V3′
 */
public record Amounts(
    double traditional,
    double firstOrder,
    double secondOrder,
    double thirdOrder,
    double thirdOrderOffice,
    double vbif) {

  static Amounts of(ReserveBases bases, ToDoubleFunction<Measure> value) {
    double traditional = value.applyAsDouble(bases.traditional());
    double office = value.applyAsDouble(bases.office());
    return new Amounts(
        traditional,
        value.applyAsDouble(bases.first()),
        value.applyAsDouble(bases.second()),
        value.applyAsDouble(bases.third()),
        office,
        traditional - office);
  }

  Amounts less(Amounts other) {
    return new Amounts(
        traditional - other.traditional,
        firstOrder - other.firstOrder,
        secondOrder - other.secondOrder,
        thirdOrder - other.thirdOrder,
        thirdOrderOffice - other.thirdOrderOffice,
        vbif - other.vbif);
  }
}
