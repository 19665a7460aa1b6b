package org.riserva.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.zaxxer.hikari.HikariDataSource;
import jakarta.persistence.EntityManagerFactory;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import javax.sql.DataSource;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.riserva.archive.Archive;
import org.riserva.archive.database.Connections;
import org.riserva.archive.database.DatabaseAddress;
import org.riserva.archive.database.Schema;
import org.riserva.archive.ledger.LedgerEntry;
import org.riserva.archive.people.Passwords;
import org.riserva.archive.people.Role;
import org.riserva.archive.run.RunQuery;
import org.riserva.close.Options;
import org.riserva.evidence.Entries;
import org.riserva.evidence.RunRecord;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Paging;
import org.riserva.service.access.Refusal;
import org.riserva.service.analysis.Analyses;
import org.riserva.service.analysis.Policies;
import org.riserva.service.audit.Audits;
import org.riserva.service.audit.Replays;
import org.riserva.service.bundle.BundleView;
import org.riserva.service.bundle.Bundles;
import org.riserva.service.entity.Entities;
import org.riserva.service.installation.Disks;
import org.riserva.service.installation.Installation;
import org.riserva.service.installation.Wakeup;
import org.riserva.service.installation.Workbench;
import org.riserva.service.mail.Mailer;
import org.riserva.service.overview.Overviews;
import org.riserva.service.people.FirstAdministrator;
import org.riserva.service.people.Logins;
import org.riserva.service.people.Tokens;
import org.riserva.service.people.Users;
import org.riserva.service.queue.Closes;
import org.riserva.service.queue.Pipeline;
import org.riserva.service.queue.RunQueue;
import org.riserva.service.run.Evidence;
import org.riserva.service.run.RunFiles;
import org.riserva.service.run.RunView;
import org.riserva.service.run.Runs;
import org.riserva.service.run.SignOff;
import org.riserva.service.run.WhatIfs;

/**
 * The use cases, wired as on the server but on an emptied database and a clock that tests move. The
 * database is H2 in memory, or the one in {@code RISERVA_SERVICE_TEST_DB_URL}, which is wiped.
 */
public final class Office {
  public static final Caller ADMIN = new Caller("admin");
  public static final String PASSWORD = "correct horse battery";
  public static final String LIFE = "Società Łódź € <b>&\"";
  public static final Paging FIRST_PAGE = new Paging(1, 100);

  private static final DataSource DATABASE = database();
  private static final EntityManagerFactory FACTORY = Archive.factory(DATABASE);

  private final AtomicReference<Instant> now =
      new AtomicReference<>(Instant.parse("2026-10-20T12:00:00Z"));
  private final Wakeup asleep =
      new Wakeup() {
        @Override
        public void closesMayBeDue() {}

        @Override
        public void runQueued() {}
      };

  public final Map<String, String> environment =
      new HashMap<>(Map.of("RISERVA_ADMIN_PASSWORD", PASSWORD));
  public final Archive archive = new Archive(DATABASE, FACTORY, new MovedClock());
  public final Passwords passwords = new Passwords(10);
  public final Logins logins = new Logins(archive, passwords);
  public final Users users = new Users(archive, passwords, logins);
  public final Tokens tokens = new Tokens(archive);
  public final Entities entities = new Entities(archive, asleep);
  public final Runs runs = new Runs(archive, asleep);
  public final WhatIfs whatIfs = new WhatIfs(archive, asleep);
  public final Policies policies = new Policies(archive);
  public final Overviews overviews = new Overviews(archive);
  public final Closes closes = new Closes(archive);
  public final Installation installation;
  public final Workbench workbench;
  public final Disks disks;
  public final Bundles bundles;
  public final SignOff signOff;
  public final RunFiles files;
  public final Analyses analyses;
  public final Audits audits;
  public final Mailer mailer;

  public Office(Path home) {
    wipe();
    installation = new Installation(home, environment);
    workbench = new Workbench(installation);
    disks = new Disks(archive, installation);
    var evidence = new Evidence(archive, workbench, installation);
    bundles = new Bundles(archive, workbench, asleep);
    signOff = new SignOff(archive, evidence, runs);
    files = new RunFiles(archive, workbench, evidence);
    analyses = new Analyses(archive, workbench);
    audits =
        new Audits(
            archive,
            workbench,
            installation,
            evidence,
            new Replays(archive, installation, workbench));
    mailer = new Mailer(archive, installation);
    new FirstAdministrator(archive, passwords, installation).createIfMissing();
  }

