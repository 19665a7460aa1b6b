package org.riserva.ear;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.riserva.server.client.ApiClient;

/** The demo, against the suite's server. */
class DemoIT extends DeployedTest {

  @Test
  void closesTheExamplesAndAddsNothingWhenRunAgainWithoutTheAdminPassword() throws Exception {
    Map<String, String> environment = new HashMap<>(server().local().settings().environment());

    String first = Command.run(environment, "demo").succeeded();

    assertThat(first)
        .contains(server().address().toString())
        .doesNotContain(server().adminPassword());
    ApiClient auditor = login(first, "auditor");
    JsonNode runs = auditor.get("api/runs").get("items");
    assertThat(runs.size()).isGreaterThan(3);
    assertThat(runs)
        .allSatisfy(
            run -> {
              assertThat(run.get("kind").asText()).isEqualTo("scheduled");
              assertThat(run.get("status").asText()).isEqualTo("completed");
            });
    String latest = "api/runs/" + runs.get(0).get("id");
    assertThat(Files.readAllBytes(Path.of(find(first, "Report: +(.+)"))))
        .isEqualTo(auditor.download(latest + "/report.pdf"));
    assertThat(login(first, "approver").get(latest).get("canApprove").asBoolean()).isTrue();
    assertThat(login(first, "preparer").get(latest).get("canRerun").asBoolean()).isTrue();
    long bundles = auditor.get("api/bundles").get("total").asLong();

    environment.remove("RISERVA_ADMIN_PASSWORD");
    String second = Command.run(environment, "demo").succeeded();

    assertThat(login(second, "auditor").get("api/runs").get("items")).isEqualTo(runs);
    assertThat(auditor.get("api/bundles").get("total").asLong()).isEqualTo(bundles);
  }

  private static ApiClient login(String output, String user) {
    return server().as(user, find(output, user + " / (\\S+)"));
  }

  private static String find(String output, String pattern) {
    Matcher match = Pattern.compile(pattern).matcher(output);
    assertThat(match.find()).as(pattern).isTrue();
    return match.group(1);
  }
}
