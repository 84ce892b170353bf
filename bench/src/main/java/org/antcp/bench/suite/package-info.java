/**
 * Seeded families of general models, written as a Choco user would write them.
 *
 * <p>The data are drawn before the factory, which any thread may then call.
 */
@NullMarked
package org.antcp.bench.suite;

import org.jspecify.annotations.NullMarked;
