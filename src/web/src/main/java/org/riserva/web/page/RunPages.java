package org.riserva.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.run.RunStatus;
import org.riserva.report.document.Document;
import org.riserva.report.filing.FilingForms;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;
import org.riserva.service.analysis.Analyses;
import org.riserva.service.analysis.Policies;
import org.riserva.service.entity.Entities;
import org.riserva.service.run.Filings;
import org.riserva.service.run.Runs;
import org.riserva.web.http.PageChoice;
import org.riserva.web.http.RunChoice;
import org.riserva.web.http.Values;
import org.riserva.web.view.View;

/** The archive of runs, and the way down from a run's totals to one policy. */
@Path("runs")
@Produces(View.HTML)
@RequestScoped
public class RunPages {
  @Inject Caller caller;
  @Inject RunViews views;
  @Inject Runs runs;
  @Inject Entities entities;
  @Inject Analyses analyses;
  @Inject Policies policies;
  @Inject Filings filings;

  @GET
  public View search(@BeanParam RunChoice choice, @BeanParam PageChoice page) {
    return new View("archive")
        .with("found", runs.search(caller, choice.query(), page.paging()))
        .with("entities", entities.list(caller))
        .with("statuses", Values.words(RunStatus.class));
  }

  @GET
  @Path("{id}")
  public View show(@PathParam("id") long id) {
    return views.of("run", id);
  }

  @GET
  @Path("{id}/sections/{section}")
  public View section(@PathParam("id") long id, @PathParam("section") String name) {
    Document report = analyses.report(caller, id);
    return new View("section")
        .with("run", runs.get(caller, id))
        .with("document", report)
        .with(
            "section",
            report.section(name).orElseThrow(() -> Refusal.notFound("such section in run " + id)));
  }

  @GET
  @Path("{id}/filing")
  public View filing(
      @PathParam("id") long id,
      @QueryParam("file") @Nullable String file,
      @QueryParam("template") @Nullable String template) {
    View view = views.of("filing", id);
    List<FilingForms.Instance> instances = filings.forms(caller, id);
    if (instances.isEmpty()) {
      return view;
    }
    FilingForms.Instance instance =
        instances.stream()
            .filter(each -> file == null || each.file().equals(file))
            .findFirst()
            .orElseThrow(() -> Refusal.notFound("such filing in run " + id));
    return view.with("instances", instances)
        .with("instance", instance)
        .with(
            "sheet",
            template == null
                ? null
                : instance.templates().stream()
                    .filter(each -> each.code().equals(template))
                    .findFirst()
                    .orElseThrow(() -> Refusal.notFound("such template in run " + id)));
  }

  @GET
  @Path("{id}/policies")
  public View policies(
      @PathParam("id") long id,
      @QueryParam("tariff") @Nullable String tariff,
      @QueryParam("text") @Nullable String text,
      @BeanParam PageChoice page) {
    return views
        .of("policies", id)
        .with("found", policies.search(caller, id, tariff, text, page.paging()));
  }

  @GET
  @Path("{id}/workings")
  public View workings(
      @PathParam("id") long id,
      @QueryParam("policy") @Nullable String policy,
      @QueryParam("year") @Nullable Integer year) {
    return views.of("workings", id).with("workings", analyses.workings(caller, id, policy, year));
  }
}
