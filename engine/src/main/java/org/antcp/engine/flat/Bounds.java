package org.antcp.engine.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.IntStream;
import org.antcp.engine.cycle.Cycles;
import org.antcp.engine.limit.Limits;
import org.antcp.engine.limit.Refusal;
import org.antcp.engine.rule.Clause;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Domains;
import org.antcp.engine.rule.Linear;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;

/**
 * Deals with variables that may lie outside the range that we search. It finds them bounds where the rules imply some,
 * and otherwise tells that a search of the range proves nothing.
 */
public final class Bounds {
    /** Definitions mostly come in order, so few passes are needed; bounds that chase each other would never end. */
    private static final int MOST_PASSES = 12;

    private Bounds() {}

    /** Narrows the domains until all are within the range or nothing follows. */
    static void infer(Domains domains, List<FlatModel.Statement> statements) {
        List<Rule> open = new ArrayList<>();
        statements.forEach(statement -> open.add(statement.rule()));
        if (new Cycles(open, domains::get, variable -> variable).isContradictory()) {
            domains.restrict(Rule.TRUE, Domain.of());
            return;
        }
        long changes = -1;
        for (int pass = 0; pass < MOST_PASSES && changes != domains.changes(); pass++) {
            changes = domains.changes();
            open.removeIf(rule -> isWithinRange(domains, rule.scope()));
            open.forEach(rule -> rule.tighten(domains));
            Collections.reverse(open);
        }
    }

    private static boolean isWithinRange(Domains domains, int... variables) {
        for (int variable : variables) {
            if (domains.get(variable).min() < -Domain.LIMIT
                    || domains.get(variable).max() > Domain.LIMIT) {
                return false;
            }
        }
        return true;
    }

    /** Refuses a model in which a variable has no value in the range, or a sum can overflow. */
    static void requireSearchable(FlatModel model, int objectiveLine) {
        requireValue(model, model.searchedObjective(), objectiveLine);
        for (FlatModel.Statement statement : model.statements()) {
            Limits.requireUninterrupted();
            for (int variable : statement.rule().scope()) {
                requireValue(model, variable, statement.line());
            }
            if (statement.rule() instanceof Linear sum
                    && sum.magnitude(v -> magnitude(model.domains().get(v))) > 0x1p61) {
                throw Refusal.unsupported(statement.line(), "this sum can overflow 64 bits; bound its variables");
            }
        }
    }

    private static double magnitude(Domain domain) {
        return (double) Math.min(Domain.LIMIT, domain.magnitude());
    }

    private static void requireValue(FlatModel model, int variable, int line) {
        Domain domain = model.domains().get(variable);
        if (domain.intersect(Domain.SEARCHED).isEmpty()) {
            String name = model.names().get(variable);
            throw FlatBuilder.outOfRange(
                    line, name.startsWith("#") ? "the value of an expression" : "every value of " + name);
        }
    }

    /**
     * Returns a variable that may lie outside the range in a solution that matters. If there is none, a proof by search
     * holds for all integers.
     *
     * @param toBeat an objective value; only better solutions matter
     * @param enumerating whether variables under no constraint matter
     */
    public static Optional<String> outOfRange(FlatModel model, OptionalLong toBeat, boolean enumerating) {
        if (model.statements().stream().anyMatch(statement -> Clause.isEmpty(statement.rule()))) {
            return Optional.empty();
        }
        Domains domains = new Domains(model.domains());
        if (toBeat.isPresent()) {
            long worst = toBeat.getAsLong() + (model.goal() == Goal.MAXIMISE ? 1 : -1);
            domains.restrict(
                    model.searchedObjective(),
                    (model.goal() == Goal.MAXIMISE ? Relation.GE : Relation.LE)
                            .to(model.wide()
                                    .of(model.objective())
                                    .map(digits -> digits.highOf(worst))
                                    .orElse(worst)));
            infer(domains, model.statements());
        }
        IntStream used = IntStream.concat(
                model.statements().stream()
                        .flatMapToInt(
                                statement -> Arrays.stream(statement.rule().scope())),
                enumerating
                        ? model.outputs().stream()
                                .flatMapToInt(Output::variables)
                                .flatMap(model.wide()::searched)
                                .filter(v -> !domains.get(v).isFixed())
                        : IntStream.of(model.searchedObjective()));
        return used.filter(variable -> !domains.isEmptied() && !isWithinRange(domains, variable))
                .mapToObj(model.names()::get)
                .map(name -> name.startsWith("#") ? "an expression" : name)
                .findFirst();
    }
}
