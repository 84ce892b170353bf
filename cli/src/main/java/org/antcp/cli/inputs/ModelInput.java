package org.antcp.cli.inputs;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.antcp.carseq.InputException;
import org.antcp.cli.io.Abandonable;
import org.antcp.cli.io.Hashes;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.TextLayout;
import org.antcp.cli.options.RunOptions;
import org.antcp.engine.Problem;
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
    public Problem problem(RunOptions options, @Nullable SavedSolution start) throws InputException {
        if (start == null) {
            return file.problem();
        }
        Map<String, Integer> values = file.start(start.values());
        // A true solution may show only variables that are not searched.
        if (start.isEmpty()
                || (values.isEmpty()
                        && file.check(start.values(), OptionalLong.empty()).isPresent())) {
            throw start.matchesNothing("value for a variable of", name);
        }
        return file.problem().withStart(values);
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
        Long claimed = file.optimises() ? saved.objective() : null;
        OptionalLong objective = claimed == null ? OptionalLong.empty() : OptionalLong.of(claimed);
        Optional<String> fault =
                saved.isEmpty() ? Optional.of(SavedSolution.EMPTY) : file.check(saved.values(), objective);
        StringBuilder details = new StringBuilder();
        if (fault.isEmpty() && claimed != null) {
            TextLayout.field(details, "Objective", claimed.toString());
        }
        return new Verdict(
                fault.stream().toList(),
                fault.isEmpty() ? objective : OptionalLong.empty(),
                Json.object(),
                details.toString());
    }

    @Override
    public boolean progressesBySize(RunOptions options) {
        return !file.optimises();
    }
}
