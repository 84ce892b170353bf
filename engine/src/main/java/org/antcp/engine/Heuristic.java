package org.antcp.engine;

/** The heuristic factor η of the transition rule: what is known in advance about a good value. */
@FunctionalInterface
public interface Heuristic {
    /**
     * Rates a value of the current domain. The model's domains show the ant's assignment so far.
     *
     * @param variable an index into the decision variables
     * @return a finite number, 0 or more; only the ratios among one variable's values matter
     */
    double eta(int variable, int value);
}
