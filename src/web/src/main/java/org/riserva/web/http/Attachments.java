package org.riserva.web.http;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.io.InputStream;
import org.riserva.service.bundle.Download;

/** Files for the client to save. Their names are the server's own, in ASCII. */
public final class Attachments {
  private Attachments() {}

  /** Streams an archived file. Its length lets a client notice a download that broke off. */
  public static Response of(Download download) {
    StreamingOutput content =
        out -> {
          try (InputStream in = download.content().get()) {
            in.transferTo(out);
          }
        };
    return Response.fromResponse(of(download.fileName(), content))
        .header(HttpHeaders.CONTENT_LENGTH, download.size())
        .tag(download.sha256())
        .build();
  }

  /** Streams a file as it is written. */
  public static Response of(String fileName, StreamingOutput content) {
    return Response.ok(content, Download.mediaType(fileName))
        .header(HttpHeaders.CONTENT_DISPOSITION, "attachment; filename=\"" + fileName + "\"")
        .build();
  }
}
