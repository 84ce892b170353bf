package org.antcp.cli.inputs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.antcp.carseq.InputException;
import org.antcp.cli.io.Abandonable;
import org.antcp.cli.io.Hashes;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.Scale;
import org.antcp.cli.io.TextLayout;
import org.antcp.cli.io.UsageException;
import org.antcp.cli.options.RunOptions;
import org.antcp.cli.options.ScoringOptions;
import org.antcp.engine.ModelException;
import org.antcp.engine.Problem;
import org.antcp.formats.ModelAnswer;
import org.antcp.formats.ModelFile;
import org.antcp.formats.ModelFileException;
import org.antcp.parallel.AntSolver;
import org.jspecify.annotations.Nullable;

/**
 * A model in XCSP3 or FlatZinc.
 *
 * @param hash gives that of the text that was parsed, if it is known
 * @param source the MiniZinc model that it was compiled from, if it was
 */
public record ModelInput(
        String name, ModelFile file, Abandonable<Optional<String>> hash, Optional<MiniZincModel> source)
        implements Input {
    public static ModelInput read(Path path) throws ModelFileException {
        return read(nameOf(path), path);
    }

    /** Few runs need the hash, so it is taken later. By then a pipe is empty, and a file may have been written again. */
    static ModelInput read(String name, Path path) throws ModelFileException {
        File source = path.toFile();
        long modified = source.lastModified();
        return new ModelInput(
                name,
                ModelFile.read(path),
                () -> source.isFile()
                        ? Optional.of(Hashes.of(path)).filter(any -> source.lastModified() == modified)
                        : Optional.empty(),
                Optional.empty());
    }

    /** Returns a conflict in the user's own lines; nothing if the solver's limits end the proof that there is one. */
    public Optional<Explanation> explain(AntSolver solver, BooleanSupplier cancelled) throws IOException {
        return source.isPresent()
                ? Optional.of(new MiniZincConflict(source.get(), solver.settings(), cancelled).explain())
                : Explanation.of(solver.explain(file.freeProblem(), cancelled));
    }

    public static String nameOf(Path path) {
        return String.valueOf(path.getFileName())
                .replaceFirst("(?i)(?<=.)(\\.(xml|mzn|fzn|fzn\\.json|json))?(\\.(gz|xz|lzma))?$", "");
    }

    @Override
    public ModelInput replanned(ScoringOptions options, @Nullable SavedSolution start) throws InputException {
        Integer most = options.maxChanged;
        if (most != null && (most < 0 || start == null)) {
            throw new UsageException(
                    most < 0
                            ? "--max-changed is a number of variables; give 0 or more"
                            : "--max-changed counts from an earlier result; give that with --start");
        }
        if (start == null) {
            return this;
        }
        if (start.isEmpty()) {
            throw start.matchesNothing("value for a variable of", name);
        }
        try {
            ModelFile started = file.withStart(start.values(), start.indices());
            // A proof under a limit holds only for that limit and that start.
            String limit = most == null ? "" : Json.write(List.of(most, start.values(), start.indices()));
            return new ModelInput(
                    name,
                    most == null ? started : started.withMaxChanged(most),
                    () -> hash.call().map(text -> text + limit),
                    source);
        } catch (ModelException e) {
            throw new InputException(
                    start.file(),
                    e.getMessage() + ", or leave out " + (most == null ? "--start" : "--start and --max-changed"));
        }
    }

    /** The start is part of the file by now. */
    @Override
    public Problem problem(RunOptions options, @Nullable SavedSolution start) {
        return file.problem();
    }

    @Override
    public Scale scale() {
        return Scale.of(file);
    }

    @Override
    public String identity(RunOptions options, List<Path> files) throws IOException {
        return Hashes.of(files);
    }

    @Override
    public Optional<String> fingerprint(String identity) throws IOException {
        return hash.call();
    }

    @Override
    public String goal() {
        return file.maximises() ? "maximise" : file.optimises() ? "minimise" : "satisfy";
    }

    @Override
    public Verdict judge(SavedSolution saved, boolean strict) throws InputException {
        Number claimed = file.optimises() ? saved.objective() : null;
        OptionalLong objective = claimed == null ? OptionalLong.empty() : scale().exactly(claimed);
        List<ModelAnswer> kept = new ArrayList<>();
        Optional<String> fault = (saved.isEmpty()
                        ? Optional.of(SavedSolution.EMPTY)
                        : file.check(saved.values(), objective, kept::add))
                .or(() -> claimed != null && objective.isEmpty()
                        ? Optional.of("the objective cannot be " + claimed)
                        : Optional.empty());
        Optional<ModelAnswer> answer = kept.stream().findAny();
        StringBuilder details = new StringBuilder();
        if (fault.isEmpty() && claimed != null) {
            TextLayout.field(details, "Objective", String.valueOf(scale().shown(objective)));
        }
        answer.map(ModelParts::text).ifPresent(details::append);
        return new Verdict(
                fault.stream().toList(),
                fault.isEmpty() ? objective : OptionalLong.empty(),
                answer.map(ModelParts::fields).orElseGet(Json::object),
                details.toString(),
                Optional.empty(),
                answer);
    }

    @Override
    public boolean progressesBySize(RunOptions options) {
        return !file.optimises();
    }
}
