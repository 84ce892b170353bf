package org.antcp.formats.flatzinc;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.antcp.engine.flat.Arithmetic;
import org.antcp.engine.flat.FlatBuilder;
import org.antcp.engine.flat.Logic;
import org.antcp.engine.flat.Sum;
import org.antcp.engine.flat.Tables;
import org.antcp.engine.limit.Refusal;
import org.antcp.engine.rule.Absolute;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;

/** The predicates of FlatZinc, by name and number of arguments, and how each is stated. */
final class Builtins {
    private final Map<String, Consumer<Arguments>> predicates = new HashMap<>();
    private final SharedArrays<int[]> arrays = new SharedArrays<>();
    private final FlatBuilder flat;
    private final Logic logic;
    private final Arithmetic arithmetic;

    Builtins(FlatBuilder flat) {
        this.flat = flat;
        logic = new Logic(flat);
        arithmetic = new Arithmetic(flat);
        comparisons();
        integers();
        booleans();
        sets(new SetAlgebra(flat));
        Globals.register(this, flat);
    }

    void state(Arguments call) {
        Consumer<Arguments> predicate =
                predicates.get(call.name() + "/" + call.values().size());
        if (predicate != null) {
            predicate.accept(call);
        } else if (call.name().contains("float")) {
            throw Floats.refusal(flat.line(), Refusal.quote(call.name()) + " may give any number");
        } else {
            throw Refusal.unsupported(
                    flat.line(),
                    "the predicate " + Refusal.quote(call.name()) + " with "
                            + call.values().size()
                            + " arguments is not supported; compile the model with minizinc -c --solver antcp");
        }
    }

    void plain(String name, int arity, Consumer<Arguments> predicate) {
        predicates.put(name + "/" + arity, predicate);
    }

    /** Registers a predicate, and its reified and half-reified forms with one more argument. */
    void reifiable(String name, int arity, ObjIntConsumer<Arguments> predicate) {
        plain(name, arity, a -> predicate.accept(a, Rule.TRUE));
        plain(name + "_reif", arity + 1, a -> predicate.accept(a, a.truth()));
        plain(
                name + "_imp",
                arity + 1,
                a -> logic.compare(
                        a.truth(), Relation.LE, flat.truthOf(truth -> predicate.accept(a, truth)), Rule.TRUE));
    }

    /** Registers a Boolean operator. Its truth may also be a last argument under the same name. */
    private void operator(String name, int arity, ObjIntConsumer<Arguments> predicate) {
        reifiable(name, arity, predicate);
        plain(name, arity + 1, a -> predicate.accept(a, a.truth()));
    }

    private void comparisons() {
        for (Relation relation : Relation.values()) {
            String suffix = relation.name().toLowerCase(Locale.ROOT);
            reifiable("int_" + suffix, 2, (a, truth) -> compare(a, relation, truth));
            reifiable("bool_" + suffix, 2, (a, truth) -> logic.compare(a.bool(0), relation, a.bool(1), truth));
            reifiable("int_lin_" + suffix, 3, (a, truth) -> linear(a, a.integers(1), relation, truth));
            reifiable("bool_lin_" + suffix, 3, (a, truth) -> linear(a, a.bools(1), relation, truth));
        }
    }

    private void compare(Arguments a, Relation relation, int truth) {
        if (a.infinity(0) == 0 && a.infinity(1) == 0) {
            logic.compare(a.integer(0), relation, a.integer(1), truth);
        } else {
            flat.restrict(truth, Domain.of(relation.holds(a.infinity(0), a.infinity(1)) ? 1 : 0));
        }
    }

    private void linear(Arguments a, int[] variables, Relation relation, int truth) {
        long[] factors = a.numbers(0);
        flat.requireSameLength(factors.length, variables.length);
        if (a.infinity(2) != 0) {
            flat.restrict(truth, Domain.of(relation.holds(0, a.infinity(2)) ? 1 : 0));
            return;
        }
        Sum sum = new Sum().minus(a.integer(2));
        IntStream.range(0, variables.length).forEach(i -> sum.plus(factors[i], variables[i]));
        if (!(a.prunesValues() && relation == Relation.EQ && truth == Rule.TRUE && new Tables(flat).tryEquation(sum))) {
            logic.compare(sum, relation, truth);
        }
    }

