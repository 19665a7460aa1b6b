package org.riserva.service.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.riserva.service.Office.ADMIN;
import static org.riserva.service.Office.assertRefused;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.riserva.archive.people.Role;
import org.riserva.close.Close;
import org.riserva.close.Options;
import org.riserva.evidence.Entries;
import org.riserva.evidence.PackReader;
import org.riserva.evidence.RunRecord;
import org.riserva.evidence.Sha256;
import org.riserva.evidence.Verification;
import org.riserva.service.Office;
import org.riserva.service.OfficeTest;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;

/** A filing from its run to its approval, and to that of a restatement. */
class RestatedFilingTest extends OfficeTest {
  private static final String DATE = "2026-09-30";

  /** Stands in for a close that files, and is ready unless it is a resubmission. */
  private static RunRecord close(Path bundle, Path out, Options options) throws IOException {
    RunRecord plain = Office.quickClose(bundle, out, options);
    var filed =
        new RunRecord.Filed(
            "2.8.2",
            options.resubmission(),
            new TreeMap<>(Map.of(Entries.FILING, !options.resubmission())));
    var record = new RunRecord(plain.entity(), DATE, "test", "2016", new TreeMap<>(), null, filed);
    Files.write(out.resolve(Entries.RUN), record.json());
    Files.writeString(out.resolve(Entries.FILING), "resubmission " + options.resubmission());
    return record;
  }

  private long run(long bundle) {
    long id = office.runs.start(ADMIN, bundle, null).id();
    office.drain(RestatedFilingTest::close);
    return id;
  }

  private String downloadName(long id) {
    return office.files.download(ADMIN, id, Entries.FILING).fileName();
  }

  @Test
  void aRestatementIsAResubmissionAndThePackHoldsItsHash() throws IOException {
    Caller approver = office.user("approver", null, Role.APPROVER);
    long bundle = office.submit(ADMIN, Office.LIFE, DATE).id();
    long first = run(bundle);
    long early = run(bundle);
    assertThat(downloadName(first)).isEqualTo("run-" + first + "-unapproved-filing.xbrl");
    office.signOff.approve(approver, first, null, null);
    assertThat(downloadName(first)).isEqualTo("run-" + first + "-filing.xbrl");
    assertRefused(
        Refusal.Reason.CONFLICT, () -> office.signOff.approve(approver, early, null, "Corrected"));

    long later = run(bundle);
    office.signOff.approve(approver, later, null, "Corrected");
    assertThat(new Filings(office.archive).filed(approver, later).resubmission()).isTrue();
    assertThat(downloadName(later)).isEqualTo("run-" + later + "-NOT-READY-filing.xbrl");
    try (InputStream in = office.files.download(ADMIN, later, Close.EVIDENCE).content().get()) {
      Verification pack =
          PackReader.verify(Files.write(home.resolve("pack.zip"), in.readAllBytes()), List.of());
      assertThat(pack.faults()).isEmpty();
      assertThat(pack.signOff().filingSha256())
          .isEqualTo(Map.of(Entries.FILING, Sha256.of("resubmission true".getBytes(UTF_8))));
    }
  }
}
