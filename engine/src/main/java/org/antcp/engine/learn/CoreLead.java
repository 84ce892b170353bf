package org.antcp.engine.learn;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.antcp.engine.network.store.Atom;
import org.antcp.engine.network.store.Store;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Rule;

/**
 * Core-guided search of a cost that is a sum (Andres and others, 2012; for integers, Gange and others, 2020). It assumes that
 * every part of the sum is at its lowest. A <i>core</i> is some of those assumptions that cannot hold together. Its parts then
 * give a common share of their weights to a new part, their total, which starts above its lowest. So the bound rises.
 */
final class CoreLead implements Lead {
    /** The totals that it can make. */
    static final int MOST_TOTALS = 4_000;

    /** The failures with which it tries to do without one assumption of a core. */
    private static final int FAILURES_TO_SHRINK = 20;

    /** Shrinking a core may take this many times as long as finding it, and this many steps more. */
    private static final int SHRINKING = 4;

    private static final int STEPS_TO_SHRINK = 400_000;

    private static final class Part {
        final int term;
        long weight;

        /** How far above its lowest it is allowed to be. That doubles while it is a core by itself, so a wide one rises quickly. */
        long reach;

        /** A new total is not assumed until the others have a solution, so that the cores before that do not overlap. */
        boolean waits;

        Part(int term, long weight) {
            this.term = term;
            this.weight = weight;
        }
    }

    private final Learner learner;
    private final Store store;
    private final int cost;
    private final List<Part> parts = new ArrayList<>();
    private final Map<Integer, Part> byVariable = new HashMap<>();
    private long constant;
    private int nextTotal;
    private boolean givenUp;

    /** Only the parts of at least this weight are assumed. It falls with each solution. */
    private long stratum;

    private long[] assumptions = {};

    /** For each level, a place before which all assumptions hold. */
    private int[] firstOpen = new int[16];

    private long refuted = Atom.NONE;

    // The core that is being shrunk, of which the first few assumptions are needed.
    private long[] core = {};
    private int needed;
    private long begunAt;
    private long shrinkUntil;

    /** The learner's store has variables to spare from {@code firstSpare} on. */
    CoreLead(Learner learner, int cost, Form sum, int firstSpare) {
        this.learner = learner;
        this.cost = cost;
        store = learner.store;
        constant = sum.constant();
        nextTotal = firstSpare;
        for (int i = 0; i < sum.variables().length; i++) {
            add(new Part(2 * sum.variables()[i] + (sum.factors()[i] < 0 ? 1 : 0), Math.abs(sum.factors()[i])));
        }
        lowerStratum(Long.MAX_VALUE);
    }

    private void add(Part part) {
        parts.add(part);
        byVariable.put(part.term >> 1, part);
    }

    private Part partOf(long atom) {
        return requireNonNull(byVariable.get(Atom.variable(atom)));
    }

    private void lowerStratum(long below) {
        stratum = 1
                + parts.stream()
                                .mapToLong(part -> part.weight)
                                .filter(weight -> weight < below)
                                .max()
                                .orElse(0)
                        / 2;
    }

    private boolean isShrinking() {
        return core.length > 0;
    }

    @Override
    public void prepare() {
        if (isShrinking() && (core.length == 1 || needed >= core.length || store.steps > shrinkUntil)) {
            settleCore();
        }
        if (isShrinking()) {
            assumptions = IntStream.range(0, core.length)
                    .filter(i -> i != needed)
                    .mapToLong(i -> core[i])
                    .toArray();
            return;
        }
        parts.removeIf(part -> part.weight == 0);
        long bound = constant
                + parts.stream()
                        .mapToLong(part -> part.weight * store.low(part.term))
                        .sum();
        learner.assume(Atom.atLeast(cost, bound));
        long gap = store.high(cost) - bound;
        for (Part part : parts) {
            learner.assume(Atom.atMost(part.term, store.low(part.term) + gap / part.weight));
        }
        assumptions = parts.stream()
                .filter(part -> part.weight >= stratum && !part.waits && !store.isFixed(part.term))
                .sorted(Comparator.comparingLong(part -> -part.weight))
                .mapToLong(part -> Atom.atMost(part.term, store.low(part.term) + part.reach))
                .toArray();
        store.steps += 20L * parts.size();
    }

