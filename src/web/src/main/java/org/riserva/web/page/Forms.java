package org.riserva.web.page;

import jakarta.enterprise.context.Dependent;
import jakarta.inject.Inject;
import jakarta.ws.rs.core.Response;
import java.util.Set;
import java.util.function.Supplier;
import org.riserva.service.access.Refusal;
import org.riserva.web.failure.ProblemDetails;
import org.riserva.web.http.Addresses;
import org.riserva.web.login.Visit;
import org.riserva.web.view.View;

/** The two ends of a form: on to the next page with a notice, or back with the reason. */
@Dependent
class Forms {
  private static final Set<Refusal.Reason> CORRECTABLE =
      Set.of(
          Refusal.Reason.INVALID,
          Refusal.Reason.CONFLICT,
          Refusal.Reason.BAD_BUNDLE,
          Refusal.Reason.TOO_LARGE,
          Refusal.Reason.THROTTLED);

  @Inject Visit visit;

  /**
   * Runs an action. If it is refused for what was entered, shows the form again as it was filled.
   */
  Response attempt(Supplier<View> form, Supplier<Response> action) {
    try {
      return action.get();
    } catch (Refusal refusal) {
      if (!CORRECTABLE.contains(refusal.reason())) {
        throw refusal;
      }
      ProblemDetails problem = ProblemDetails.of(refusal);
      return form.get().with("refusal", problem).status(problem.status());
    }
  }

  /** Goes on by a redirect, so that reloading the next page repeats nothing. */
  Response done(String notice, String path) {
    visit.announce(notice);
    return Addresses.seeOther(path);
  }
}
