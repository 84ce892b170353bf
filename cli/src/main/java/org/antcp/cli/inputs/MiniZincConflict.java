package org.antcp.cli.inputs;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antcp.carseq.InputException;
import org.antcp.cli.io.FinishedProcess;
import org.antcp.cli.io.Scratch;
import org.antcp.engine.conflict.ConflictSearch;
import org.antcp.engine.conflict.UserConstraints;
import org.antcp.engine.conflict.Verdict;
import org.antcp.formats.ModelAnswer;
import org.antcp.formats.ModelFile;
import org.antcp.formats.ModelFileException;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Result;
import org.antcp.parallel.Settings;
import org.antcp.parallel.Status;

/**
 * Finds a conflict of a MiniZinc model that has no solution: first among its constraint items, and then among the rounds of their
 * loops. Each question compiles a copy of the model. Its FlatZinc would not do, as MiniZinc simplifies one constraint by another, and
 * may even credit it to the wrong one.
 */
final class MiniZincConflict {
    private static final int LONGEST_TEXT = 200;
    private static final String MARK = "antcp-round ";

    /** An item with more rounds stays whole, as MiniZinc would take too long to choose among them. */
    private static final int MOST_ROUNDS = 5_000;

    /** What a cycle of the solver counts for. */
    private static final long WORK_PER_CYCLE = 4_000;

    private record Item(Path file, MiniZincItem place) {}

    /** An item, or one round of its loops, given by the values of their indices. */
    private record Member(Item item, String round) {}

    private final MiniZincModel model;
    private final Path folder;
    private final Settings settings;
    private final BooleanSupplier over;
    private final Map<Path, String> texts = new LinkedHashMap<>();
    private final List<Item> items = new ArrayList<>();
    private boolean minimal;

    /** The time limit counts from now. */
    MiniZincConflict(MiniZincModel model, Settings settings, BooleanSupplier cancelled) throws IOException {
        this.model = model;
        this.settings = settings;
        folder = model.model().toAbsolutePath().resolveSibling(".").normalize();
        long start = System.nanoTime();
        long nanos = settings.timeLimit().map(Duration::toNanos).orElse(Long.MAX_VALUE);
        over = () -> cancelled.getAsBoolean() || System.nanoTime() - start > nanos;
        for (Path file : model.files()) {
            Path own = folder.relativize(file.toAbsolutePath().normalize());
            if (!model.data().contains(file) && !own.startsWith("..")) {
                String text = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
                texts.put(own, text);
                MiniZincItem.all(text).forEach(place -> items.add(new Item(own, place)));
            }
        }
    }

