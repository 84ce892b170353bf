package org.antcp.engine.walk;

import org.chocosolver.solver.Cause;
import org.chocosolver.solver.ICause;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.constraints.Propagator;
import org.chocosolver.solver.constraints.nary.cumulative.PropagatorCumulative;
import org.chocosolver.solver.exception.ContradictionException;
import org.chocosolver.solver.propagation.PropagationEngine;
import org.chocosolver.solver.variables.Variable;
import org.chocosolver.solver.variables.events.IEventType;

/**
 * Choco's propagation, made to give up when the run is over, or when it creeps: {@code x < y < x} fails only after the
 * bounds have crossed the domains one value at a time.
 *
 * <p>It is the one remedy that works on any propagator, a user's too. The other two know the rules, and so can conclude:
 * {@code CycleCheck} explains a cycle of differences to the learning search, and {@code Cycles} extrapolates any other.
 *
 * <p>Giving up looks like a failure but proves nothing, so whoever draws conclusions must ask {@link #hasGivenUp}.
 */
final class InterruptibleEngine extends PropagationEngine {
    // The steps that one propagation may take at first: some milliseconds, and many rounds of all the propagators.
    private static final long LEAST_STEPS = 50_000;
    private static final long STEPS_PER_CONSTRAINT = 50;

    /** A propagation may take this many times the steps of the longest that has succeeded. */
    private static final long HEADROOM = 4;

    private static final int STEPS_PER_POLL = 256;

    /** This many changes of a domain cost about as much as a propagator call. */
    private static final int CHANGES_PER_WORK = 4;

    /** Choco's cumulative propagator is quadratic. This many pairs of its variables cost about as much as another's call. */
    private static final int PAIRS_PER_WORK = 400;

    /** A stopped run may propagate for this long, so that a solution that is nearly checked is not lost. */
    private static final long GRACE_NANOS = 40_000_000;

    private final Model owner;
    private StopSignal stop = () -> false;
    private boolean stopSeen;
    private long stopSeenAt;
    private boolean propagating;
    private boolean gaveUp;
    private long allowance = Long.MAX_VALUE;
    private long usual;

    private long calls;
    private long changesInCall;
    private long uncountedWork;

    private InterruptibleEngine(Model model) {
        super(model);
        owner = model;
    }

    /** Returns a model's engine, after putting one of these in the place of any other. */
    static InterruptibleEngine of(Model model) {
        PropagationEngine present = model.getSolver().getEngine();
        if (present instanceof InterruptibleEngine own) {
            return own;
        }
        // A variable that waits in the old engine's queue would never enter the new one's.
        present.flush();
        InterruptibleEngine made = new InterruptibleEngine(model);
        model.getSolver().setEngine(made);
        return made;
    }

    /** Gives up from now on once this signal is raised. */
    void stopOn(StopSignal signal) {
        stop = signal;
    }

    /** Allows each propagation this many times the usual steps. Until then there is no limit, as the root needs none. */
    void allow(double times) {
        usual = Math.max(usual, LEAST_STEPS + STEPS_PER_CONSTRAINT * owner.getNbCstrs());
        allowance = (long) (times * usual);
    }

    /** Tells whether a propagation was cut short. Every later one fails too, until {@link #carryOn}. */
    boolean hasGivenUp() {
        return gaveUp;
    }

    /** Propagates again. The caller undoes whatever followed the step that was cut short. */
    void carryOn() {
        gaveUp = false;
    }

    /** Returns the work of the long propagator calls, which Choco counts as one each. */
    long uncountedWork() {
        return uncountedWork;
    }

    @Override
    public void propagate() throws ContradictionException {
        // Constructive disjunction propagates within a propagation.
        boolean outermost = !propagating;
        if (outermost) {
            calls = 0;
            changesInCall = 0;
        }
        propagating = true;
        try {
            failIfGivenUp();
            super.propagate();
            // A propagator may have swallowed the failure.
            failIfGivenUp();
        } finally {
            propagating = !outermost;
        }
        if (calls > usual / HEADROOM) {
            usual = HEADROOM * calls;
            allowance = Math.max(allowance, usual);
        }
    }

    @Override
    protected void propagateEvents() throws ContradictionException {
        beforeCall();
        if (lastProp instanceof PropagatorCumulative) {
            uncountedWork += (long) lastProp.getNbVars() * lastProp.getNbVars() / PAIRS_PER_WORK;
        }
        super.propagateEvents();
    }

    @Override
    public void execute(Propagator<?> propagator, boolean activatedByReification) throws ContradictionException {
        if (!activatedByReification) {
            beforeCall();
        }
        super.execute(propagator, activatedByReification);
    }

    private void beforeCall() throws ContradictionException {
        changesInCall = 0;
        if (++calls > allowance || ((calls % STEPS_PER_POLL == 0 || stop.isRaised()) && isOverdue())) {
            gaveUp = true;
            failIfGivenUp();
        }
    }

    /** Some propagators creep in a loop of their own, as that of 2x − 2y = 1 does. Only their changes show it. */
    @Override
    public void onVariableUpdate(Variable variable, IEventType type, ICause cause) {
        super.onVariableUpdate(variable, type, cause);
        if (++changesInCall % STEPS_PER_POLL != 0 || !propagating) {
            return;
        }
        uncountedWork += STEPS_PER_POLL / CHANGES_PER_WORK;
        if (changesInCall > allowance || isOverdue()) {
            gaveUp = true;
            // Every caller declares this exception, as any change of a domain may fail. This method alone does not.
            InterruptibleEngine.<RuntimeException>throwUnchecked(failure());
        }
    }

    private boolean isOverdue() {
        if (!stopSeen && stop.getAsBoolean()) {
            stopSeen = true;
            stopSeenAt = System.nanoTime();
        }
        return stopSeen && System.nanoTime() - stopSeenAt > GRACE_NANOS;
    }

    private void failIfGivenUp() throws ContradictionException {
        if (gaveUp) {
            throw failure();
        }
    }

    private ContradictionException failure() {
        return owner.getSolver().getContradictionException().set(Cause.Null, null, "cut short");
    }

    @SuppressWarnings("unchecked")
    private static <T extends Throwable> void throwUnchecked(Throwable thrown) throws T {
        throw (T) thrown;
    }
}
