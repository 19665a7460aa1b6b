package org.riserva.service;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.riserva.service.access.Refusal;

/** Gives each test an empty archive with its first administrator. */
public abstract class OfficeTest {
  @TempDir protected Path home;
  protected Office office;

  @BeforeEach
  void openOffice() {
    office = new Office(home);
  }

  /** Makes some calls at the same moment, and returns what each returned or threw. */
  protected static List<Object> atOnce(int count, Callable<?> call) throws Exception {
    Callable<Object> caught =
        () -> {
          try {
            return call.call();
          } catch (Refusal e) {
            return e.reason();
          }
        };
    ExecutorService threads = Executors.newFixedThreadPool(count);
    try {
      var outcomes = new ArrayList<Object>();
      for (Future<Object> outcome : threads.invokeAll(Collections.nCopies(count, caught))) {
        outcomes.add(outcome.get());
      }
      return outcomes;
    } finally {
      threads.shutdown();
    }
  }
}
