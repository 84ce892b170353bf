/**
 * Local search on a sequence of cars. Internal to Ant-CP.
 *
 * <p>The tables of joints are immutable. All else belongs to one worker.
 */
@NullMarked
package org.antcp.carseq.search;

import org.jspecify.annotations.NullMarked;
