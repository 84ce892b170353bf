/**
 * Models in XCSP3 and FlatZinc: start at {@link org.antcp.formats.ModelFile}.
 *
 * <p>A file that has been read is immutable, and any thread may use it.
 */
@NullMarked
package org.antcp.formats;

import org.jspecify.annotations.NullMarked;
