package org.riserva.web.page;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Inject;
import jakarta.servlet.http.HttpServletRequest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.fairprice.ContractTerms;
import org.riserva.engine.fairprice.TradeOff;
import org.riserva.report.document.Cell;
import org.riserva.report.document.Chart;
import org.riserva.report.document.Figures;
import org.riserva.report.document.Scale;
import org.riserva.web.api.FairPriceApi.FairPrice;
import org.riserva.web.http.Entered;
import org.riserva.web.http.Values;
import org.riserva.web.view.View;

/** The fair-pricing calculator. Its fields are in per cent. */
@Path("fair-price")
@Produces(View.HTML)
@RequestScoped
public class FairPricePage {
  @Inject HttpServletRequest request;
  @Inject Forms forms;

  @GET
  public Response show() {
    var form = new View("fair-price");
    if (request.getQueryString() == null) {
      return form.status(200);
    }
    return forms.attempt(
        () -> form,
        () -> {
          FairPrice price =
              FairPrice.of(
                  fraction("marketRate", "The market rate"),
                  fraction("technicalRate", "The technical rate"),
                  fraction("participation", "The participation"),
                  fraction("volatility", "The volatility"));
          return form.with("terms", price.terms())
              .with("charts", charts(price))
              .with("scale", Scale.UNITS)
              .status(200);
        });
  }

  private @Nullable Double fraction(String field, String name) {
    String text = Entered.in(request).getOrDefault(field, "").strip().replaceFirst("%$", "");
    return text.isEmpty() ? null : Values.read(name, Double.class, text) / 100;
  }

  private static List<Chart> charts(FairPrice price) {
    ContractTerms terms = price.terms();
    TradeOff curves = price.tradeOff();
    return Stream.of(
            curve(
                "Participation",
                "a volatility of " + Figures.percent(terms.volatility(), 2),
                "Technical rate",
                curves.atVolatility(),
                ContractTerms::technicalRate,
                ContractTerms::participation),
            curve(
                "Participation",
                "a technical rate of " + Figures.percent(terms.technicalRate(), 2),
                "Volatility",
                curves.atTechnicalRate(),
                ContractTerms::volatility,
                ContractTerms::participation),
            curve(
                "Volatility",
                "a participation of " + Figures.percent(terms.participation(), 2),
                "Technical rate",
                curves.atParticipation(),
                ContractTerms::technicalRate,
                ContractTerms::volatility))
        .filter(chart -> !chart.points().isEmpty())
        .toList();
  }

  private static Chart curve(
      String name,
      String held,
      String axis,
      List<ContractTerms> contracts,
      ToDoubleFunction<ContractTerms> x,
      ToDoubleFunction<ContractTerms> y) {
    List<Chart.Point> points =
        contracts.stream()
            .mapToDouble(x)
            .mapToObj(rate -> new Chart.Point(Figures.number(100 * rate, 3), 100 * rate, false))
            .toList();
    return new Chart(
        Chart.Kind.LINE,
        "Fair " + name.toLowerCase(Locale.ROOT) + " at " + held,
        axis + " (%)",
        Cell.Kind.PERCENT,
        2,
        points,
        List.of(Chart.Series.of(name, contracts.stream().mapToDouble(y).toArray())));
  }
}
