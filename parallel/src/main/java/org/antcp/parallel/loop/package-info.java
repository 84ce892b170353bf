/**
 * The loop of a run: which worker may run which cycle, on which threads, and the updater that merges each cycle. Internal to Ant-CP.
 *
 * <p>Any thread may run any worker, but only one at a time. Each class says which thread may call what.
 */
@NullMarked
package org.antcp.parallel.loop;

import org.jspecify.annotations.NullMarked;
