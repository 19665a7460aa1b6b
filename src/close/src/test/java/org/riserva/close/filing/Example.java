package org.riserva.close.filing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.riserva.bundle.Bundle;
import org.riserva.bundle.output.XbrlInstance;
import org.riserva.bundle.problem.Problem;
import org.riserva.engine.filing.Filing;
import org.riserva.engine.filing.Finding;
import org.riserva.engine.filing.Submission;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.run.Engine;
import org.riserva.engine.run.Results;
import org.riserva.engine.valuation.PolicyOutput;

/**
 * A copy of the example insurer at another date, with few policies and paths, to change and to
 * file.
 */
final class Example {
  static final String OWN_DATE = "2026-09-30";
  private static final int ROWS = 20;
  private static final Map<String, List<String>> IN_FORCE = new ConcurrentHashMap<>();
  private static final Map<String, Results> VALUED = new HashMap<>();

  private final Path folder;
  private final String date;

  Example(Path folder, String date) throws IOException {
    this.folder = Files.createTempDirectory(folder, "bundle");
    this.date = date;
    Path source = Path.of(System.getProperty("riserva.root"), "examples", "insurer");
    try (Stream<Path> files = Files.walk(source)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Path copy = this.folder.resolve(source.relativize(file));
        Files.createDirectories(copy.getParent());
        Files.copy(file, copy);
      }
    }
    edit("settings", "valuation_date,.*", "valuation_date," + date);
    edit("settings", "paths,\\d+", "paths,128");
    edit("filing", "submission_date,.*", "submission_date," + LocalDate.parse(date).plusWeeks(5));
    if (!date.equals(OWN_DATE)) {
      // Funds at book value take most of the time, and make no difference to a filing.
      Files.writeString(
          table("funds"),
          "fund,equity_share,bond_duration,recent_return\nSEGREGATED,0.08,4,0.033\nBONDS,0,2.5,0.029\nBALANCED,0.5,6,0.042\n");
      Files.delete(table("dynamic_surrenders"));
    }
    List<String> known = IN_FORCE.get(date);
    Files.write(table("policies"), known == null ? policiesInForce() : known);
  }

  /** The first rows, and the first of each tariff, less those that have ended by the date. */
  private List<String> policiesInForce() throws IOException {
    List<String> all = Files.readAllLines(table("policies"));
    Map<String, Integer> seen = new HashMap<>();
    List<String> rows = new ArrayList<>();
    for (String row : all) {
      if (seen.merge(row.split(",", 3)[1], 1, Integer::sum) <= 3 || rows.size() < ROWS) {
        rows.add(row);
      }
    }
    Files.write(table("policies"), rows);
    Set<Integer> ended = new HashSet<>();
    problems().stream()
        .filter(problem -> problem.file().equals("policies.csv"))
        .forEach(problem -> ended.add(problem.row() - 1));
    return IN_FORCE.computeIfAbsent(
        date,
        key ->
            IntStream.range(0, rows.size())
                .filter(i -> !ended.contains(i))
                .mapToObj(rows::get)
                .toList());
  }

  Path folder() {
    return folder;
  }

  Path table(String name) {
    return folder.resolve(name + ".csv");
  }

  Example edit(String table, String pattern, String replacement) throws IOException {
    String text = Files.readString(table(table));
    assertThat(text).containsPattern(pattern);
    Files.writeString(table(table), text.replaceFirst(pattern, replacement));
    return this;
  }

  Example add(String table, String... rows) throws IOException {
    Files.writeString(
        table(table), Files.readString(table(table)) + String.join("\n", rows) + "\n");
    return this;
  }

  /** Adds a part to the table of cells, in which each row has a reason and a line. */
  Example supply(String... rows) throws IOException {
    List<String> old = Files.readAllLines(table("cells"));
    if (!old.get(0).endsWith("line")) {
      Files.write(
          table("cells"),
          Stream.concat(
                  Stream.of(old.get(0) + ",reason,line"),
                  old.stream().skip(1).map(row -> row + ",,"))
              .toList());
    }
    return add("cells", rows);
  }

  /** Changes one cell of an asset's row. */
  Example set(String asset, String column, String value) throws IOException {
    List<String> lines = new ArrayList<>(Files.readAllLines(table("assets")));
    int place = List.of(lines.get(0).split(",", -1)).indexOf(column);
    lines.replaceAll(
        line -> {
          String[] cells = line.split(",", -1);
          cells[place] = cells[0].equals(asset) ? value : cells[place];
          return String.join(",", cells);
        });
    Files.write(table("assets"), lines);
    return this;
  }

  /** Adds the long-term measures and a health provision, with the cells that they ask for. */
  Example withMeasures() throws IOException {
    add(
        "settings",
        "ultimate_forward_rate,0.033",
        "volatility_adjustment_2016,0.002",
        "volatility_adjustment_2027,0.0025",
        "extrapolation_phase_in,yes");
    add("filing", "year_end_month," + LocalDate.parse(date).getMonthValue());
    Files.writeString(table("transitionals"), "line,difference\nwith_profit,900000\nother,60000\n");
    Files.writeString(
        table("provisions"),
        "provision,line,best_estimate,capital_at_risk,earned_premiums,earned_premiums_previous\nCare,health,500000,100000,1000,900\n");
    Files.writeString(table("provision_flows"), "provision,year,benefits\nCare,1,505000\n");
    for (String cell :
        List.of(
            "S.05.01,R1410,C0210",
            "S.05.01,R1510,C0210",
            "S.05.01,R1610,C0210",
            "S.05.01,R1900,C0210",
            "S.05.01,R1910,C0210",
            "S.05.01,R2700,C0210",
            "S.14.01,Care,C0040",
            "S.14.01,Care,C0050",
            "S.14.01,Care,C0060",
            "S.14.01,Care,C0070",
            "S.22.07,R0020,C0042",
            "S.22.07,R0020,C0044",
            "S.22.05,R0050,C0010")) {
      add("cells", cell + ",1000");
    }
    return add(
        "cells",
        "S.22.05,R0010,C0010,961000",
        "S.14.01,Care,C0101,Collective",
        "S.14.01,Care,C0130,In run-off");
  }

  List<Problem> problems() {
    try (Bundle bundle = Bundle.open(folder)) {
      return bundle instanceof Bundle.Rejected rejected ? rejected.problems() : List.of();
    }
  }

  private <T> T open(Function<Bundle.Accepted, T> use) {
    try (Bundle bundle = Bundle.open(folder)) {
      assertThat(bundle).isInstanceOf(Bundle.Accepted.class);
      return use.apply((Bundle.Accepted) bundle);
    }
  }

  /** Valued now, for a bundle whose figures have been changed. */
  Results value() {
    return open(bundle -> Engine.run(bundle.inputs(), Workers.SINGLE, PolicyOutput.NONE));
  }

  /** Valued once for each date, since what a filing adds changes no figure. */
  Results results() {
    synchronized (VALUED) {
      return VALUED.computeIfAbsent(date, key -> value());
    }
  }

  List<Submission> file() {
    return file(results());
  }

  List<Submission> file(Results results) {
    return open(bundle -> Filing.of(bundle.filing().orElseThrow(), bundle.inputs(), results));
  }

  List<Submission> check() {
    return open(bundle -> Filing.check(bundle.filing().orElseThrow(), bundle.inputs()));
  }

  static byte[] bytes(Submission submission) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    XbrlInstance.write(submission, Instant.parse("2027-02-01T09:00:00Z"), out);
    return out.toByteArray();
  }

  static List<String> obstacles(Submission submission) {
    return submission.findings().stream().filter(Finding::blocks).map(Finding::toString).toList();
  }
}
