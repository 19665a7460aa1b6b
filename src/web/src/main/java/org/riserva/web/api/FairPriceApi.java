package org.riserva.web.api;

import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.riserva.engine.fairprice.ContractTerms;
import org.riserva.engine.fairprice.Fairness;
import org.riserva.engine.fairprice.Solution;
import org.riserva.engine.fairprice.TradeOff;
import org.riserva.service.access.Refusal;
import org.riserva.web.openapi.Operation;

/** Fair pricing of a participating contract. */
@Path("api/fair-price")
@Produces(MediaType.APPLICATION_JSON)
@RequestScoped
public class FairPriceApi {
  /** A fair contract, and the fair contracts that share one of its terms. */
  public record FairPrice(ContractTerms terms, TradeOff tradeOff) {
    /** Solves for the one term that is left out, or refuses with the reason why there is none. */
    public static FairPrice of(
        @Nullable Double marketRate,
        @Nullable Double technicalRate,
        @Nullable Double participation,
        @Nullable Double volatility) {
      if (marketRate == null
          || Stream.of(technicalRate, participation, volatility).filter(Objects::isNull).count()
              != 1) {
        throw Refusal.invalid(
            "Give the market rate, and two of the technical rate, the participation and the volatility.");
      }
      Solution solution = Fairness.solve(marketRate, technicalRate, participation, volatility);
      if (solution instanceof Solution.Found found) {
        return new FairPrice(found.terms(), TradeOff.through(found.terms()));
      }
      throw Refusal.invalid(((Solution.None) solution).reason());
    }
  }

  @GET
  @Operation(
      "Given the market rate and two of the other terms, as decimals, finds the third and the trade-off curves.")
  public FairPrice solve(
      @QueryParam("marketRate") @Nullable Double marketRate,
      @QueryParam("technicalRate") @Nullable Double technicalRate,
      @QueryParam("participation") @Nullable Double participation,
      @QueryParam("volatility") @Nullable Double volatility) {
    return FairPrice.of(marketRate, technicalRate, participation, volatility);
  }
}
