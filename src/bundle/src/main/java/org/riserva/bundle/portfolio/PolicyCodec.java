package org.riserva.bundle.portfolio;

import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.PolicyFeatures;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.mortality.Sex;

/** A policy's terms as bytes. The layout lives only as long as one run, so it has no version. */
final class PolicyCodec {
  private static final short ABSENT = -1;

  private final List<Tariff> tariffs;
  private final IdentityHashMap<Tariff, Integer> positions = new IdentityHashMap<>();

  PolicyCodec(List<Tariff> tariffs) {
    this.tariffs = List.copyOf(tariffs);
    tariffs.forEach(tariff -> positions.put(tariff, positions.size()));
  }

  void write(Policy policy, ByteBuffer bytes) {
    bytes.putInt(Objects.requireNonNull(positions.get(policy.tariff())));
    bytes.put((byte) (policy.sex() == Sex.MALE ? 0 : 1));
    putDate(policy.birthDate(), bytes);
    putDate(policy.issueDate(), bytes);
    putWhole(policy.term(), bytes);
    putWhole(policy.premiumTerm(), bytes);
    bytes.putShort((short) policy.deferment());
    bytes.putDouble(policy.sumInsured());
    putAmount(policy.initialSumInsured(), bytes);
    putAmount(policy.deathBenefit(), bytes);
    putAmount(policy.netPremium(), bytes);
    putAmount(policy.grossPremium(), bytes);
    putAmount(policy.guaranteedAmount(), bytes);
    bytes.putDouble(policy.count());
    putWhole(policy.features().frequency(), bytes);
    putAmount(policy.features().indexAverage(), bytes);
  }

  Policy read(String name, ByteBuffer bytes) {
    return new Policy(
        name,
        tariffs.get(bytes.getInt()),
        bytes.get() == 0 ? Sex.MALE : Sex.FEMALE,
        date(bytes),
        date(bytes),
        whole(bytes),
        whole(bytes),
        bytes.getShort(),
        bytes.getDouble(),
        amount(bytes),
        amount(bytes),
        amount(bytes),
        amount(bytes),
        amount(bytes),
        bytes.getDouble(),
        new PolicyFeatures(whole(bytes), amount(bytes)));
  }

  private static void putDate(LocalDate date, ByteBuffer bytes) {
    bytes
        .putShort((short) date.getYear())
        .put((byte) date.getMonthValue())
        .put((byte) date.getDayOfMonth());
  }

  private static LocalDate date(ByteBuffer bytes) {
    return LocalDate.of(bytes.getShort(), bytes.get(), bytes.get());
  }

  private static void putWhole(@Nullable Integer number, ByteBuffer bytes) {
    bytes.putShort(number == null ? ABSENT : number.shortValue());
  }

  private static @Nullable Integer whole(ByteBuffer bytes) {
    int number = bytes.getShort();
    return number == ABSENT ? null : number;
  }

  private static void putAmount(@Nullable Double amount, ByteBuffer bytes) {
    bytes.put((byte) (amount == null ? 0 : 1));
    if (amount != null) {
      bytes.putDouble(amount);
    }
  }

  private static @Nullable Double amount(ByteBuffer bytes) {
    return bytes.get() == 0 ? null : bytes.getDouble();
  }
}
