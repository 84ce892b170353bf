/**
 * Finds where bounds would creep along a cycle of rules, and works out where they would end.
 *
 * <p>It gives no reason for a bound, so it serves only a file's Choco models. The network needs reasons to learn from, and its
 * {@code CycleCheck} has them, but only for cycles of differences. Where neither applies, a propagation that creeps is given up and
 * proves nothing.
 */
@NullMarked
package org.antcp.engine.cycle;

import org.jspecify.annotations.NullMarked;
