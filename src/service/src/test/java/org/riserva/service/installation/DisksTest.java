package org.riserva.service.installation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.riserva.archive.database.ArchiveException;
import org.riserva.service.OfficeTest;

class DisksTest extends OfficeTest {
  private static Throwable state(String sqlState) {
    return new ArchiveException("It failed", new SQLException("in any words", sqlState));
  }

  @Test
  void outagesAreKnownByTheirCausesAndNothingElseIs() {
    var full = new UncheckedIOException(new IOException("No space left on device"));
    assertThat(office.disks.explain(full)).contains(Outage.DISK_FULL);
    assertThat(office.disks.explain(new SQLException("H2 has closed", "08000", full)))
        .contains(Outage.DISK_FULL);
    assertThat(office.disks.explain(state("55P03"))).contains(Outage.ARCHIVE_LOCKED);
    assertThat(office.disks.explain(state("08006"))).contains(Outage.DATABASE_AWAY);
    assertThat(office.disks.explain(state("25006"))).contains(Outage.DATABASE_READ_ONLY);
    assertThat(office.disks.explain(state("23505"))).isEmpty();
    assertThat(office.disks.shortage()).isEmpty();
  }

  @Test
  void aDatabaseThatWasFullCountsAsFullUntilItTakesAFile() {
    office.disks.explain(state("53100"));
    office.sql("alter table file_chunk add constraint no_room check (chunk < 1)");
    try {
      assertThat(office.disks.shortage()).contains(Outage.DATABASE_DISK_FULL);
    } finally {
      office.sql("alter table file_chunk drop constraint no_room");
    }

    assertThat(office.disks.shortage()).isEmpty();
  }
}
