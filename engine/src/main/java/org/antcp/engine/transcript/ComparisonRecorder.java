package org.antcp.engine.transcript;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.rule.Clause;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;
import org.chocosolver.solver.Settings;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Operator;
import org.chocosolver.solver.constraints.unary.BooleanConstraint;
import org.chocosolver.solver.variables.BoolVar;
import org.chocosolver.solver.variables.IntVar;
import org.chocosolver.util.objects.setDataStructures.iterable.IntIterableRangeSet;

/** Notes comparisons, sums and memberships. */
abstract class ComparisonRecorder extends Recorder {
    private static final Set<String> SIGNS = Set.of("+", "-");

    ComparisonRecorder(Optional<Settings> settings) {
        super(settings);
    }

    static Relation relation(String operator) {
        Operator known = Operator.get(operator);
        return known == Operator.NQ ? Relation.NE : Relation.valueOf(known.name());
    }

    static Meaning linear(String relation, long bound, IntVar[] x, int... weights) {
        return (to, truth) -> to.compare(truth, to.sum(x, weights).plusConstant(-bound), relation(relation));
    }

    static Meaning total(IntVar[] x, int[] weights, String relation, IntVar total) {
        return linear(
                relation,
                0,
                Stream.concat(Stream.of(x), Stream.of(total)).toArray(IntVar[]::new),
                Rule.join(weights, -1));
    }

    static IntVar[] list(IntVar... x) {
        return x;
    }

    private static int sign(String operator) {
        return operator.equals("-") ? -1 : 1;
    }

    static Meaning in(IntVar x, Domain set) {
        return (to, truth) -> to.member(truth, to.variable(x), set);
    }

    static Domain domain(int... values) {
        return Domain.of(Arrays.stream(values).asLongStream().toArray());
    }

    private static Domain domain(IntIterableRangeSet set) {
        return Domain.union(IntStream.range(0, set.getNbRanges())
                .mapToObj(i -> Domain.range(set.minOfRange(i), set.maxOfRange(i)))
                .toList());
    }

    @Override
    public BooleanConstraint trueConstraint() {
        return noted(() -> super.trueConstraint(), linear("=", 0, list()));
    }

    @Override
    public BooleanConstraint falseConstraint() {
        return noted(() -> super.falseConstraint(), linear("=", 1, list()));
    }

    /** Choco counts the true ones in a variable of its own, which hides the clause. */
    @Override
    public Constraint or(BoolVar... given) {
        BoolVar[] flags = given.clone();
        return noted(
                () -> super.or(given),
                (to, truth) -> to.flat.add(new Clause(to.variables(flags), new int[0], truth >> 1, (truth & 1) == 1)));
    }

    @Override
    public IntVar intView(int a, IntVar x, int b) {
        return note(() -> super.intView(a, x, b), y -> linear("=", -(long) b, list(x, y), a, -1));
    }

    @Override
    public Constraint arithm(IntVar x, String first, IntVar y, String second, int c) {
        Supplier<Constraint> call = () -> super.arithm(x, first, y, second, c);
        if (SIGNS.contains(first)) {
            return noted(call, linear(second, c, list(x, y), 1, sign(first)));
        }
        return SIGNS.contains(second)
                ? noted(call, linear(first, (long) sign(second) * c, list(x, y), 1, -1))
                : call.get();
    }

    @Override
    public Constraint arithm(IntVar x, String relation, int c) {
        return noted(() -> super.arithm(x, relation, c), linear(relation, c, list(x), 1));
    }

    @Override
    public Constraint arithm(IntVar x, String relation, IntVar y) {
        return noted(() -> super.arithm(x, relation, y), linear(relation, 0, list(x, y), 1, -1));
    }

    @Override
    public Constraint scalar(IntVar[] x, int[] weights, String relation, IntVar total, int split) {
        return noted(() -> super.scalar(x, weights, relation, total, split), total(x, weights, relation, total));
    }

    @Override
    public Constraint times(IntVar x, int factor, IntVar product) {
        return noted(() -> super.times(x, factor, product), linear("=", 0, list(x, product), factor, -1));
    }

    @Override
    public Constraint increasing(IntVar[] x, int step) {
        return noted(
                () -> super.increasing(x, step),
                Meaning.all(IntStream.range(1, x.length)
                        .mapToObj(i -> linear(">=", step, list(x[i], x[i - 1]), 1, -1))
                        .toList()));
    }

    @Override
    public void reifXrelC(IntVar x, String relation, int c, BoolVar truth) {
        noted(
                () -> super.reifXrelC(x, relation, c, truth),
                linear(relation, c, list(x), 1).reifiedBy(truth));
    }

    @Override
    public void reifXrelYC(IntVar x, String relation, IntVar y, int c, BoolVar truth) {
        noted(
                () -> super.reifXrelYC(x, relation, y, c, truth),
                linear(relation, c, list(x, y), 1, -1).reifiedBy(truth));
    }

    @Override
    public void impXrelC(IntVar x, String relation, int c, BoolVar condition) {
        noted(
                () -> super.impXrelC(x, relation, c, condition),
                linear(relation, c, list(x), 1).impliedBy(condition));
    }

    @Override
    public void impXrelYC(IntVar x, String relation, IntVar y, int c, BoolVar condition) {
        noted(
                () -> super.impXrelYC(x, relation, y, c, condition),
                linear(relation, c, list(x, y), 1, -1).impliedBy(condition));
    }

    @Override
    public Constraint member(IntVar x, int[] values) {
        return noted(() -> super.member(x, values), in(x, domain(values)));
    }

    @Override
    public Constraint member(IntVar x, int low, int high) {
        return noted(() -> super.member(x, low, high), in(x, Domain.range(low, high)));
    }

    @Override
    public Constraint member(IntVar x, IntIterableRangeSet set) {
        return noted(() -> super.member(x, set), in(x, domain(set)));
    }

    @Override
    public Constraint notMember(IntVar x, int[] values) {
        return noted(() -> super.notMember(x, values), in(x, domain(values)).negated());
    }

    @Override
    public Constraint notMember(IntVar x, int low, int high) {
        return noted(
                () -> super.notMember(x, low, high),
                in(x, Domain.range(low, high)).negated());
    }

    @Override
    public Constraint notMember(IntVar x, IntIterableRangeSet set) {
        return noted(() -> super.notMember(x, set), in(x, domain(set)).negated());
    }

    @Override
    public void reifyXinS(IntVar x, IntIterableRangeSet set, BoolVar truth) {
        noted(() -> super.reifyXinS(x, set, truth), in(x, domain(set)).reifiedBy(truth));
    }

    @Override
    public void reifyXnotinS(IntVar x, IntIterableRangeSet set, BoolVar truth) {
        noted(
                () -> super.reifyXnotinS(x, set, truth),
                in(x, domain(set)).negated().reifiedBy(truth));
    }

    @Override
    public Constraint boolsIntChanneling(BoolVar[] flags, IntVar x, int first) {
        List<Meaning> parts = new ArrayList<>(List.of(in(x, Domain.range(first, first + flags.length - 1L))));
        for (int i = 0; i < flags.length; i++) {
            Meaning flag = in(x, Domain.of((long) first + i));
            BoolVar own = flags[i];
            parts.add(Meaning.global(
                    to -> flag.state(to, to.literal(own)),
                    to -> to.formulas.is(
                            to.flat.truthOf(truth -> flag.state(to, 2 * truth)), Relation.EQ, to.variable(own))));
        }
        return noted(() -> super.boolsIntChanneling(flags, x, first), Meaning.all(parts));
    }
}