  /** Stands in for the pipeline where the figures do not matter. Own funds are 150% of the SCR. */
  public static RunRecord quickClose(Path bundle, Path out, Options options) throws IOException {
    var record = new RunRecord(LIFE, "2026-09-30", "test", "2016", new TreeMap<>(), null);
    Files.createDirectories(out);
    Files.write(out.resolve(Entries.RUN), record.json());
    Files.writeString(
        out.resolve(Entries.RESULTS),
        "{\"standardFormula\": {\"scr\": 200.1, \"scrRatio\": 1.5, \"mcr\": null}}");
    Files.writeString(out.resolve(Entries.POLICIES), "policy,tariff,traditional\nP1,T,1.25\n");
    Files.copy(bundle, out.resolve(Entries.REPORT));
    return record;
  }

  /** A zip of a small valid bundle, with some more policy rows. */
  public static byte[] bundle(String entity, String date, String morePolicies) {
    Map<String, String> tables =
        Map.of(
            "settings.csv",
            """
            setting,value
            entity,"%s"
            valuation_date,%s
            currency,EUR
            paths,200
            seed,1
            rate_speed,0.2
            rate_mean,0.035
            rate_volatility,0.06
            rate_start,0.024
            rate_mean_real_world,0.03
            mortality_volatility,0.03
            """
                .formatted(entity.replace("\"", "\"\""), date),
            "tariffs.csv",
            "tariff,product,premium,technical_rate,first_order_table,second_order_table\nT,endowment,single,0.02,SI81,SI92\n",
            "policies.csv",
            "policy,tariff,sex,birth_date,issue_date,term,sum_insured\nP1,T,M,1980-01-01,2020-01-01,15,1000\n"
                + morePolicies);
    var bytes = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, String> table : tables.entrySet()) {
        zip.putNextEntry(new ZipEntry(table.getKey()));
        zip.write(table.getValue().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  public static void assertRefused(Refusal.Reason reason, ThrowingCallable call) {
    assertThatThrownBy(call)
        .isInstanceOfSatisfying(Refusal.class, e -> assertThat(e.reason()).isEqualTo(reason));
  }

  public BundleView submit(Caller caller, String entity, String date) {
    return bundles.submit(caller, new ByteArrayInputStream(bundle(entity, date, "")), null);
  }

  /** Submits a bundle of {@link #LIFE} as the administrator, and has it queued once. */
  public RunView queued(String date) {
    return runs.ensure(ADMIN, submit(ADMIN, LIFE, date).id());
  }

  public RunView completed(String date) {
    long id = queued(date).id();
    drain(Office::quickClose);
    return run(id);
  }

  public RunView run(long id) {
    return runs.get(ADMIN, id);
  }

  public List<RunView> allRuns() {
    return runs.search(ADMIN, RunQuery.ALL, FIRST_PAGE).items();
  }

  public void drain(Pipeline pipeline) {
    new RunQueue(archive, workbench, disks, run -> pipeline).drain();
  }

  /** Adds a user with some roles for an entity, or given null for all. */
  public Caller user(String name, Long entityId, Role... roles) {
    users.create(ADMIN, name, name + "@example.org", PASSWORD);
    Stream.of(roles).forEach(role -> users.grant(ADMIN, name, role, entityId));
    return new Caller(name);
  }

  /** The actions of the ledger's entries about a subject, oldest first. */
  public List<String> history(String subject) {
    return archive.read(transaction -> transaction.ledger().after(0, 1000)).stream()
        .filter(entry -> entry.subject().equals(subject))
        .map(LedgerEntry::action)
        .toList();
  }

  public void setTime(String instant) {
    now.set(Instant.parse(instant));
  }

  public void pass(Duration time) {
    now.updateAndGet(instant -> instant.plus(time));
  }

  /** Runs a statement behind the archive's back, and returns the first value of any result. */
  public String sql(String sql) {
    try (Connection connection = DATABASE.getConnection();
        Statement statement = connection.createStatement()) {
      return statement.execute(sql) && statement.getResultSet().next()
          ? statement.getResultSet().getString(1)
          : null;
    } catch (SQLException e) {
      throw new IllegalStateException(e);
    }
  }

  /** Empties the archive's tables. */
  public void wipe() {
    sql("update run set base_run_id = null");
    for (int i = Schema.TABLES.size() - 1; i >= 0; i--) {
      sql("delete from " + Schema.TABLES.get(i));
    }
  }

  public static DatabaseAddress address() {
    String url = System.getenv("RISERVA_SERVICE_TEST_DB_URL");
    return new DatabaseAddress(
        url == null ? "jdbc:h2:mem:office;DB_CLOSE_DELAY=-1;LOCK_TIMEOUT=60000" : url, "", "");
  }

  private static DataSource database() {
    var database = new HikariDataSource();
    database.setDataSource(new Connections(address()));
    Schema.migrate(database);
    return database;
  }

  private final class MovedClock extends Clock {
    @Override
    public Instant instant() {
      return now.get();
    }

    @Override
    public ZoneId getZone() {
      return ZoneOffset.UTC;
    }

    @Override
    public Clock withZone(ZoneId zone) {
      throw new UnsupportedOperationException();
    }
  }
}
