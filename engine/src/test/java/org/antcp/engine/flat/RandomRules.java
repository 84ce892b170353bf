package org.antcp.engine.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Opaque;
import org.antcp.engine.rule.Relation;
import org.antcp.engine.rule.Rule;

/** Small models of every kind of rule, on random arguments with repeats and constants among them. */
public final class RandomRules extends Draft {
    /** More are worth running after a change to the rules: -Dantcp.cases=200. */
    public static final int SCALE = Integer.getInteger("antcp.cases", 1);

    /** A unit of 37 spreads a domain over several words; the larger ones leave it two bounds. */
    private static final int[] UNITS = {1, 1, 37, 1, 10_007, 30_000_007};

    private static final int MOST_VARIABLES = 6;
    private static final Map<String, Consumer<RandomRules>> KINDS = new TreeMap<>();

    /** These can be false, so that several of them together still leave solutions. */
    private static final List<String> REIFIED;

    static {
        KINDS.put("compare", r -> r.logic.compare(r.any(), r.relation(), r.any(), r.truth()));
        KINDS.put("sum", r -> r.linear(r.small(-3, 3), r.many(r::any), r.relation(), r.number(-4, 4), r.truth()));
        KINDS.put("sum of Booleans", r -> r.linear(r.small(-3, 3), r.many(r::bool), r.relation(), 1, r.truth()));
        KINDS.put("member", r -> r.logic.member(r.any(), r.values(-1, 3, 0, r.unit), r.truth()));
        KINDS.put("clause", r -> r.logic.clause(r.many(r::bool), new int[] {r.bool()}, r.truth()));
        KINDS.put("all", r -> r.logic.all(r.many(r::bool), r.truth()));
        KINDS.put("odd", r -> r.logic.odd(r.many(r::bool), r.truth()));
        KINDS.put("opaque", RandomRules::opaque);
        REIFIED = List.copyOf(KINDS.keySet());
        KINDS.put("times", r -> r.arithmetic.times(r.any(), r.position(), r.any()));
        KINDS.put("square", r -> r.arithmetic.power(r.position(), r.flat.constant(2), r.variable(0, 9)));
        KINDS.put("power", r -> r.arithmetic.power(r.variable(-2, 3), r.position(), r.variable(-8, 9)));
        KINDS.put("quotient", r -> r.arithmetic.quotient(r.variable(-5, 5), r.variable(-2, 3), r.position()));
        KINDS.put("remainder", r -> r.arithmetic.remainder(r.variable(-5, 5), r.position(), r.variable(-2, 3)));
        KINDS.put(
                "absolute",
                r -> r.logic.compare(r.arithmetic.magnitude(r.variable(-3, 2)), r.relation(), r.position(), Rule.TRUE));
        KINDS.put("extremum", r -> r.arithmetic.extremum(r.random.nextBoolean(), r.many(r::any), r.any()));
        KINDS.put("lookup", r -> r.arithmetic.lookup(r.position(), 1, r.many(r::any), r.any()));
        KINDS.put(
                "lookup of constants",
                r -> r.arithmetic.lookup(r.position(), 1, r.many(() -> r.constant(-3, 3)), r.any()));
        KINDS.put("all different", r -> r.counting.allDifferent(r.many(r::any)));
        KINDS.put("permutation", r -> r.counting.allDifferent(r.variables(r.length, 1, r.length)));
        KINDS.put("all different except", r -> r.counting.allDifferent(r.many(r::size), r.values(0, 3, 1, r.unit)));
        KINDS.put("among", r -> r.counting.among(r.many(r::any), r.values(-1, 3, 0, r.unit), r.position()));
        KINDS.put("count", r -> r.counting.count(r.many(r::any), r.any(), r.position()));
        KINDS.put("distinct values", r -> r.counting.distinctValues(r.many(r::any), Domain.of(), r.position()));
        KINDS.put(
                "cardinality",
                r -> r.counting.cardinality(
                        r.many(r::size),
                        new int[] {r.flat.constant(0), r.constant(1, 3)},
                        new int[] {r.position(), r.position()},
                        r.random.nextInt(4) == 0));
        KINDS.put(
                "cumulative",
                r -> r.packing.cumulative(r.many(r::size), r.many(r::size), r.many(r::position), r.position()));
        KINDS.put(
                "cumulative of constants",
                r -> r.packing.cumulative(
                        r.many(r::any), r.many(() -> r.constant(0, 3)), r.many(() -> r.constant(0, 2)), r.size()));
        KINDS.put(
                "disjunctive",
                r -> r.packing.noOverlap(
                        new int[][] {r.many(r::any)}, new int[][] {r.many(r::size)}, r.random.nextBoolean()));
        KINDS.put(
                "optional tasks",
                r -> r.packing.optionalTasks(r.many(r::any), r.many(r::size), r.many(r::bool), r.random.nextBoolean()));
        KINDS.put(
                "rectangles",
                r -> r.packing.noOverlap(
                        new int[][] {r.many(r::size), r.many(r::position)},
                        new int[][] {r.many(() -> r.constant(1, 2)), r.many(r::position)},
                        r.random.nextBoolean()));
        KINDS.put(
                "bin packing",
                r -> r.packing.binPacking(
                        r.many(r::position),
                        Arrays.stream(r.small(0, 2)).asLongStream().toArray(),
                        r.variables(3, 0, 3),
                        1));
        KINDS.put("circuit", r -> r.orders.circuit(r.many(r::position), 1, r.flat.constant(r.length)));
        KINDS.put(
                "subcircuit", r -> r.orders.circuit(r.many(r::position), r.random.nextInt(2), r.variable(0, r.length)));
        KINDS.put("inverse", r -> r.orders.inverse(r.many(r::position), 0, r.many(r::position), 1));
        KINDS.put("lex", r -> r.orders.lex(r.many(r::any), r.many(r::any), r.random.nextBoolean()));
        KINDS.put("precedence", r -> r.orders.precedence(r.many(r::position), new long[] {1, 2}, false));
        KINDS.put(
                "table",
                r -> r.tables.table(
                        r.many(r::size),
                        Stream.generate(() -> r.many(() -> r.number(0, 3)))
                                .limit(4L * r.length * r.length)
                                .toArray(int[][]::new),
                        r.random.nextBoolean()));
        KINDS.put("regular", RandomRules::regular);
    }

