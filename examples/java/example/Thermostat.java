package example;

import org.antcp.colony.Observation;
import org.antcp.colony.Parameters;
import org.antcp.colony.Supervisor;

/** Holds the similarity ratio near one half, by turning alpha up or down every ten cycles. */
public final class Thermostat implements Supervisor {
    @Override
    public Parameters next(Observation seen) {
        Parameters now = seen.parameters();
        if (seen.cycle() % 10 != 0) {
            return now;
        }
        double alpha = now.alpha() + (seen.similarity() < 0.5 ? 0.25 : -0.25);
        return new Parameters(Math.max(0.5, Math.min(4, alpha)), now.rho());
    }
}
