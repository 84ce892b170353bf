package org.antcp.engine;

import java.util.random.RandomGenerator;

/**
 * A search that the modeller has in mind. It is advice: ants follow it for as long as it pays, beside their other ways,
 * and the complete search follows it in some of its restarts. It cannot cause a wrong answer.
 */
public interface Hint extends VariableOrder.Selector {
    /**
     * Returns the value to try first. One that is not in the domain stands for the lowest.
     *
     * @param variable the index of a decision variable that is not fixed
     * @param random the only source of chance that keeps a run repeatable
     */
    int value(int variable, RandomGenerator random);
}