    private void integers() {
        plain("int_abs", 2, a -> flat.add(new Absolute(a.integer(0), a.integer(1))));
        plain(
                "int_plus",
                3,
                a -> logic.compare(Sum.of(a.integer(0), a.integer(1)).minus(a.integer(2)), Relation.EQ, Rule.TRUE));
        plain("int_times", 3, a -> arithmetic.times(a.integer(0), a.integer(1), a.integer(2)));
        plain("int_div", 3, a -> arithmetic.quotient(a.integer(0), a.integer(1), a.integer(2)));
        plain("int_mod", 3, a -> arithmetic.remainder(a.integer(0), a.integer(1), a.integer(2)));
        for (String name : List.of("int_pow", "int_pow_fixed")) {
            plain(name, 3, a -> arithmetic.power(a.integer(0), a.integer(1), a.integer(2)));
        }
        for (String name : List.of("max", "min")) {
            boolean largest = name.equals("max");
            plain(
                    "int_" + name,
                    3,
                    a -> arithmetic.extremum(largest, new int[] {a.candidate(0), a.candidate(1)}, a.integer(2)));
            plain("array_int_" + name + "imum", 2, a -> arithmetic.extremum(largest, a.candidates(1), a.integer(0)));
        }
        for (String type : List.of("int", "var_int", "bool", "var_bool")) {
            plain(
                    "array_" + type + "_element",
                    3,
                    a -> arithmetic.lookup(
                            a.integer(0), 1, arrays.get(a, 1, List.of(), () -> a.candidates(1)), a.integer(2)));
        }
    }

    private void booleans() {
        plain("bool2int", 2, a -> logic.compare(a.bool(0), Relation.EQ, a.integer(1), Rule.TRUE));
        reifiable("bool_not", 2, (a, truth) -> logic.compare(a.bool(0), Relation.NE, a.bool(1), truth));
        reifiable("bool_clause", 2, (a, truth) -> logic.clause(a.bools(0), a.bools(1), truth));
        operator("bool_and", 2, (a, truth) -> logic.all(new int[] {a.bool(0), a.bool(1)}, truth));
        operator("bool_or", 2, (a, truth) -> logic.any(new int[] {a.bool(0), a.bool(1)}, truth));
        operator("bool_xor", 2, (a, truth) -> logic.compare(a.bool(0), Relation.NE, a.bool(1), truth));
        operator("array_bool_and", 1, (a, truth) -> logic.all(a.bools(0), truth));
        operator("array_bool_or", 1, (a, truth) -> logic.any(a.bools(0), truth));
        operator("array_bool_xor", 1, (a, truth) -> logic.odd(a.bools(0), truth));
    }

    private void sets(SetAlgebra sets) {
        reifiable("set_in", 2, (a, truth) -> sets.member(a.integer(0), a.set(1), truth));
        reifiable("set_subset", 2, (a, truth) -> sets.subset(a.set(0), a.set(1), truth));
        reifiable("set_superset", 2, (a, truth) -> sets.subset(a.set(1), a.set(0), truth));
        reifiable("set_eq", 2, (a, truth) -> sets.equal(a.set(0), a.set(1), truth));
        reifiable("set_ne", 2, (a, truth) -> sets.equal(a.set(0), a.set(1), logic.isIn(truth, Domain.of(0))));
        reifiable("set_le", 2, (a, truth) -> sets.before(a.set(0), a.set(1), false, truth));
        reifiable("set_lt", 2, (a, truth) -> sets.before(a.set(0), a.set(1), true, truth));
        plain("set_card", 2, a -> sets.size(a.set(0), a.integer(1)));
        for (SetAlgebra.Operation operation : SetAlgebra.Operation.values()) {
            plain(
                    "set_" + operation.name().toLowerCase(Locale.ROOT),
                    3,
                    a -> sets.combine(operation, a.set(0), a.set(1), a.set(2)));
        }
        for (String name : List.of("array_set_element", "array_var_set_element")) {
            plain(name, 3, a -> sets.lookup(a.integer(0), a.sets(1), a.set(2)));
        }
    }
}
