package org.antcp.engine.network.build;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.antcp.engine.network.Links;
import org.antcp.engine.network.Network;
import org.antcp.engine.network.node.Node;
import org.antcp.engine.network.node.SumNode;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.rule.Domain;

/** States linear inequalities, each in the cheapest form that it allows. */
public final class Sums {
    /** Triples of a literal and two terms, one of which follows the other while that literal is true. */
    final IntStream.Builder orders = IntStream.builder();

    private final Variables variables;
    private final Wiring wiring;
    private final Clauses clauses;
    private final Lagrangian relaxation;
    private int cells;

    Sums(Variables variables, Wiring wiring, Clauses clauses, Lagrangian relaxation) {
        this.variables = variables;
        this.wiring = wiring;
        this.clauses = clauses;
        this.relaxation = relaxation;
    }

    /** States {@code condition ⇒ sum ≤ bound}. */
    public void atMost(int condition, Terms sum, long bound) {
        if (variables.isTrue(condition ^ 1)) {
            return;
        }
        Inequality inequality = sum.atMost(bound);
        if (variables.isTrue(condition)) {
            relaxation.add(inequality);
        }
        state(condition, inequality);
    }

    void state(int condition, Inequality inequality) {
        int[] terms = inequality.terms();
        int[] factors = inequality.factors();
        long[] ranges = new long[terms.length];
        long slack = inequality.bound();
        long rise = 0;
        long smallestFactor = Long.MAX_VALUE;
        for (int i = 0; i < terms.length; i++) {
            ranges[i] = factors[i] * variables.width(terms[i]);
            slack -= factors[i] * variables.low(terms[i]);
            rise += ranges[i];
            smallestFactor = Math.min(smallestFactor, factors[i]);
        }
        if (rise <= slack) {
            return;
        }
        if (slack < 0) {
            clauses.any(condition ^ 1);
        } else if (terms.length == 1) {
            clauses.atLeast(condition, terms[0] ^ 1, -Math.floorDiv(inequality.bound(), factors[0]));
        } else if (rise - smallestFactor <= slack) {
            notAllHighest(condition, terms);
        } else if (terms.length == 2 && factors[0] == factors[1] && Math.abs(inequality.bound()) < Domain.LIMIT) {
            difference(condition, terms[0], terms[1] ^ 1, (int) -Math.floorDiv(inequality.bound(), factors[0]));
        } else {
            addNode(condition, inequality, ranges);
        }
    }

    private void notAllHighest(int condition, int[] terms) {
        long[] atoms = new long[terms.length + 1];
        Arrays.setAll(
                atoms,
                i -> i == terms.length ? Atom.isTrue(condition) : Atom.atLeast(terms[i], variables.high(terms[i])));
        clauses.notAll(atoms);
    }

    /** States {@code condition ⇒ y ≥ x + offset}. */
    private void difference(int condition, int x, int y, int offset) {
        wiring.links.add(x, Links.DIFFERENCES, condition, y, offset);
        wiring.links.add(y ^ 1, Links.DIFFERENCES, condition, x ^ 1, offset);
        if (!variables.isFixed(condition)) {
            wiring.links.add(condition, Links.CONDITIONS, x, y, offset);
            orders.add(condition).add(x).add(y);
        }
    }

    private void addNode(int condition, Inequality inequality, long[] ranges) {
        int[] order = IntStream.range(0, ranges.length)
                .boxed()
                .sorted((one, other) -> Long.compare(ranges[other], ranges[one]))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] terms = new int[order.length];
        int[] factors = new int[order.length];
        long[] sorted = new long[order.length];
        int number = wiring.nodes.size();
        for (int i = 0; i < order.length; i++) {
            terms[i] = inequality.terms()[order[i]];
            factors[i] = inequality.factors()[order[i]];
            sorted[i] = ranges[order[i]];
            wiring.links.add(terms[i], Links.SUMS, number, factors[i], 0);
        }
        wiring.add(new SumNode(number, condition, terms, factors, inequality.bound(), sorted, cells));
        wiring.wakeOnRise(number, condition);
        cells += terms.length >= SumNode.LONG ? terms.length + 1 : 0;
    }

    /** Returns the network of all that has been stated, before any propagation. */
    Network toNetwork() {
        Node[] nodes = wiring.nodes.toArray(Node[]::new);
        long[] slack = new long[nodes.length];
        long[] wakeBelow = new long[nodes.length];
        int[] chains = new int[cells];
        for (int node = 0; node < nodes.length; node++) {
            if (nodes[node] instanceof SumNode sum) {
                slack[node] = sum.bound();
                wakeBelow[node] = sum.ranges()[0];
                for (int i = 0; i < sum.terms().length; i++) {
                    slack[node] -= sum.factors()[i] * variables.low(sum.terms()[i]);
                }
                for (int i = 0; sum.isCostly() && i <= sum.terms().length; i++) {
                    chains[sum.firstCell() + i] = i;
                }
            }
        }
        return new Network(
                variables.toStore(slack, chains),
                wiring.links.build(2 * variables.count()),
                nodes,
                wakeBelow,
                clauses.nogoods);
    }
}
