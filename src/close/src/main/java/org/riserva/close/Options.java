package org.riserva.close;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Problem;
import org.riserva.engine.parallel.Progress;
import org.riserva.engine.parallel.Workers;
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
 */
public record Options(
    int threads,
    Progress progress,
    Consumer<Problem> warnings,
    @Nullable Path previous,
    SortedMap<String, String> overrides,
    @Nullable SigningKey key) {

  public Options {
    overrides = Collections.unmodifiableSortedMap(new TreeMap<>(overrides));
  }

  /** A plain close on all processors. */
  public static Options defaults() {
    int threads = Runtime.getRuntime().availableProcessors();
    return new Options(threads, Progress.NONE, warning -> {}, null, new TreeMap<>(), null);
  }

  public Options withThreads(int count) {
    return new Options(count, progress, warnings, previous, overrides, key);
  }

  public Options withProgress(Progress listener) {
    return new Options(threads, listener, warnings, previous, overrides, key);
  }

  public Options withWarnings(Consumer<Problem> listener) {
    return new Options(threads, progress, listener, previous, overrides, key);
  }

  public Options withPrevious(@Nullable Path results) {
    return new Options(threads, progress, warnings, results, overrides, key);
  }

  public Options withOverrides(Map<String, String> changes) {
    return new Options(threads, progress, warnings, previous, new TreeMap<>(changes), key);
  }

  public Options withEvidence(SigningKey signingKey) {
    return new Options(threads, progress, warnings, previous, overrides, signingKey);
  }

  Workers workers() {
    return new Workers(threads, progress);
  }
}
