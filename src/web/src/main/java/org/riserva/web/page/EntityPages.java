package org.riserva.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.FormParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Map;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.riserva.archive.entity.DayCount;
import org.riserva.archive.entity.Frequency;
import org.riserva.archive.entity.Schedule;
import org.riserva.service.access.Caller;
import org.riserva.service.access.Refusal;
import org.riserva.service.entity.Entities;
import org.riserva.web.http.Entered;
import org.riserva.web.http.Values;
import org.riserva.web.view.View;

/** Entities and their schedules. */
@Path("entities")
@Produces(View.HTML)
@RequestScoped
public class EntityPages {
  @Inject Caller caller;
  @Inject HttpServletRequest request;
  @Inject Forms forms;
  @Inject Entities entities;

  @GET
  public View list() {
    return new View("entities").with("entities", entities.list(caller));
  }

  @POST
  public Response create(@FormParam("name") @Nullable String name) {
    return forms.attempt(
        this::list,
        () ->
            forms.done(
                "The entity is added. Check its schedule.",
                "/entities/" + entities.create(caller, name).id()));
  }

  @GET
  @Path("{id}")
  public View show(@PathParam("id") long id) {
    return new View("entity")
        .with("entity", entities.get(caller, id))
        .with("zones", new TreeSet<>(ZoneId.getAvailableZoneIds()));
  }

  @POST
  @Path("{id}/schedule")
  public Response reschedule(@PathParam("id") long id) {
    return forms.attempt(
        () -> show(id),
        () -> {
          entities.reschedule(caller, id, schedule(Entered.in(request)));
          return forms.done("The schedule is saved.", "/entities/" + id);
        });
  }

  private static Schedule schedule(Map<String, String> fields) {
    try {
      return new Schedule(
          "true".equals(fields.get("enabled")),
          Values.read("The frequency", Frequency.class, fields.getOrDefault("frequency", "")),
          Values.read("The time zone", ZoneId.class, fields.getOrDefault("zone", "")),
          Values.read("The delay", Integer.class, fields.getOrDefault("delayDays", "")),
          Values.read("The kind of days", DayCount.class, fields.getOrDefault("dayCount", "")),
          Values.read("The time", LocalTime.class, fields.getOrDefault("time", "")),
          Values.read("The days of grace", Integer.class, fields.getOrDefault("graceDays", "")),
          Pattern.compile("[\\s,;]+")
              .splitAsStream(fields.getOrDefault("holidays", ""))
              .filter(date -> !date.isEmpty())
              .map(date -> Values.read("Each holiday", LocalDate.class, date))
              .toList());
    } catch (IllegalArgumentException e) {
      throw Refusal.invalid(String.valueOf(e.getMessage()));
    }
  }
}
