package org.antcp.cli.io;

import java.util.Locale;
import java.util.OptionalDouble;

/** The labelled lines and the counts of all text that people read. */
public final class TextLayout {
    /** Numbers look the same on every machine. Any other locale would load Java's locale data, a twentieth of a small run. */
    public static final Locale LOCALE = Locale.US;

    private TextLayout() {}

    public static void field(StringBuilder text, String label, String value) {
        text.append(String.format(LOCALE, "%-10s %s\n", label, Terminal.safe(value)));
    }

    public static String count(long count, String noun) {
        return String.format(LOCALE, "%,d %s%s", count, noun, count == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }

    /** Returns ", a gap of 1.25%", or nothing. */
    public static String gap(OptionalDouble gap) {
        return gap.isEmpty() ? "" : String.format(LOCALE, ", a gap of %.2f%%", 100 * gap.getAsDouble());
    }
}
