/**
 * The description that a file is parsed into, once, and from which each worker's model is built.
 *
 * <p>One thread fills a builder. The model that it makes is immutable.
 */
@NullMarked
package org.antcp.formats.flat;

import org.jspecify.annotations.NullMarked;
