package org.antcp.colony.update;

import java.util.ArrayList;
import java.util.List;
import org.antcp.engine.walk.Assignment;

/**
 * What the searchers of a colony have varied in a cycle, and with how much work. An ant that rebuilds a fragment keeps most of
 * its incumbent whatever α is, so the two ratios are measured on this and not on whole assignments.
 */
public final class Variation {
    record Look(double similarity, long keys, double progress, double temperature) {}

    final List<Assignment> wholes = new ArrayList<>();
    final List<Look> looks = new ArrayList<>();
    final List<Assignment> states = new ArrayList<>();
    long wholeWork;
    long fragmentWork;
    long daemonWork;
    int daemonRounds;

    // The ants that have rebuilt a fragment, the sum of their similarities, and those that have found nothing new.
    int fragments;
    double fragmentSimilarity;
    int fragmentRepeats;

    /** Counts an assignment of which every variable was open to the ant. It must not change until the cycle is merged. */
    public void addWhole(Assignment built, long work) {
        wholes.add(built);
        wholeWork += work;
    }

    /**
     * Counts an ant that has rebuilt a fragment.
     *
     * @param similarity the share of the freed variables that have got their old values back
     */
    public void addFragment(double similarity, long work) {
        fragments++;
        fragmentSimilarity += similarity;
        fragmentRepeats += similarity == 1 ? 1 : 0;
        fragmentWork += work;
    }

    /** Counts the work of a daemon that anneals, which has ended some rounds so far. */
    public void addAnnealing(long work, int rounds) {
        daemonWork += work;
        daemonRounds = Math.max(daemonRounds, rounds);
    }

    /** Counts a look at an anneal: its similarity to the look before, a hash of its values, and how its round stands. */
    public void addLook(double similarity, long keys, double progress, double temperature) {
        looks.add(new Look(similarity, keys, progress, temperature));
    }

    /** Adds a state of a daemon that is to lay pheromone. It has a cost, but is no checked solution and may lack values. */
    public void addState(Assignment state) {
        states.add(state);
    }

    /** Returns the states that are to lay pheromone. */
    public List<Assignment> states() {
        return states;
    }

    /** Adds all that another has counted. */
    public void add(Variation other) {
        wholes.addAll(other.wholes);
        looks.addAll(other.looks);
        states.addAll(other.states);
        wholeWork += other.wholeWork;
        fragmentWork += other.fragmentWork;
        addAnnealing(other.daemonWork, other.daemonRounds);
        fragments += other.fragments;
        fragmentSimilarity += other.fragmentSimilarity;
        fragmentRepeats += other.fragmentRepeats;
    }

    /** Tells whether a daemon has shown anything. */
    public boolean hasVisits() {
        return !looks.isEmpty() || !states.isEmpty();
    }

    /** Forgets all. */
    public void clear() {
        wholes.clear();
        looks.clear();
        states.clear();
        wholeWork = 0;
        fragmentWork = 0;
        daemonWork = 0;
        daemonRounds = 0;
        fragments = 0;
        fragmentSimilarity = 0;
        fragmentRepeats = 0;
    }
}
