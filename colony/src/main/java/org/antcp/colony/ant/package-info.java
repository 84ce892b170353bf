/**
 * Ants: each constructs one consistent assignment on a Choco model. Internal to Ant-CP.
 *
 * <p>An ant belongs to one logical worker and is used by one thread at a time.
 */
@NullMarked
package org.antcp.colony.ant;

import org.jspecify.annotations.NullMarked;
