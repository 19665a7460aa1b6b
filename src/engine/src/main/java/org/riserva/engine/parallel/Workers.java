package org.riserva.engine.parallel;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.function.ObjIntConsumer;

/**
 * The threads of a run. Tasks do not depend on the thread count, and their results are merged in
 * the order of their numbers, so sums keep their bits.
 */
public record Workers(int threads, Progress progress) {
  public static final Workers SINGLE = new Workers(1, Progress.NONE);

  public Workers {
    if (threads < 1) {
      throw new IllegalArgumentException("at least one thread is needed");
    }
  }

  /** No more threads than fit into half of the heap, if each task needs this many bytes. */
  public Workers fitting(long bytesPerTask) {
    return fitting(bytesPerTask, 0);
  }

  /** The same for what is left of the heap beside so many bytes. */
  public Workers fitting(long bytesPerTask, long heldBytes) {
    long fit = (Runtime.getRuntime().maxMemory() - heldBytes) / 2 / Math.max(1, bytesPerTask);
    return new Workers((int) Math.max(1, Math.min(threads, fit)), progress);
  }

  /** Runs tasks 0 to count − 1, and hands each result to the calling thread in that order. */
  public <T> void inOrder(
      Progress.Phase phase, int count, IntFunction<T> task, ObjIntConsumer<T> merge) {
    progress.advanced(phase, 0, count);
    if (threads == 1 || count == 1) {
      for (int done = 0; done < count; done++) {
        merge.accept(task.apply(done), done);
        progress.advanced(phase, done + 1, count);
      }
      return;
    }
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      Deque<Future<T>> running = new ArrayDeque<>();
      int next = 0;
      for (int done = 0; done < count; done++) {
        // A short queue keeps the threads busy without piling up results.
        while (next < count && running.size() < threads + 2) {
          int number = next++;
          running.add(pool.submit(() -> task.apply(number)));
        }
        merge.accept(await(running.remove()), done);
        progress.advanced(phase, done + 1, count);
      }
    } finally {
      pool.shutdownNow();
    }
  }

  private static <T> T await(Future<T> result) {
    try {
      return result.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the run was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw new IllegalStateException(e);
    }
  }
}
