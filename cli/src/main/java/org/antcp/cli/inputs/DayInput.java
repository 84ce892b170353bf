package org.antcp.cli.inputs;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.antcp.carseq.CarClass;
import org.antcp.carseq.Day;
import org.antcp.carseq.DayFile;
import org.antcp.carseq.InputException;
import org.antcp.carseq.Instance;
import org.antcp.carseq.Objective;
import org.antcp.carseq.Score;
import org.antcp.cli.io.Hashes;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.Terminal;
import org.antcp.cli.io.TextLayout;
import org.antcp.cli.io.UsageException;
import org.antcp.cli.options.RunOptions;
import org.antcp.cli.options.ScoringOptions;
import org.antcp.engine.Problem;
import org.jspecify.annotations.Nullable;

/**
 * A plant's day, whose cars are known by their idents. Its ratios are objectives, so it is never strict.
 *
 * @param start the earlier plan; empty if there is none
 * @param notes those of the files, and those of the start
 */
public record DayInput(Day day, List<String> start, List<String> notes) implements CarInput {
    DayInput(Day day) {
        this(day, List.of(), day.notes());
    }

    @Override
    public Instance instance() {
        return day.instance();
    }

    @Override
    public DayInput replanned(ScoringOptions options, @Nullable SavedSolution earlier) throws InputException {
        if (earlier == null && !options.replans()) {
            return this;
        }
        List<String> idents = earlier == null ? day.plantOrder() : idents(earlier);
        Set<String> today = Set.copyOf(day.plantOrder());
        if (earlier != null && idents.stream().noneMatch(today::contains)) {
            throw earlier.matchesNothing("car of the day", day.date());
        }
        int freeze = Objects.requireNonNullElse(options.freeze, 0);
        Day changed = UsageException.blame(() -> {
            Day frozen = (earlier == null ? day : day.replan(idents)).freeze(freeze);
            return options.maxMoved == null ? frozen : frozen.maxMoved(options.maxMoved);
        });
        List<String> more = new ArrayList<>(changed.notes());
        if (earlier == null) {
            more.add("there is no --start, so the plant's own order is the start");
        }
        return new DayInput(changed, idents, more);
    }

    /** The start is part of the day by now. */
    @Override
    public Problem problem(RunOptions options, @Nullable SavedSolution saved) {
        Problem problem = day.problem(options.rates);
        options.start = problem.start();
        return problem;
    }

    /** The start decides how the classes are numbered, so it counts even where it is no rule. */
    @Override
    public String identity(RunOptions options, List<Path> files) throws IOException {
        return Json.write(Arrays.asList(
                Hashes.of(files), day.date(), day.cars(), options.scoring.freeze, options.scoring.maxMoved, start));
    }

    @Override
    public String readingText() {
        StringBuilder text = new StringBuilder();
        TextLayout.field(
                text,
                "Day",
                day.date() + ": " + TextLayout.count(day.cars(), "car") + ", after "
                        + previous().size() + " of the previous day");
        notes.forEach(note -> TextLayout.field(text, "Note", note));
        return text.toString();
    }

    @Override
    public Json.Fields readingFields() {
        return Json.object()
                .with(
                        "day",
                        Json.object()
                                .with("date", day.date())
                                .with("cars", day.cars())
                                .with("previousCars", previous().size()))
                .with("notes", notes);
    }

    @Override
    public List<String> readingNotes() {
        return notes;
    }

    /** Returns the previous day's last cars. */
    public List<CarClass> previous() {
        return instance().plantRules().orElseThrow().previous();
    }

    @Override
    public Sequence sequence(int[] values) {
        return sequence(day.idents(values));
    }

    private Sequence sequence(List<String> idents) {
        Score score = day.check(idents);
        return new Sequence(
                idents,
                score.isScored() ? day.classesOf(idents) : List.of(),
                score,
                score.isScored() ? day.changes(idents) : Optional.empty(),
                () -> DayFile.ranks(idents),
                () -> DayFile.spreadsheetCsv(day, idents),
                () -> DayFile.workbook(day, idents));
    }

    @Override
    public Sequence check(SavedSolution saved) throws InputException {
        return sequence(idents(saved));
    }

    private List<String> idents(SavedSolution saved) throws InputException {
        return saved.isResult()
                ? saved.cars(String.class, "idents")
                : DayFile.parse(day, saved.file(), saved.text(), saved.notes());
    }

    @Override
    public String optionName(int option) {
        return day.stations().get(option).name();
    }

    @Override
    public String describe(long objective) {
        return "score " + objective;
    }

    @Override
    public String infeasibility() {
        return day.whyNoPlan()
                .orElseThrow(() -> new IllegalStateException("the search finds no sequence, but there is one"));
    }

    @Override
    public Optional<String> obstacles() {
        return day.whyNoPlan();
    }

    @Override
    public List<Part> parts(Score score) {
        Score own = day.check(day.plantOrder());
        List<Part> parts = new ArrayList<>();
        for (Objective objective : day.objectives()) {
            parts.add(new Part(Terminal.word(objective), day.count(score, objective), day.count(own, objective)));
        }
        parts.add(new Part("score", score.objective(), own.objective()));
        return parts;
    }

    @Override
    public List<String> colours() {
        return day.colours();
    }
}
