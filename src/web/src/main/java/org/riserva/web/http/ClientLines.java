package org.riserva.web.http;

import jakarta.servlet.ServletRequestEvent;
import jakarta.servlet.ServletRequestListener;

/** Finds each request's {@link ClientLine}, before injection hides the request behind proxies. */
public class ClientLines implements ServletRequestListener {
  @Override
  public void requestInitialized(ServletRequestEvent event) {
    ClientLine.note(event.getServletRequest());
  }
}