    Explanation explain() throws IOException {
        try {
            List<Member> members =
                    shrink(items.stream().map(item -> new Member(item, "")).toList());
            List<Member> rounds = over.getAsBoolean() ? members : rounds(members);
            boolean whole = rounds.equals(members)
                    && members.stream()
                            .allMatch(one -> one.item().place().indices().isEmpty());
            minimal &= whole || !over.getAsBoolean();
            return new Explanation(
                    (rounds.equals(members) ? members : shrink(rounds))
                            .stream().map(this::line).toList(),
                    minimal);
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private List<Member> shrink(List<Member> all) {
        Function<BitSet, List<Member>> pick =
                chosen -> chosen.stream().mapToObj(all::get).toList();
        ConflictSearch search = new ConflictSearch(
                all.stream()
                        .map(member -> new UserConstraints.Kind(member.item().toString(), member.round()))
                        .toList(),
                (chosen, work) -> decide(pick.apply(chosen), work),
                over);
        search.run();
        minimal = search.isMinimal();
        return pick.apply(search.conflict());
    }

    private String text(Item item) {
        return texts.getOrDefault(item.file(), "");
    }

    private Explanation.Line line(Member member) {
        Item item = member.item();
        String said = item.place().said(text(item), !member.round().isEmpty());
        return new Explanation.Line(
                item.place().line(text(item)),
                (said.length() > LONGEST_TEXT ? said.substring(0, LONGEST_TEXT) + "..." : said)
                        + (member.round().isEmpty() ? "" : ", where " + member.round())
                        + (item.file().equals(model.model().getFileName()) ? "" : ", in " + item.file()));
    }

    /** Has MiniZinc print the rounds of some items. One whose rounds have no plain names of their own stays whole. */
    private List<Member> rounds(List<Member> whole) throws IOException {
        List<Item> looping = whole.stream()
                .map(Member::item)
                .filter(item -> !item.place().indices().isEmpty())
                .toList();
        List<String> printed;
        try (Scratch scratch = new Scratch()) {
            MiniZincModel copy = write(
                    scratch,
                    item -> !looping.contains(item)
                            ? ""
                            : item.place()
                                    .wrapped(
                                            text(item),
                                            "if trace(\"\\n" + MARK + looping.indexOf(item) + " \" ++ "
                                                    + item.place().key() + " ++ \"\\n\", false) then (",
                                            ") else true endif"));
            FinishedProcess compiler = copy.compile(scratch.file("rounds.fzn"), searching(scratch));
            printed = compiler.succeeded()
                    ? (compiler.output() + compiler.errors()).lines().toList()
                    : List.of();
        }
        List<Member> all = new ArrayList<>();
        for (Member member : whole) {
            String mark = MARK + looping.indexOf(member.item()) + " ";
            List<String> own = printed.stream()
                    .filter(line -> line.startsWith(mark))
                    .map(line -> line.substring(mark.length()))
                    .toList();
            boolean plain = !own.isEmpty()
                    && own.size() <= MOST_ROUNDS
                    && Set.copyOf(own).size() == own.size()
                    && own.stream().noneMatch(round -> round.matches(".*(X_INTRODUCED|[\"\\\\]).*"));
            all.addAll(
                    plain
                            ? own.stream()
                                    .map(round -> new Member(member.item(), round))
                                    .toList()
                            : List.of(member));
        }
        return all;
    }

    /** Writes the model's files, with another text for each item. */
    private MiniZincModel write(Scratch scratch, Function<Item, String> replacement) throws IOException {
        for (Map.Entry<Path, String> file : texts.entrySet()) {
            StringBuilder text = new StringBuilder(file.getValue());
            IntStream.iterate(items.size() - 1, i -> i >= 0, i -> i - 1)
                    .mapToObj(items::get)
                    .filter(item -> item.file().equals(file.getKey()))
                    .forEach(item ->
                            text.replace(item.place().start(), item.place().end(), replacement.apply(item)));
            Path copy = scratch.file(file.getKey().toString());
            Files.createDirectories(copy.resolveSibling(".").normalize());
            Files.writeString(copy, text);
        }
        return new MiniZincModel(scratch.file(String.valueOf(model.model().getFileName())), model.data());
    }

    /** Returns the options by which MiniZinc includes a file's copy if there is one, and else the file. */
    private String[] searching(Scratch scratch) {
        return new String[] {"-I", scratch.folder.toString(), "-I", folder.toString()};
    }

    private String only(Item item, List<Member> chosen) {
        List<String> rounds = chosen.stream()
                .filter(member -> member.item().equals(item))
                .map(Member::round)
                .toList();
        if (rounds.isEmpty() || rounds.contains("")) {
            return rounds.isEmpty() ? "" : item.place().wrapped(text(item), "", "");
        }
        String list = rounds.stream().collect(Collectors.joining("\", \"", "[\"", "\"]"));
        return item.place()
                .wrapped(
                        text(item),
                        "if let { string: antcp_key = " + item.place().key() + " } in exists(antcp_round in " + list
                                + ")(antcp_round = antcp_key) then (",
                        ") else true endif");
    }

    private Verdict decide(List<Member> chosen, long work) {
        try (Scratch scratch = new Scratch()) {
            ModelFile file = write(scratch, item -> only(item, chosen)).compiled(ModelFile::read, searching(scratch));
            AtomicBoolean solved = new AtomicBoolean();
            Result result = AntSolver.builder()
                    .threads(settings.threads())
                    .cycles(work / WORK_PER_CYCLE)
                    .onImprovement(better -> solved.compareAndSet(false, better.hasSolution()))
                    .build()
                    .solve(file.problem(), () -> solved.get() || over.getAsBoolean());
            ModelAnswer answer = file.answer(result);
            Verdict.Kind kind = answer.hasSolution()
                    ? Verdict.Kind.SOLVABLE
                    : answer.status() == Status.INFEASIBLE
                            ? Verdict.Kind.CONFLICTING
                            : answer.caveat().isPresent() ? Verdict.Kind.UNKNOWABLE : Verdict.Kind.OPEN;
            return new Verdict(kind, result.cycles() * WORK_PER_CYCLE);
        } catch (InputException | ModelFileException e) {
            return new Verdict(Verdict.Kind.UNKNOWABLE, 0);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
