package org.riserva.engine.scr;

import java.util.Locale;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.asset.Asset;
import org.riserva.engine.asset.AssetType;
import org.riserva.engine.asset.Treatment;
import org.riserva.engine.regulation.RuleSet;

/** The share of its value that debt loses under the spread shocks (Art. 176, 178 and 180). */
public final class SpreadStress {
  private static final int BAND_YEARS = 5;
  private static final int LAST_COLUMN = 5;

  private final RuleSet rules;
  private final double duration;

  private SpreadStress(RuleSet rules, double modifiedDuration) {
    this.rules = rules;
    this.duration = Math.max(rules.value("spread.minimum_duration"), modifiedDuration);
  }

  public static double of(RuleSet rules, Asset debt, double modifiedDuration) {
    SpreadStress stress = new SpreadStress(rules, modifiedDuration);
    Integer step = debt.creditStep();
    if (debt.type() == AssetType.SECURITISATION) {
      return stress.securitisation(debt.treatment(), step);
    }
    Obligor obligor = Obligor.of(debt);
    if (step == null) {
      return obligor == Obligor.EXEMPT ? 0 : stress.unrated(debt);
    }
    return switch (obligor) {
      case EXEMPT -> 0;
      case SOVEREIGN -> step <= 1 ? 0 : stress.rated("spread.sovereign", step);
      case COVERED -> stress.rated("spread.covered", step);
      case ORDINARY -> stress.rated("spread", step);
    };
  }

  private double unrated(Asset debt) {
    OptionalDouble ratio = Obligor.solvencyRatio(rules, debt);
    if (ratio.isPresent()) {
      double step = rules.interpolated("spread.insurer_step", ratio.getAsDouble());
      int below = (int) step;
      double low = rated("spread", below);
      return low + (step - below) * (rated("spread", below + 1) - low);
    }
    double stress = banded("spread.unrated");
    // Art. 176(5): collateral halves the part of the stress that it covers.
    double uncovered = Math.max(0, 1 - debt.backing().collateral() / debt.marketValue());
    return uncovered < stress ? (stress + uncovered) / 2 : stress;
  }

  private double securitisation(Treatment kind, @Nullable Integer step) {
    String senior = "securitisation.sts_senior";
    if (kind == Treatment.STS_SENIOR) {
      return step == null ? banded(senior + ".unrated") : rated(senior, step);
    }
    if (kind == Treatment.STS_NON_SENIOR) {
      // Art. 178(6) refers to the senior table.
      return step == null
          ? rated(senior, LAST_COLUMN)
          : rated("securitisation.sts_non_senior", step);
    }
    String slopes = "securitisation." + kind.name().toLowerCase(Locale.ROOT);
    return step == null
        ? rules.value("securitisation.unrated")
        : Math.min(1, rules.value(slopes, step.toString()) * duration);
  }

  private double rated(String tables, int step) {
    return banded(tables + ".step" + Math.min(step, LAST_COLUMN));
  }

  /** a + b × (d − start of band). A band includes its upper end. */
  private double banded(String table) {
    int bands = rules.parameter(table).values().size() / 2;
    int band = Math.min((int) Math.ceil(duration / BAND_YEARS), bands) - 1;
    int start = BAND_YEARS * Math.max(0, band);
    return Math.min(
        1, rules.value(table, "a" + start) + rules.value(table, "b" + start) * (duration - start));
  }
}
