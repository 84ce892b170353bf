/**
 * Reads FlatZinc, as the MiniZinc handbook specifies it, and writes its solutions.
 *
 * <p>One thread reads a file.
 */
@NullMarked
package org.antcp.formats.flatzinc;

import org.jspecify.annotations.NullMarked;
