/** A problem, and walking a Choco model. */
module org.antcp.engine {
    requires transitive org.chocosolver.solver;
    requires trove4j;
    requires static org.jspecify;

    exports org.antcp.engine;
    exports org.antcp.engine.branch to
            org.antcp.colony,
            org.antcp.formats,
            org.antcp.parallel;
    exports org.antcp.engine.conflict to
            org.antcp.formats,
            org.antcp.parallel;
    exports org.antcp.engine.cycle to
            org.antcp.formats;
    exports org.antcp.engine.flat to
            org.antcp.colony,
            org.antcp.formats,
            org.antcp.parallel;
    exports org.antcp.engine.limit to
            org.antcp.formats;
    exports org.antcp.engine.presolve to
            org.antcp.formats,
            org.antcp.parallel;
    exports org.antcp.engine.rule to
            org.antcp.colony,
            org.antcp.formats,
            org.antcp.parallel;
    exports org.antcp.engine.daemon to
            org.antcp.parallel;
    exports org.antcp.engine.learn to
            org.antcp.colony,
            org.antcp.formats,
            org.antcp.parallel;
    exports org.antcp.engine.network to
            org.antcp.formats,
            org.antcp.parallel;
    exports org.antcp.engine.network.build to
            org.antcp.formats,
            org.antcp.parallel;
    exports org.antcp.engine.network.store to
            org.antcp.formats,
            org.antcp.parallel;
    exports org.antcp.engine.transcript to
            org.antcp.parallel;
    exports org.antcp.engine.sound.propagator to
            org.antcp.formats;
    exports org.antcp.engine.walk to
            org.antcp.carseq,
            org.antcp.colony,
            org.antcp.formats,
            org.antcp.parallel;
}
