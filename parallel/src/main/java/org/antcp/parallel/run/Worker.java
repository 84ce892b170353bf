package org.antcp.parallel.run;

/** A logical worker. One thread at a time runs it, but not always the same one. */
interface Worker {
    /** Does this worker's part of one cycle. If the run is halted meanwhile, it reports what it has. */
    void work(Guidance guidance, Contribution into);
}
