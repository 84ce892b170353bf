package org.antcp.formats.flatzinc;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.antcp.engine.flat.FlatModel;
import org.antcp.formats.search.FileConstraints;

/**
 * The constraints of a FlatZinc file. Each is a member, unless it has the annotation {@code antcp_origin(line, "text")}: all items
 * of one origin are then one member. MiniZinc states an expression only once, however many constraints have it. So a member brings
 * along the origins of the integers that it uses, and the bare definitions of the Booleans.
 */
public final class FlatZincConstraints extends FileConstraints {
    private static final int NONE = -1;

    /** The predicates that give their Boolean a value, whatever the other arguments are. */
    private static final Pattern TOTAL =
            Pattern.compile(".*_(reif|imp)|array_bool_(and|or)|bool_(not|and|or|xor)|bool2int");

    /** A declaration or a constraint, without annotations, and the items that are stated wherever it is. */
    private record Item(String text, List<Integer> needs, int member) {}

    private final List<Item> items = new ArrayList<>();
    private final List<List<Integer>> itemsOf = new ArrayList<>();
    private final List<Integer> always = new ArrayList<>();
    private final Map<String, Integer> declarations = new HashMap<>();
    private final Map<List<String>, Integer> origins = new HashMap<>();
    private final Lexer in;

    /** The text has been read before, and so has no fault. */
    public FlatZincConstraints(String text) {
        this(text, new int[0]);
    }

    FlatZincConstraints(String text, int[] lines) {
        in = new Lexer(text, lines);
        while (!in.is("solve")) {
            item();
        }
    }

    private void item() {
        int line = in.line();
        List<String> words = new ArrayList<>();
        Map<String, List<String>> notes = new HashMap<>();
        while (!in.accept(";")) {
            if (in.accept("::")) {
                List<String> note = annotation();
                notes.putIfAbsent(note.get(0), note);
            } else {
                words.add(in.take(in.kind(), "a word"));
            }
        }
        boolean constraint = words.get(0).equals("constraint");
        if (words.get(0).equals("predicate") || words.get(1).equals("antcp_decisions")) {
            return;
        }
        List<Integer> needs = new ArrayList<>(words.stream()
                .filter(declarations::containsKey)
                .map(declarations::get)
                .toList());
        List<String> origin = notes.get("antcp_origin");
        Integer defined = notes.containsKey("defines_var")
                ? declarations.get(notes.get("defines_var").get(2))
                : null;
        String text = String.join(" ", words);
        int member = NONE;
        if (constraint
                && origin != null
                && defined != null
                && isFreeBoolean(defined)
                && TOTAL.matcher(words.get(1)).matches()) {
            items.get(defined).needs().add(items.size());
        } else if (origin != null && (constraint || !text.matches("var (bool|0 \\.\\. 1) .*"))) {
            String said = origin.get(4).substring(1, origin.get(4).length() - 1).replaceAll("\\\\(.)", "$1");
            member = origins.computeIfAbsent(
                    origin, unused -> begin(origin.get(2), Integer.parseInt(origin.get(2)), said));
        } else if (constraint) {
            member = begin(words.get(1), line, String.join("", words.subList(1, words.size())));
        } else if (words.contains("=") && words.contains("var") && !text.matches("(?s).*? of var (int|bool) :.*")) {
            always.add(items.size());
        }
        if (!constraint) {
            declarations.put(words.get(words.indexOf(":") + 1), items.size());
        }
        if (member != NONE && constraint) {
            itemsOf.get(member).add(items.size());
        }
        items.add(new Item(text + ";\n", needs, member));
    }

    private boolean isFreeBoolean(int declaration) {
        return items.get(declaration).text().matches("var (bool|0 \\.\\. 1) : X_INTRODUCED_\\w+;\n");
    }

    private List<String> annotation() {
        List<String> words = new ArrayList<>(List.of(in.take(in.kind(), "an annotation")));
        for (int depth = 0; depth > 0 || (words.size() == 1 && in.is("(")); ) {
            depth += in.is("(") ? 1 : in.is(")") ? -1 : 0;
            words.add(in.take(in.kind(), "a word"));
        }
        boolean origin = String.join(" ", words).matches("antcp_origin \\( \\d{1,9} , \".*\" \\)") && words.size() == 6;
        return origin || (words.size() == 4 && words.get(0).equals("defines_var")) ? words : List.of("");
    }

    private int begin(String kind, int line, String text) {
        itemsOf.add(new ArrayList<>());
        return add(kind, line, text);
    }

    private BitSet itemsFor(BitSet chosen) {
        BitSet stated = new BitSet();
        BitSet brought = (BitSet) chosen.clone();
        Deque<Integer> news = new ArrayDeque<>(always);
        chosen.stream().forEach(member -> news.addAll(itemsOf.get(member)));
        while (!news.isEmpty()) {
            int number = news.pop();
            Item item = items.get(number);
            if (!stated.get(number)) {
                stated.set(number);
                news.addAll(item.needs());
            }
            if (item.member() != NONE && !brought.get(item.member())) {
                brought.set(item.member());
                news.addAll(itemsOf.get(item.member()));
            }
        }
        return stated;
    }

    @Override
    public BitSet withDefinitions(BitSet chosen) {
        BitSet all = (BitSet) chosen.clone();
        itemsFor(chosen).stream()
                .map(number -> items.get(number).member())
                .filter(member -> member != NONE)
                .forEach(all::set);
        return all;
    }

    @Override
    protected FlatModel read(BitSet chosen) {
        StringBuilder text = new StringBuilder();
        itemsFor(chosen).stream()
                .forEach(number -> text.append(items.get(number).text()));
        return FlatZincReader.read(text + "solve satisfy;");
    }
}
