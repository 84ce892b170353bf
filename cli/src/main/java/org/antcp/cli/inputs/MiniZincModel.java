package org.antcp.cli.inputs;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.antcp.carseq.InputException;
import org.antcp.carseq.text.TextFile;
import org.antcp.cli.io.FinishedProcess;
import org.antcp.cli.io.Hashes;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.OutputFiles;
import org.antcp.cli.io.Scratch;
import org.antcp.cli.io.UsageException;
import org.antcp.formats.ModelFile;
import org.antcp.formats.ModelFileException;

/** A MiniZinc model with its data files. The {@code minizinc} on the path compiles it, with Ant-CP's library of constraints. */
public record MiniZincModel(Path model, List<Path> data) {
    private static final Pattern INCLUDE = Pattern.compile("\\binclude\\s*\"([^\"\\n]+)\"");
    private static final Pattern INCLUDED = Pattern.compile("(?m)^\\{.*\"included_files\".*\\}$");
    private static final String HOME = "antcp.minizinc";

    public static boolean isModel(Path file) {
        return OutputFiles.hasExtension(file, ".mzn") && !Files.isDirectory(file);
    }

    /** Data may also be JSON, but only where the user names it. */
    public static boolean isData(Path file) {
        return OutputFiles.hasExtension(file, ".dzn");
    }

    /** Returns the names of the files without their endings, joined by hyphens. */
    public String name() {
        return Stream.concat(Stream.of(model), data.stream())
                .map(file -> String.valueOf(file.getFileName()).replaceFirst("(?i)(?<=.)\\.(mzn|dzn|json)$", ""))
                .collect(Collectors.joining("-"));
    }

    /** Returns the model, the includes that a scan finds, and the data. Stored files hold their hash, so the scan must not change. */
    public List<Path> files() throws InputException {
        List<Path> files = new ArrayList<>(List.of(model));
        for (int i = 0; i < files.size(); i++) {
            Path from = files.get(i);
            for (Matcher include = INCLUDE.matcher(TextFile.read(from)); include.find(); ) {
                File included = new File(from.toFile().getParentFile(), include.group(1));
                if (included.isFile() && !files.contains(included.toPath().normalize())) {
                    files.add(included.toPath().normalize());
                }
            }
        }
        files.addAll(data);
        return files;
    }

    /** Returns the files that MiniZinc says the model includes, and that {@link #files} misses; none if it cannot say. */
    public List<Path> missedIncludes() throws IOException {
        if (compiler().isEmpty() || System.getProperty(HOME) == null) {
            return List.of();
        }
        Matcher answer =
                INCLUDED.matcher(ask(List.of(model), "--model-interface-only").output());
        List<Path> missed = new ArrayList<>();
        if (answer.find() && Json.read(model, answer.group()).get("included_files") instanceof List<?> names) {
            names.stream()
                    .map(name -> Path.of(String.valueOf(name)))
                    .filter(Files::isRegularFile)
                    .sorted()
                    .forEach(missed::add);
        }
        files().forEach(found -> missed.removeIf(file -> OutputFiles.isSame(file, found)));
        return missed;
    }

    /** Compiles and reads the model. */
    public ModelInput read() throws IOException {
        if (compiler().isEmpty() && data.isEmpty()) {
            try {
                // FlatZinc under another name needs no compiler.
                return ModelInput.read(name(), model);
            } catch (ModelFileException e) {
                throw Files.exists(model) ? noCompiler() : e;
            }
        }
        return compiled(flat -> {
            try (Stream<String> lines = Files.lines(flat, StandardCharsets.ISO_8859_1)) {
                // MiniZinc's comments name the scratch folder, which is another each time.
                Optional<String> hash = Optional.of(Hashes.ofLines(lines.filter(line -> !line.startsWith("%"))));
                return new ModelInput(name(), ModelFile.read(flat), () -> hash, Optional.of(this));
            } catch (ModelFileException e) {
                throw new InputException(
                        model,
                        String.valueOf(e.getMessage())
                                .replaceFirst(Pattern.quote(flat.toString()) + "(:\\d+)?:", "once compiled,"));
            }
        });
    }

    /** Compiles the model, and returns the FlatZinc. */
    public byte[] flatZinc() throws IOException {
        return compiled(Files::readAllBytes);
    }

    interface Use<T> {
        T of(Path flatZinc) throws IOException;
    }

    private static Optional<Path> compiler() {
        return Stream.of(Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1))
                .filter(folder -> !folder.isEmpty())
                .map(folder -> Path.of(folder, "minizinc"))
                .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file))
                .findFirst();
    }

    private InputException noCompiler() {
        return new InputException(
                model,
                "is a MiniZinc model, and there is no minizinc on the PATH to compile it; install MiniZinc"
                        + " from www.minizinc.org, or on Debian and Ubuntu with: apt install minizinc");
    }

    <T> T compiled(Use<T> use, String... options) throws IOException {
        List<Path> given = Stream.concat(Stream.of(model), data.stream()).toList();
        for (Path file : given) {
            if (!Files.isRegularFile(file)) {
                throw new InputException(file, "there is no such file; check the path");
            }
            if (!file.equals(model) && !isData(file) && !OutputFiles.hasExtension(file, ".json")) {
                throw new InputException(file, "is no data file of MiniZinc; end its name in .dzn or .json");
            }
        }
        try (Scratch scratch = new Scratch()) {
            Path flat = scratch.file("model.fzn");
            FinishedProcess compiler = compile(flat, options);
            if (!compiler.succeeded() || !Files.exists(flat)) {
                throw new InputException(model, "MiniZinc cannot compile it: " + compiler.complaint());
            }
            return use.of(flat);
        }
    }

    /** Has MiniZinc write the FlatZinc to a file. */
    FinishedProcess compile(Path flat, String... options) throws IOException {
        return ask(
                Stream.concat(Stream.of(model), data.stream()).toList(),
                Stream.concat(Stream.of(options), Stream.of("-c", "--no-output-ozn", "--fzn", flat.toString()))
                        .toArray(String[]::new));
    }

    private FinishedProcess ask(List<Path> files, String... options) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                compiler().orElseThrow(this::noCompiler).toString(),
                "--solver",
                solverConfiguration().toString()));
        command.addAll(List.of(options));
        // An absolute path cannot be taken for an option.
        files.forEach(file -> command.add(file.toAbsolutePath().toString()));
        return FinishedProcess.run(command);
    }

    /** Returns the file that tells MiniZinc of this solver. */
    public static Path solverConfiguration() {
        String home = System.getProperty(HOME);
        if (home == null) {
            throw new UsageException("the solver's own files are not known; run this through bin/antcp");
        }
        return Path.of(home, "antcp.msc");
    }
}
