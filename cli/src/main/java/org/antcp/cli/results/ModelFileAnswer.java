package org.antcp.cli.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.antcp.carseq.text.Sheet;
import org.antcp.carseq.text.WorkbookWriter;
import org.antcp.cli.inputs.Explanation;
import org.antcp.cli.inputs.ModelInput;
import org.antcp.cli.inputs.ModelParts;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.TextLayout;
import org.antcp.cli.options.RunOptions;
import org.antcp.formats.ModelAnswer;
import org.antcp.formats.ModelFormat;
import org.antcp.parallel.Result;
import org.antcp.parallel.Status;
import org.jspecify.annotations.Nullable;

/** The answer to a model in XCSP3 or FlatZinc. */
public record ModelFileAnswer(
        ModelInput input, RunOptions options, Result result, ModelAnswer checked, Optional<Explanation> conflict)
        implements Answer {
    /** Returns this answer with the reason why there is no solution. */
    public ModelFileAnswer explainedBy(Explanation found) {
        return new ModelFileAnswer(input, options, result, checked, Optional.of(found));
    }

    @Override
    public Status status() {
        return checked.status();
    }

    @Override
    public OptionalLong bound() {
        return checked.bound();
    }

    @Override
    public int variables() {
        return result.variables();
    }

    @Override
    public @Nullable Object solution() {
        return checked.hasSolution() ? checked.values() : null;
    }

    @Override
    public String solutionFile(boolean csv) {
        return csv ? Sheet.write(",", rows()) : checked.text();
    }

    @Override
    public byte[] workbook() {
        return new WorkbookWriter().sheet("Solution", rows(), Set.of(0)).bytes();
    }

    private List<List<String>> rows() {
        List<List<String>> rows = new ArrayList<>(List.of(List.of("variable", "value")));
        checked.values().forEach((name, value) -> rows.add(List.of(name, value.toString())));
        return rows;
    }

    @Override
    public Json.Fields fields() {
        Json.Fields fields =
                Json.object().with("reason", checked.caveat().orElse(null)).with(ModelParts.fields(checked));
        if (checked.hasSolution() && !checked.indices().isEmpty()) {
            fields = fields.with("indices", checked.indices());
        }
        if (conflict.isPresent()) {
            fields = fields.with(
                            "conflict",
                            conflict.get().constraints().stream()
                                    .map(one -> Json.object()
                                            .with("line", one.number())
                                            .with("text", one.text()))
                                    .toList())
                    .with("conflictIsMinimal", conflict.get().minimal());
        }
        return checked.objectives().size() > 1 ? fields.with("ranks", checked.objectives()) : fields;
    }

    @Override
    public String size() {
        return (input.file().format() == ModelFormat.XCSP3 ? "XCSP3, " : "FlatZinc, ")
                + TextLayout.count(variables(), "decision variable");
    }

    @Override
    public String meaning() {
        String found = checked.objective().isPresent()
                ? "objective " + input.scale().shown(checked.objective())
                        + (checked.objectives().size() > 1
                                ? ", which weighs the ranked objectives " + checked.objectives()
                                : "")
                : "a solution";
        return switch (status()) {
                    case INFEASIBLE ->
                        options.scoring.maxChanged != null
                                ? "there is no solution within "
                                        + TextLayout.count(options.scoring.maxChanged, "change")
                                        + " of the start; try a higher --max-changed"
                                : "there is no solution" + (conflict.isEmpty() ? "; solve --explain says why" : "");
                    case UNKNOWN ->
                        "no solution yet; at most " + result.assigned() + " of " + variables()
                                + " variables were assigned";
                    case OPTIMAL -> found + ", and no solution is better";
                    case FEASIBLE ->
                        found
                                + (bound().isPresent()
                                        ? "; the bound is " + input.scale().shown(bound())
                                        : "")
                                + TextLayout.gap(gap());
                }
                + checked.caveat().map(caveat -> "; " + caveat).orElse("");
    }

    @Override
    public String details() {
        StringBuilder text = new StringBuilder();
        checked.values()
                .forEach((name, value) ->
                        TextLayout.field(text, text.isEmpty() ? "Solution" : "", name + " = " + value));
        text.insert(0, ModelParts.text(checked));
        conflict.ifPresent(found -> {
            TextLayout.field(text, "Conflict", heading(found));
            found.constraints().forEach(one -> TextLayout.field(text, "", "line " + one.number() + ": " + one.text()));
        });
        return text.toString();
    }

    private static String heading(Explanation found) {
        int size = found.constraints().size();
        return size == 0
                ? "the declarations alone allow no solution"
                : (size == 1 ? "this constraint cannot hold" : "these " + size + " constraints cannot hold together")
                        + (found.minimal()
                                ? size == 1 ? "" : "; without any one, the others can"
                                : "; fewer may conflict too");
    }
}
