package org.antcp.cli.inputs;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.antcp.carseq.InputException;
import org.antcp.cli.io.Scratch;
import org.antcp.formats.ModelFile;
import org.antcp.formats.ModelFileException;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Result;
import org.antcp.parallel.Status;

/**
 * Explains a MiniZinc model that has no solution. Mostly its FlatZinc does, as each item of that knows its origin. But where MiniZinc
 * meets the conflict itself, it writes nothing but "false". Then whole constraint items are left out of the model, one by one.
 */
final class MiniZincConflict {
    /** Comments, strings and quoted names, which may hold anything; and what begins, nests and ends an item. */
    private static final Pattern TOKEN = Pattern.compile(
            "%[^\\n]*+|/\\*(?s:.*?)\\*/|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'[^'\\n]*+'|\\bconstraint\\b|[(\\[{}\\]);]");

    private static final int LONGEST_TEXT = 200;

    private record Item(int start, int end) {}

    private final MiniZincModel model;
    private final AntSolver solver;
    private final BooleanSupplier cancelled;

    MiniZincConflict(MiniZincModel model, AntSolver solver, BooleanSupplier cancelled) {
        this.model = model;
        this.solver = solver;
        this.cancelled = cancelled;
    }

    Optional<Explanation> explain() throws IOException {
        MiniZincOrigins origins = new MiniZincOrigins(model.files());
        ModelFile traced = model.compiled(
                flat -> {
                    String text = new String(Files.readAllBytes(flat), StandardCharsets.UTF_8);
                    return ModelFile.read(
                            Files.write(flat, text.lines().map(origins::rewrite).toList()));
                },
                "-g",
                "--keep-paths");
        Optional<Explanation> found = Explanation.of(solver.explain(traced.freeProblem(), cancelled));
        boolean placed =
                found.stream().flatMap(one -> one.constraints().stream()).allMatch(line -> line.number() > 0);
        return placed ? found : Optional.of(byItems());
    }

    private Explanation byItems() throws IOException {
        String text = new String(Files.readAllBytes(model.model()), StandardCharsets.UTF_8);
        long start = System.nanoTime();
        long nanos = solver.settings().timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
        BooleanSupplier over = () -> cancelled.getAsBoolean() || System.nanoTime() - start > nanos;
        List<Explanation.Line> kept = new ArrayList<>();
        boolean minimal = true;
        for (Item item : items(text)) {
            String own = text.substring(item.start(), item.end());
            String without = text.substring(0, item.start()) + blank(own) + text.substring(item.end());
            Status status = !over.getAsBoolean() ? solve(without, over) : Status.UNKNOWN;
            if (status == Status.INFEASIBLE) {
                text = without;
            } else {
                String said = own.replaceFirst("^constraint", "")
                        .replaceFirst(";$", "")
                        .strip()
                        .replaceAll("\\s+", " ");
                kept.add(new Explanation.Line(
                        lineOf(text, item.start()),
                        said.length() > LONGEST_TEXT ? said.substring(0, LONGEST_TEXT) + "..." : said));
                minimal &= status != Status.UNKNOWN;
            }
        }
        for (Path file : model.files().stream()
                .skip(1)
                .filter(file -> !model.data().contains(file))
                .toList()) {
            if (!items(new String(Files.readAllBytes(file), StandardCharsets.UTF_8))
                    .isEmpty()) {
                int at = Math.max(0, text.indexOf(String.valueOf(file.getFileName())));
                kept.add(new Explanation.Line(lineOf(text, at), "the constraints of " + file.getFileName()));
                minimal = false;
            }
        }
        return new Explanation(kept, minimal);
    }

    private static int lineOf(String text, int position) {
        return 1 + (int) text.chars().limit(position).filter(c -> c == '\n').count();
    }

    private static String blank(String text) {
        return text.chars().mapToObj(c -> c == '\n' ? "\n" : " ").collect(Collectors.joining());
    }

    private static List<Item> items(String text) {
        List<Item> items = new ArrayList<>();
        int start = -1;
        int depth = 0;
        for (Matcher token = TOKEN.matcher(text); token.find(); ) {
            depth += "([{".contains(token.group()) ? 1 : ")]}".contains(token.group()) ? -1 : 0;
            if (depth == 0 && token.group().equals("constraint")) {
                start = token.start();
            } else if (depth == 0 && token.group().equals(";") && start >= 0) {
                items.add(new Item(start, token.end()));
                start = -1;
            }
        }
        if (start >= 0) {
            items.add(new Item(start, text.length()));
        }
        return items;
    }

    private Status solve(String text, BooleanSupplier over) throws IOException {
        try (Scratch scratch = new Scratch()) {
            MiniZincModel part = new MiniZincModel(Files.writeString(scratch.file("part.mzn"), text), model.data());
            Path folder = model.model().toAbsolutePath().resolveSibling(".");
            ModelFile file = part.compiled(ModelFile::read, "-I", folder.toString());
            AtomicBoolean solved = new AtomicBoolean();
            Result result = AntSolver.builder()
                    .threads(solver.settings().threads())
                    .cycles(Long.MAX_VALUE)
                    .onImprovement(better -> solved.compareAndSet(false, better.hasSolution()))
                    .build()
                    .solve(file.problem(), () -> solved.get() || over.getAsBoolean());
            return file.answer(result).status();
        } catch (InputException | ModelFileException e) {
            return Status.UNKNOWN;
        }
    }
}
