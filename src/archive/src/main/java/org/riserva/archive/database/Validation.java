package org.riserva.archive.database;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Answers a pool that asks whether a connection still works, which Payara's does without a time
 * limit. One silent connection also condemns all that were opened before: after a failover every
 * one of them is silent, and asking each in turn would take minutes.
 */
final class Validation {
  private final int seconds;
  private final AtomicLong failures = new AtomicLong();

  Validation(Timeouts timeouts) {
    seconds = timeouts.validationSeconds();
  }

  /**
   * The same connection, but for its {@code isValid}. Takes what shows a failure that the driver
   * misses.
   */
  Connection of(Connection connection, BooleanSupplier failed) {
    return (Connection)
        Proxy.newProxyInstance(
            Validation.class.getClassLoader(),
            new Class<?>[] {Connection.class},
            new Validated(connection, failed));
  }

  private final class Validated implements InvocationHandler {
    private final Connection connection;
    private final BooleanSupplier failed;
    private final long failuresBefore = failures.get();

    Validated(Connection connection, BooleanSupplier failed) {
      this.failed = failed;
      this.connection = connection;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // A connection equals only itself.
    public @Nullable Object invoke(Object proxy, Method method, Object[] arguments)
        throws Throwable {
      try {
        return switch (method.getName()) {
          case "isValid" -> isValid();
          case "equals" -> proxy == arguments[0];
          default -> method.invoke(connection, arguments);
        };
      } catch (InvocationTargetException e) {
        throw e.getTargetException();
      }
    }

    private boolean isValid() throws SQLException {
      if (failures.get() != failuresBefore || connection.isClosed() || failed.getAsBoolean()) {
        return false;
      }
      boolean valid = connection.isValid(seconds);
      if (!valid) {
        failures.compareAndSet(failuresBefore, failuresBefore + 1);
      }
      return valid;
    }
  }
}
