package org.riserva.engine.run;

import java.util.List;
import org.riserva.engine.simulation.MartingaleTest;

/**
 * How the paths were drawn, and how well they reprice the market.
 *
 * @param paths in antithetic pairs
 * @param batches the independent groups of paths whose spread gives each standard error
 * @param martingaleTests empty if no policy needs paths
 */
public record SimulationQuality(
    int paths, long seed, int batches, List<MartingaleTest> martingaleTests) {}
