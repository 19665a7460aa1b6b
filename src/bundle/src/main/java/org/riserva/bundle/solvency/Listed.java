package org.riserva.bundle.solvency;

import org.jspecify.annotations.Nullable;
import org.riserva.bundle.problem.Place;
import org.riserva.engine.asset.Asset;

/**
 * An asset as its row gives it, before a collective fund is looked through.
 *
 * @param lookThrough the name under which a collective fund's holdings are listed, if it is stated
 * @param netAssetValue what those holdings are worth in all, if it is stated
 */
record Listed(
    Asset asset, Place place, @Nullable String lookThrough, @Nullable Double netAssetValue) {

  Listed with(Asset other) {
    return new Listed(other, place, lookThrough, netAssetValue);
  }
}
