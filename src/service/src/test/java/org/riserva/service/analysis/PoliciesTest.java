package org.riserva.service.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.riserva.service.Office.ADMIN;
import static org.riserva.service.Office.FIRST_PAGE;

import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.riserva.evidence.Entries;
import org.riserva.evidence.RunRecord;
import org.riserva.service.Office;
import org.riserva.service.OfficeTest;
import org.riserva.service.access.Paging;

class PoliciesTest extends OfficeTest {
  private static final int COUNT = 60_000;

  @Test
  void pagesAndSearchesAcrossTheStoredPieces() {
    var csv = new StringBuilder("policy,tariff,traditional,best_estimate\n");
    for (int i = 0; i < COUNT; i++) {
      csv.append("Pol").append(i).append(",T").append(i % 3).append(',').append(i).append(".5,\n");
    }
    csv.append("\"Łódź, \"\"x\"\"\",\"T,9\",-1,2\n");
    long id = office.queued("2026-09-30").id();
    office.drain(
        (bundle, out, options) -> {
          RunRecord record = Office.quickClose(bundle, out, options);
          Files.writeString(out.resolve(Entries.POLICIES), csv);
          return record;
        });

    PolicyPage last = office.policies.search(ADMIN, id, "T2", null, new Paging(200, 100));
    assertThat(last.columns()).containsExactly("traditional", "best_estimate");
    assertThat(last.rows().total()).isEqualTo(COUNT / 3);
    assertThat(last.rows().items())
        .hasSize(100)
        .last()
        .isEqualTo(new PolicyPage.Row("Pol59999", "T2", Arrays.asList(59999.5, null)));
    assertThat(office.policies.search(ADMIN, id, null, "9999", FIRST_PAGE).rows().items())
        .hasSize(6)
        .allSatisfy(row -> assertThat("Pol" + row.figures().get(0)).isEqualTo(row.policy() + ".5"));
    assertThat(office.policies.search(ADMIN, id, "T,9", "ŁÓDŹ", FIRST_PAGE).rows().items())
        .containsExactly(new PolicyPage.Row("Łódź, \"x\"", "T,9", List.of(-1.0, 2.0)));
    assertThat(office.policies.search(ADMIN, id, "T", null, FIRST_PAGE).rows().total()).isZero();
  }
}
