package org.antcp.parallel.checkpoint;

import java.io.IOException;
import java.time.Duration;
import java.util.Optional;
import org.antcp.parallel.loop.Run;
import org.antcp.parallel.run.Halt;
import org.antcp.parallel.run.Models;
import org.antcp.parallel.run.RunState;
import org.antcp.parallel.run.Snapshot;
import org.jspecify.annotations.Nullable;

/** Saves a run now and then, and at its end. One thread at a time may save; any may ask whether that is due. */
public final class Saver {
    /** A short run has lost little, so the first saves come soon and the pauses double up to the longest. */
    private static final long FIRST_PAUSE = Duration.ofMillis(500).toNanos();

    private static final long LONGEST_PAUSE = Duration.ofSeconds(10).toNanos();

    /** How long before a save the updater is asked to copy the colonies. If its cycle takes longer, the last copy serves. */
    private static final long NOTICE = Duration.ofMillis(250).toNanos();

    private final CheckpointFile file;
    private final Run run;
    private final Halt halt;
    private final Models models;
    private Optional<String> digest;
    private long pause = FIRST_PAUSE;
    private boolean noticeGiven;
    private boolean tidied;
    private volatile long next;
    private volatile @Nullable String failure;

    /** Saves nothing yet. */
    public Saver(CheckpointFile file, Run run, Halt halt, Models models, @Nullable Resumption earlier) {
        this.models = models;
        digest = earlier == null ? Optional.empty() : earlier.digest();
        this.file = file;
        this.run = run;
        this.halt = halt;
        next = Math.max(halt.elapsedNanos() + FIRST_PAUSE, file.after().toNanos()) - NOTICE;
    }

    /** Tells whether {@link #saveIfDue} has anything to do. */
    public boolean isDue() {
        return halt.elapsedNanos() >= next;
    }

    /** Takes the next step towards a save, if it is time. */
    public void saveIfDue() {
        if (!isDue()) {
            return;
        }
        noticeGiven = !noticeGiven;
        if (noticeGiven) {
            run.askForColonies();
            next = halt.elapsedNanos() + NOTICE;
        } else {
            save(run.state());
            pause = Math.min(LONGEST_PAUSE, 2 * pause);
            next = halt.elapsedNanos() + pause - NOTICE;
        }
    }

    /** Saves a state of the run. A failure must not cost the answer, so it becomes a note. */
    public void save(RunState state) {
        Optional<Snapshot> snapshot =
                halt.elapsedNanos() < file.after().toNanos() ? Optional.empty() : run.snapshot(state);
        try {
            if (snapshot.isPresent()) {
                boolean unknown = models.twinDiffers() && file.fingerprint().isEmpty();
                digest = unknown ? Optional.empty() : digest.or(() -> file.digest(models));
                file.write(Checkpoint.of(snapshot.get(), halt.elapsedNanos(), digest));
                failure = null;
                if (!tidied) {
                    tidied = true;
                    file.tidy();
                }
            }
        } catch (IOException e) {
            failure = "the checkpoint " + file.path() + " could not be saved: " + e.getMessage();
        }
    }

    /** Says why the last save has failed, if it has. */
    public Optional<String> failure() {
        return Optional.ofNullable(failure);
    }
}
