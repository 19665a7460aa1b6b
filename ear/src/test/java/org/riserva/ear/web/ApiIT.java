package org.riserva.ear.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.riserva.ear.DeployedTest;

/** The API's conventions: uploads, problem details, idempotency, paging and its description. */
class ApiIT extends DeployedTest {
  @Test
  void aBundleIsTakenWhateverItsContentTypeAndComesBackUnchanged() throws Exception {
    var company = new Company(server(), "Upload Life");
    byte[] zip = Company.zip(company.files(Company.DATE));
    for (String type :
        List.of(
            "application/zip",
            "application/x-www-form-urlencoded",
            "application/json",
            "text/plain")) {
      Client.Reply reply =
          company.root.api("POST", "api/bundles", zip, "Content-Type", type).expect(201);
      assertThat(company.root.get(reply.header("Location") + "/content").bytes()).isEqualTo(zip);
    }

    JsonNode first = company.root.get("api/bundles?size=3&entityId=" + company.id).json();
    JsonNode second = company.root.get("api/bundles?size=3&page=2&entityId=" + company.id).json();
    assertThat(first.get("total").asInt()).isEqualTo(4);
    assertThat(first.get("items")).hasSize(3);
    assertThat(second.get("items")).hasSize(1);
    assertThat(second.at("/items/0/id").asLong()).isLessThan(first.at("/items/2/id").asLong());
  }

  @Test
  void aBadBundleIsRefusedByFileRowAndCause() throws Exception {
    var company = new Company(server(), "Faulty Life");
    Map<String, String> files = company.files(Company.DATE);
    files.compute("policies.csv", (name, text) -> text.replace("900000", "lots"));

    Client.Reply reply = company.root.api("POST", "api/bundles", Company.zip(files)).expect(422);

    assertThat(reply.header("Content-Type")).startsWith("application/problem+json");
    assertThat(reply.json().at("/problems/0/file").asText()).isEqualTo("policies.csv");
    assertThat(reply.json().at("/problems/0/row").asInt()).isEqualTo(3);
    assertThat(reply.json().at("/problems/0/message").asText()).contains("lots");
    company.root.api("POST", "api/bundles", "no zip".getBytes(UTF_8)).expect(422);
    assertThat(company.root.get("api/bundles?entityId=" + company.id).json().get("total").asInt())
        .isZero();
  }

  @Test
  void aRepeatedKeyStartsOneRunWhoseFiguresAddUp() throws Exception {
    var company = new Company(server(), "Idempotent Life");
    long bundle = company.submit(company.files(Company.DATE));
    Set<Long> started = new HashSet<>();
    for (String member : List.of("bundleId", "bundle")) {
      byte[] body = ("{\"" + member + "\": " + bundle + "}").getBytes(UTF_8);
      started.add(
          company
              .root
              .api("POST", "api/runs", body, "Idempotency-Key", "once")
              .expect(202)
              .json()
              .get("id")
              .asLong());
    }
    assertThat(started).hasSize(1);

    JsonNode run = company.await(started.iterator().next());
    JsonNode policies =
        company.root.get("api/runs/" + run.get("id") + "/policies").json().get("items");
    assertThat(policies.findValuesAsText("policy"))
        .containsExactly(Company.HOSTILE_POLICY, "S2", "C1");
    assertThat(policies.findValues("traditional").stream().mapToDouble(JsonNode::asDouble).sum())
        .isCloseTo(run.at("/headline/traditionalReserve").asDouble(), within(0.02));
  }

  @Test
  void mistakesAreNamedInProblemDetails() throws Exception {
    var root = new Client(server().address(), "admin", server().adminPassword());
    assertThat(detail(root.get("api/runs?status=done"), 400)).contains("status", "completed");
    assertThat(detail(root.get("api/runs?from=31.12.2025"), 400)).contains("from", "2025-12-31");
    assertThat(detail(root.get("api/runs?size=100000"), 400)).contains("500");
    assertThat(detail(root.get("api/runs/987654"), 404)).contains("run 987654");
    assertThat(detail(root.get("api/runs/first"), 404)).isNotEmpty();
    assertThat(detail(root.get("api/nothing"), 404)).isNotEmpty();
    assertThat(detail(root.api("DELETE", "api/runs", new byte[0]), 405)).contains("DELETE");
    assertThat(detail(root.json("POST", "api/runs", Map.of("bundel", 1)), 400))
        .contains("bundel", "bundleId");
    assertThat(detail(root.json("POST", "api/runs", Map.of("bundleId", 1.5)), 400))
        .contains("bundleId", "whole number");
    assertThat(detail(root.json("PUT", "api/entities/1/schedule", Map.of("zone", "Mars")), 400))
        .contains("zone", "Mars");
    assertThat(detail(root.api("POST", "api/users", "{\"password\": secret}".getBytes(UTF_8)), 400))
        .contains("JSON")
        .doesNotContain("secret");
    assertThat(
            detail(
                root.get("api/fair-price?marketRate=0.03&technicalRate=0.05&volatility=0.1"), 400))
        .contains("technical rate");
  }

  @Test
  void theDescriptionCoversEveryRouteOfTheApi() throws Exception {
    JsonNode description = new Client(server().address(), "", "").get("openapi").expect(200).json();

    List<String> described = new ArrayList<>();
    description
        .get("paths")
        .properties()
        .forEach(
            path ->
                path.getValue()
                    .fieldNames()
                    .forEachRemaining(
                        verb ->
                            described.add(verb.toUpperCase(Locale.ROOT) + " " + path.getKey())));
    assertThat(described)
        .containsExactlyInAnyOrderElementsOf(
            Routes.declared().stream().filter(route -> route.contains(" /api/")).toList());
    assertThat(description.findValuesAsText("$ref"))
        .isNotEmpty()
        .allMatch(reference -> description.at(reference.substring(1)).isObject());
    assertThat(description.at("/components/schemas/Run/properties/status/enum").toString())
        .contains("\"completed\"");
  }

  private static String detail(Client.Reply reply, int status) throws IOException {
    assertThat(reply.expect(status).header("Content-Type")).startsWith("application/problem+json");
    assertThat(reply.json().get("status").asInt()).isEqualTo(status);
    assertThat(reply.text()).doesNotContain("Exception", "org.riserva");
    return reply.json().get("detail").asText();
  }
}
