package org.antcp.cli;

import java.util.Objects;
import java.util.function.Supplier;
import org.antcp.colony.Supervisor;

/** Finds a supervisor by the name that the user gave. */
final class Supervisors {
    private Supervisors() {}

    static Supplier<Supervisor> named(String name) {
        if (name.equalsIgnoreCase("adaptive")) {
            return Supervisor::adaptive;
        }
        if (name.equalsIgnoreCase("fixed")) {
            return Supervisor::fixed;
        }
        Class<?> type;
        try {
            type = Class.forName(name, false, Supervisors.class.getClassLoader());
        } catch (ClassNotFoundException | LinkageError e) {
            throw new UsageException("there is no supervisor '" + name
                    + "'; write adaptive, fixed, or the full name of a class on ANTCP_CLASSPATH");
        }
        if (!Supervisor.class.isAssignableFrom(type)) {
            throw new UsageException(name + " is no supervisor; implement " + Supervisor.class.getName());
        }
        return () -> instantiate(type.asSubclass(Supervisor.class));
    }

    private static Supervisor instantiate(Class<? extends Supervisor> type) {
        try {
            return type.getConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new UsageException("cannot make a " + type.getName() + " ("
                    + Objects.requireNonNullElse(e.getCause(), e)
                    + "); give it a public constructor without arguments, in a public class");
        }
    }
}
