package org.riserva.ear.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.riserva.ear.TestServer;

/** A small made-up insurer on the test server, with a user of its own for each role. */
final class Company {
  static final List<String> ROLES = List.of("preparer", "approver", "auditor", "administrator");
  static final String HOSTILE_POLICY = "<script>";
  static final String DATE = "2025-12-31";

  private static final String PASSWORD = "a long pässword €";

  final String name;
  final long id;
  final Client root;
  private final TestServer server;
  private final Map<String, Client> users = new HashMap<>();

  /** Adds the entity with its schedule off, so that only a test starts its runs. */
  Company(TestServer server, String name) throws Exception {
    this.server = server;
    this.name = name;
    root = new Client(server.address(), "admin", server.adminPassword());
    id =
        root.json("POST", "api/entities", Map.of("name", name))
            .expect(201)
            .json()
            .get("id")
            .asLong();
    root.json("PUT", "api/entities/" + id + "/schedule", schedule()).expect(200);
  }

  static Map<String, Object> schedule() {
    return Map.of(
        "enabled",
        false,
        "frequency",
        "quarterly",
        "zone",
        "Europe/Rome",
        "delayDays",
        5,
        "dayCount",
        "working",
        "time",
        "02:30",
        "graceDays",
        10,
        "holidays",
        List.of("2027-01-06"));
  }

  /** The company's user with one role. */
  Client as(String role) throws Exception {
    return users.containsKey(role) ? users.get(role) : hire(role, List.of(role));
  }

  Client hire(String title, List<String> roles) throws Exception {
    var user = new Client(server.address(), title + id, PASSWORD);
    root.json("POST", "api/users", Map.of("name", user.name, "password", PASSWORD)).expect(201);
    for (String role : roles) {
      root.json("POST", "api/users/" + user.name + "/grants", Map.of("role", role, "entityId", id))
          .expect(200);
    }
    users.put(title, user);
    return user;
  }

  Client stranger() {
    return new Client(server.address(), "", "");
  }

  /** A bundle's files by name, which a test may change. */
  Map<String, String> files(String date) {
    Map<String, String> files = new TreeMap<>();
    files.put(
        "settings.csv",
        """
        setting,value
        entity,"%s"
        valuation_date,%s
        currency,EUR
        paths,200
        seed,7
        rate_speed,0.2
        rate_mean,0.035
        rate_volatility,0.06
        rate_start,0.024
        rate_mean_real_world,0.0315
        equity_volatility,0.2
        equity_correlation,-0.1
        equity_drift,0.06
        mortality_volatility,0.03
        expense_inflation,0.02
        symmetric_adjustment,0
        """
            .formatted(name.replace("\"", "\"\""), date));
    files.put(
        "tariffs.csv",
        """
        tariff,product,premium,technical_rate,participation,fund,first_order_table,second_order_table,surrender_rate,surrender_discount,annual_expense,overhead_share
        SAVINGS,endowment,single,0.02,0.8,MAIN,SI81,SI92,0.03,0.02,40,0
        COVER,term,constant,0.02,,,SI81,SI92,,,20,0
        """);
    files.put(
        "policies.csv",
        """
        policy,tariff,sex,birth_date,issue_date,term,sum_insured,net_premium,gross_premium
        %s,SAVINGS,F,1980-06-14,2020-01-16,12,600000,,
        S2,SAVINGS,M,1971-03-02,2018-05-01,15,900000,,
        C1,COVER,M,1985-09-19,2021-11-04,10,200000,600,700
        """
            .formatted(HOSTILE_POLICY));
    files.put(
        "funds.csv",
        """
        fund,equity_share,bond_duration,recent_return
        MAIN,0.1,5,0.03
        """);
    files.put(
        "assets.csv",
        """
        asset,fund,type,issuer,currency,market_value,nominal,coupon,maturity_date,credit_step
        BOND,MAIN,government_bond,Italy,EUR,1500000,1500000,0.03,2031-06-30,3
        SHARES,MAIN,equity_type1,Listed,EUR,160000,,,,
        """);
    return files;
  }

  static byte[] zip(Map<String, String> files) throws IOException {
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue().getBytes(UTF_8));
      }
    }
    return bytes.toByteArray();
  }

  long submit(Map<String, String> files) throws Exception {
    return as("preparer")
        .api("POST", "api/bundles", zip(files))
        .expect(201)
        .json()
        .get("id")
        .asLong();
  }

  /** Has the preparer submit and run a bundle, and returns the completed run. */
  JsonNode close(String date) throws Exception {
    return await(
        as("preparer")
            .json("POST", "api/runs", Map.of("bundleId", submit(files(date))))
            .expect(202)
            .json()
            .get("id")
            .asLong());
  }

  /** Has a user replay a run as a job, and returns the job once it has ended. */
  JsonNode replayed(Client user, JsonNode run) throws Exception {
    String job =
        user.json("POST", "api/jobs/replays", Map.of("runId", run.get("id")))
            .expect(202)
            .header("Location");
    return ended(user, job);
  }

  JsonNode await(long runId) throws Exception {
    JsonNode run = ended(runId);
    assertThat(run.get("status").asText()).as(run.toString()).isEqualTo("completed");
    return run;
  }

  JsonNode ended(long runId) throws Exception {
    return ended(root, "api/runs/" + runId);
  }

  private static JsonNode ended(Client user, String path) throws Exception {
    Instant deadline = Instant.now().plusSeconds(300);
    JsonNode run;
    do {
      Thread.sleep(200);
      run = user.get(path).expect(200).json();
    } while (run.get("finishedAt").isNull() && Instant.now().isBefore(deadline));
    return run;
  }
}
