package org.antcp.formats.flatzinc;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.antcp.engine.flat.FlatModel;
import org.antcp.formats.search.FileConstraints;

/** The constraint items of a FlatZinc file. Some of them are read with only the declarations that they need, which is quicker. */
public final class FlatZincConstraints extends FileConstraints {
    /** A declaration or a constraint, without annotations, and the earlier items that it names. */
    private record Item(String text, List<Integer> needs) {}

    private final List<Item> items = new ArrayList<>();
    private final List<Integer> constraints = new ArrayList<>();

    /** The declarations that give other variables a domain or a value. */
    private final BitSet always = new BitSet();

    private final Map<String, Integer> declarations = new HashMap<>();
    private final Lexer in;

    /** The text has been read before, and so has no fault. */
    public FlatZincConstraints(String text) {
        this(text, new int[0]);
    }

    FlatZincConstraints(String text, int[] lines) {
        in = new Lexer(text, lines);
        while (!in.is("solve")) {
            int line = in.line();
            List<String> words = words();
            if (!words.get(0).equals("predicate") && !words.get(1).matches("antcp_(decisions|soft)")) {
                addItem(words, line);
            }
        }
    }

    private List<String> words() {
        List<String> words = new ArrayList<>();
        while (!in.accept(";")) {
            if (!in.accept("::")) {
                words.add(in.take(in.kind(), "a word"));
                continue;
            }
            in.take(in.kind(), "an annotation");
            for (int depth = 0; depth > 0 || in.is("("); in.take(in.kind(), "a word")) {
                depth += in.is("(") ? 1 : in.is(")") ? -1 : 0;
            }
        }
        return words;
    }

    private void addItem(List<String> words, int line) {
        String text = String.join(" ", words);
        List<Integer> needs = words.stream()
                .filter(declarations::containsKey)
                .map(declarations::get)
                .toList();
        if (words.get(0).equals("constraint")) {
            add(words.get(1), line, String.join("", words.subList(1, words.size())));
            constraints.add(items.size());
        } else {
            declarations.put(words.get(words.indexOf(":") + 1), items.size());
            always.set(
                    items.size(),
                    words.contains("var")
                            && !text.matches("(?s).*? of var (int|bool|float) :.*")
                            && (words.contains("=") || isEmpty(words)));
        }
        items.add(new Item(text + ";\n", needs));
    }

    /** A variable that has no value is a conflict by itself. */
    private static boolean isEmpty(List<String> words) {
        int type = words.indexOf("var") + 1;
        return words.get(type + 1).equals("}")
                || (words.get(type + 1).equals("..")
                        && !words.get(type).contains(".")
                        && !isBelow(words.get(type), words.get(type + 2)));
    }

    private static boolean isBelow(String one, String other) {
        return (one + " " + other).matches("-?\\d{1,18} -?\\d{1,18}") && Long.parseLong(one) <= Long.parseLong(other);
    }

    @Override
    protected FlatModel read(BitSet chosen) {
        BitSet stated = (BitSet) always.clone();
        chosen.stream().map(constraints::get).forEach(stated::set);
        for (int number = stated.length() - 1; number >= 0; number = stated.previousSetBit(number - 1)) {
            items.get(number).needs().forEach(stated::set);
        }
        StringBuilder text = new StringBuilder();
        stated.stream().forEach(number -> text.append(items.get(number).text()));
        return FlatZincReader.readPart(text + "solve satisfy;");
    }
}
