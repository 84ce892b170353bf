package org.antcp.cli.commands;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.antcp.carseq.InputException;
import org.antcp.cli.control.EpisodeTraces;
import org.antcp.cli.control.Observed;
import org.antcp.cli.control.Replies;
import org.antcp.cli.control.Reply;
import org.antcp.cli.inputs.Input;
import org.antcp.cli.io.Json;
import org.antcp.cli.io.Streams;
import org.antcp.cli.io.UsageException;
import org.antcp.cli.options.Supervisors;
import org.antcp.engine.Problem;
import org.antcp.parallel.AntSolver;
import org.antcp.parallel.Episode;
import org.antcp.parallel.Result;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
        name = "control",
        description = "Solves step by step: writes an observation as a line of JSON, and reads alpha and rho in reply.",
        sortOptions = false)
final class ControlCommand extends SolveCommand {
    @Option(names = "--step", paramLabel = "N", description = "The cycles between two observations. Default: 1.")
    int step = 1;

    @Option(names = "--episodes", description = "After a result, wait for a reset that starts another run.")
    boolean episodes;

    private final EpisodeTraces traces = new EpisodeTraces();
    private @Nullable Observed last;
    private @Nullable Replies replies;
    private Reply.@Nullable Reset reset;
    private @Nullable InputException badReply;

    ControlCommand(Streams streams, StopSignal signal) {
        super(streams, signal);
    }

    @Override
    public Integer call() throws IOException {
        if (step < 1) {
            throw new UsageException("--step is " + step + ", but must be 1 or more");
        }
        if (episodes && checkpoint != null) {
            throw new UsageException("a checkpoint holds one run; leave out --checkpoint or --episodes");
        }
        json = true;
        options.solver.supervisor = Objects.requireNonNullElse(options.solver.supervisor, Supervisors.CONTROL);
        replies = new Replies(streams.in(), () -> signal.isRequested() || streams.isLost());
        while (true) {
            reset = null;
            last = null;
            int code = super.call();
            if (badReply != null) {
                throw badReply;
            }
            if (episodes && reset == null) {
                Optional<Reply> wish = replies.next();
                reset = wish.isPresent() ? wish.get().reset() : null;
            }
            if (reset == null) {
                return code;
            }
            prepare(reset);
            if (trace != null) {
                traces.keep(trace);
            }
        }
    }

    private void prepare(Reply.Reset next) {
        String other = next.file();
        if (other != null) {
            file = UsageException.blame(() -> Path.of(other));
            data = List.of();
            name = null;
        }
        name = next.instance() == null ? name : next.instance();
        options.solver.seed = next.seed() == null ? options.solver.seed : next.seed();
    }

    @Override
    Result search(AntSolver solver, Input input, Problem problem) {
        Episode episode = solver.start(problem, step, signal::isRequested);
        try (episode) {
            while (!episode.isOver()) {
                Observed seen = Observed.of(episode, input.goal(), input.progressesBySize(options), input.scale());
                streams.line(Json.write(seen.fields()));
                Reply reply = requireNonNull(replies).next().orElse(null);
                if (reply != null && reply.isReset() && !episodes) {
                    throw reply.fault("a reset needs the option --episodes");
                }
                if (reply == null || reply.isReset()) {
                    reset = reply == null ? null : reply.reset();
                    break;
                }
                episode.step(reply.parameters(episode.parameters(), seen));
            }
        } catch (InputException e) {
            badReply = e;
        }
        last = Observed.of(episode, input.goal(), input.progressesBySize(options), input.scale());
        return episode.result();
    }

    @Override
    void print(String result) {
        streams.line("{\"result\":" + result.strip()
                + (last == null ? "" : ",\"observation\":" + Json.write(last.fields())) + "}");
    }
}
