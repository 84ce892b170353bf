/**
 * How a problem is stated: a factory of Choco models, and optional advice for the search.
 *
 * <p>A {@link org.antcp.engine.Problem} is immutable and may be shared. What its factories make belongs to one worker
 * and is used by one thread at a time.
 */
@NullMarked
package org.antcp.engine;

import org.jspecify.annotations.NullMarked;
