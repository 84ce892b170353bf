package org.antcp.engine;

/**
 * One named part of a solution's objective.
 *
 * @param count the sum of its variables, or the number of its broken wishes
 * @param cost what it adds to the objective: the count times its weight. Where there are later ranks, that is multiplied by a
 *     power of ten that outweighs them all
 */
public record SoftCost(String name, long count, long cost) {}
