package org.riserva.bundle.portfolio;

import org.jspecify.annotations.Nullable;
import org.riserva.bundle.table.Column;
import org.riserva.engine.mortality.Sex;

/** What a row may say of a life's sex. */
enum StatedSex {
  MALE(Sex.MALE),
  FEMALE(Sex.FEMALE),
  UNISEX(null);

  private final @Nullable Sex sex;

  StatedSex(@Nullable Sex sex) {
    this.sex = sex;
  }

  static Column<StatedSex> column(String name, String description) {
    return Column.choice(name, description, StatedSex.class)
        .alias("m", MALE)
        .alias("f", FEMALE)
        .alias("u", UNISEX);
  }

  /** Absent for the tariff's mix of both. */
  @Nullable Sex sex() {
    return sex;
  }
}
