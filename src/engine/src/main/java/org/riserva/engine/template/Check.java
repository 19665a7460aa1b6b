package org.riserva.engine.template;

/**
 * The outcome of one cross-check.
 *
 * @param id EIOPA's, such as "BV320", or one of Riserva's own, which start with "RS"
 * @param template the one whose cells the rule names without a code
 * @param rule the relation, with the row or column that it was applied to
 * @param left the value of the relation's left side
 */
public record Check(
    String id, String template, String rule, double left, double right, boolean holds) {}
