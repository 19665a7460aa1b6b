package org.riserva.service.audit;

import java.util.List;

/** The outcome of verifying or replaying a run, with each thing that is wrong or differs. */
public record RunCheck(boolean passed, String summary, List<String> findings) {}
