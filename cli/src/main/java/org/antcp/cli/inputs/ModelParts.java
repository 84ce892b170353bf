package org.antcp.cli.inputs;

import java.util.List;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.TextLayout;
import org.antcp.engine.SoftCost;
import org.antcp.formats.ModelAnswer;

/** The named costs of a model's solution and its changes from the start, as text and as JSON. Each is there only where it applies. */
public final class ModelParts {
    private static final int WIDEST_NAME = 40;

    private ModelParts() {}

    public static String text(ModelAnswer answer) {
        StringBuilder text = new StringBuilder();
        answer.changed()
                .ifPresent(changed -> TextLayout.field(
                        text, "Changed", TextLayout.count(changed, "decision variable") + ", against the start"));
        List<SoftCost> costs = answer.costs();
        int width = Math.min(
                        WIDEST_NAME,
                        costs.stream()
                                .mapToInt(cost -> cost.name().length())
                                .max()
                                .orElse(0))
                + 1;
        if (!costs.isEmpty()) {
            TextLayout.field(text, "Costs", String.format("%" + width + "s %9s %13s", "", "count", "cost"));
        }
        for (SoftCost cost : costs) {
            TextLayout.field(
                    text,
                    "",
                    String.format(
                            TextLayout.LOCALE, "%-" + width + "s %,9d %,13d", cost.name(), cost.count(), cost.cost()));
        }
        return text.toString();
    }

    public static Json.Fields fields(ModelAnswer answer) {
        Json.Fields fields = Json.object();
        answer.changed().ifPresent(changed -> fields.put("changed", changed));
        List<Json.Fields> costs = answer.costs().stream()
                .map(cost -> Json.object()
                        .with("name", cost.name())
                        .with("count", cost.count())
                        .with("cost", cost.cost()))
                .toList();
        return costs.isEmpty() ? fields : fields.with("costs", costs);
    }
}
