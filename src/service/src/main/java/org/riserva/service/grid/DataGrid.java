package org.riserva.service.grid;

import static java.util.Objects.requireNonNullElse;
import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.hazelcast.cluster.Member;
import com.hazelcast.config.ExecutorConfig;
import com.hazelcast.core.HazelcastInstance;
import com.hazelcast.core.HazelcastInstanceAware;
import com.hazelcast.core.IExecutorService;
import java.io.IOException;
import java.io.Serializable;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Executor;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeoutException;
import javax.naming.InitialContext;
import javax.naming.NamingException;
import org.jspecify.annotations.Nullable;

/**
 * Payara's Hazelcast, which finds the members, notices their deaths and carries the requests. Only
 * its executor is used: no data lives in the grid, so none is lost with a node.
 */
final class DataGrid implements Members {
  private static final String NAME = "riserva";
  private static final String ABSENT = "it does not run Riserva";

  /** Threads are made on demand, and the leader bounds them. Hazelcast's 16 would idle cores. */
  private static final int MOST_THREADS = 1024;

  private final HazelcastInstance hazelcast;
  private final IExecutorService executor;
  private final Executor inContext;

  /**
   * Looks up the server's grid.
   *
   * @param inContext runs work as the application. Payara notes that in each request, and the
   *     receiver needs it to find the request's class
   */
  @SuppressWarnings("BanJNDI") // A constant name. With the grid off, @Resource would not resolve.
  DataGrid(Executor inContext) {
    this.inContext = inContext;
    try {
      hazelcast = InitialContext.doLookup("payara/Hazelcast");
    } catch (NamingException e) {
      throw new IllegalStateException(
          "RISERVA_GRID_MEMBERS is set, but the server's data grid is not running", e);
    }
    hazelcast.getConfig().addExecutorConfig(new ExecutorConfig(NAME, MOST_THREADS));
    executor = hazelcast.getExecutorService(NAME);
  }

  @Override
  public void serve(Helper helper) {
    hazelcast.getUserContext().put(NAME, helper);
  }

  @Override
  public void withdraw() {
    if (hazelcast.getLifecycleService().isRunning()) {
      hazelcast.getUserContext().remove(NAME);
    }
  }

  @Override
  public UUID self() {
    return hazelcast.getCluster().getLocalMember().getUuid();
  }

  @Override
  public boolean has(UUID member) {
    return hazelcast.getCluster().getMembers().stream()
        .anyMatch(present -> present.getUuid().equals(member));
  }

  @Override
  public List<Node> others() {
    return hazelcast.getCluster().getMembers().stream()
        .filter(member -> !member.localMember())
        .<Node>map(Other::new)
        .toList();
  }

  private static String words(Throwable fault) {
    Throwable cause = fault.getCause();
    return cause == null ? requireNonNullElse(fault.getMessage(), fault.toString()) : words(cause);
  }

  private final class Other implements Node {
    private final Member member;

    Other(Member member) {
      this.member = member;
    }

    @Override
    public String name() {
      return member.getAddress().getHost() + ":" + member.getAddress().getPort();
    }

    @Override
    public <T> T ask(Request<T> request) throws IOException {
      FutureTask<Future<T>> sent =
          new FutureTask<>(() -> executor.submitToMember(new Call<>(request), member));
      try {
        inContext.execute(sent);
        T answer = sent.get().get(request.patience().toMillis(), MILLISECONDS);
        if (answer == null) {
          throw new IOException(ABSENT);
        }
        return answer;
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("the run was interrupted");
      } catch (TimeoutException e) {
        throw new IOException("it is silent after " + request.patience().toSeconds() + " s", e);
      } catch (ExecutionException e) {
        // Where the application is not deployed, Payara reads the request as null.
        throw new IOException(e.getCause() instanceof NullPointerException ? ABSENT : words(e), e);
      } catch (RuntimeException e) {
        throw new IOException(words(e), e);
      }
    }
  }

  /** A request on its way. Its serial form is how any two releases tell each other apart. */
  private static final class Call<T> implements Callable<T>, HazelcastInstanceAware, Serializable {
    private static final long serialVersionUID = 1L;

    private final Request<T> request;
    private transient @Nullable Object helper;

    Call(Request<T> request) {
      this.request = request;
    }

    @Override
    public void setHazelcastInstance(HazelcastInstance receiver) {
      helper = receiver.getUserContext().get(NAME);
    }

    @Override
    public T call() throws IOException {
      if (!(helper instanceof Helper present)) {
        throw new IOException(ABSENT);
      }
      try {
        return request.answer(present);
      } catch (RuntimeException | OutOfMemoryError e) {
        // Only its words travel: the exception's class may be the application's.
        throw new IOException(words(e));
      }
    }
  }
}
