package org.antcp.cli.inputs;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A {@code constraint} item in the text of a MiniZinc file. Positions count from 0, and an end is just past the last character.
 *
 * @param indices those of the {@code forall} loops that it consists of, from the outside in
 * @param bodyStart where what is inside all those loops begins
 */
record MiniZincItem(int start, int end, List<String> indices, int bodyStart, int bodyEnd) {
    private static final Pattern HIDDEN =
            Pattern.compile("%[^\\n]*+|/\\*(?s:.*?)\\*/|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'[^'\\n]*+'");
    private static final Pattern TOKEN = Pattern.compile("\\bconstraint\\b(\\s*::\\s*\"+)?|[(\\[{}\\]);]");
    private static final Pattern LOOP = Pattern.compile("\\s*forall\\s*\\(");
    private static final Pattern OPENING = Pattern.compile("\\s*\\(");
    private static final Pattern GENERATOR =
            Pattern.compile("(?:^|,)\\s*([A-Za-z]\\w*(?:\\s*,\\s*[A-Za-z]\\w*)*)\\s+in\\b");

    /** Returns the items of a text that MiniZinc has accepted. */
    static List<MiniZincItem> all(String text) {
        String code = hide(text, true);
        List<MiniZincItem> items = new ArrayList<>();
        int start = -1;
        int body = 0;
        int depth = 0;
        for (Matcher token = TOKEN.matcher(code + ";"); token.find(); ) {
            depth += nesting(token.group().charAt(0));
            if (depth == 0 && token.group().startsWith("constraint")) {
                start = token.start();
                body = token.end();
            } else if (depth == 0 && token.group().equals(";") && start >= 0) {
                items.add(new MiniZincItem(start, Math.min(code.length(), token.end()), List.of(), body, token.start())
                        .opened(code));
                start = -1;
            }
        }
        return items;
    }

    /** Blanks the comments, and perhaps what strings and quoted names hold. Nothing moves. */
    private static String hide(String text, boolean strings) {
        return HIDDEN.matcher(text)
                .replaceAll(part -> "%/".indexOf(part.group().charAt(0)) >= 0
                        ? " ".repeat(part.group().length())
                        : strings ? "\"".repeat(part.group().length()) : Matcher.quoteReplacement(part.group()));
    }

    private static int nesting(char one) {
        return "([{".indexOf(one) >= 0 ? 1 : ")]}".indexOf(one) >= 0 ? -1 : 0;
    }

    private MiniZincItem opened(String code) {
        Matcher loop = LOOP.matcher(code).region(bodyStart, bodyEnd);
        if (!loop.lookingAt()) {
            return this;
        }
        StringBuilder generators = new StringBuilder();
        Matcher body = OPENING.matcher(code).region(closing(code, loop.end(), generators) + 1, bodyEnd);
        int last = body.lookingAt() ? closing(code, body.end(), new StringBuilder()) : -1;
        if (last < 0 || !code.substring(last + 1, bodyEnd).isBlank()) {
            return this;
        }
        List<String> all = new ArrayList<>(indices);
        GENERATOR
                .matcher(generators)
                .results()
                .forEach(names -> all.addAll(Arrays.asList(names.group(1).split("\\s*,\\s*", -1))));
        return new MiniZincItem(start, end, all.stream().distinct().toList(), body.end(), last).opened(code);
    }

    /** Returns where a bracket closes, given where its inside begins, and collects what is not within further brackets. */
    private int closing(String code, int from, StringBuilder outermost) {
        int at = from;
        for (int depth = 0; at < bodyEnd - 1 && depth + nesting(code.charAt(at)) >= 0; at++) {
            depth += nesting(code.charAt(at));
            outermost.append(depth == 0 ? code.charAt(at) : '(');
        }
        return at;
    }

    int line(String text) {
        return 1 + (int) text.chars().limit(start).filter(one -> one == '\n').count();
    }

    /** Returns what it says in one line: all of it, or only the inside of its loops. */
    String said(String text, boolean inside) {
        String own = inside ? text.substring(bodyStart, bodyEnd) : text.substring(start + "constraint".length(), end);
        return hide(own, false).strip().replaceFirst("\\s*;$", "").replaceAll("\\s+", " ");
    }

    /** Returns a string literal of MiniZinc that gives the values of the indices, such as "i = 1, j = 2". */
    String key() {
        return indices.stream()
                .map(index -> index + " = \\(" + index + ")")
                .collect(Collectors.joining(", ", "\"", "\""));
    }

    /** Returns its text, with something before and after the inside of its loops. */
    String wrapped(String text, String before, String after) {
        return text.substring(start, bodyStart)
                + before
                + text.substring(bodyStart, bodyEnd)
                + after
                + text.substring(bodyEnd, end);
    }
}
