/**
 * The pheromone matrix, and the snapshots of it that ants read. Internal to Ant-CP.
 *
 * <p>Only the updater writes. A snapshot is read by many threads, but never while it is being written.
 */
@NullMarked
package org.antcp.colony.trail;

import org.jspecify.annotations.NullMarked;
