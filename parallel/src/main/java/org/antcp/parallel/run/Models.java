package org.antcp.parallel.run;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.antcp.engine.Problem;
import org.antcp.engine.branch.DecisionVariables;
import org.antcp.engine.network.build.NoNetwork;
import org.antcp.engine.rule.Opaque;
import org.antcp.engine.transcript.Transcript;
import org.antcp.engine.walk.Finishing;
import org.antcp.engine.walk.ModelCopy;
import org.antcp.engine.walk.NetworkFactory;
import org.antcp.engine.walk.Shape;
import org.antcp.engine.walk.StoppableFactory;
import org.antcp.engine.walk.Twin;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;
import org.jspecify.annotations.Nullable;

/**
 * Builds the workers' models, one at a time and for as long as there are time and memory, and compares them. Any thread
 * may call anything.
 */
public final class Models {
    /** What a model is for. */
    public enum Use {
        ANTS,

        /** Ants that will walk the network if there is one. */
        ANTS_ON_NETWORK,
        /** Checking the solutions of the learning search. */
        CHECKS,
        /** Choco's own search. */
        SEARCH
    }

    /** Builds that are quicker than this may be loading classes, which says nothing of the next. */
    private static final long SLOW_NANOS = 500_000_000;

    // The most decisions of a small model, and the most values.
    private static final int SMALL = 100;
    private static final int FEW_VALUES = 2_000;

    private static final int MOST_NAMED = 3;
    private static final String NO_NETWORK = "the search does without its network, and so without clause learning, as ";

    private final Problem problem;
    private final Halt halt;
    private final AtomicInteger onNetwork = new AtomicInteger();
    private final AtomicInteger otherSearches = new AtomicInteger();
    private final Object oracleTurn = new Object();
    private final boolean checksAll;
    private volatile @Nullable Shape shape;
    private volatile Remarks remarks = Remarks.NONE;
    private volatile boolean inUsersFactory;
    private volatile boolean inferred;
    private volatile Optional<Twin> twin = Optional.empty();
    private volatile boolean twinWasTried;
    private volatile boolean twinDiffers;

    // Guarded by this.
    private final HeapRoom heap = new HeapRoom();
    private final Set<String> notes = new TreeSet<>();
    private @Nullable String leftOutNote;
    private int built;

    private int leftOut;
    private long nanosSpent;
    private long quickestNanos = Long.MAX_VALUE;
    private @Nullable String shortage;

    /** Builds none yet. With {@code checksAll}, solutions other than the best can be shown to the user. */
    public Models(Problem problem, Halt halt, boolean checksAll) {
        this.checksAll = checksAll;
        this.problem = problem;
        shape = problem.factory() instanceof NetworkFactory own ? own.shape() : null;
        this.halt = halt;
    }

    /**
     * Returns a new model; nothing if the run is over, or must do without this worker. Factories share tables and
     * automata that Choco sorts or minimises in place, hence the lock.
     */
    public synchronized Optional<ModelCopy> newCopy(Use use) {
        if (halt.getAsBoolean()) {
            return Optional.empty();
        }
        if (built > 0 && lacksTime(use == Use.ANTS || use == Use.ANTS_ON_NETWORK)) {
            if (use == Use.SEARCH && twin.isPresent()) {
                // It only stands in for the learning search, so nothing is missing.
                return Optional.empty();
            }
            return leaveOut(String.format(
                    Locale.ROOT, "a model takes %.1f s to build; raise the time limit", quickestNanos / 1e9));
        }
        if (built > 0 && !heap.hasRoomForAnother(built, nanosSpent)) {
            return leaveOut(HeapRoom.SHORTAGE);
        }
        try {
            return Optional.of(built == 0 && use == Use.ANTS_ON_NETWORK && !twinWasTried ? buildAndRecord() : build());
        } catch (CancellationException e) {
            if (halt.isRaised()) {
                return Optional.empty();
            }
            throw e;
        } catch (OutOfMemoryError e) {
            if (built == 0) {
                throw e;
            }
            heap.markFull();
            return leaveOut(HeapRoom.SHORTAGE);
        }
    }

    /** No cycle is complete until all its workers have models, so building them must not take most of the run.
     * A worker without ants does what no other does, and so is worth more of it. */
    private boolean lacksTime(boolean forAnts) {
        return (quickestNanos > SLOW_NANOS && quickestNanos > halt.nanosLeft())
                || (forAnts && nanosSpent > Math.max(SLOW_NANOS, halt.limitNanos() / 2));
    }

