package org.riserva.bundle.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.IdentityHashMap;
import java.util.List;
import org.riserva.engine.contract.Policy;
import org.riserva.engine.contract.Tariff;
import org.riserva.engine.valuation.PolicyOutput;
import org.riserva.engine.valuation.PolicyRows;

/**
 * {@code policies.csv}: the policy, its tariff and its figures, in the order of the input. It is
 * UTF-8 with commas and line feeds. Figures have four decimals, so that even a long column adds up
 * to its total within cents.
 */
public final class PoliciesCsv implements PolicyOutput {
  private final OutputStream out;

  /** Writes to a stream that the caller closes. A failure is an {@link UncheckedIOException}. */
  public PoliciesCsv(OutputStream out) {
    this.out = out;
  }

  @Override
  public void begin(List<String> columns) {
    write(("policy,tariff," + String.join(",", columns) + "\n").getBytes(UTF_8));
  }

  @Override
  public byte[] encode(PolicyRows rows) {
    List<Policy> policies = rows.policies();
    IdentityHashMap<Tariff, byte[]> tariffs = new IdentityHashMap<>();
    CsvBytes csv = new CsvBytes(policies.size() * (32 + 12 * rows.columns()));
    for (int row = 0; row < policies.size(); row++) {
      Policy policy = policies.get(row);
      csv.append(CsvText.cell(policy.id()).getBytes(UTF_8));
      csv.append(
          tariffs.computeIfAbsent(
              policy.tariff(), tariff -> ("," + CsvText.cell(tariff.name())).getBytes(UTF_8)));
      for (int column = 0; column < rows.columns(); column++) {
        double figure = rows.value(row, column);
        if (!Double.isFinite(figure)) {
          throw new IllegalStateException(
              "a figure of policy " + policy.id() + " is not a finite number");
        }
        csv.appendFigure(figure);
      }
      csv.endLine();
    }
    return csv.toArray();
  }

  @Override
  public void write(byte[] block) {
    try {
      out.write(block);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
