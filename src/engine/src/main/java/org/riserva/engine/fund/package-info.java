/**
 * Segregated funds at book value: their accounts, the rules by which they are managed, and their
 * projection from pools of policies. {@link org.riserva.engine.fund.Bookkeeping} states the model.
 */
@NullMarked
package org.riserva.engine.fund;

import org.jspecify.annotations.NullMarked;
