package org.antcp.engine.presolve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.rule.Clause;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Domains;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Opaque;
import org.antcp.engine.rule.Regular;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;

/**
 * The second stage of presolve. It narrows bounds, drops the rules that are decided or repeat another, and merges the
 * variables that are the same function of the same others. No solution is lost: each is {@link #restore restored} from
 * exactly one assignment of what is left.
 */
public final class Presolved {
    /** Definitions mostly come in order, so that one sweep finds nearly all. */
    private static final int MOST_SWEEPS = 3;

    private final Merged merged;
    private final int[] owners;
    private final Domains domains;
    private final List<Rule> rules;
    private final Structure structure;
    private final Polarity polarity;
    private long merges;

    /**
     * Presolves a model.
     *
     * @param decisions the variables that a search reads or sets by itself
     * @param poll is run often, and may throw to abandon the work
     */
    public Presolved(Merged merged, int[] decisions, Runnable poll) {
        this.merged = merged;
        FlatModel flat = merged.flat();
        owners = IntStream.range(0, flat.names().size()).map(merged::owner).toArray();
        domains = new Domains(
                IntStream.range(0, owners.length).mapToObj(merged::domain).toList(), v -> UnionFind.root(owners, v));
        List<Rule> left = merged.rules().stream()
                .map(rule -> rule instanceof Regular word ? word.plainest() : rule)
                .toList();
        long before = -1;
        for (int sweep = 0; sweep < MOST_SWEEPS && before != merges && !domains.isEmptied(); sweep++) {
            before = merges;
            left = sweep(left, poll);
        }
        Arrays.setAll(owners, variable -> UnionFind.root(owners, variable));
        left = OwnStarts.in(left, domains, this::owner);
        List<Rule> all = domains.isEmptied() ? List.of(Clause.EMPTY) : left;
        structure = new Structure(all, domains, this::owner, decisions, flat);
        IntStream read = IntStream.concat(
                IntStream.concat(Arrays.stream(decisions), flat.wide().searched(flat.objective())),
                flat.phases().stream().flatMapToInt(phase -> Arrays.stream(phase.variables())));
        polarity = new Polarity(all, structure, this, read);
        rules = all.stream().filter(polarity::matters).toList();
    }

    private List<Rule> sweep(List<Rule> all, Runnable poll) {
        List<Rule> left = new ArrayList<>();
        Map<Signature, Rule> seen = new HashMap<>();
        long[] values = new long[owners.length];
        for (Rule rule : all) {
            poll.run();
            rule.tighten(domains);
            if (!isDecided(rule, values) && !isAlias(rule) && !repeats(rule, seen)) {
                left.add(rule);
            }
        }
        return left;
    }

    private boolean isDecided(Rule rule, long[] values) {
        // An oracle is not ready before the search.
        if (rule instanceof Opaque) {
            return false;
        }
        for (int variable : rule.scope()) {
            if (!domains.get(variable).isFixed()) {
                return false;
            }
            values[variable] = domains.get(variable).min();
        }
        return rule.holds(values);
    }

    /** Merges the two variables of an equation whose others have become fixed. */
    private boolean isAlias(Rule rule) {
        if (!(rule instanceof Linear sum
                && sum.relation() == Relation.EQ
                && domains.get(sum.truth()).min() == 1)) {
            return false;
        }
        long rest = sum.bound();
        int[] open = new int[2];
        int count = 0;
        for (int i = 0; i < sum.variables().length; i++) {
            Domain domain = domains.get(sum.variables()[i]);
            if (domain.isFixed()) {
                rest -= sum.coefficients()[i] * domain.min();
            } else if (count == open.length) {
                return false;
            } else {
                open[count++] = i;
            }
        }
        if (count < 2 || rest != 0 || sum.coefficients()[open[0]] != -sum.coefficients()[open[1]]) {
            return false;
        }
        merge(sum.variables()[open[0]], sum.variables()[open[1]]);
        return true;
    }

    private boolean repeats(Rule rule, Map<Signature, Rule> seen) {
        Signature signature = Signature.of(rule, this::owner);
        Rule earlier = signature == null ? null : seen.putIfAbsent(signature, rule);
        if (earlier != null && Signature.output(rule) != Rule.NONE) {
            merge(Signature.output(earlier), Signature.output(rule));
        }
        return earlier != null;
    }

    private void merge(int one, int other) {
        int kept = Math.min(owner(one), owner(other));
        int gone = Math.max(owner(one), owner(other));
        if (kept != gone && domains.restrict(kept, domains.get(gone))) {
            owners[gone] = kept;
            merges++;
        }
    }

    public FlatModel flat() {
        return merged.flat();
    }

    /** Returns the rules that are left. They still name the variables of the flat model. */
    public List<Rule> rules() {
        return rules;
    }

    public Structure structure() {
        return structure;
    }

    public Polarity polarity() {
        return polarity;
    }

    /** Returns the variable that stands for all that equal this one. */
    public int owner(int variable) {
        return UnionFind.root(owners, variable);
    }

    public Domain domain(int variable) {
        return domains.get(variable);
    }

    /** Tells whether a variable of the flat model is under a rule, or else wanted. The others may have any value. */
    public boolean isConstrained(int variable) {
        return merged.searchedAs(variable) != Rule.NONE;
    }

    /** Returns the value of every variable of the flat model, given those of the owners that are not fixed. */
    public long[] restore(IntUnaryOperator solved) {
        long[] values = new long[owners.length];
        Arrays.setAll(values, v -> domain(v).isFixed() ? domain(v).min() : solved.applyAsInt(owners[v]));
        polarity.restore(values);
        return merged.values(v -> (int) values[v]);
    }
}
