package org.riserva.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.riserva.report.document.Document;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Page;
import org.riserva.service.analysis.Analyses;
import org.riserva.service.analysis.Policies;
import org.riserva.service.analysis.PolicyPage;
import org.riserva.service.audit.Audits;
import org.riserva.service.audit.RunCheck;
import org.riserva.service.run.RunFiles;
import org.riserva.web.http.Attachments;
import org.riserva.web.http.PageChoice;
import org.riserva.web.openapi.Operation;

/** What a finished run holds, and the checks on it. */
@Path("api/runs")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class ResultsApi {
  @Inject Caller caller;
  @Inject RunFiles files;
  @Inject Policies policies;
  @Inject Analyses analyses;
  @Inject Audits audits;

  /** A policy's line of {@code policies.csv}, by column. */
  public record PolicyFigures(
      String policy, String tariff, Map<String, @Nullable Double> figures) {}

  @GET
  @Path("{id}/{file: [a-z-]+\\.[a-z]+}")
  @Produces(MediaType.WILDCARD)
  @Operation(
      "Downloads a file that the run lists, such as results.json, policies.csv, cashflows.csv, report.pdf or evidence.zip.")
  public Response download(@PathParam("id") long id, @PathParam("file") String file) {
    return Attachments.of(files.download(caller, id, file));
  }

  @GET
  @Path("{id}/policies")
  @Operation("Lists a run's policies with their figures, by tariff or by part of their identifier.")
  public Page<PolicyFigures> policies(
      @PathParam("id") long id,
      @QueryParam("tariff") @Nullable String tariff,
      @QueryParam("text") @Nullable String text,
      @BeanParam PageChoice page) {
    PolicyPage found = policies.search(caller, id, tariff, text, page.paging());
    Page<PolicyPage.Row> rows = found.rows();
    return new Page<>(
        rows.items().stream().map(row -> named(found.columns(), row)).toList(),
        rows.total(),
        rows.page(),
        rows.size());
  }

  @GET
  @Path("{id}/workings")
  @Operation(
      "Shows one policy's workings, with each payment of the given policy year, or of all for 0.")
  public Document workings(
      @PathParam("id") long id,
      @QueryParam("policy") @Nullable String policy,
      @QueryParam("year") @Nullable Integer year) {
    return analyses.workings(caller, id, policy, year);
  }

  @GET
  @Path("{id}/comparison/{otherId}")
  @Operation("Compares two runs of one entity, with the movement from the earlier to the later.")
  public Document compare(@PathParam("id") long id, @PathParam("otherId") long otherId) {
    return analyses.compare(caller, id, otherId);
  }

  @POST
  @Path("{id}/verification")
  @Operation("Holds a run and its stored files against the ledger.")
  public RunCheck verify(@PathParam("id") long id) {
    return audits.verify(caller, id);
  }

  @POST
  @Path("{id}/replay")
  @Operation("Values a run again from its evidence and compares the results, bit for bit.")
  public RunCheck replay(@PathParam("id") long id) {
    return audits.replay(caller, id);
  }

  private static PolicyFigures named(List<String> columns, PolicyPage.Row row) {
    Map<String, @Nullable Double> figures = new LinkedHashMap<>();
    for (int i = 0; i < columns.size(); i++) {
      figures.put(columns.get(i), row.figures().get(i));
    }
    return new PolicyFigures(row.policy(), row.tariff(), figures);
  }
}
