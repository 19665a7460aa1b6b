package org.riserva.service.entity;

import java.time.LocalDate;
import java.time.ZonedDateTime;

/** A close to come, at its time in the entity's zone. */
public record PlannedClose(LocalDate periodEnd, ZonedDateTime dueAt) {}
