package org.antcp.parallel;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.antcp.engine.Problem;
import org.antcp.engine.conflict.ConflictSearch;
import org.antcp.engine.conflict.Decider;
import org.antcp.engine.conflict.UserConstraints;
import org.antcp.engine.conflict.Verdict;
import org.antcp.engine.transcript.PostedConstraints;
import org.antcp.engine.walk.NetworkFactory;
import org.antcp.parallel.run.Halt;

/** Finds a conflict of a problem, on the calling thread. */
final class Explaining {
    /** What a cycle of a solver on one thread counts for. */
    private static final long WORK_PER_CYCLE = 10_000;

    /** Some tenths of a second. */
    private static final long FIRST_TRY = 1_000_000;

    private final UserConstraints constraints;
    private final List<UserConstraints.Kind> kinds;
    private final Settings settings;
    private final BooleanSupplier cancelled;
    private final Decider decider = new Decider(this::isOver);
    private Halt halt;

    Explaining(Problem problem, Settings settings, BooleanSupplier cancelled) {
        this.settings = settings;
        this.cancelled = cancelled;
        halt = new Halt(settings.timeLimit(), cancelled);
        constraints =
                problem.factory() instanceof NetworkFactory own ? own.constraints() : new PostedConstraints(problem);
        kinds = constraints.kinds();
    }

    private boolean isOver() {
        return halt.getAsBoolean();
    }

    /** Asks the whole solver only if a short try has not proved that there is no solution. The time limit then starts anew. */
    Conflict run(Supplier<Result> solver) {
        BitSet all = new BitSet();
        all.set(0, kinds.size());
        Optional<Verdict> first = constraints.flat(all).flatMap(flat -> decider.decide(flat, FIRST_TRY));
        if (first.filter(verdict -> verdict.kind() == Verdict.Kind.CONFLICTING).isEmpty()) {
            Result result = solver.get();
            if (result.status() != Status.INFEASIBLE) {
                return new Conflict(result.hasSolution() ? Status.FEASIBLE : Status.UNKNOWN, List.of(), false);
            }
            halt = new Halt(settings.timeLimit(), cancelled);
        }
        ConflictSearch search = new ConflictSearch(kinds, this::decide, halt);
        search.run();
        List<Conflict.Member> members = search.conflict().stream()
                .mapToObj(constraints::member)
                .map(one -> new Conflict.Member(one.line(), one.text(), one.variables()))
                .toList();
        return new Conflict(Status.INFEASIBLE, members, search.isMinimal());
    }

    private Verdict decide(BitSet chosen, long work) {
        return constraints
                .flat(chosen)
                .flatMap(flat -> decider.decide(flat, work))
                .or(() -> constraints.problem(chosen).map(problem -> solve(problem, work)))
                .orElse(new Verdict(Verdict.Kind.UNKNOWABLE, 0));
    }

    private Verdict solve(Problem problem, long work) {
        Result result = AntSolver.builder()
                .threads(1)
                .cycles(work / WORK_PER_CYCLE)
                .build()
                .solve(problem, halt);
        Verdict.Kind kind = result.hasSolution()
                ? Verdict.Kind.SOLVABLE
                : result.status() == Status.INFEASIBLE
                        ? Verdict.Kind.CONFLICTING
                        : result.caveat().isPresent() ? Verdict.Kind.UNKNOWABLE : Verdict.Kind.OPEN;
        return new Verdict(kind, result.cycles() * WORK_PER_CYCLE);
    }
}
