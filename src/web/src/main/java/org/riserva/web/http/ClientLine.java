package org.riserva.web.http;

import jakarta.servlet.ServletRequest;
import jakarta.servlet.ServletRequestWrapper;
import java.io.IOException;
import java.net.StandardSocketOptions;
import java.nio.channels.SelectionKey;
import java.nio.channels.Selector;
import java.nio.channels.SocketChannel;
import java.util.List;
import org.riserva.service.access.Audience;

/**
 * The TCP connection of a request. The Servlet API can neither tell that a client has gone before
 * the reply is written nor break off a reply that has begun, so this asks Payara for the socket.
 * Payara's classes are not there to compile against; the steps {@code download} and {@code crowd}
 * of {@code .ci/crash} hold these calls to them.
 */
public final class ClientLine implements Audience {
  private static final String REQUEST = ClientLine.class.getName();
  private static final long LOOK_NANOS = 100_000_000;

  private final Object connection;
  private final SocketChannel socket;
  private long nextLook = System.nanoTime();
  private boolean gone;

  private ClientLine(Object connection) {
    this.connection = connection;
    this.socket = (SocketChannel) call(connection, "getChannel");
  }

  /** Notes the line of a request as the container made it, for {@link #of} to find. */
  static void note(ServletRequest request) {
    ServletRequest own = request;
    while (own instanceof ServletRequestWrapper wrapper) {
      own = wrapper.getRequest();
    }
    Object part = own;
    for (String getter :
        List.of("getUnwrappedCoyoteRequest", "getCoyoteRequest", "getContext", "getConnection")) {
      part = call(part, getter);
    }
    request.setAttribute(REQUEST, new ClientLine(part));
  }

  public static ClientLine of(ServletRequest request) {
    return (ClientLine) request.getAttribute(REQUEST);
  }

  /**
   * A socket that is ready to be read but holds no byte is at its end. Nothing is taken from it.
   */
  @Override
  public synchronized boolean hasLeft() {
    if (!gone && System.nanoTime() - nextLook >= 0) {
      nextLook = System.nanoTime() + LOOK_NANOS;
      try (Selector selector = Selector.open()) {
        socket.register(selector, SelectionKey.OP_READ);
        gone = selector.selectNow() > 0 && socket.socket().getInputStream().available() == 0;
      } catch (IOException e) {
        gone = !socket.isOpen();
      }
    }
    return gone;
  }

  /** Resets the connection, which no client and no proxy can take for the end of a reply. */
  void cut() throws IOException {
    try {
      if (socket.isOpen()) {
        socket.setOption(StandardSocketOptions.SO_LINGER, 0);
        socket.close();
      }
    } finally {
      call(connection, "terminateSilently");
    }
  }

  private static Object call(Object target, String method) {
    try {
      return target.getClass().getMethod(method).invoke(target);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This server is not a supported release of Payara", e);
    }
  }
}
