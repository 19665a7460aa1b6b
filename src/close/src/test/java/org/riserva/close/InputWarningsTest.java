package org.riserva.close;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.close.replay.Replay;
import org.riserva.close.replay.Verdict;
import org.riserva.evidence.Entries;
import org.riserva.evidence.SigningKey;
import org.riserva.report.document.Text;

/** A warning that may change a figure follows the run into its results, summary and replay. */
class InputWarningsTest {
  @TempDir Path folder;
  private Path bundle;

  @BeforeEach
  void plantAnUnknownTable() throws IOException {
    bundle = Cases.quick("johansson", folder.resolve("bundle"));
    Files.writeString(bundle.resolve("brokers.csv"), "treaty,share\nQ,0.5\n");
    Files.writeString(bundle.resolve("minutes.docx"), "Not a table");
  }

  @Test
  void theResultsAndTheSummaryNameItAndThePackReplaysToTheByte() throws IOException {
    Path out = bundle.resolve("out");
    Options options = Options.defaults().withEvidence(SigningKey.open(folder));
    Close.run(bundle, out, options);
    String results = Files.readString(out.resolve(Entries.RESULTS));
    assertThat(results).contains("\"file\": \"brokers.csv\"").doesNotContain("minutes");
    assertThat(Cases.report(out).sections().get(0).blocks())
        .containsSequence(
            new Text(Text.Role.WARNING, "The input drew a warning that may change a figure."),
            new Text(Text.Role.BULLET, "brokers.csv: is not a known table and was not read"));
    assertThat(Cases.lines(Cases.report(out), "mortality")).isNotEmpty();
    assertThat(Replay.of(out.resolve(Close.EVIDENCE), List.of(), Options.defaults()).verdict())
        .isEqualTo(Verdict.SAME_BYTES);

    Close.recompute(bundle, folder, Options.defaults());
    assertThat(folder.resolve(Entries.RESULTS))
        .as("beside the first run's output")
        .hasContent(results);
  }

  @Test
  void strictRefusesAWarningButNotANote() throws IOException {
    Cases.edit(bundle.resolve("settings.csv"), "\n", "\nstrict,yes\n");
    assertThat(Close.check(bundle).problems())
        .singleElement()
        .asString()
        .startsWith("brokers.csv")
        .contains("strict");
    Files.delete(bundle.resolve("brokers.csv"));
    assertThat(Close.check(bundle).problems()).isEmpty();
    assertThat(Close.check(bundle).warnings())
        .singleElement()
        .asString()
        .startsWith("minutes.docx");
  }
}
