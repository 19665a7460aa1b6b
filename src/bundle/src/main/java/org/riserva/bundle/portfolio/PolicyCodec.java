package org.riserva.bundle.portfolio;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.contract.OwnRates;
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
    putTariff(policy.tariff(), bytes);
    putSex(policy.sex(), bytes);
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
    boolean plain = policy.features().equals(PolicyFeatures.NONE);
    putFlag(!plain, bytes);
    if (!plain) {
      putFeatures(policy.features(), bytes);
    }
  }

  Policy read(String name, ByteBuffer bytes) {
    return new Policy(
        name,
        tariffs.get(bytes.getInt()),
        sex(bytes),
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
        flag(bytes) ? features(bytes) : PolicyFeatures.NONE);
  }

  private void putFeatures(PolicyFeatures features, ByteBuffer bytes) {
    putWhole(features.frequency(), bytes);
    putAmount(features.indexAverage(), bytes);
    putWhole(features.termMonths(), bytes);
    putWhole(features.premiumMonths(), bytes);
    bytes.putShort((short) features.guaranteeYears());
    PolicyFeatures.SecondLife second = features.secondLife();
    putFlag(second != null, bytes);
    if (second != null) {
      putSex(second.sex(), bytes);
      putDate(second.birthDate(), bytes);
      bytes.putDouble(second.reversion());
    }
    bytes.putDouble(features.extraMortality());
    putFlag(features.paidUp(), bytes);
    putAmount(features.surrenderValue(), bytes);
    putAmount(features.premiumsPaid(), bytes);
    putAmount(features.rates().technicalRate(), bytes);
    putAmount(features.rates().minimumRate(), bytes);
    putWhole(features.rates().guaranteeTerm(), bytes);
    PolicyFeatures.PartOf whole = features.partOf();
    putFlag(whole != null, bytes);
    if (whole != null) {
      byte[] name = whole.policy().getBytes(StandardCharsets.UTF_8);
      bytes.putShort((short) name.length).put(name);
      putTariff(whole.tariff(), bytes);
    }
  }

  private PolicyFeatures features(ByteBuffer bytes) {
    return new PolicyFeatures(
        whole(bytes),
        amount(bytes),
        whole(bytes),
        whole(bytes),
        bytes.getShort(),
        flag(bytes)
            ? new PolicyFeatures.SecondLife(sex(bytes), date(bytes), bytes.getDouble())
            : null,
        bytes.getDouble(),
        flag(bytes),
        amount(bytes),
        amount(bytes),
        new OwnRates(amount(bytes), amount(bytes), whole(bytes)),
        flag(bytes) ? partOf(bytes) : null);
  }

  private PolicyFeatures.PartOf partOf(ByteBuffer bytes) {
    byte[] name = new byte[bytes.getShort()];
    bytes.get(name);
    return new PolicyFeatures.PartOf(
        new String(name, StandardCharsets.UTF_8), tariffs.get(bytes.getInt()));
  }

  private void putTariff(Tariff tariff, ByteBuffer bytes) {
    bytes.putInt(Objects.requireNonNull(positions.get(tariff)));
  }

  private static void putSex(@Nullable Sex sex, ByteBuffer bytes) {
    bytes.put((byte) (sex == null ? ABSENT : sex == Sex.MALE ? 0 : 1));
  }

  private static @Nullable Sex sex(ByteBuffer bytes) {
    int code = bytes.get();
    return code == ABSENT ? null : code == 0 ? Sex.MALE : Sex.FEMALE;
  }

  private static void putFlag(boolean flag, ByteBuffer bytes) {
    bytes.put((byte) (flag ? 1 : 0));
  }

  private static boolean flag(ByteBuffer bytes) {
    return bytes.get() != 0;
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
    putFlag(amount != null, bytes);
    if (amount != null) {
      bytes.putDouble(amount);
    }
  }

  private static @Nullable Double amount(ByteBuffer bytes) {
    return flag(bytes) ? bytes.getDouble() : null;
  }
}
