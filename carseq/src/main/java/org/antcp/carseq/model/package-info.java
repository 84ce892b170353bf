/**
 * The Choco models of car sequencing and their heuristics. Internal to Ant-CP.
 *
 * <p>A {@link org.antcp.carseq.model.Line} is immutable. All else belongs to one model, and so to one thread at a time.
 */
@NullMarked
package org.antcp.carseq.model;

import org.jspecify.annotations.NullMarked;
