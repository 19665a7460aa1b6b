package org.riserva.bundle.published;

import org.riserva.engine.mortality.Sex;

/** One value for men and one for women, which may be the same. */
record BySex<T>(T male, T female) {

  T of(Sex sex) {
    return sex == Sex.MALE ? male : female;
  }
}
