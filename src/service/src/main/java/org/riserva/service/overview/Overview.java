package org.riserva.service.overview;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.service.entity.EntityView;
import org.riserva.service.run.RunView;

/**
 * Where an entity stands.
 *
 * @param latest the last of the trend
 * @param trend oldest first, one run for each date: the approved one, or else the newest completed
 * @param waiting closes that are due and have no such run
 * @param failed runs that failed, unless their date has been run again since
 */
public record Overview(
    EntityView entity,
    @Nullable RunView latest,
    List<RunView> trend,
    List<OpenClose> waiting,
    List<RunView> inProgress,
    List<RunView> failed,
    List<RunView> awaitingMe) {

  /** A close that is due and has no result. It is late once its days of grace have passed. */
  public record OpenClose(LocalDate periodEnd, Instant dueAt, boolean hasInput, boolean late) {}
}
