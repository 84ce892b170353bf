/**
 * Finds a few of a user's constraints that cannot hold together. Internal to Ant-CP.
 *
 * <p>One thread at a time uses each search, and the constraints that it was given.
 */
@NullMarked
package org.antcp.engine.conflict;

import org.jspecify.annotations.NullMarked;
