package org.riserva.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.util.List;
import org.riserva.report.document.Chart;
import org.riserva.service.access.Caller;
import org.riserva.service.overview.Overview;
import org.riserva.service.overview.Overviews;
import org.riserva.web.view.View;

/** The first page: where each entity stands, and what needs the user. */
@Path("/")
@Produces(View.HTML)
@RequestScoped
public class OverviewPage {
  @Inject Caller caller;
  @Inject Overviews overviews;

  /** An entity's overview, with its trend drawn. */
  public record Panel(Overview overview, List<Chart> charts) {}

  @GET
  public View show() {
    return new View("overview")
        .with(
            "panels",
            overviews.of(caller).stream()
                .map(each -> new Panel(each, Trend.charts(each.trend())))
                .toList());
  }
}