    private synchronized Optional<ModelCopy> leaveOut(String reason) {
        shortage = shortage == null ? reason : shortage;
        leftOut++;
        String who = leftOut == 1 ? "1 worker was" : leftOut + " workers were";
        leftOutNote = who + " left out, as " + shortage;
        publish(remarks.caveat());
        return Optional.empty();
    }

    /** A small Java model is walked on Choco at first: an easy one needs no network. */
    public static boolean isSmall(Shape shape) {
        return shape.size() <= SMALL && hasFewValues(shape);
    }

    public static boolean hasFewValues(Shape shape) {
        return shape.values() <= FEW_VALUES;
    }

    /** Tells whether one more worker may search the network; the first always may. If not, the user is told. */
    public boolean admitsToNetwork(Twin network) {
        int workers = onNetwork.incrementAndGet();
        boolean room = workers == 1
                || HeapRoom.hasRoomToSearch(
                        workers, network.network().network().root().variables());
        if (!room) {
            leaveOut(HeapRoom.SHORTAGE);
        }
        return room;
    }

    /** Tells whether there is room for one more search of the network, which the run can do without. */
    public boolean admitsAnotherSearch(Twin network) {
        return HeapRoom.hasRoomToSearch(
                onNetwork.get() + otherSearches.incrementAndGet(),
                network.network().network().root().variables());
    }

    /** Tells whether every solution is to be checked. */
    public boolean checksAll() {
        return checksAll;
    }

    /** Takes over what an earlier model of the problem has shown. */
    public synchronized void resume(Snapshot earlier) {
        inferred = earlier.state().remarks().inferred();
        notes.addAll(earlier.state().remarks().notes());
        publish(earlier.state().remarks().caveat());
        shape = earlier.shape();
    }

    /** Tells the user of something that did not go as the settings say. */
    public synchronized void note(String sentence) {
        notes.add(sentence);
        publish(remarks.caveat());
    }

    /**
     * Tells the user that the run goes on without a part that has failed. With the system property {@code antcp.strict},
     * which the tests set, that ends the run instead.
     */
    public void fallBack(String sentence, @Nullable Throwable cause) {
        if (Boolean.getBoolean("antcp.strict")) {
            throw new IllegalStateException(sentence, cause);
        }
        note(cause == null ? sentence : sentence + "; the cause is " + cause);
    }

    /** Tells the user that the network has turned out to differ from the model. */
    void distrustTwin() {
        twinDiffers = true;
        fallBack(
                "the search does without its network and all that it had proved, as that differs from the model", null);
    }

    /** Returns what a step of a search of the network returns. If that fails, the searcher retires and the others go on. */
    public <T> Optional<T> attempt(Supplier<T> step, Contribution into) {
        try {
            return Optional.of(step.get());
        } catch (RuntimeException | OutOfMemoryError e) {
            fallBack("a searcher of the network has stopped, and the others go on", e);
            into.retire();
            return Optional.empty();
        }
    }

    private void publish(Optional<String> caveat) {
        remarks = new Remarks(
                caveat,
                Stream.concat(Stream.ofNullable(leftOutNote), notes.stream()).toList(),
                inferred);
    }

    /** Returns the problem as a network, which all workers share; nothing if there is none, or if the run is over. */
    public Optional<Twin> twin() {
        return twinWasTried ? twin : tryTwin(this::buildTwin);
    }

    /**
     * Returns a text that differs whenever the variables, domains, constraints or objective do. There is none unless the
     * model has been stated as a network, without opaque rules, for a Choco model does not show what its constraints hold.
     */
    public Optional<String> digest() {
        return twin.flatMap(own -> own.presolved().flat().digest());
    }

    /** Tells whether the network is known to differ from the model, which its {@link #digest} then does not identify. */
    public boolean twinDiffers() {
        return twinDiffers;
    }

    /** Returns the network if it has been built. */
    public Optional<Twin> builtTwin() {
        return twin;
    }

    private synchronized Optional<Twin> tryTwin(Supplier<Optional<Twin>> maker) {
        if (twinWasTried || halt.getAsBoolean()) {
            return twin;
        }
        try {
            // The note on the workers that were left out tells of the shortage.
            twin = shortage != null && !(problem.factory() instanceof NetworkFactory) ? Optional.empty() : maker.get();
            twin.map(Twin::opaque).filter(rules -> !rules.isEmpty()).ifPresent(this::noteOpaque);
        } catch (NoNetwork e) {
            note(NO_NETWORK + e.getMessage());
        } catch (OutOfMemoryError e) {
            note(NO_NETWORK + HeapRoom.SHORTAGE);
        } catch (CancellationException e) {
            if (!halt.isRaised()) {
                throw e;
            }
        }
        twinWasTried = true;
        return twin;
    }

