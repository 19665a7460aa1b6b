package org.riserva.engine.solvency;

import org.jspecify.annotations.Nullable;
import org.riserva.engine.ownfunds.BalanceSheet;
import org.riserva.engine.ownfunds.OwnFunds;
import org.riserva.engine.ownfunds.Tiers;

/** The balance sheet, its own funds, and what of them counts against each requirement. */
public record Coverage(
    BalanceSheet balanceSheet,
    OwnFunds ownFunds,
    @Nullable Tiers eligibleForScr,
    @Nullable Tiers eligibleForMcr) {}
