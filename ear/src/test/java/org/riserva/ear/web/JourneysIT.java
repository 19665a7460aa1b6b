package org.riserva.ear.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.riserva.close.WhatIf;
import org.riserva.ear.DeployedTest;

/** What each role comes to do, in a browser, under names that must stay text. */
class JourneysIT extends DeployedTest {
  private static final String HOSTILE_ENTITY = "Società Łódź € <b>&\"";
  private static final String DROP = "Drop a workbook";

  @TempDir Path folder;
  private Browser browser;

  @BeforeEach
  void openBrowser() {
    browser = new Browser(server().address());
  }

  @AfterEach
  void closeBrowser() {
    if (browser != null) {
      browser.close();
    }
  }

  @Test
  void aQuarterGoesFromAFaultyUploadThroughSignOffToAReplay() throws Exception {
    var company = new Company(server(), HOSTILE_ENTITY);
    company.close("2025-09-30");

    String run = prepare(company);
    approve(company, run);
    audit(company);

    namesStayTextInDownloads(company.as("auditor"), "/api" + run);
  }

  @Test
  void aPreparerCancelsARunAndTriesAWhatIfThatNobodyCanApprove() throws Exception {
    var company = new Company(server(), "Curious Life");
    JsonNode base = company.close(Company.DATE);
    Map<String, String> slow = company.files(Company.DATE);
    slow.compute("settings.csv", (name, text) -> text.replace("paths,200", "paths,2000000"));
    browser.logIn(company.as("preparer"));

    browser.open("bundles/" + company.submit(slow));
    browser.click("Start a run");
    browser.click("Cancel the run");
    assertThat(browser.text()).contains("The run was cancelled");
    browser.inspect();

    browser.open("runs/" + base.get("id") + "/what-if");
    browser.type(
        WhatIf.CHOICES.stream()
            .filter(choice -> choice.key().equals("curve_shift"))
            .findFirst()
            .orElseThrow()
            .label(),
        "-0.5%");
    browser.click("Start the what-if run");
    browser.awaitText("Compare with run " + base.get("id"));
    assertThat(browser.text()).contains("A what-if on run " + base.get("id"), "-0.5%");
    company
        .as("approver")
        .json("POST", "/api" + browser.path() + "/approval", Map.of())
        .expect(409);
    browser.inspect();
    browser.click("Compare with run " + base.get("id"));
    browser.awaitText("Side by side");
    assertThat(browser.text()).containsIgnoringCase("movement");
    browser.inspect();
  }

  @Test
  void anAdministratorSetsUpAnEntityAndAUser() throws Exception {
    browser.logIn(new Client(server().address(), "admin", server().adminPassword()));
    browser.click("Entities");
    browser.type("Name", "Newly Founded Life");
    browser.click("Add the entity");
    browser.type("Time zone", "Europe/Atlantis");
    browser.choose("Frequency", "Yearly");
    browser.click("Save the schedule");
    assertThat(browser.text()).contains("must be a time zone");
    browser.inspect();
    browser.type("Time zone", "Europe/Rome");
    browser.click("Save the schedule");
    assertThat(browser.text())
        .contains("Yearly, 1 calendar day", "31 December", "-01-01 00:00 Europe/Rome");

    var newcomer = new Client(server().address(), "newcomer", "a first password");
    browser.click("Users");
    browser.type("User name", newcomer.name);
    browser.type("First password", newcomer.password);
    browser.click("Add the user");
    browser.choose("Role", "Auditor");
    browser.choose("Entity", "Newly Founded Life");
    browser.click("Grant the role");
    assertThat(newcomer.get("api/entities").json().findValuesAsText("name"))
        .containsExactly("Newly Founded Life");
    browser.click("Take back");
    assertThat(newcomer.get("api/entities").json().get("items")).isEmpty();

    browser.click("Log out");
    browser.logIn(newcomer);
    assertThat(browser.text()).contains("You have no role");
    browser.open("account");
    browser.type("What the token is for", "spreadsheet");
    browser.click("Issue a token");
    assertThat(browser.text()).contains("riserva_");
    browser.inspect();
    browser.click("Revoke");
    assertThat(browser.text()).contains("The token is revoked").doesNotContain("riserva_");
  }

