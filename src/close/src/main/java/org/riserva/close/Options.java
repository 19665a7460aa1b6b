package org.riserva.close;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Problem;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;
import org.riserva.engine.valuation.Tasks;
import org.riserva.evidence.SigningKey;

/**
 * How to run. Only the overrides change any figure.
 *
 * @param progress cancels the run by throwing
 * @param warnings hears of the input's warnings, which the report repeats
 * @param previous an earlier period's results.json, or its folder, for the report's summary
 * @param overrides by the keys of {@link WhatIf#CHOICES} or any setting's name; they mark the
 *     report
 * @param key if given, an evidence pack is written and signed with it
 * @param spread moves the valuation's tasks to other machines
 * @param heapTaken the bytes that the rest of the program holds, which the close cannot count on
 * @param resubmission marks a filing as replacing an earlier one, whatever the bundle says
 */
public record Options(
    int threads,
    Progress progress,
    Consumer<Problem> warnings,
    @Nullable Path previous,
    SortedMap<String, String> overrides,
    @Nullable SigningKey key,
    UnaryOperator<Tasks> spread,
    long heapTaken,
    boolean resubmission) {

  public Options {
    overrides = Collections.unmodifiableSortedMap(new TreeMap<>(overrides));
  }

  /** A plain close on all processors. */
  public static Options defaults() {
    int threads = Runtime.getRuntime().availableProcessors();
    return new Options(
        threads,
        Progress.NONE,
        warning -> {},
        null,
        new TreeMap<>(),
        null,
        UnaryOperator.identity(),
        0,
        false);
  }

  public Options withThreads(int count) {
    return new Options(
        count, progress, warnings, previous, overrides, key, spread, heapTaken, resubmission);
  }

  public Options withProgress(Progress listener) {
    return new Options(
        threads, listener, warnings, previous, overrides, key, spread, heapTaken, resubmission);
  }

  public Options withWarnings(Consumer<Problem> listener) {
    return new Options(
        threads, progress, listener, previous, overrides, key, spread, heapTaken, resubmission);
  }

  public Options withPrevious(@Nullable Path results) {
    return new Options(
        threads, progress, warnings, results, overrides, key, spread, heapTaken, resubmission);
  }

  public Options withOverrides(Map<String, String> changes) {
    return new Options(
        threads,
        progress,
        warnings,
        previous,
        new TreeMap<>(changes),
        key,
        spread,
        heapTaken,
        resubmission);
  }

  public Options withEvidence(SigningKey signingKey) {
    return new Options(
        threads,
        progress,
        warnings,
        previous,
        overrides,
        signingKey,
        spread,
        heapTaken,
        resubmission);
  }

  public Options withSpread(UnaryOperator<Tasks> over) {
    return new Options(
        threads, progress, warnings, previous, overrides, key, over, heapTaken, resubmission);
  }

  public Options withHeapTaken(long bytes) {
    return new Options(
        threads, progress, warnings, previous, overrides, key, spread, bytes, resubmission);
  }

  /** Later releases call this by name. */
  public Options withResubmission(boolean restates) {
    return new Options(
        threads, progress, warnings, previous, overrides, key, spread, heapTaken, restates);
  }

  Workers workers() {
    return new Workers(threads, progress);
  }
}
