package org.riserva.bench.close;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.riserva.bench.insurer.LongAssetList;
import org.riserva.bench.insurer.MadeUpInsurer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Times the same close with its few assets and with a long list of them. */
@Command(name = "assets", description = "Times what a long list of assets adds to a close.")
public final class AssetTimes implements Callable<Integer> {
  @Mixin private Closes closes;

  @Option(names = "--assets", defaultValue = "20000")
  private int assets;

  @Option(names = "--policies", defaultValue = "3000")
  private int policies;

  @Override
  public Integer call() throws IOException, InterruptedException {
    closes.prepare();
    List<TimedProcess> few = new ArrayList<>();
    List<TimedProcess> many = new ArrayList<>();
    for (int run = 0; run < closes.runs; run++) {
      Path bundle = closes.bundle(policies);
      few.add(closes.value(List.of(), bundle, closes.out(0), 2));
      LongAssetList.write(bundle, MadeUpInsurer.DATE, assets, 1);
      many.add(closes.value(List.of(), bundle, closes.out(0), 2));
    }
    System.out.printf(
        Locale.ROOT,
        "As it is: %sWith %,d more assets: %sAdded: %.2f s%n",
        TimedProcess.describe(few),
        assets,
        TimedProcess.describe(many),
        TimedProcess.median(many).seconds() - TimedProcess.median(few).seconds());
    return 0;
  }
}
