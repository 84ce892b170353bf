package org.antcp.cli.inputs;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import org.antcp.cli.io.Json;
import org.antcp.formats.ModelAnswer;

/**
 * What {@code check} finds.
 *
 * @param faults none if the solution is valid
 * @param fields the JSON fields that only this kind of instance has
 * @param details the lines that follow the faults
 * @param cars the sequence, if it has the right cars
 * @param model the solution of a model, if it keeps the constraints
 */
public record Verdict(
        List<String> faults,
        OptionalLong objective,
        Json.Fields fields,
        String details,
        Optional<CarInput.Sequence> cars,
        Optional<ModelAnswer> model) {}
