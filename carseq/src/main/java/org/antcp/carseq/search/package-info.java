/**
 * Local search on a sequence of cars. Internal to Ant-CP.
 *
 * <p>{@link org.antcp.carseq.search.Joints} is immutable. All else belongs to one worker.
 */
@NullMarked
package org.antcp.carseq.search;

import org.jspecify.annotations.NullMarked;
