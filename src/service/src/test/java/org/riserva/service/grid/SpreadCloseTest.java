package org.riserva.service.grid;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.riserva.archive.file.Content;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.WhatIf;
import org.riserva.bundle.output.PoliciesCsv;
import org.riserva.bundle.output.ResultsJson;
import org.riserva.close.Close;
import org.riserva.close.Options;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.run.Engine;
import org.riserva.engine.run.Inputs;
import org.riserva.engine.valuation.Portfolio;
import org.riserva.engine.valuation.Tasks;
import org.riserva.engine.valuation.ValuedBlock;
import org.riserva.evidence.Sha256;
import org.riserva.service.Office;
import org.riserva.service.bundle.StoredBundle;

/** Whatever the other node does, the close gives the bytes that it gives alone. */
@Timeout(300)
class SpreadCloseTest {
  private static final String BUILD = "1.0";
  private static final Map<String, String> OVERRIDES = Map.of("seed", "7");

  @TempDir static Path folder;
  private static Office office;
  private static Path zip;
  private static StoredBundle stored;
  private static String alone;

  private final AtomicBoolean leaderAlive = new AtomicBoolean(true);
  private final Helper helper =
      new Helper(office.archive, office.workbench, BUILD, id -> leaderAlive.get(), Runnable::run);

  /** Two blocks of short participating policies. */
  @BeforeAll
  static void closeAlone() throws IOException {
    office = new Office(folder);
    String policies =
        IntStream.range(2, Portfolio.BLOCK + 100)
            .mapToObj(n -> "P" + n + ",T,F,1970-01-01,2020-01-01,9," + (1000 + n) + "\n")
            .collect(Collectors.joining());
    zip = Files.write(folder.resolve("bundle.zip"), Office.bundle("Life", "2026-09-30", policies));
    try (FileSystem tables = FileSystems.newFileSystem(zip)) {
      Files.writeString(
          tables.getPath("tariffs.csv"),
          """
          tariff,product,premium,technical_rate,participation,minimum_rate,fund,first_order_table,second_order_table
          T,endowment,single,0.02,0.8,0.02,F,SI81,SI92
          """);
      Files.writeString(
          tables.getPath("funds.csv"),
          "fund,equity_share,bond_duration,recent_return\nF,0,5,0.03\n");
    }
    stored = new StoredBundle("bundle.zip", office.archive.files().store(zip));
    alone = close(1, UnaryOperator.identity());
  }

  @AfterEach
  void theHelperKeepsNoFile() {
    helper.close();
    await(SpreadCloseTest::scratchIsEmpty);
  }

  @Test
  void anotherNodeDoesBlocksOfPathsAndOfPolicies() throws IOException {
    var node = new Neighbour(helper, request -> false);

    assertThat(closeWith(node, assignment(BUILD, stored), true)).isEqualTo(alone);

    assertThat(node.answered).contains(Request.Simulate.class, Request.Value.class);
    await(SpreadCloseTest::scratchIsEmpty);
  }

  @ParameterizedTest
  @ValueSource(
      classes = {
        Request.Open.class,
        Request.Ready.class,
        Request.Simulate.class,
        Request.UseMeans.class,
        Request.Value.class
      })
  void theTasksOfANodeThatDiesAreRedone(Class<?> step) throws IOException {
    var node = new Neighbour(helper, step::isInstance);

    assertThat(closeWith(node, assignment(BUILD, stored), true)).isEqualTo(alone);

    assertThat(node.asked).contains(step);
    assertThat(node.answered).doesNotContain(step);
  }

  @Test
  void aNodeWithAnotherEngineTakesNoWork() throws IOException {
    var node = new Neighbour(helper, request -> false);

    assertThat(closeWith(node, assignment("2.0", stored), false)).isEqualTo(alone);

    assertThat(node.asked).containsExactly(Request.Open.class);
    assertThat(node.answered).isEmpty();
  }

  @Test
  void aNodeWithAnotherEngineCannotJoin() {
    var members = new Pair(new Neighbour(helper, request -> false));
    var cluster = new Cluster(office.archive, office.workbench, office.installation);

    assertThatThrownBy(() -> cluster.join(members, "2.0", Runnable::run))
        .hasMessageContaining("engine 2.0, but node next door has 1.0");
  }

