package org.riserva.close.replay;

import java.io.Closeable;
import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Problem;
import org.riserva.close.BadInputException;
import org.riserva.close.Options;
import org.riserva.engine.parallel.Progress;
import org.riserva.evidence.EngineId;

/**
 * Another release's engine, in a class loader that shares nothing with this program but the JDK.
 * Opening one runs its code, so its files must come from the operator, and never from a pack.
 *
 * <p>Every release is called in the same way, by the names in this file. They are those of the
 * first release, and no later one may change them.
 */
public final class InstalledEngine implements ReplayEngine, Closeable {
  private static final String CLOSE = "org.riserva.close.Close";
  private static final String OPTIONS = "org.riserva.close.Options";
  private static final String PROGRESS = "org.riserva.engine.parallel.Progress";
  private static final String BAD_INPUT = "org.riserva.close.BadInputException";

  /** The first release, which files nothing, lacks it. */
  private static final String RESUBMISSION = "withResubmission";

  private final URLClassLoader loader;
  private final EngineId id;

  private InstalledEngine(URLClassLoader loader) throws ReflectiveOperationException {
    this.loader = loader;
    Class<?> close = loader.loadClass(CLOSE);
    boolean hashed = Stream.of(close.getMethods()).anyMatch(call -> call.getName().equals("build"));
    id =
        new EngineId(
            (String) close.getMethod("version").invoke(null),
            hashed ? (String) close.getMethod("build").invoke(null) : null);
  }

  /** Loads an engine, which the caller closes. */
  public static InstalledEngine open(EngineFiles files) throws IOException {
    List<URL> jars = new ArrayList<>();
    for (Path jar : files.jars()) {
      jars.add(jar.toUri().toURL());
    }
    var loader = new URLClassLoader(jars.toArray(URL[]::new), ClassLoader.getPlatformClassLoader());
    try {
      return new InstalledEngine(loader);
    } catch (ReflectiveOperationException | LinkageError e) {
      loader.close();
      throw unusable(e);
    }
  }

  @Override
  public EngineId id() {
    return id;
  }

  @Override
  public void recompute(Path bundle, Path folder, Options options) throws IOException {
    ClassLoader callers = Thread.currentThread().getContextClassLoader();
    // Its libraries find their services through the thread's loader.
    Thread.currentThread().setContextClassLoader(loader);
    try {
      Method recompute =
          loader
              .loadClass(CLOSE)
              .getDeclaredMethod("recompute", Path.class, Path.class, loader.loadClass(OPTIONS));
      recompute.setAccessible(true);
      recompute.invoke(null, bundle, folder, translate(options, callers));
    } catch (InvocationTargetException e) {
      rethrow(e);
    } catch (ReflectiveOperationException | LinkageError e) {
      throw unusable(e);
    } finally {
      Thread.currentThread().setContextClassLoader(callers);
    }
  }

  @Override
  public void close() throws IOException {
    loader.close();
  }

  /** The options as that release's own class. */
  private Object translate(Options options, ClassLoader callers)
      throws ReflectiveOperationException {
    Class<?> type = loader.loadClass(OPTIONS);
    Class<?> progress = loader.loadClass(PROGRESS);
    Consumer<Object> warnings = warning -> options.warnings().accept(problem(warning));
    Object listener =
        Proxy.newProxyInstance(
            loader,
            new Class<?>[] {progress},
            (proxy, method, arguments) ->
                method.getName().equals("advanced")
                    ? report(options.progress(), arguments, callers)
                    : method.invoke(this, arguments));
    Object theirs = type.getMethod("defaults").invoke(null);
    theirs = type.getMethod("withThreads", int.class).invoke(theirs, options.threads());
    theirs = type.getMethod("withOverrides", Map.class).invoke(theirs, options.overrides());
    if (options.resubmission()
        && Stream.of(type.getMethods()).anyMatch(call -> call.getName().equals(RESUBMISSION))) {
      theirs = type.getMethod(RESUBMISSION, boolean.class).invoke(theirs, true);
    }
    theirs = type.getMethod("withWarnings", Consumer.class).invoke(theirs, warnings);
    return type.getMethod("withProgress", progress).invoke(theirs, listener);
  }

  private @Nullable Object report(Progress progress, Object[] arguments, ClassLoader callers) {
    String name = ((Enum<?>) arguments[0]).name();
    Progress.Phase phase =
        Stream.of(Progress.Phase.values())
            .filter(known -> known.name().equals(name))
            .findAny()
            .orElse(Progress.Phase.VALUING);
    Thread.currentThread().setContextClassLoader(callers);
    try {
      progress.advanced(phase, (Integer) arguments[1], (Integer) arguments[2]);
      return null;
    } finally {
      Thread.currentThread().setContextClassLoader(loader);
    }
  }

  private static void rethrow(InvocationTargetException wrapper) throws IOException {
    Throwable failure = wrapper.getTargetException();
    if (failure.getClass().getName().equals(BAD_INPUT)) {
      List<?> problems = (List<?>) read(failure, "problems");
      throw new BadInputException(problems.stream().map(InstalledEngine::problem).toList());
    } else if (failure instanceof IOException io) {
      throw io;
    } else if (failure instanceof RuntimeException unchecked) {
      throw unchecked;
    } else if (failure instanceof VirtualMachineError exhausted) {
      throw exhausted;
    }
    throw unusable(failure);
  }

  private static Problem problem(Object theirs) {
    return new Problem(
        (String) read(theirs, "file"),
        (Integer) read(theirs, "row"),
        (String) read(theirs, "message"));
  }

  private static Object read(Object theirs, String accessor) {
    try {
      return theirs.getClass().getMethod(accessor).invoke(theirs);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError("The engine's problems have no " + accessor, e);
    }
  }

  private static IOException unusable(Throwable failure) {
    Throwable cause =
        failure instanceof InvocationTargetException wrapper
            ? wrapper.getTargetException()
            : failure;
    return new IOException(
        "The engine is incomplete or damaged, or needs a later Java: " + cause, cause);
  }
}
