package org.riserva.web.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.Part;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;
import org.riserva.service.bundle.BundleView;
import org.riserva.service.bundle.Bundles;
import org.riserva.service.run.Runs;
import org.riserva.web.http.Attachments;
import org.riserva.web.http.Entered;
import org.riserva.web.login.Visit;
import org.riserva.web.view.View;

/**
 * Takes a bundle in two steps. An archived bundle may be run by the scheduler at once, so its
 * problems and changes are shown before it is archived.
 */
@Path("submit")
@Produces(View.HTML)
@RequestScoped
public class SubmitPage {
  private static final String UPLOAD = "upload";
  private static final String PROBLEMS = "problems";

  @Inject Caller caller;
  @Inject HttpServletRequest request;
  @Inject Visit visit;
  @Inject Forms forms;
  @Inject Bundles bundles;
  @Inject Runs runs;

  @GET
  public View show() {
    return new View("submit");
  }

  @POST
  public Response check() throws IOException {
    List<Part> files =
        Entered.parts(request).stream()
            .filter(part -> !requireNonNullElse(part.getSubmittedFileName(), "").isEmpty())
            .toList();
    return forms.attempt(this::show, () -> preview(hold(files)).status(200));
  }

  @POST
  @Path("confirmation")
  public Response confirm(@FormParam("upload") @Nullable String id) {
    return forms.attempt(
        this::show,
        () -> {
          HeldUpload upload =
              visit
                  .kept(UPLOAD, HeldUpload.class)
                  .filter(held -> held.id().equals(id) && held.claim())
                  .orElseThrow(
                      () ->
                          Refusal.conflict(
                              "That upload has been submitted already, or replaced by a later one."));
          try {
            BundleView bundle = upload.read(in -> bundles.submit(caller, in, upload.name()));
            return forms.done(
                "The bundle is archived.", "/runs/" + runs.ensure(caller, bundle.id()).id());
          } finally {
            visit.forget(UPLOAD);
          }
        });
  }

  @GET
  @Path("problems.csv")
  @Produces(MediaType.WILDCARD)
  public Response problems() {
    ProblemList problems =
        visit
            .kept(PROBLEMS, ProblemList.class)
            .orElseThrow(() -> Refusal.notFound("refused upload in this session"));
    return Attachments.of("problems.csv", out -> out.write(problems.csv().getBytes(UTF_8)));
  }

  private HeldUpload hold(List<Part> files) {
    try {
      File folder = (File) request.getServletContext().getAttribute(ServletContext.TEMPDIR);
      HeldUpload upload = HeldUpload.of(files, folder.toPath());
      visit.keep(UPLOAD, upload);
      for (Part file : files) {
        file.delete();
      }
      return upload;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private View preview(HeldUpload upload) {
    try {
      return new View("preview")
          .with("preview", upload.read(in -> bundles.preview(caller, in)))
          .with("upload", upload.id())
          .with("fileName", upload.name());
    } catch (Refusal refusal) {
      visit.forget(UPLOAD);
      visit.keep(PROBLEMS, ProblemList.of(refusal.problems()));
      throw refusal;
    }
  }
}
