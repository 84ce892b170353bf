/**
 * The race against CP-SAT, Choco's portfolio and OptaPlanner, with the model that each is given.
 *
 * <p>One solver runs at a time, on threads of its own.
 */
@NullMarked
package org.antcp.peers;

import org.jspecify.annotations.NullMarked;
