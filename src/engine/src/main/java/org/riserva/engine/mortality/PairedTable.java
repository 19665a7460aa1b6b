package org.riserva.engine.mortality;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** One table for men and another for women. Either may be missing. */
public record PairedTable(
    String name, @Nullable MortalityTable male, @Nullable MortalityTable female)
    implements MortalityTable {

  @Override
  public boolean covers(Sex sex) {
    MortalityTable table = sex == Sex.MALE ? male : female;
    return table != null && table.covers(sex);
  }

  @Override
  public boolean selectsAtFirstPayment(Sex sex) {
    MortalityTable table = sex == Sex.MALE ? male : female;
    return table != null && table.selectsAtFirstPayment(sex);
  }

  @Override
  public boolean coversGeneration(Life life) {
    return of(life).coversGeneration(life);
  }

  @Override
  public int firstAge(Life life) {
    return of(life).firstAge(life);
  }

  @Override
  public int lastAge(Life life) {
    return of(life).lastAge(life);
  }

  @Override
  public double deathRate(Life life, int policyYear) {
    return of(life).deathRate(life, policyYear);
  }

  private MortalityTable of(Life life) {
    return requireNonNull(life.sex() == Sex.MALE ? male : female, "the table lacks this sex");
  }
}
