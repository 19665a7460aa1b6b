package org.riserva.archive.run;

/** Why a run was made. */
public enum RunKind {
  /** The close of a period, started by the entity's schedule. */
  SCHEDULED,
  /** Started by a preparer. */
  MANUAL,
  /** Another run with changed assumptions. It is never approved and is in no trend. */
  WHAT_IF
}
