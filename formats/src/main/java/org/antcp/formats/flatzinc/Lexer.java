package org.antcp.formats.flatzinc;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.antcp.engine.limit.Limits;
import org.antcp.engine.limit.Refusal;

/** Cuts FlatZinc into tokens, one ahead of the parser. */
final class Lexer {
    enum Kind {
        NAME,
        INTEGER,
        FLOAT,
        STRING,
        SYMBOL,
        END
    }

    /** What the word {@code infinity} is read as. */
    static final long INFINITY = Long.MAX_VALUE;

    private static final Pattern FRACTION = Pattern.compile("(\\.\\d+)?([eE][-+]?\\d+)?");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(.)");
    private static final int LONGEST_TOKEN = 1 << 16;

    private final String text;
    private final int[] origins;
    private int start;
    private int end;
    private int line;
    private int linesPassed;
    private int lastLine = 1;
    private Kind kind = Kind.END;

    /** If the text was made from another file, {@code origins} has the line there of each of its lines. Otherwise it is empty. */
    Lexer(String text, int[] origins) {
        this.text = text;
        this.origins = origins;
        line = origins.length > 0 ? origins[0] : 1;
        advance();
    }

    Kind kind() {
        return kind;
    }

    int line() {
        return line;
    }

    boolean is(String token) {
        return end - start == token.length() && text.startsWith(token, start);
    }

    /** Moves past this token, if it is next. */
    boolean accept(String token) {
        boolean next = is(token);
        if (next) {
            advance();
        }
        return next;
    }

    void expect(String token) {
        if (!accept(token)) {
            // What is missing at the end of a line belongs to that line.
            throw unexpected(token.equals(";") ? lastLine : line, "'" + token + "'");
        }
    }

    String take(Kind wanted, String what) {
        if (kind != wanted) {
            throw unexpected(what);
        }
        String token = text.substring(start, end);
        advance();
        return token;
    }

    boolean isBoolean() {
        return is("true") || is("false");
    }

    /** Takes a Boolean, as 0 or 1. */
    long bool() {
        if (!isBoolean()) {
            throw unexpected("true or false");
        }
        return take(Kind.NAME, "a Boolean").equals("true") ? 1 : 0;
    }

    long integer() {
        int at = line;
        String token = take(Kind.INTEGER, "an integer");
        if (token.endsWith("infinity") && !isDigit(token.charAt(token.charAt(0) == '-' ? 1 : 0))) {
            return token.charAt(0) == '-' ? -INFINITY : INFINITY;
        }
        int radix = token.contains("0x") ? 16 : token.contains("0o") ? 8 : 10;
        try {
            return Long.parseLong(radix == 10 ? token : token.replaceFirst("0[xo]", ""), radix);
        } catch (NumberFormatException e) {
            throw Refusal.malformed(at, Refusal.quote(token) + " is no integer of 64 bits; correct it");
        }
    }

    /** Takes a float. */
    Fraction fraction() {
        int at = line;
        return kind == Kind.INTEGER ? Fraction.of(integer()) : Fraction.parse(take(Kind.FLOAT, "a float"), at);
    }

    /** Takes a string, and returns its text. */
    String string() {
        String token = take(Kind.STRING, "a string");
        return ESCAPE.matcher(token.substring(1, token.length() - 1))
                .replaceAll(found -> Matcher.quoteReplacement(
                        found.group(1).equals("n") ? "\n" : found.group(1).equals("t") ? "\t" : found.group(1)));
    }

    Refusal unexpected(String what) {
        return unexpected(line, what);
    }

    private Refusal unexpected(int at, String what) {
        return kind == Kind.END
                ? Refusal.malformed(lastLine, "the file ends where " + what + " is expected; it may be truncated")
                : Refusal.malformed(
                        at,
                        "expected " + what + ", but found " + Refusal.quote(text.substring(start, end))
                                + "; correct it or, if this is MiniZinc, end its name in .mzn");
    }

    private void advance() {
        lastLine = line;
        skipBlanks();
        start = end;
        char first = at(end++);
        if (start == text.length()) {
            end = start;
            kind = Kind.END;
        } else if (isInfinity(first == '-' || first == '+' ? end : start)) {
            skipName();
            kind = Kind.INTEGER;
        } else if (isDigit(first) || (first == '-' && isDigit(at(end)))) {
            number();
        } else if (isNamePart(first)) {
            skipName();
            kind = Kind.NAME;
        } else if (first == '"') {
            skipString();
        } else {
            end += (first == ':' || first == '.') && at(end) == first ? 1 : 0;
            kind = Kind.SYMBOL;
        }
        Limits.require(line, end - start, LONGEST_TOKEN, "characters of a word");
    }

    private boolean isInfinity(int from) {
        return text.startsWith("infinity", from) && !isNamePart(at(from + "infinity".length()));
    }

    private void skipBlanks() {
        for (boolean comment = false; end < text.length(); end++) {
            char next = text.charAt(end);
            comment = next != '\n' && (comment || next == '%');
            if (!comment && next != ' ' && !Character.isWhitespace(next)) {
                return;
            }
            if (next == '\n') {
                line = ++linesPassed < origins.length ? origins[linesPassed] : line + 1;
            }
        }
    }

    private void number() {
        while (isDigit(at(end))) {
            end++;
        }
        kind = Kind.INTEGER;
        if ((at(end) == '.' && at(end + 1) != '.') || at(end) == 'e' || at(end) == 'E') {
            Matcher fraction = FRACTION.matcher(text).region(end, text.length());
            if (fraction.lookingAt() && fraction.end() > end) {
                end = fraction.end();
                kind = Kind.FLOAT;
            }
        }
        skipName();
    }

    private void skipString() {
        while (at(end) != '"') {
            if (end >= text.length() || at(end) == '\n') {
                throw Refusal.malformed(line, "a string is not closed; add the closing quote");
            }
            end += at(end) == '\\' ? 2 : 1;
        }
        end++;
        kind = Kind.STRING;
    }

    private void skipName() {
        while (isNamePart(at(end))) {
            end++;
        }
    }

    private char at(int index) {
        return index < text.length() ? text.charAt(index) : '\0';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isNamePart(char c) {
        return isDigit(c) || (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_';
    }
}