    private final SplittableRandom random;
    private final int length;
    private final int unit;
    private final boolean several;
    private final Map<Character, List<Integer>> declared = new HashMap<>();
    private int count;

    private RandomRules(long seed, int unit, boolean several) {
        random = new SplittableRandom(seed);
        length = random.nextInt(1, several ? 4 : 5);
        this.unit = unit;
        this.several = several;
    }

    public static Stream<String> kinds() {
        return KINDS.keySet().stream();
    }

    /** Returns models of one kind of rule. */
    public static List<FlatModel> alone(String kind) {
        return IntStream.range(0, 24 * SCALE)
                .mapToObj(seed -> narrow(
                        UNITS[seed % UNITS.length],
                        unit -> new RandomRules(seed + kind.hashCode(), unit, false).state(Stream.of(kind))))
                .toList();
    }

    /** Returns models of several rules on the same variables. */
    public static List<FlatModel> together() {
        List<String> all = kinds().toList();
        return IntStream.range(0, 400 * SCALE)
                .mapToObj(seed -> narrow(UNITS[seed % 3], unit -> {
                    RandomRules r = new RandomRules(seed, unit, true);
                    return r.state(IntStream.range(0, 2 + seed % 4)
                            .mapToObj(i -> i < seed % 3 ? all : REIFIED)
                            .map(from -> from.get(r.random.nextInt(from.size()))));
                }))
                .toList();
    }

    /** A decomposition may add a variable that is too wide for brute force. Then the model is drawn in units of 1. */
    private static FlatModel narrow(int unit, IntFunction<FlatModel> draw) {
        FlatModel flat = draw.apply(unit);
        return flat.domains().stream().allMatch(domain -> domain.size() < 20) ? flat : draw.apply(1);
    }

