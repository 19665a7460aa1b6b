package org.riserva.web.view;

import static java.nio.charset.StandardCharsets.UTF_8;

import freemarker.core.TemplateClassResolver;
import freemarker.ext.jakarta.servlet.WebappTemplateLoader;
import freemarker.template.Configuration;
import freemarker.template.TemplateException;
import freemarker.template.TemplateExceptionHandler;
import jakarta.annotation.PostConstruct;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.inject.Inject;
import jakarta.servlet.ServletContext;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.MultivaluedMap;
import jakarta.ws.rs.ext.MessageBodyWriter;
import jakarta.ws.rs.ext.Provider;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.lang.annotation.Annotation;
import java.lang.reflect.Type;
import java.security.Principal;
import java.util.List;
import java.util.Locale;
import org.riserva.service.access.Caller;
import org.riserva.service.people.Users;
import org.riserva.web.http.Entered;
import org.riserva.web.login.Visit;

/** Renders views with FreeMarker, which escapes every value in a {@code .ftlh} template as HTML. */
@Provider
@ApplicationScoped
public class Templates implements MessageBodyWriter<View> {
  private final Configuration freemarker = new Configuration(Configuration.VERSION_2_3_34);

  @Inject ServletContext application;
  @Inject HttpServletRequest request;
  @Inject Visit visit;
  @Inject Users users;

  @PostConstruct
  void configure() {
    freemarker.setTemplateLoader(new WebappTemplateLoader(application, "/WEB-INF/pages"));
    freemarker.setLocalizedLookup(false);
    freemarker.setLocale(Locale.UK);
    freemarker.setDefaultEncoding(UTF_8.name());
    freemarker.setOutputEncoding(UTF_8.name());
    freemarker.setNumberFormat("c");
    freemarker.setTemplateExceptionHandler(TemplateExceptionHandler.RETHROW_HANDLER);
    freemarker.setLogTemplateExceptions(false);
    freemarker.setFallbackOnNullLoopVariable(false);
    freemarker.setNewBuiltinClassResolver(TemplateClassResolver.ALLOWS_NOTHING_RESOLVER);
    freemarker.setLazyAutoImports(true);
    for (String library : List.of("ui", "form", "report", "runs")) {
      freemarker.addAutoImport(library, "parts/" + library + ".ftlh");
    }
  }

  @Override
  public boolean isWriteable(
      Class<?> type, Type generic, Annotation[] annotations, MediaType media) {
    return type == View.class;
  }

  @Override
  public void writeTo(
      View view,
      Class<?> type,
      Type generic,
      Annotation[] annotations,
      MediaType media,
      MultivaluedMap<String, Object> headers,
      OutputStream out)
      throws IOException {
    view.with("show", new Display()).with("visit", visit);
    // The error page must render when the database or the request is what failed.
    if (!view.template().equals("error")) {
      view.with("entered", Entered.in(request));
      Principal user = request.getUserPrincipal();
      if (user != null) {
        view.with("me", users.me(new Caller(user.getName())))
            .with("notice", visit.takeNotice().orElse(null));
      }
    }
    // Rendered whole before the first byte, so that a fault gives an error page and not half a
    // page.
    var page = new StringWriter();
    try {
      freemarker.getTemplate(view.template() + ".ftlh").process(view.model(), page);
    } catch (TemplateException e) {
      throw new IllegalStateException("The page " + view.template() + " cannot be rendered", e);
    }
    out.write(page.toString().getBytes(UTF_8));
  }
}
