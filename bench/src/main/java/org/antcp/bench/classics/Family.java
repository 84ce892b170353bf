package org.antcp.bench.classics;

import java.util.List;
import java.util.function.BiFunction;
import org.antcp.engine.Problem;
import org.chocosolver.solver.Model;
import org.chocosolver.solver.variables.IntVar;

/** The problems. Each has the name, in lower case, of its MiniZinc model and of the folder of its instances. */
@SuppressWarnings("ImmutableEnumChecker") // The models are static methods.
enum Family {
    TOUR(Routes::tour, Restated::tour),
    ROUTING(Routes::routing, Restated::routing),
    WINDOWS(Routes::windows, Restated::windows),
    ASSIGNMENT(Choices::assignment, Restated::assignment),
    JOBSHOP(Shops::jobShop, Restated::jobShop),
    FLEXIBLE(Shops::flexibleShop),
    FLOWSHOP(Shops::flowShop, Restated::flowShop),
    PROJECT(Shops::project),
    KNAPSACK(Choices::knapsack),
    COVER(Choices::cover),
    COLOURING(Choices::colouring);

    private final List<BiFunction<Model, Data, IntVar[]>> statements;

    Family(BiFunction<Model, Data, IntVar[]> statement) {
        statements = List.of(statement);
    }

    Family(BiFunction<Model, Data, IntVar[]> statement, BiFunction<Model, Data, IntVar[]> restated) {
        statements = List.of(statement, restated);
    }

    boolean isRestated() {
        return statements.size() > 1;
    }

    Problem problem(Data data, boolean restated) {
        return Problem.of(model -> statements.get(restated ? 1 : 0).apply(model, data));
    }

    boolean maximises() {
        return this == KNAPSACK;
    }
}
