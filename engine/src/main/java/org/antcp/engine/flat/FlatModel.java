package org.antcp.engine.flat;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.rule.Clause;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Rule;

/**
 * A model as it was stated, in numbered variables and rules.
 *
 * @param domains as declared, or narrower where the rules imply it; they may reach past {@link Domain#SEARCHED}
 * @param objective {@link Rule#FALSE} if there is none
 * @param ranks the objectives that it is a weighted sum of, if the file has several
 * @param costs the named costs that it is made of, if the file has such
 * @param scale what the file's objective has been multiplied by, to make it whole
 * @param start the file's warm start
 * @param phases the search that the file asks for
 * @param primary the variables to decide if it asks for none
 */
@SuppressWarnings("ArrayRecordComponent")
public record FlatModel(
        List<String> names,
        List<Domain> domains,
        List<Statement> statements,
        Goal goal,
        int objective,
        int[] ranks,
        Breakdown<Integer> costs,
        long scale,
        WideSums wide,
        Map<Integer, Long> start,
        List<Phase> phases,
        int[] primary,
        List<Output> outputs) {
    /** A rule, and the line that it comes from. */
    public record Statement(Rule rule, int line) {}

    /** Finishes a model. */
    public static FlatModel of(
            FlatBuilder flat, Goal goal, int objective, List<Phase> phases, int[] primary, List<Output> outputs) {
        Bounds.infer(flat.domains, flat.statements);
        WideSums wide = flat.given != null ? flat.given : WideSumSplitter.split(flat, goal, objective);
        Sequencing.join(flat, flat.statements.stream().map(Statement::rule).toList());
        FlatModel model = new FlatModel(
                List.copyOf(flat.names),
                flat.domains.toList(),
                statementsOf(flat),
                goal,
                objective,
                flat.ranks.build().toArray(),
                new Breakdown<>(List.copyOf(flat.costs)),
                flat.scale,
                wide,
                Collections.unmodifiableMap(flat.start),
                List.copyOf(phases),
                primary,
                List.copyOf(outputs));
        Bounds.requireSearchable(model, flat.line());
        return model;
    }

    /** Rules take their variables' domains for granted, and a restriction that failed has not been made. */
    private static List<Statement> statementsOf(FlatBuilder flat) {
        if (flat.domains.isEmptied()) {
            flat.fail();
        }
        return flat.statements.stream()
                .filter(statement -> Clause.isEmpty(statement.rule()))
                .findFirst()
                .map(List::of)
                .orElseGet(() -> List.copyOf(flat.statements));
    }

    /** Returns this model with more variables and rules, none of which may be on a wide sum. */
    public FlatModel extendedBy(Consumer<FlatBuilder> more) {
        FlatBuilder flat = new FlatBuilder();
        IntStream.range(flat.names.size(), names.size()).forEach(v -> flat.variable(names.get(v), domains.get(v)));
        flat.statements.addAll(statements);
        more.accept(flat);
        return new FlatModel(
                List.copyOf(flat.names),
                flat.domains.toList(),
                statementsOf(flat),
                goal,
                objective,
                ranks,
                costs,
                scale,
                wide,
                start,
                phases,
                primary,
                outputs);
    }

    /** Returns the variable that the search optimises: the objective, or its high digits. */
    public int searchedObjective() {
        return objectiveDigits().high();
    }

    /** Returns the objective in digits. One that is not wide is its own high digits, with a unit of 1. */
    public WideSums.Digits objectiveDigits() {
        return wide.of(objective).orElseGet(() -> new WideSums.Digits(objective, objective, Rule.FALSE, 1, 1));
    }

    /** Returns the question whether this model has a solution within some domains. */
    public FlatModel within(List<Domain> narrower) {
        return new FlatModel(
                names,
                narrower,
                statements,
                Goal.SATISFY,
                objective,
                ranks,
                costs,
                scale,
                wide,
                Map.of(),
                List.of(),
                new int[0],
                List.of());
    }

    /** Returns what is wrong with these values of all variables, if anything. It knows nothing of Choco. */
    public Optional<String> fault(long[] values) {
        for (int variable = 0; variable < values.length; variable++) {
            if (!domains.get(variable).contains(values[variable])) {
                return Optional.of(names.get(variable) + " cannot be " + values[variable]);
            }
        }
        return Stream.concat(wide.replaced().stream(), statements.stream())
                .filter(statement -> !statement.rule().holds(values))
                .findFirst()
                .map(statement -> "the constraint of line " + statement.line() + " is broken");
    }

    /** Returns a hash of the domains, rules and objective; nothing if a rule hides what it means. */
    public Optional<String> digest() {
        return Digest.of(
                names, domains, statements.stream().map(Statement::rule).toList(), goal, objective, wide.digits());
    }
}
