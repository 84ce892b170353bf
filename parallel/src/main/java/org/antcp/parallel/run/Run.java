package org.antcp.parallel.run;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLongArray;
import java.util.function.Supplier;
import org.antcp.engine.LowerBound;
import org.antcp.engine.Problem;
import org.antcp.parallel.Preset;
import org.antcp.parallel.Settings;
import org.antcp.parallel.Technique;

/**
 * The logical workers of one solve, and which of them can go on.
 *
 * <p>A worker owns its model and its random stream, and cycle c is guided by the update of cycle c − lag. So what a
 * worker does never depends on which thread runs it, or when. Any thread may {@link #claim} and then {@link #step}.
 */
public final class Run {
    /** No worker can go on. */
    public static final int NONE = -1;

    /** In place of a worker's next cycle while a thread is running it. */
    private static final long BUSY = Long.MAX_VALUE;

    private final List<Worker> workers = new ArrayList<>();
    private final AtomicLongArray nextCycle;
    private final long[] claimedCycle;
    private final long cycleLimit;
    private final int lag;
    private final Journal journal;
    private final Updater updater;
    private final Collector collector;
    private final Contribution[][] buffers;

    /** Prepares a run. The workers build their models in their first step. */
    public Run(Problem problem, Settings settings, Halt halt, Journal journal) {
        // With a lag of 2 a worker that is ahead starts the next cycle instead of waiting. The paper has none of that.
        lag = settings.preset() == Preset.PAPER ? 1 : 2;
        this.journal = journal;
        cycleLimit = settings.cycles().orElse(Long.MAX_VALUE);
        Models models = new Models(problem);
        SplittableRandom seeds = new SplittableRandom(settings.seed());
        long ants = (long) settings.colonies() * settings.ants();
        int antWorkers = (int) Math.min(settings.threads(), ants);
        for (int i = 0; i < antWorkers; i++) {
            int first = (int) (ants * i / antWorkers);
            int end = (int) (ants * (i + 1) / antWorkers);
            workers.add(new AntWorker(problem, models, settings, halt, first, end, seeds.split()));
        }
        Supplier<LowerBound> bound = settings.techniques().contains(Technique.LOWER_BOUND)
                ? problem.lowerBound().orElse(null)
                : null;
        boolean searching = settings.techniques().contains(Technique.COMPLETE_SEARCH);
        if (searching || bound != null) {
            workers.add(new ProofWorker(models, bound, searching, halt, seeds.nextLong()));
        }
        nextCycle = new AtomicLongArray(workers.size());
        claimedCycle = new long[workers.size()];
        buffers = new Contribution[workers.size()][lag];
        updater = new Updater(
                models, settings, new WorkShares(settings, problem.daemon().isPresent()), lag, halt, journal);
        collector = new Collector(workers.size(), lag, updater::merge);
    }

    int workers() {
        return workers.size();
    }

    /** Takes the ready worker that is furthest behind; on a tie the given one, whose model is in this core's cache. */
    public int claim(int preferred) {
        while (true) {
            int chosen = NONE;
            long earliest = horizon();
            for (int i = 0; i < workers.size(); i++) {
                int worker = (preferred + i) % workers.size();
                long cycle = nextCycle.get(worker);
                if (cycle < earliest) {
                    earliest = cycle;
                    chosen = worker;
                }
            }
            if (chosen == NONE) {
                return NONE;
            }
            if (nextCycle.compareAndSet(chosen, earliest, BUSY)) {
                claimedCycle[chosen] = earliest;
                return chosen;
            }
        }
    }

    /** Tells whether {@link #claim} would find a worker. */
    public boolean hasReadyWorker() {
        long horizon = horizon();
        for (int worker = 0; worker < workers.size(); worker++) {
            if (nextCycle.get(worker) < horizon) {
                return true;
            }
        }
        return false;
    }

    /** Returns the first cycle that cannot start yet. */
    private long horizon() {
        return journal.isFull() ? 0 : Math.min(cycleLimit, collector.merged() + lag);
    }

    /** Runs a claimed worker's part of one cycle, and the update too if that completes the cycle. */
    public void step(int worker) {
        long cycle = claimedCycle[worker];
        int slot = (int) (cycle % lag);
        if (buffers[worker][slot] == null) {
            buffers[worker][slot] = new Contribution(worker);
        }
        Contribution contribution = buffers[worker][slot];
        contribution.begin(cycle);
        workers.get(worker).work(updater.guidance(slot), contribution);
        nextCycle.set(worker, cycle + 1);
        collector.submit(contribution);
    }

    /** Returns how the run stood after its latest cycle. */
    public Standing standing() {
        return updater.standing();
    }

    /** Returns the outcome, once no thread is in a step. */
    public Standing finish() {
        return updater.finish(collector.unmerged());
    }

    /** Returns a picture of each colony's trails, once no thread is in a step. */
    public List<double[][]> trailMaps() {
        return updater.trailMaps();
    }
}
