package org.riserva.engine.scr;

import java.util.Locale;

/** The segments of non-life and health business that the linear MCR tells apart (Annex XIX). */
public enum Segment {
  MEDICAL_EXPENSE,
  INCOME_PROTECTION,
  WORKERS_COMPENSATION,
  MOTOR_LIABILITY,
  OTHER_MOTOR,
  MARINE_AVIATION_TRANSPORT,
  FIRE,
  GENERAL_LIABILITY,
  CREDIT,
  LEGAL_EXPENSES,
  ASSISTANCE,
  MISCELLANEOUS,
  NON_PROPORTIONAL_CASUALTY,
  NON_PROPORTIONAL_MARINE,
  NON_PROPORTIONAL_PROPERTY,
  NON_PROPORTIONAL_HEALTH;

  public LineOfBusiness line() {
    return compareTo(WORKERS_COMPENSATION) <= 0 || this == NON_PROPORTIONAL_HEALTH
        ? LineOfBusiness.HEALTH_NON_LIFE
        : LineOfBusiness.NON_LIFE;
  }

  /** Its key in the rule sets' parameters. */
  String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
