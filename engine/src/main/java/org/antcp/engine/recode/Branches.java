package org.antcp.engine.recode;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.antcp.engine.presolve.Form;
import org.antcp.engine.presolve.Structure;
import org.antcp.engine.rule.Clause;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Lookup;
import org.antcp.engine.rule.Member;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;
import org.jspecify.annotations.Nullable;

/** Makes a definition of "if this then y = a, else y = b", which is stated as two implications. */
final class Branches {
    /** A clause by which a sum is 0, and the Boolean that tells so. */
    private record Branch(Clause rule, int truth, Form zero) {}

    /** A condition with more branches than this is not looked at. */
    private static final int MOST_PAIRS = 400;

    private Branches() {}

    static void apply(Edit edit) {
        // By the literal that a branch is taken on: twice a Boolean, plus 1 if it is negated.
        Map<Integer, List<Branch>> branches = new TreeMap<>();
        for (Clause rule : edit.structure.all(Clause.class)) {
            if (rule.truth() == Rule.TRUE && !rule.negated() && rule.scope().length == 3) {
                for (int i = 0; i < rule.positive().length; i++) {
                    int truth = edit.model.owner(rule.positive()[i]);
                    Form zero = equation(edit.structure, edit.structure.definer(truth));
                    int literal = rule.negative().length == 1
                            ? 2 * edit.model.owner(rule.negative()[0])
                            : 2 * edit.model.owner(rule.positive()[1 - i]) + 1;
                    if (zero != null) {
                        branches.computeIfAbsent(literal, unused -> new ArrayList<>())
                                .add(new Branch(rule, truth, zero));
                    }
                }
            }
        }
        BitSet taken = new BitSet();
        edit.structure.arrangements().stream()
                .flatMapToInt(rule -> Arrays.stream(Structure.arranged(rule)))
                .forEach(variable -> taken.set(edit.model.owner(variable)));
        branches.forEach((literal, thens) -> {
            List<Branch> elses = branches.getOrDefault(literal + 1, List.of());
            if (literal % 2 == 0 && thens.size() * (long) elses.size() <= MOST_PAIRS) {
                thens.forEach(then -> elses.forEach(other -> define(edit, literal / 2, then, other, taken)));
            }
        });
    }

    private static @Nullable Form equation(Structure structure, @Nullable Rule rule) {
        if (rule instanceof Member test && test.set().size() == 1) {
            return structure.affine(test.variable()).plus(-test.set().min());
        }
        return rule instanceof Linear sum && sum.relation() == Relation.EQ && !sum.isEquation()
                ? structure.form(sum)
                : null;
    }

    private static void define(Edit edit, int condition, Branch then, Branch other, BitSet taken) {
        int result = Arrays.stream(then.zero.variables())
                .filter(v -> !taken.get(v)
                        && edit.structure.definer(v) == null
                        && edit.model.domain(v).size() > 2
                        && Math.abs(then.zero.factor(v) * other.zero.factor(v)) == 1)
                .max()
                .orElse(Rule.NONE);
        if (result == Rule.NONE
                || edit.isDropped(then.rule)
                || edit.isDropped(other.rule)
                || !edit.model.domain(condition).equals(Domain.BOOLEAN)) {
            return;
        }
        taken.set(result);
        int[] values = IntStream.of(edit.total(other.zero.solvedFor(result)), edit.total(then.zero.solvedFor(result)))
                .toArray();
        edit.add(new Lookup(condition, 0, values, result));
        for (Branch branch : List.of(then, other)) {
            edit.drop(branch.rule);
            edit.abandon(branch.truth);
        }
    }
}