  private String prepare(Company company) throws Exception {
    browser.logIn(company.as("preparer"));
    browser.click("Submit a bundle");
    Map<String, String> files = company.files(Company.DATE);
    files.compute("policies.csv", (name, text) -> text.replace("900000", "<b>lots"));
    browser.attach(DROP, save(files));
    browser.click("Check the bundle");
    assertThat(browser.text()).contains("policies.csv\t3\t", "<b>lots");
    assertThat(browser.fetch("Download the problems")).contains("\"policies.csv\",3,", "<b>lots");
    browser.inspect();

    files.compute("policies.csv", (name, text) -> text.replace("<b>lots", "950000"));
    browser.attach(DROP, save(files));
    browser.click("Check the bundle");
    assertThat(browser.text()).contains(HOSTILE_ENTITY, "31 December 2025", "Compared with bundle");
    assertThat(company.root.get("api/bundles?entityId=" + company.id).json().get("total").asInt())
        .as("nothing is kept yet")
        .isOne();
    browser.inspect();

    browser.click("Submit and run");
    browser.awaitText("Report (PDF)");
    assertThat(browser.text()).contains("Completed").doesNotContain("Approve or reject");
    String run = browser.path();
    browser.click("Log out");
    return run;
  }

  private void approve(Company company, String run) throws Exception {
    browser.logIn(company.as("approver"));
    assertThat(browser.text()).contains(HOSTILE_ENTITY, "waits for your sign-off");
    browser.click(By.cssSelector(".attention a[href='" + run + "']"));
    browser.click("Approve or reject");
    browser.click("Reject");
    assertThat(browser.text()).contains("The comment");
    browser.inspect();
    browser.type("Comment", "Agrees with the <b>books</b>");
    browser.click("Approve");
    assertThat(browser.text())
        .contains("You have approved this run", "Agrees with the <b>books</b>", "certificate.pdf");
    browser.inspect();
    browser.click("Log out");
  }

  private void audit(Company company) throws Exception {
    browser.logIn(company.as("auditor"));
    browser.click("Runs");
    browser.type("Text", "books");
    browser.click("Search");
    assertThat(browser.links("tbody a")).hasSize(1);
    browser.click(By.cssSelector("tbody a"));

    browser.click(By.xpath("//tbody//a[contains(., 'Traditional reserve')]"));
    browser.click("SAVINGS");
    assertThat(browser.text()).contains("S2").doesNotContain("C1");
    browser.click(Company.HOSTILE_POLICY);
    assertThat(browser.path()).endsWith("/workings");
    assertThat(browser.text()).contains(Company.HOSTILE_POLICY, "Year");
    browser.inspect();

    browser.click("Downloads and checks");
    browser.click("Verify");
    assertThat(browser.text()).contains("Passed.", "as the ledger recorded");
    browser.click("Replay");
    browser.awaitText("Passed.");
    assertThat(browser.text()).contains("Passed.", "the same to the bit");
    browser.inspect();
    browser.click("Ledger");
    assertThat(browser.text()).contains("Run approved");
    assertThat(browser.fetch("Download a checkpoint")).contains("signature");
  }

  private static void namesStayTextInDownloads(Client auditor, String run) throws Exception {
    for (String file : auditor.get(run).json().get("files").findValuesAsText("name")) {
      Client.Reply download = auditor.get(run + "/" + file).expect(200);
      assertThat(download.header("Content-Disposition"))
          .matches("attachment; filename=\"[a-z0-9.-]+\"");
      if (file.endsWith(".pdf")) {
        try (PDDocument pdf = Loader.loadPDF(download.bytes())) {
          assertThat(new PDFTextStripper().getText(pdf)).contains(HOSTILE_ENTITY);
        }
      }
    }
    assertThat(auditor.get(run + "/policies.csv").text())
        .contains("\n" + Company.HOSTILE_POLICY + ",");
    assertThat(auditor.get(run + "/report.json").json().at("/document/entity").asText())
        .isEqualTo(HOSTILE_ENTITY);
  }

  private List<Path> save(Map<String, String> files) throws IOException {
    List<Path> saved = new ArrayList<>();
    for (Map.Entry<String, String> file : files.entrySet()) {
      saved.add(Files.writeString(folder.resolve(file.getKey()), file.getValue()));
    }
    return saved;
  }
}
