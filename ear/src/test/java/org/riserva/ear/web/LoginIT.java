package org.riserva.ear.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.riserva.ear.DeployedTest;

/** Passwords, tokens and sessions, and the guards around a browser. */
class LoginIT extends DeployedTest {
  private static final byte[] NOTHING = {};

  @Test
  void aTokenWorksUntilItIsRevoked() throws Exception {
    var company = new Company(server(), "Token Life");
    Client auditor = company.as("auditor");
    JsonNode issued =
        auditor.json("POST", "api/tokens", Map.of("label", "nightly")).expect(201).json();
    String bearer = "Bearer " + issued.get("secret").asText();

    Client.Reply account =
        company.stranger().raw("GET", "api/account", NOTHING, "Authorization", bearer).expect(200);
    assertThat(account.json().get("name").asText()).isEqualTo(auditor.name);
    assertThat(account.header("Set-Cookie")).isEmpty();

    auditor.api("DELETE", "api/tokens/" + issued.at("/token/id"), NOTHING).expect(204);
    Client.Reply refused =
        company.stranger().raw("GET", "api/account", NOTHING, "Authorization", bearer).expect(401);
    assertThat(refused.header("WWW-Authenticate")).startsWith("Basic");
  }

  @Test
  void wrongPasswordsAreThrottled() throws Exception {
    Client user = new Company(server(), "Forgetful Life").as("auditor");
    var forgetful = new Client(server().address(), user.name, "not the password");
    for (int attempt = 0; attempt < 5; attempt++) {
      forgetful.get("api/account").expect(401);
    }
    forgetful.get("api/account").expect(429);
    forgetful.form("login", "name=" + user.name + "&password=wrong").expect(429);
  }

  @Test
  void aSessionStartsAfreshAndEndsWithAChangeOfPassword() throws Exception {
    Client user = new Company(server(), "Session Life").as("auditor");
    var elsewhere = new Client(server().address(), user.name, user.password);
    String before = user.page("login").header("Set-Cookie");
    String after = user.logIn().header("Set-Cookie");
    elsewhere.logIn();
    assertThat(after)
        .contains("HttpOnly", "SameSite=Lax")
        .doesNotStartWith(before.substring(0, before.indexOf(';')));

    user.form(
            "account/password",
            "replacement=another+long+one&repeated=another+long+one&current="
                + URLEncoder.encode(user.password, UTF_8))
        .expect(303);

    assertThat(user.page("account").expect(200).text()).contains("Your password is changed");
    assertThat(elsewhere.page("runs?page=2").header("Location"))
        .isEqualTo("/login?next=%2Fruns%3Fpage%3D2");
    elsewhere.get("api/account").expect(401);
  }

  @Test
  void onlyOurOwnFormsChangeAnything() throws Exception {
    Client user = new Company(server(), "Form Life").as("auditor");
    user.logIn();
    String form = "application/x-www-form-urlencoded";
    byte[] json = "{\"label\": \"x\"}".getBytes(UTF_8);

    user.raw("POST", "account/tokens", "label=x".getBytes(UTF_8), "Content-Type", form).expect(403);
    user.raw("POST", "account/tokens", "label=x&csrf=stale".getBytes(UTF_8), "Content-Type", form)
        .expect(403);
    user.raw("POST", "api/tokens", json).expect(401);
    user.api("POST", "api/tokens", json, "Sec-Fetch-Site", "cross-site").expect(403);

    assertThat(user.get("api/tokens").json().get("items")).isEmpty();
    assertThat(user.page("/").header("Content-Security-Policy"))
        .contains("default-src 'none'")
        .doesNotContain("unsafe");
  }

  @Test
  void aLoginLeadsOnOnlyWithinTheApplication() throws Exception {
    var root = new Client(server().address(), "admin", server().adminPassword());
    String login = "name=admin&password=" + URLEncoder.encode(root.password, UTF_8) + "&next=";
    assertThat(root.form("login", login + "%2Fruns%3Fpage%3D2").header("Location"))
        .isEqualTo("/runs?page=2");
    for (String elsewhere :
        List.of("//example.invalid", "/%5Cexample.invalid", "https://example.invalid")) {
      assertThat(root.form("login", login + elsewhere).header("Location")).isEqualTo("/");
    }
  }
}
