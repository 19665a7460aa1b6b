package org.riserva.server;

import java.io.IOException;

/** Something about the server that its operator must put right, said in one line. */
public final class ServerException extends IOException {
  private static final long serialVersionUID = 1L;

  public ServerException(String message) {
    super(message);
  }

  public ServerException(String message, Throwable cause) {
    super(message, cause);
  }
}
