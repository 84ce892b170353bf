/**
 * Benchmarks and experiments, each a subcommand of {@code bench/run}.
 *
 * <p>They run one measurement at a time, from one thread.
 */
@NullMarked
package org.antcp.bench;

import org.jspecify.annotations.NullMarked;
