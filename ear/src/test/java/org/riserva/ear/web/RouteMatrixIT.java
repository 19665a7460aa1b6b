package org.riserva.ear.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;
import org.riserva.ear.DeployedTest;

/** Tries every route as every role, as another entity's user and with no login. */
class RouteMatrixIT extends DeployedTest {
  private Company company;
  private JsonNode run;
  private Client subject;
  private long token;
  private String job;

  @Test
  void theTableListsEveryRoute() throws IOException {
    assertThat(Routes.expected().stream().map(Routes.Line::route).distinct())
        .containsExactlyInAnyOrderElementsOf(Routes.declared());
  }

  @Test
  void everyRouteAnswersEachCallerAsTheTableSays() throws Exception {
    company = new Company(server(), "Matrix Life");
    String closed = "api/runs/" + company.close(Company.DATE).get("id");
    run = company.as("approver").json("POST", closed + "/approval", Map.of()).expect(200).json();
    subject = company.hire("subject", List.of());
    token =
        subject
            .json("POST", "api/tokens", Map.of("label", "matrix"))
            .json()
            .at("/token/id")
            .asLong();
    job = company.replayed(company.as("auditor"), run).get("id").asText();

    var softly = new SoftAssertions();
    for (String name : Routes.CALLERS) {
      Client caller = caller(name);
      for (Routes.Line line : Routes.expected()) {
        for (String path : paths(line)) {
          Client.Reply reply = send(caller, line, path);
          String answer =
              reply.header("Location").startsWith("/login")
                  ? "login"
                  : Integer.toString(reply.status());
          softly
              .assertThat(answer)
              .as("%s %s as %s", line.method(), path, name)
              .isEqualTo(line.answers().get(Routes.CALLERS.indexOf(name)));
          if (List.of("nobody", "outsider").contains(name) && !line.input().equals("<bundle>")) {
            softly.assertThat(reply.text()).as("%s as %s", path, name).doesNotContain(company.name);
          }
        }
      }
    }
    softly.assertAll();
  }

  private Client caller(String name) throws Exception {
    if (name.equals("nobody")) {
      return company.stranger();
    }
    Client caller =
        switch (name) {
          case "outsider" -> new Company(server(), "Rival Life").hire(name, Company.ROLES);
          case "root" -> new Client(server().address(), "admin", server().adminPassword());
          default -> company.as(name);
        };
    caller.logIn();
    return caller;
  }

  /** A route for files stands for each file that the run has. */
  private List<String> paths(Routes.Line line) {
    String path =
        Routes.fill(
            line.path().replace("tokens/{id}", "tokens/" + token).replace("{job}", job),
            run,
            subject.name);
    return path.contains("{file}")
        ? run.get("files").findValuesAsText("name").stream()
            .map(file -> path.replace("{file}", file))
            .toList()
        : List.of(path);
  }

  private Client.Reply send(Client caller, Routes.Line line, String path) throws Exception {
    String input =
        Routes.fill(line.input(), run, subject.name)
            .replace("{self}", caller.name)
            .replace("{password}", URLEncoder.encode(caller.password, UTF_8));
    boolean api = path.startsWith("/api/");
    if (input.equals("<bundle>")) {
      byte[] bundle = Company.zip(company.files(Company.DATE));
      return api
          ? caller.api("POST", path, bundle)
          : caller.upload(path, "files", "bundle.zip", bundle);
    }
    if (input.equals("<no file>")) {
      return caller.upload(path, "checkpoint", "", new byte[0]);
    }
    if (api) {
      return input.startsWith("?")
          ? caller.api(line.method(), path + input, new byte[0])
          : caller.api(line.method(), path, input.getBytes(UTF_8));
    }
    return line.method().equals("GET") ? caller.page(path + input) : caller.form(path, input);
  }
}
