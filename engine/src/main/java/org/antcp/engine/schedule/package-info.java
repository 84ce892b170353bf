/**
 * A model seen as a schedule: tasks with modes, lags and resources, however they were stated; and the start times that follow
 * from an order of the tasks.
 *
 * <p>A {@link org.antcp.engine.schedule.Schedule} is immutable. Everything else belongs to one worker.
 */
@NullMarked
package org.antcp.engine.schedule;

import org.jspecify.annotations.NullMarked;
