/**
 * Lower bounds on the violations of a car sequence. Internal to Ant-CP.
 *
 * <p>Each object belongs to one worker.
 */
@NullMarked
package org.antcp.carseq.bound;

import org.jspecify.annotations.NullMarked;
