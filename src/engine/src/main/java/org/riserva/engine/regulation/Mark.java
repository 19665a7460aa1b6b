package org.riserva.engine.regulation;

/** How far a parameter has been traced to the law. */
public enum Mark {
  /** Seen in the legal text or in EIOPA's files, or confirmed by insurers' published figures. */
  CHECKED,
  /** Seen only in a third party's transcription. */
  SECOND_HAND,
  /** Not seen in any source for this rule set. */
  UNVERIFIED
}
