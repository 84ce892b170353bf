/**
 * Adaptive control: a {@link org.antcp.colony.Supervisor} turns what it observes of a colony into α and ρ.
 *
 * <p>A supervisor belongs to one colony of one run, and is called by one thread at a time.
 */
@NullMarked
package org.antcp.colony;

import org.jspecify.annotations.NullMarked;
