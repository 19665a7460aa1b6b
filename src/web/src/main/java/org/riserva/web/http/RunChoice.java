package org.riserva.web.http;

import jakarta.ws.rs.QueryParam;
import java.time.LocalDate;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.run.RunKind;
import org.riserva.archive.run.RunQuery;
import org.riserva.archive.run.RunStatus;

/** The query parameters that search the archive. */
public class RunChoice {
  @QueryParam("entityId")
  @Nullable Long entityId;

  @QueryParam("status")
  @Nullable RunStatus status;

  @QueryParam("kind")
  @Nullable RunKind kind;

  @QueryParam("from")
  @Nullable LocalDate from;

  @QueryParam("to")
  @Nullable LocalDate to;

  @QueryParam("text")
  @Nullable String text;

  /** What is absent matches every run. */
  public RunQuery query() {
    return new RunQuery(entityId, status, kind, from, to, text);
  }
}
