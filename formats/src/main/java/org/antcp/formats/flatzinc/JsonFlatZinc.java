package org.antcp.formats.flatzinc;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.limit.Limits;
import org.antcp.engine.limit.Refusal;
import org.antcp.engine.rule.Domain;
import org.jspecify.annotations.Nullable;

/**
 * Rewrites JSON FlatZinc as the text that {@link FlatZincReader} reads, one item on each line. The sections may come in any order,
 * so the JSON is gone through once for each, and only one item at a time is held as a tree.
 */
public final class JsonFlatZinc {
    private static final JsonFactory FACTORY = new JsonFactory();
    private static final Pattern NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_]*");

    /** MiniZinc writes this word bare, though JSON has no such number. */
    private static final Pattern INFINITY = Pattern.compile("(?<=[\\[,:\\s])(?:\\+|(-))?infinity(?=\\s*+[\\],}])");

    private final String json;
    private final StringBuilder text = new StringBuilder();
    private final IntStream.Builder lines = IntStream.builder();
    private final Set<Object> outputs = new HashSet<>();

    /** The variables that are no integers, with the type that an array of them has. */
    private final Map<String, String> types = new HashMap<>();

    private int line = 1;

    private JsonFlatZinc(String json) {
        this.json = json.contains("infinity") ? INFINITY.matcher(json).replaceAll("$1" + Lexer.INFINITY) : json;
    }

    /**
     * Reads a file's text.
     *
     * @throws Refusal if it is no JSON FlatZinc that we can solve
     */
    public static FlatModel read(String json) {
        return rewritten(json, FlatZincReader::read);
    }

    /** Returns the constraints of a text that has been read before. */
    public static FlatZincConstraints constraints(String json) {
        return rewritten(json, FlatZincConstraints::new);
    }

    private static <T> T rewritten(String json, BiFunction<String, int[], T> use) {
        JsonFlatZinc reader = new JsonFlatZinc(json);
        reader.section("output", (key, name) -> reader.outputs.add(name));
        boolean declares = reader.section("variables", reader::variable);
        reader.section("arrays", reader::array);
        reader.section("constraints", (key, item) -> reader.constraint(reader.object(item)));
        Map<String, Object> solve = new HashMap<>();
        if (!reader.section("solve", solve::put) || !declares) {
            throw Refusal.malformed(
                    0,
                    "is JSON, but no FlatZinc, which has \"variables\" and \"solve\"; write it with minizinc -c --fzn-format json");
        }
        reader.solve(solve);
        return use.apply(
                reader.text.toString(), reader.lines.add(reader.line).build().toArray());
    }

    /** Shows each item of a section with its key, which in a list is empty, and tells whether there is such a section. */
    private boolean section(String name, BiConsumer<String, Object> items) {
        boolean found = false;
        try (JsonParser in = FACTORY.createParser(json)) {
            in.nextToken();
            while (in.nextToken() == JsonToken.FIELD_NAME) {
                boolean wanted = in.currentName().equals(name);
                JsonToken first = in.nextToken();
                line = wanted ? in.currentTokenLocation().getLineNr() : line;
                if (!wanted) {
                    in.skipChildren();
                    continue;
                }
                if (found || !first.isStructStart()) {
                    throw malformed("\"" + name + "\" must be given once, as a list or an object");
                }
                found = true;
                while (!in.nextToken().isStructEnd()) {
                    line = in.currentTokenLocation().getLineNr();
                    String key = first == JsonToken.START_OBJECT ? in.currentName() : "";
                    items.accept(
                            key, tree(in, first == JsonToken.START_OBJECT ? in.nextToken() : in.currentToken(), 0));
                }
            }
            if (in.nextToken() != null) {
                throw Refusal.malformed(
                        in.currentTokenLocation().getLineNr(), "there is more after the model; remove it");
            }
            return found;
        } catch (JsonProcessingException e) {
            throw Refusal.malformed(
                    e.getLocation() == null ? line : e.getLocation().getLineNr(),
                    "this is not valid JSON, and may be truncated: "
                            + String.valueOf(e.getOriginalMessage()).replaceAll("\\s+", " "));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private Object tree(JsonParser in, JsonToken token, int depth) throws IOException {
        Limits.require(line, depth, Limits.NESTING, "levels of nesting");
        if (token == JsonToken.START_OBJECT) {
            Map<String, Object> object = new HashMap<>();
            while (in.nextToken() != JsonToken.END_OBJECT) {
                object.put(in.currentName(), tree(in, in.nextToken(), depth + 1));
            }
            return object;
        }
        if (token == JsonToken.START_ARRAY) {
            List<Object> items = new ArrayList<>();
            while (in.nextToken() != JsonToken.END_ARRAY) {
                items.add(tree(in, in.currentToken(), depth + 1));
            }
            return items;
        }
        if (token == JsonToken.VALUE_NULL) {
            throw malformed("null is no value of FlatZinc");
        }
        return token.isNumeric()
                ? in.getNumberValue()
                : token.isBoolean() ? (Object) in.getBooleanValue() : in.getText();
    }

    private Refusal malformed(String what) {
        return Refusal.malformed(line, what + "; correct it");
    }

    private Map<?, ?> object(Object item) {
        if (item instanceof Map<?, ?> object) {
            return object;
        }
        throw malformed(Refusal.quote(item) + " must be an object");
    }

    private Object field(Map<?, ?> object, String name) {
        Object value = object.get(name);
        if (value == null) {
            throw malformed("\"" + name + "\" is missing");
        }
        return value;
    }

    private List<?> list(@Nullable Object item) {
        if (item == null || item instanceof List<?>) {
            return item == null ? List.of() : (List<?>) item;
        }
        throw malformed(Refusal.quote(item) + " must be a list");
    }

    /** A name becomes part of the text, so it must be nothing more than a name. */
    private String name(Object item) {
        if (item instanceof String name && NAME.matcher(name).matches()) {
            return name;
        }
        throw Refusal.malformed(line, Refusal.quote(item) + " is no name; use letters, digits and _");
    }

    private void add(String item) {
        Limits.require(line, (double) text.length() + item.length(), 2 * Limits.BYTES, "characters");
        text.append(item).append(";\n");
        lines.add(line);
    }

    private void variable(String key, Object item) {
        Map<?, ?> variable = object(item);
        String type = String.valueOf(field(variable, "type"));
        if (!Set.of("int", "bool", "float", "set of int").contains(type)) {
            throw malformed(Refusal.quote(type) + " is no type");
        }
        if (!type.equals("int")) {
            types.put(key, type);
        }
        String domain = !variable.containsKey("domain")
                ? type
                : type.equals("bool")
                        ? booleans(field(variable, "domain"))
                        : type.equals("float")
                                ? floats(field(variable, "domain"))
                                : type.replace("int", set(field(variable, "domain")));
        add("var " + domain + ": " + name(key) + (outputs.contains(key) ? " :: output_var" : "")
                + (Boolean.valueOf(true).equals(variable.get("introduced")) ? " :: var_is_introduced" : "")
                + (Boolean.valueOf(true).equals(variable.get("defined")) ? " :: is_defined_var" : "")
                + (variable.containsKey("rhs") ? " = " + value(field(variable, "rhs")) : ""));
    }

    /** An array's type is that of its items, and it has one dimension. */
    private void array(String key, Object item) {
        List<?> items = list(field(object(item), "a"));
        Object first = items.isEmpty() ? 0 : items.get(0);
        String type = first instanceof Boolean
                ? "bool"
                : first instanceof Double
                        ? "float"
                        : first instanceof Map<?, ?> object
                                ? (object.containsKey("string") ? "string" : "set of int")
                                : types.getOrDefault(String.valueOf(first), "int");
        String indices = "1.." + items.size();
        add("array [" + indices + "] of " + (items.stream().anyMatch(String.class::isInstance) ? "var " : "") + type
                + ": " + name(key) + (outputs.contains(key) ? " :: output_array([" + indices + "])" : "") + " = "
                + value(items));
    }

    private void constraint(Map<?, ?> constraint) {
        add("constraint " + name(field(constraint, "id")) + "(" + values(list(field(constraint, "args"))) + ")"
                + annotations(constraint));
    }

    private void solve(Map<?, ?> solve) {
        String method = name(field(solve, "method"));
        add("solve" + annotations(solve) + " " + method
                + (method.equals("satisfy") ? "" : " " + value(field(solve, "objective"))));
    }

    private String annotations(Map<?, ?> item) {
        return list(item.get("ann")).stream()
                .map(annotation -> " :: " + value(annotation))
                .collect(Collectors.joining());
    }

    private String values(List<?> items) {
        return items.stream().map(this::value).collect(Collectors.joining(","));
    }

    private String value(Object item) {
        if (item instanceof List<?> items) {
            return "[" + values(items) + "]";
        }
        if (item instanceof Map<?, ?> object) {
            return object.containsKey("set")
                    ? set(field(object, "set"))
                    : object.containsKey("string")
                            ? quoted(String.valueOf(object.get("string")))
                            : name(field(object, "id")) + "(" + values(list(object.get("args"))) + ")";
        }
        return item instanceof String ? name(item) : item.toString();
    }

    private Domain domain(Object ranges) {
        List<Domain> parts = new ArrayList<>();
        for (Object range : list(ranges)) {
            List<?> ends = list(range).stream()
                    .map(end -> end instanceof Boolean truth ? (Object) (truth ? 1 : 0) : end)
                    .toList();
            if (ends.size() != 2 || !ends.stream().allMatch(end -> end instanceof Integer || end instanceof Long)) {
                throw ends.stream().anyMatch(Double.class::isInstance)
                        ? Floats.refusal(line, "this is a set of floats")
                        : malformed(Refusal.quote(range) + " is no range of integers");
            }
            parts.add(Domain.range(((Number) ends.get(0)).longValue(), ((Number) ends.get(1)).longValue()));
        }
        return Domain.union(parts);
    }

    private static String quoted(String text) {
        return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"';
    }

    private String floats(Object ranges) {
        List<?> ends = list(ranges).size() == 1 ? list(list(ranges).get(0)) : List.of();
        if (ends.size() != 2 || !ends.stream().allMatch(Number.class::isInstance)) {
            throw Floats.refusal(line, "this one has gaps");
        }
        return ((Number) ends.get(0)).doubleValue() + ".." + ((Number) ends.get(1)).doubleValue();
    }

    private String booleans(Object ranges) {
        Domain values = domain(ranges);
        return !values.contains(0) + ".." + values.contains(1);
    }

    private String set(Object ranges) {
        Domain set = domain(ranges);
        Domain gaps = set.complement();
        StringJoiner union = new StringJoiner(" union ").setEmptyValue("{}");
        for (long i = 0, from = -Domain.INFINITE; i < set.ranges(); i++) {
            long low = set.ceiling(from);
            from = gaps.ceiling(low);
            union.add(low + ".." + set.floor(from));
        }
        return union.toString();
    }
}