    private FlatModel state(Stream<String> kinds) {
        kinds.map(KINDS::get).forEach(kind -> kind.accept(this));
        return random.nextBoolean() ? finish() : finish(random.nextBoolean() ? Goal.MINIMISE : Goal.MAXIMISE, any());
    }

    private Relation relation() {
        return List.of(Relation.values()).get(random.nextInt(Relation.values().length));
    }

    private int[] many(IntSupplier one) {
        return IntStream.generate(one).limit(length).toArray();
    }

    private int[] small(int low, int high) {
        return random.ints(length, low, high + 1).toArray();
    }

    private int number(int low, int high) {
        return unit * random.nextInt(low, high + 1);
    }

    private int constant(int low, int high) {
        return flat.constant(number(low, high));
    }

    private Domain values(int low, int high, int least, int step) {
        return Domain.of(random.longs(low, high + 1)
                .distinct()
                .limit(Math.min(high - low + 1, least + random.nextInt(3)))
                .map(value -> step * value)
                .toArray());
    }

    private int any() {
        return argument('i', values(-3, 3, 2, unit));
    }

    private int size() {
        return argument('p', values(0, 3, 2, unit));
    }

    private int position() {
        return argument('x', values(0, length + 1, length + 1, 1));
    }

    private int bool() {
        return argument('b', Domain.BOOLEAN);
    }

    private int truth() {
        return !several && random.nextInt(3) == 0 ? Rule.TRUE : bool();
    }

    private int argument(char sort, Domain domain) {
        List<Integer> earlier = declared.computeIfAbsent(sort, unused -> new ArrayList<>());
        int draw = random.nextInt(8);
        if (!earlier.isEmpty() && (draw == 1 || (several && draw > 0 && (draw < 4 || count >= MOST_VARIABLES)))) {
            return earlier.get(random.nextInt(earlier.size()));
        } else if (draw == 0 || count >= MOST_VARIABLES) {
            return flat.constant(domain.ceiling(random.nextLong(domain.min(), domain.max() + 1)));
        }
        count++;
        earlier.add(variable(domain));
        return earlier.get(earlier.size() - 1);
    }

    private void regular() {
        Automata automata = new Automata(flat);
        int[][] transitions = IntStream.range(0, 9)
                .filter(any -> random.nextInt(5) > 0)
                .mapToObj(i -> new int[] {i / 3, i % 3, random.nextInt(3)})
                .toArray(int[][]::new);
        automata.regular(many(this::position), automata.prepare(transitions, new int[] {random.nextInt(3), 1}));
    }

    /** A random relation of three variables, whose oracle takes out every value that is in none of its triples. */
    private void opaque() {
        int[] x = {any(), position(), size()};
        List<int[]> triples = new ArrayList<>();
        Tables.forEachCombination(Arrays.stream(x).mapToObj(flat::domain).toList(), (values, index) -> {
            if (random.nextInt(several ? 3 : 2) > 0) {
                triples.add(Arrays.stream(values).mapToInt(Math::toIntExact).toArray());
            }
        });
        flat.add(new Opaque("triples", x, view -> {
            List<int[]> left = triples.stream()
                    .filter(triple -> IntStream.range(0, x.length)
                            .allMatch(i -> view.low(i) <= triple[i]
                                    && triple[i] <= view.high(i)
                                    && (!view.isListed(i) || view.contains(i, triple[i]))))
                    .toList();
            for (int i = 0; i < x.length && !left.isEmpty(); i++) {
                int place = i;
                Domain supported = Domain.of(
                        left.stream().mapToLong(triple -> triple[place]).toArray());
                view.narrow(i, (int) supported.min(), (int) supported.max());
                triples.stream()
                        .filter(triple -> view.isListed(place) && !supported.contains(triple[place]))
                        .forEach(triple -> view.remove(place, triple[place]));
            }
            return !left.isEmpty();
        }));
    }
}
