/**
 * The solver that users call: {@link org.antcp.parallel.AntSolver}, its settings and its results.
 *
 * <p>Solvers, settings and results are immutable and may be shared. A builder belongs to one thread.
 */
@NullMarked
package org.antcp.parallel;

import org.jspecify.annotations.NullMarked;