    private void noteOpaque(List<Opaque> rules) {
        List<String> names = rules.stream().map(Opaque::name).distinct().toList();
        note((rules.size() == 1 ? "1 constraint is" : rules.size() + " constraints are") + " opaque ("
                + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
                + (names.size() > MOST_NAMED ? ", ..." : "")
                + "): Choco propagates such a one, for one thread at a time, and little is learnt from its failures");
    }

    private Optional<Twin> buildTwin() {
        if (problem.factory() instanceof NetworkFactory own) {
            return translate(() -> own.twin(this::poll));
        }
        if (lacksTime(false)) {
            throw new NoNetwork("there is no time to build the model once more");
        }
        Transcript transcript = new Transcript(problem, this::callFactory);
        requireNonNull(shape).requireSame(transcript.shape());
        return twinOf(transcript);
    }

    private Optional<Twin> twinOf(Transcript transcript) {
        return translate(() -> transcript.twin(this::poll, halt, oracle -> domains -> {
            synchronized (oracleTurn) {
                return oracle.narrow(domains);
            }
        }));
    }

    /** A fault in presolve or in the translation costs the network, and not the run. */
    private Optional<Twin> translate(Supplier<Twin> translation) {
        try {
            return Optional.of(translation.get());
        } catch (NoNetwork | CancellationException e) {
            throw e;
        } catch (RuntimeException e) {
            fallBack(NO_NETWORK + "building it has failed", e);
            return Optional.empty();
        }
    }

    /** The first model gives the network too, unless it is so small that it may be solved without. That saves a call of the factory. */
    private ModelCopy buildAndRecord() {
        long start = System.nanoTime();
        Transcript transcript = new Transcript(problem, this::callFactory);
        long nanos = System.nanoTime() - start;
        if (!isSmall(transcript.shape())) {
            tryTwin(() -> twinOf(transcript));
        }
        return transcript.release().map(copy -> register(copy, nanos)).orElseGet(this::build);
    }

    private ModelCopy build() {
        long start = System.nanoTime();
        return register(new ModelCopy(problem, this::callFactory), System.nanoTime() - start);
    }

    private ModelCopy register(ModelCopy copy, long nanos) {
        nanosSpent += nanos;
        quickestNanos = Math.min(quickestNanos, nanos);
        built++;

        if (checksAll) {
            copy.checkEverySolution();
        }
        Shape first = shape;
        if (first == null) {
            copy.sharedName()
                    .ifPresent(name -> notes.add("several variables are named '" + name
                            + "'; the later ones are known as '" + name + "#2' and so on"));
            if (!problem.start().isEmpty()
                    && copy.shape().assignmentOf(problem.start()).size() == 0) {
                notes.add("the start names no decision variable, so the search starts from nothing");
            }
            publish(copy.doubts().stream().findFirst());
            shape = copy.shape();
        } else if (!(problem.factory() instanceof StoppableFactory)) {
            first.requireSame(copy.shape());
        }
        return copy;
    }

    private IntVar[] callFactory(Model model) {
        if (problem.factory() instanceof StoppableFactory own) {
            return Finishing.finish(problem, model, own.build(model, this::poll));
        }
        inUsersFactory = true;
        try {
            // Asked after saying so: whoever has ended the run either sees this call, or is seen here.
            poll();
            return Finishing.finish(problem, model, orInferred(problem.factory().build(model), model));
        } finally {
            inUsersFactory = false;
        }
    }

    /** An extension counts on the variables that the factory returns, even if there are none. */
    private IntVar[] orInferred(IntVar[] returned, Model model) {
        if (returned == null
                || returned.length > 0
                || Stream.of(problem.heuristic(), problem.hint(), problem.daemon(), problem.variableOrder())
                        .anyMatch(Optional::isPresent)) {
            return returned;
        }
        inferred = true;
        return DecisionVariables.infer(model);
    }

    private void poll() {
        if (halt.isRaised()) {
            throw new CancellationException("The run is over.");
        }
    }

    /** Tells whether a call of the user's factory is under way. Once the run is over, no other begins. */
    public boolean isInUsersFactory() {
        return inUsersFactory;
    }

    /** Returns the shape; null before a user's factory has been called. */
    public @Nullable Shape shape() {
        return shape;
    }

    public Remarks remarks() {
        return remarks;
    }

    /** Returns the problem's warm start. */
    public Map<String, Integer> start() {
        return problem.start();
    }
}