    private void settleCore() {
        long[] open = Arrays.stream(core).filter(atom -> !store.holds(atom)).toArray();
        core = new long[0];
        begunAt = store.steps;
        if (open.length == 1) {
            partOf(open[0]).reach =
                    Math.min(Domain.LIMIT, 2 * partOf(open[0]).reach + 1) * (isWide(partOf(open[0]).term) ? 1 : 0);
        } else if (open.length > 1 && Arrays.stream(open).noneMatch(store::denies)) {
            addTotal(open);
        }
        learner.adopt(open);
    }

    private boolean isWide(int term) {
        return store.high(term) - store.low(term) > 2 * Byte.SIZE;
    }

    private void addTotal(long[] open) {
        List<Part> own = Arrays.stream(open).mapToObj(this::partOf).toList();
        long lowest = own.stream().mapToLong(part -> store.low(part.term)).sum();
        long highest = own.stream().mapToLong(part -> store.high(part.term)).sum();
        givenUp = highest - lowest > Domain.LIMIT || nextTotal == store.variables();
        if (givenUp) {
            return;
        }
        Part total = new Part(
                2 * nextTotal++,
                own.stream().mapToLong(part -> part.weight).min().orElseThrow());
        total.waits = true;
        own.forEach(part -> part.weight -= total.weight);
        constant += total.weight * lowest;
        add(total);
        learner.assume(Atom.atMost(total.term, highest - lowest));
        learner.assume(Atom.atLeast(
                total.term,
                Arrays.stream(open)
                        .map(atom -> 1L - Atom.value(atom) - store.low(partOf(atom).term))
                        .min()
                        .orElseThrow()));
        learner.propagation.addedSums.add(
                Rule.join(own.stream().mapToInt(part -> part.term).toArray(), total.term ^ 1), lowest);
    }

    @Override
    public long failures(long usual) {
        return isShrinking() ? FAILURES_TO_SHRINK : usual;
    }

    @Override
    public long next(int level) {
        int first = level == 0 ? 0 : firstOpen[level - 1];
        while (first < assumptions.length && store.holds(assumptions[first])) {
            first++;
            store.steps++;
        }
        firstOpen = level < firstOpen.length ? firstOpen : Arrays.copyOf(firstOpen, 2 * level);
        firstOpen[level] = first;
        refuted = first < assumptions.length ? assumptions[first] : Atom.NONE;
        return refuted;
    }

    @Override
    public void ended(Learner.Outcome outcome) {
        if (outcome == Learner.Outcome.REFUTED) {
            shrinkTo(learner.decisionsAgainst(refuted));
        } else if (isShrinking()) {
            needed++;
        } else if (outcome == Learner.Outcome.SOLVED) {
            if (parts.stream().noneMatch(part -> part.waits || part.reach > 0)) {
                lowerStratum(stratum);
            }
            for (Part part : parts) {
                part.waits = false;
                part.reach /= 4;
            }
            begunAt = store.steps;
        }
    }

    /** Takes a core, in the order of its decisions. */
    private void shrinkTo(long[] smaller) {
        List<Integer> kept = Arrays.stream(core, 0, Math.min(needed, core.length))
                .mapToObj(Atom::variable)
                .toList();
        shrinkUntil = isShrinking() ? shrinkUntil : store.steps + SHRINKING * (store.steps - begunAt) + STEPS_TO_SHRINK;
        needed = (int) Arrays.stream(smaller)
                .filter(atom -> kept.contains(Atom.variable(atom)))
                .count();
        core = smaller;
    }

    @Override
    public boolean hasGivenUp() {
        return givenUp;
    }
}
