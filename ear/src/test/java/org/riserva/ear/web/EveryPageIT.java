package org.riserva.ear.web;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.riserva.ear.DeployedTest;

/** Opens each page of the route table and each section of a report, and inspects it. */
class EveryPageIT extends DeployedTest {
  @Test
  void everyPageIsAccessibleFitsAPhoneAndKeepsNamesAsText() throws Exception {
    try (var browser = new Browser(server().address())) {
      var company = new Company(server(), "<b>Every</b> <script>Page</script> & \"Co\"");
      JsonNode run = company.close(Company.DATE);
      browser.open("login");
      browser.inspect();
      browser.logIn(company.root);

      browser.open("runs/" + run.get("id"));
      List<String> sections = browser.links(".contents a[href*='/sections/']");
      assertThat(sections).hasSizeGreaterThan(5);
      List<String> pages = new ArrayList<>(sections);
      pages.addAll(List.of("/no-such-page", "/fair-price", "/compare"));
      Routes.expected().stream()
          .filter(
              line ->
                  line.method().equals("GET")
                      && !line.path().matches("/(api/.*|assets/.*|openapi|login|.*\\.csv)"))
          .forEach(
              line ->
                  pages.add(Routes.fill(line.path() + line.input(), run, "preparer" + company.id)));
      String job = company.replayed(company.root, run).get("id").asText();
      for (String page : pages) {
        browser.open(page.replace("{job}", job));
        browser.inspect();
      }
    }
  }
}
