package org.riserva.ear.web;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.riserva.ear.DeployedTest;

/** What the pages say when a close does not go straight from its bundle to an approval. */
class RunStatesIT extends DeployedTest {
  @Test
  void aRunIsRejectedAndAnApprovedOneRestatedWithAReason() throws Exception {
    var company = new Company(server(), "Restated Life");
    Client approver = company.as("approver");
    approver.logIn();
    String rejected = "runs/" + company.close(Company.DATE).get("id");
    approver.form(rejected + "/rejection", "comment=Wrong+curve").expect(303);
    assertThat(approver.page(rejected + "/sign-off").text()).contains("Rejected", "Wrong curve");
    long first = company.close(Company.DATE).get("id").asLong();
    approver.form("runs/" + first + "/approval", "").expect(303);
    String second = "runs/" + company.close(Company.DATE).get("id");

    assertThat(approver.form(second + "/approval", "comment=Checked+again").expect(409).text())
        .contains("Give a reason", "Reason for the restatement", ">Checked again</textarea>");
    approver.form(second + "/approval", "reason=A+late+claim").expect(303);

    assertThat(approver.page(second + "/sign-off").text()).contains("Restates", "A late claim");
    assertThat(approver.page("runs/" + first).text()).contains("Superseded", "/" + second);
  }

  @Test
  void whoeverPreparedARunIsNotOfferedItsApproval() throws Exception {
    var company = new Company(server(), "Small Life");
    Client both = company.hire("preparer", List.of("preparer", "approver"));
    String run = "runs/" + company.close(Company.DATE).get("id");
    both.logIn();

    assertThat(both.page(run + "/sign-off").text())
        .contains("someone else must approve")
        .doesNotContain(">Approve<");
    both.form(run + "/approval", "").expect(403);
    both.json("POST", "api/" + run + "/approval", Map.of()).expect(403);
  }

  @Test
  void theSignOffPageShowsTheInputsWarningsAsText() throws Exception {
    var company = new Company(server(), "Warned Life");
    var files = new HashMap<>(company.files(Company.DATE));
    files.put("<b>brokers.csv", "treaty,share\nQ,0.5\n");
    Map<String, Long> request = Map.of("bundleId", company.submit(files));
    long run = company.as("preparer").json("POST", "api/runs", request).json().get("id").asLong();
    company.await(run);
    company.as("approver").logIn();

    assertThat(company.as("approver").page("runs/" + run + "/sign-off").text())
        .contains("may change a figure", "&lt;b&gt;brokers.csv: is not a known table");
  }

  @Test
  void aFailedRunShowsItsCause() throws Exception {
    var company = new Company(server(), "Unlucky Life");
    Client preparer = company.as("preparer");
    String base = "runs/" + company.close(Company.DATE).get("id");
    preparer.logIn();

    String run =
        preparer.form(base + "/what-if", "curve_shift=much").expect(303).header("Location");
    company.ended(Long.parseLong(run.replace("/runs/", "")));

    assertThat(preparer.page(run).text())
        .contains("The run failed", "curve_shift &quot;much&quot;");
    preparer.get("/api" + run + "/report.pdf").expect(409);
    for (String page : List.of("/files", "/sign-off", "/what-if")) {
      preparer.page(run + page).expect(200);
    }
  }
}
