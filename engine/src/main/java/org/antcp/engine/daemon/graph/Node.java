package org.antcp.engine.daemon.graph;

import org.antcp.engine.presolve.Form;
import org.antcp.engine.rule.Domain;

/** Computes one slot from others. Only the builder changes it. */
final class Node {
    enum Kind {
        /** {@code constant + Σ factor · operand}. */
        SUM,
        /** {@code table[factor · operand + constant]}. */
        TABLE,
        /** The operand at {@code factor · last operand + constant}. It listens only to the one that it now reads. */
        ELEMENT,
        /** 1 if the operand is in a set, and else 0. */
        TEST,
        MAXIMUM,
        MINIMUM,
        PRODUCT,
        /** The operand over the constant, rounded down. */
        QUOTIENT,
        /** The sum of the factors of the operands that have certain values. Their changes keep it up to date. */
        TALLY,
        /** How far the operands are from keeping a rule. */
        MEASURE
    }

    private static final long[] NO_FACTORS = {};

    final Kind kind;
    final int out;
    int[] operands;
    long[] factors = NO_FACTORS;
    long constant;
    int[] table = {};
    Domain set = Domain.ALL;
    Measure measure = Measure.NONE;

    /** Nodes run in the order of their ranks. */
    int rank;

    Node(Kind kind, int out, int... operands) {
        this.kind = kind;
        this.out = out;
        this.operands = operands;
    }

    /** Returns the slot that an element reads. An index that is out of range breaks a rule of its own. */
    int entry(long[] values) {
        int last = operands.length - 1;
        return operands[clamp(factors[0] * values[operands[last]] + constant, last)];
    }

    static int clamp(long index, int length) {
        return (int) Math.max(0, Math.min(length - 1, index));
    }

    /** Computes its value afresh. */
    long compute(long[] values, Scratch scratch) {
        return switch (kind) {
            case SUM -> sum(values);
            case TABLE, TEST -> applyTo(values[operands[0]]);
            case ELEMENT -> values[entry(values)];
            case MAXIMUM -> extremum(values, 1);
            case MINIMUM -> -extremum(values, -1);
            case PRODUCT -> values[operands[0]] * values[operands[1]];
            case QUOTIENT -> Math.floorDiv(values[operands[0]], constant);
            case TALLY -> values[out];
            case MEASURE -> measure.distance().of(values, scratch);
        };
    }

    /** Returns what a sum adds up. */
    Form form() {
        return new Form(operands, factors, constant);
    }

    /** Computes a table or a test. */
    long applyTo(long operand) {
        return kind == Kind.TABLE
                ? table[clamp(factors[0] * operand + constant, table.length)]
                : set.contains(operand) ? 1 : 0;
    }

    private long sum(long[] values) {
        long sum = constant;
        for (int i = 0; i < operands.length; i++) {
            sum += factors[i] * values[operands[i]];
        }
        return sum;
    }

    private long extremum(long[] values, int sign) {
        long largest = Long.MIN_VALUE;
        for (int operand : operands) {
            largest = Math.max(largest, sign * values[operand]);
        }
        return largest;
    }
}
