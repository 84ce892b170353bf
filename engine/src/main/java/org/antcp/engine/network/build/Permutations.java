package org.antcp.engine.network.build;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.antcp.engine.network.node.CircuitNode;
import org.antcp.engine.network.node.DistinctNode;
import org.antcp.engine.network.node.MatchingNode;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.rule.Domain;

/** States that variables differ, and the permutations and tours that build on that. */
public final class Permutations {
    /** Past this many values, the clauses that each is needed take longer to state than all the rest. */
    private static final int MOST_NEEDED = 1_000;

    /** With fewer variables, a nogood or two say all that reasoning on sets of them would. */
    private static final int FEWEST_FOR_SETS = 4;

    private final NetworkBuilder to;
    private final Variables variables;
    private final Wiring wiring;

    Permutations(NetworkBuilder to) {
        this.to = to;
        variables = to.variables;
        wiring = to.wiring;
    }

    /** States that no two variables share a value, unless it is an exception. */
    public void allDifferent(int[] terms, Domain exceptions) {
        for (int place = 0; place < terms.length; place++) {
            variables.list(terms[place]);
            wiring.wakeWhenFixed(wiring.add(new DistinctNode(terms, place, exceptions)), terms[place]);
        }
        to.definitions.addScope(terms);
        Domain values = variables.union(terms);
        if (values.intersect(exceptions).isEmpty() && terms.length >= FEWEST_FOR_SETS) {
            findHallSets(terms, values);
        }
        if (!values.intersect(exceptions).isEmpty() || values.size() > terms.length) {
            return;
        }
        if (values.size() < terms.length) {
            to.clauses.any();
        } else if (terms.length <= MOST_NEEDED
                && to.clauses.hasRoom(terms.length, (long) terms.length * terms.length)) {
            // Each value is needed, so the last variable that can take it must.
            values.values().forEach(value -> {
                to.poll.run();
                to.clauses.notAll(Arrays.stream(terms)
                        .mapToLong(term -> Atom.notEqual(term, (int) value))
                        .toArray());
            });
        }
    }

    /** Values that are far apart are taken as the starts of tasks of length 1, whose edge finding goes by bounds. */
    private void findHallSets(int[] terms, Domain values) {
        long span = values.max() - values.min() + 1;
        if (span <= MatchingNode.WIDEST && Arrays.stream(terms).allMatch(variables::list)) {
            wiring.wakeOnAnyChange(wiring.add(new MatchingNode(terms, (int) values.min(), (int) span)), terms);
        } else if (values.size() > terms.length) {
            to.resources.strengthen(terms, IntStream.of(terms).map(term -> 1).toArray());
        }
    }

    /** States that the successors that are not their own, numbered from {@code first}, form one circuit of a length. */
    public void circuit(int[] successors, int first, int length) {
        int nodes = successors.length;
        variables.requireListed(successors);
        Terms outside = new Terms(variables).add(1, length).addConstant(-nodes);
        for (int node = 0; node < nodes; node++) {
            to.clauses.within(successors[node], first, first + nodes - 1L);
            outside.addIfTrue(1, to.clauses.valueLiteral(successors[node], (long) first + node));
        }
        to.comparisons.isZero(Store.TRUE, outside);
        allDifferent(successors, Domain.of());
        variables.needScratch(nodes);
        wiring.wakeWhenFixed(wiring.add(new CircuitNode(successors, first)), successors);
    }

    /** States {@code f[i] = j ⇔ g[j] = i}, where the equally long f and g are numbered from their firsts. */
    public void inverse(int[] f, int firstF, int[] g, int firstG) {
        if (!to.clauses.hasRoom(2L * f.length * f.length, 4L * f.length * f.length)) {
            throw new NoNetwork("an inverse constraint is too large");
        }
        for (int i = 0; i < f.length; i++) {
            to.poll.run();
            to.clauses.within(f[i], firstG, firstG + g.length - 1L);
            to.clauses.within(g[i], firstF, firstF + f.length - 1L);
            for (int j = 0; j < g.length; j++) {
                long forth = Atom.equal(f[i], firstG + j);
                long back = Atom.equal(g[j], firstF + i);
                to.clauses.notAll(forth, Atom.not(back));
                to.clauses.notAll(back, Atom.not(forth));
            }
        }
        to.definitions.addScope(f, g);
    }
}
