/**
 * Linear programmes and their solvers, which know nothing of constraint models. The solvers compute in floating point, and
 * only a {@link org.antcp.engine.lp.Certificate}, which is exact, says what has been proved. Internal to Ant-CP.
 *
 * <p>One thread at a time uses each programme and its solvers.
 */
@NullMarked
package org.antcp.engine.lp;

import org.jspecify.annotations.NullMarked;
