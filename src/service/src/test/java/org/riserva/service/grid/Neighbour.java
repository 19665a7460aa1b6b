package org.riserva.service.grid;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Predicate;

/** A node in this JVM. As on the grid, whatever passes to or from it is serialised. */
final class Neighbour implements Node {
  /** The kinds of the requests that have reached it, and of those that it has answered. */
  final List<Class<?>> asked = new CopyOnWriteArrayList<>();

  final List<Class<?>> answered = new CopyOnWriteArrayList<>();

  private final Helper helper;
  private final Predicate<Request<?>> fatal;
  private volatile boolean dead;

  /** It dies with the first request that is fatal. */
  Neighbour(Helper helper, Predicate<Request<?>> fatal) {
    this.helper = helper;
    this.fatal = fatal;
  }

  @Override
  public String name() {
    return "next door";
  }

  @Override
  public <T> T ask(Request<T> request) throws IOException {
    asked.add(request.getClass());
    if (dead || fatal.test(request)) {
      dead = true;
      throw new IOException("it has left the cluster");
    }
    try {
      T answer = copy(copy(request).answer(helper));
      answered.add(request.getClass());
      return answer;
    } catch (RuntimeException | ClassNotFoundException e) {
      throw new IOException(e);
    }
  }

  /** Whether it will never be asked anything again but to end. */
  boolean isOut() {
    return dead;
  }

  @SuppressWarnings({"unchecked", "BanSerializableRead"})
  private static <T> T copy(T value) throws IOException, ClassNotFoundException {
    var bytes = new ByteArrayOutputStream();
    try (var out = new ObjectOutputStream(bytes)) {
      out.writeObject(value);
    }
    try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray()))) {
      return (T) in.readObject();
    }
  }
}
