/**
 * The few kinds of constraint that both formats are reduced to. Each says what it means, and how Choco enforces it.
 *
 * <p>A rule is immutable, and names its variables by number. A {@code Poster} belongs to one thread.
 */
@NullMarked
package org.antcp.formats.rule;

import org.jspecify.annotations.NullMarked;
