package org.riserva.web.http;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.ext.Provider;
import jakarta.ws.rs.ext.WriterInterceptor;
import jakarta.ws.rs.ext.WriterInterceptorContext;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/**
 * Cuts the connection when a reply fails after its first byte. Its status has gone out by then, and
 * left alone the server would end it in good order, so that half a file would look whole.
 */
@Provider
@ApplicationScoped
public class BrokenReplies implements WriterInterceptor {
  @Inject HttpServletRequest request;

  @Override
  public void aroundWriteTo(WriterInterceptorContext context) throws IOException {
    var body = new Body(context.getOutputStream());
    context.setOutputStream(body);
    try {
      context.proceed();
    } catch (IOException | RuntimeException | Error e) {
      if (body.begun) {
        ClientLine.of(request).cut();
      }
      throw e;
    }
  }

  private static final class Body extends FilterOutputStream {
    private boolean begun;

    Body(OutputStream out) {
      super(out);
    }

    @Override
    public void write(int value) throws IOException {
      begun = true;
      out.write(value);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) throws IOException {
      begun = true;
      out.write(bytes, offset, length);
    }

    @Override
    public void flush() throws IOException {
      begun = true;
      out.flush();
    }
  }
}
