package org.antcp.engine.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** A way to search between two restarts, and what it has had so far. The ways of a search take turns, by their weights. */
final class Way {
    /** When it restarts, and what it aims at. */
    enum Kind {
        /** After a number of failures that follows Luby's sequence. */
        STEADY,
        /** As soon as its nogoods get worse than usual (Audemard and Simon, 2012). */
        RESTLESS,
        /** It is steady, and aims just above the bound. */
        PROBING
    }

    final Tactic tactic;
    final Kind kind;
    final double weight;
    double spent;
    int restarts;

    private Way(Tactic tactic, Kind kind, double weight) {
        this.tactic = tactic;
        this.kind = kind;
        this.weight = weight;
    }

    /** Returns the ways of one of a run's plain searches, which are numbered from 0. */
    static List<Way> ofPlain(int number, boolean hasPlan) {
        List<Way> all = new ArrayList<>();
        Kind kind = number % 2 == 0 ? Kind.STEADY : Kind.RESTLESS;
        if (hasPlan && number % 2 == 0) {
            all.add(new Way(Tactic.PLANNED, Kind.STEADY, 1));
        }
        all.add(new Way(Tactic.GUIDED_CHOICES, kind, 1));
        all.add(new Way(Tactic.UNGUIDED, kind, number == 0 ? 0.5 : 1));
        all.add(new Way(Tactic.GUIDED, kind, 1));
        if (number == 0) {
            all.add(new Way(Tactic.ADVISED, Kind.STEADY, 0.3));
            all.add(new Way(Tactic.UNGUIDED, Kind.PROBING, 0.5));
        }
        return all;
    }

    static List<Way> ofRelaxed() {
        return Stream.of(Kind.STEADY, Kind.PROBING)
                .map(kind -> new Way(Tactic.GUIDED_CHOICES, kind, 1))
                .toList();
    }

    static List<Way> ofCores() {
        return Stream.of(Tactic.GUIDED_CHOICES, Tactic.UNGUIDED)
                .map(tactic -> new Way(tactic, Kind.STEADY, 1))
                .toList();
    }

    boolean probes() {
        return kind == Kind.PROBING;
    }

    /** Without a solution these would be the unguided way again. */
    boolean needsSolution() {
        return probes() || tactic == Tactic.GUIDED;
    }
}