  @Test
  void aRunIsLeftToALeaderThatStillAnswersAndTakenFromOneThatDoesNot() {
    var silent = new AtomicBoolean();
    var cluster = new Cluster(office.archive, office.workbench, office.installation);
    cluster.join(new Pair(new Neighbour(helper, request -> silent.get())), BUILD, Runnable::run);
    var ran = new AtomicBoolean();

    helper.whileLeading(
        () -> {
          assertThat(cluster.lead(() -> ran.set(true))).isFalse();
          assertThat(ran).isFalse();
          silent.set(true);
          assertThat(cluster.lead(() -> ran.set(true))).isTrue();
        });

    assertThat(ran).isTrue();
    cluster.leave();
  }

  @Test
  void aNodeThatFindsOtherBytesInItsDatabaseNeverGetsReady() {
    Content file = stored.content();
    var other = new StoredBundle("bundle.zip", new Content(file.id(), file.size(), "0".repeat(64)));
    Assignment assignment = assignment(BUILD, other);

    helper.open(assignment);

    assertThatThrownBy(() -> helper.with(assignment.id(), tasks -> true))
        .hasMessageMatching(".*it (could not read the bundle|has left that close)");
  }

  @Test
  void aNodeDropsTheBundleOfALeaderThatIsGone() {
    Assignment assignment = assignment(BUILD, stored);
    helper.open(assignment);
    new Request.Ready(assignment.id()).answer(helper);
    assertThat(scratchIsEmpty()).isFalse();

    leaderAlive.set(false);

    await(SpreadCloseTest::scratchIsEmpty);
    assertThatThrownBy(() -> helper.with(assignment.id(), tasks -> tasks.simulate(0)))
        .hasMessage("it has left that close");
  }

  @Test
  void theBuildNamesTheVersionAndTheCode() {
    assertThat(Close.engine().toString())
        .startsWith(Close.version())
        .matches(".* \\(build [0-9a-f]{12}\\)");
  }

  private static Assignment assignment(String build, StoredBundle bundle) {
    return Assignment.of("run 1", UUID.randomUUID(), build, bundle, OVERRIDES);
  }

  private static String closeWith(Neighbour node, Assignment assignment, boolean leaveItWork)
      throws IOException {
    try (var spread = new SpreadClose(assignment, 1, List.of(node))) {
      Options options = spread.spread(Options.defaults());
      return close(
          options.threads(),
          tasks -> options.spread().apply(leaveItWork ? new Hesitant(tasks, node) : tasks));
    }
  }

  /** The hash of policies.csv and results.json. */
  private static String close(int threads, UnaryOperator<Tasks> spread) throws IOException {
    var files = new ByteArrayOutputStream();
    try (Bundle bundle = Bundle.open(zip, new WhatIf(OVERRIDES, 0, 1, 1, 1))) {
      Inputs inputs = ((Bundle.Accepted) bundle).inputs();
      var workers = new Workers(threads, Progress.NONE);
      ResultsJson.write(Engine.run(inputs, workers, new PoliciesCsv(files), spread), files);
    }
    return Sha256.of(files.toByteArray());
  }

  private static boolean scratchIsEmpty() {
    File[] files = folder.resolve("scratch").toFile().listFiles();
    return files == null || files.length == 0;
  }

  private static void await(BooleanSupplier condition) {
    while (!condition.getAsBoolean()) {
      assertThat(Thread.currentThread().isInterrupted()).as("timed out").isFalse();
      LockSupport.parkNanos(Duration.ofMillis(5).toNanos());
    }
  }

  /** A leader that does no task of a kind until the other node has been given one. */
  private record Hesitant(Tasks tasks, Neighbour node) implements Tasks {
    @Override
    public double[][] simulate(int block) {
      await(() -> node.isOut() || node.asked.contains(Request.Simulate.class));
      return tasks.simulate(block);
    }

    @Override
    public void useMeans(double[][][] means) {
      tasks.useMeans(means);
    }

    @Override
    public ValuedBlock value(int block) {
      await(() -> node.isOut() || node.asked.contains(Request.Value.class));
      return tasks.value(block);
    }
  }

  private record Pair(Node other) implements Members {
    @Override
    public UUID self() {
      return new UUID(0, 0);
    }

    @Override
    public boolean has(UUID member) {
      return true;
    }

    @Override
    public List<Node> others() {
      return List.of(other);
    }

    @Override
    public void serve(Helper helper) {}

    @Override
    public void withdraw() {}
  }
}
