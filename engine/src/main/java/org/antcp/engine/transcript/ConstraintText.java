package org.antcp.engine.transcript;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antcp.engine.branch.ConstraintGraph;
import org.antcp.engine.conflict.UserConstraints;
import org.chocosolver.solver.constraints.Constraint;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.variables.Variable;

/** Says in words what a Choco constraint is, with the reified constraints that it rests on written in. */
final class ConstraintText {
    /** The name that Choco gives to the truth of a constraint. */
    private static final Pattern TRUTH = Pattern.compile("REIF_\\d+");

    /** The constraints whose propagators write themselves as formulas. */
    private static final Set<String> FORMULAS = Set.of("ARITHM", "SUM", "MEMBER", "NOTMEMBER");

    private static final Pattern NUMBERS = Pattern.compile("\\d+");
    private static final int MOST_NAMED = 8;
    private static final int DEEPEST = 6;

    private final Recorder model;
    private final Map<Variable, Constraint> definitions = new HashMap<>();
    private final Set<Constraint> defined = Collections.newSetFromMap(new IdentityHashMap<>());

    ConstraintText(Recorder model, List<Constraint> standing) {
        this.model = model;
        for (Constraint constraint : standing) {
            // The first constraint on such a Boolean is the one that it was made for.
            Variable truth = constraint.getName().contains("REIF")
                    ? constraint.getPropagator(0).getVar(0)
                    : null;
            if (truth != null
                    && TRUTH.matcher(truth.getName()).matches()
                    && definitions.putIfAbsent(truth, constraint) == null) {
                defined.add(constraint);
            }
        }
    }

    private static Stream<Variable> roots(Constraint constraint) {
        return ConstraintGraph.variablesOf(constraint)
                .flatMap(ConstraintGraph::roots)
                .filter(variable -> !variable.isAConstant())
                .distinct();
    }

    boolean isDefinition(Constraint constraint) {
        return defined.contains(constraint);
    }

    /** Returns some constraints, and the definitions of the truths that they use. */
    List<Constraint> withDefinitions(List<Constraint> some) {
        List<Constraint> all = new ArrayList<>(some);
        Set<Constraint> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int i = 0; i < all.size() && !definitions.isEmpty(); i++) {
            roots(all.get(i))
                    .map(definitions::get)
                    .filter(definition -> definition != null && seen.add(definition))
                    .forEach(all::add);
        }
        return all;
    }

    private Stream<String> variables(List<Constraint> group) {
        return withDefinitions(group).stream()
                .flatMap(ConstraintText::roots)
                .filter(variable -> !definitions.containsKey(variable))
                .distinct()
                .map(Variable::getName);
    }

    /** Constraints from one line of a program have the same name, and variables that differ only in their numbers. */
    UserConstraints.Kind kind(List<Constraint> group) {
        List<String> names = variables(group).toList();
        return new UserConstraints.Kind(
                group.get(0).getName()
                        + names.stream()
                                .map(name -> NUMBERS.matcher(name).replaceAll(""))
                                .distinct()
                                .sorted()
                                .toList(),
                names.isEmpty() ? "" : names.get(names.size() - 1));
    }

    UserConstraints.Member describe(List<Constraint> group) {
        String text = group.stream().map(one -> text(one, DEEPEST)).collect(Collectors.joining(" and "));
        return new UserConstraints.Member(0, text, variables(group).toList());
    }

    private String text(Constraint constraint, int depth) {
        Propagator<?>[] all = constraint.getPropagators();
        Recorder.Call inner = all.length > 1 && constraint.getName().contains("REIF") ? model.makers.get(all[1]) : null;
        Constraint reified = inner == null ? null : inner.made();
        if (reified != null && reified.isReified() && depth > 0) {
            String meaning = text(reified, depth - 1);
            return isDefinition(constraint) ? meaning : all[0].getVar(0).getName() + " <-> " + meaning;
        }
        List<String> names = ConstraintGraph.variablesOf(constraint)
                .filter(variable -> !variable.isAConstant())
                .map(Variable::getName)
                .toList();
        String text = all.length == 1 && names.size() <= MOST_NAMED && FORMULAS.contains(constraint.getName())
                ? formula(constraint)
                : constraint.getName().toLowerCase(Locale.ROOT) + "(" + list(names) + ")";
        for (Variable truth : roots(constraint).toList()) {
            Constraint definition = definitions.get(truth);
            if (definition != null && !definition.equals(constraint) && depth > 0) {
                text = text.replaceAll(
                        truth.getName() + "\\b", Matcher.quoteReplacement("(" + text(definition, depth - 1) + ")"));
            }
        }
        return text;
    }

    /** The last variable is often the result, and so is always shown. */
    private static String list(List<String> names) {
        return names.size() <= MOST_NAMED
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMED / 2)) + ", ..., " + names.get(names.size() - 1);
    }

    /** Choco writes some propagators with the domains of their variables, and some in a shorthand of its own. */
    private static String formula(Constraint constraint) {
        String text = constraint.getPropagator(0).toString();
        for (Variable variable : ConstraintGraph.variablesOf(constraint).toList()) {
            text = variable.isAConstant() ? text : text.replace(variable.toString(), variable.getName());
        }
        return text.replaceFirst("^prop\\((.*)\\)$", "$1")
                .replace(".GEQ.", " >= ")
                .replace(".EQ.", " = ")
                .replace(".NEQ.", " != ")
                .replace("=/=", "!=")
                .replaceFirst(" \\+ 0$", "");
    }
}
