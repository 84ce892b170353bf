package org.antcp.cli.inputs;

import org.antcp.carseq.InputException;
import org.antcp.carseq.Measure;
import org.antcp.cli.io.UsageException;
import org.antcp.cli.options.ScoringOptions;

/** What a path holds, before the options have had their say. */
public sealed interface Source permits DayFolder, Input {
    /** Returns the instance as these options read and score it. */
    default Input with(ScoringOptions scoring) throws InputException {
        Measure measure = scoring.measure;
        Input input = this instanceof DayFolder folder ? folder.read(scoring.day) : (Input) this;
        if (scoring.day != null && !(input instanceof DayInput)) {
            throw new UsageException("--day is for a plant's day in Renault's format; leave it out");
        }
        if (scoring.replans() && !(input instanceof DayInput)) {
            throw new UsageException(
                    "--freeze and --max-moved are for a plant's day in Renault's format; leave them out"
                            + (input instanceof ModelInput ? ", or give --max-changed" : ""));
        }
        if (scoring.maxChanged != null && input instanceof DayInput) {
            throw new UsageException("--max-changed is for models; for a plant's day, give --max-moved");
        }
        if (scoring.maxChanged != null && !(input instanceof ModelInput)) {
            throw new UsageException("--max-changed is for models; leave it out");
        }
        if (input instanceof ModelInput && (scoring.strict || measure != null)) {
            throw new UsageException("--strict and --measure are for car sequencing; leave them out");
        }
        if (input instanceof DayInput && (scoring.strict || measure == Measure.WINDOWS)) {
            throw new UsageException("a plant's day has its own score; leave out --strict and --measure");
        }
        return input instanceof CsplibInput cars && measure != null
                ? new CsplibInput(cars.instance().withMeasure(measure))
                : input;
    }
}
