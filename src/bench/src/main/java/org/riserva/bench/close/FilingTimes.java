package org.riserva.bench.close;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.riserva.bench.insurer.LongAssetList;
import org.riserva.bench.insurer.MadeUpInsurer;
import org.riserva.bench.insurer.Returns;
import org.riserva.evidence.Entries;
import org.riserva.evidence.RunRecord;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times the close of one long list of assets with and without its filing. */
@Command(name = "filing", description = "Times what a quarter's filing adds to a close.")
public final class FilingTimes implements Callable<Integer> {
  private static final int POLICIES = 3000;

  @Mixin private Closes closes;

  @Option(names = "--assets", defaultValue = "50000")
  private int assets;

  @Override
  public Integer call() throws IOException, InterruptedException {
    closes.prepare();
    Path out = closes.out(0);
    List<TimedProcess> without = new ArrayList<>();
    List<TimedProcess> with = new ArrayList<>();
    for (int run = 0; run < closes.runs; run++) {
      Path bundle = closes.bundle(POLICIES);
      LongAssetList.write(bundle, MadeUpInsurer.DATE, assets, 1);
      without.add(closes.value(List.of(), bundle, out, 2));
      Returns.write(bundle, MadeUpInsurer.DATE);
      with.add(closes.value(List.of(), bundle, out, 2));
      Files.delete(bundle.resolve("filing.csv"));
      Files.delete(bundle.resolve("cells.csv"));
    }
    System.out.printf(
        Locale.ROOT, "%,d assets without a filing: %s", assets, TimedProcess.describe(without));
    System.out.printf(
        Locale.ROOT, "%,d assets with a filing: %s", assets, TimedProcess.describe(with));
    System.out.printf(
        Locale.ROOT,
        "Added: %.2f s%n",
        TimedProcess.median(with).seconds() - TimedProcess.median(without).seconds());
    RunRecord.Filed filing =
        requireNonNull(RunRecord.parse(Files.readAllBytes(out.resolve(Entries.RUN))).filing());
    System.out.printf(
        Locale.ROOT,
        "  filing.xbrl has %,d bytes, and is %s%n",
        Files.size(out.resolve(Entries.FILING)),
        filing.notReady().isEmpty() ? "ready" : "not ready");
    return 0;
  }
}
