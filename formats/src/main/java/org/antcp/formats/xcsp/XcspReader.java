package org.antcp.formats.xcsp;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.antcp.engine.flat.FlatBuilder;
import org.antcp.engine.flat.FlatModel;
import org.antcp.engine.flat.Formulas;
import org.antcp.engine.flat.Goal;
import org.antcp.engine.flat.Logic;
import org.antcp.engine.flat.Output;
import org.antcp.engine.flat.Phase;
import org.antcp.engine.limit.Refusal;
import org.antcp.engine.rule.Domain;
import org.antcp.engine.rule.Rule;
import org.jspecify.annotations.Nullable;
import org.w3c.dom.Element;
import org.xcsp.common.Types.TypeVar;
import org.xcsp.parser.XParser;
import org.xcsp.parser.entries.ParsingEntry.CEntry;
import org.xcsp.parser.entries.XConstraints.XBlock;
import org.xcsp.parser.entries.XConstraints.XCtr;
import org.xcsp.parser.entries.XConstraints.XGroup;
import org.xcsp.parser.entries.XConstraints.XSlide;
import org.xcsp.parser.entries.XVariables.XArray;
import org.xcsp.parser.entries.XVariables.XVar;

/** Reads an XCSP3 instance. It walks the library's entries beside the elements that they come from, for their lines. */
public final class XcspReader {
    private final FlatBuilder flat = new FlatBuilder();
    private final Terms terms = new Terms(flat);
    private final OutputCapture capture = new OutputCapture();
    private final XmlTree xml;
    private final Constraints constraints;
    private final @Nullable Choice choice;

    /** Chooses among the constraints that are demanded. Each is an element, with its arguments if that is a template. */
    interface Choice {
        boolean takes(Element element, Object[] arguments, int line);
    }

    private XcspReader(XmlTree xml, @Nullable Choice choice) {
        this.xml = xml;
        this.choice = choice;
        constraints = new Constraints(xml, terms);
    }

    /**
     * Reads a file's text.
     *
     * @throws Refusal if it is no XCSP3 that we can solve
     */
    public static FlatModel read(String text) {
        XmlTree xml = new XmlTree(text);
        new Validation(xml).validate();
        return new XcspReader(xml, null).read(() -> XcspTools.parse(xml));
    }

    /** Reads the variables and some of the constraints. */
    static FlatModel readSome(XmlTree xml, XParser parsed, Choice choice) {
        return new XcspReader(xml, choice).read(() -> parsed);
    }

    private FlatModel read(Supplier<XParser> parsed) {
        try {
            return instance(parsed.get());
        } catch (ArithmeticException e) {
            throw flat.unsupported("arithmetic past 60 bits");
        } catch (ClassCastException e) {
            // The library's entries are untyped, and it gives a part whatever type its text suggests.
            throw flat.malformed("a part of this element has the wrong form; write it as XCSP3-core does");
        }
    }

    private FlatModel instance(XParser parsed) {
        List<XVar> declared = new ArrayList<>();
        IntStream.Builder numbers = IntStream.builder();
        List<Element> declarations = section("variables");
        for (int i = 0; i < declarations.size(); i++) {
            flat.at(xml.line(declarations.get(i)));
            for (Object variable :
                    Terms.items(parsed.vEntries.get(i) instanceof XArray array ? array.vars : parsed.vEntries.get(i))) {
                numbers.add(terms.declare((XVar) variable));
                declared.add((XVar) variable);
            }
        }
        state(parsed.cEntries, section("constraints"), null);
        terms.intension.tabulation.finish();
        if (choice != null) {
            return FlatModel.of(
                    flat, Goal.SATISFY, Rule.FALSE, List.of(), numbers.build().toArray(), List.of());
        }
        Goal goal = parsed.oEntries.isEmpty()
                ? Goal.SATISFY
                : parsed.oEntries.get(0).minimize ? Goal.MINIMISE : Goal.MAXIMISE;
        int objective = new XcspObjectives(terms, xml).state(parsed.oEntries, section("objectives"));
        List<String> symbols = List.copyOf(terms.symbols);
        int[] primary = numbers.build().toArray();
        List<Output> outputs = new ArrayList<>();
        for (int i = 0; i < primary.length; i++) {
            XVar x = declared.get(i);
            Output.Cell cell = new Output.Scalar(primary[i], x.type == TypeVar.symbolic ? symbols : List.of());
            outputs.add(new Output(x.id, List.of(), List.of(cell)));
        }
        List<Phase> phases = parsed.aEntries.stream()
                .map(decision -> new Phase(terms.variables(decision.value), "", ""))
                .toList();
        return FlatModel.of(flat, goal, objective, phases, primary, outputs);
    }

    private List<Element> section(String tag) {
        return XmlTree.children(xml.document.getDocumentElement()).stream()
                .filter(section -> section.getTagName().equals(tag))
                .flatMap(section -> XmlTree.children(section).stream())
                .toList();
    }

    /** Within a reified block, group or slide nothing is demanded: {@code truths} gets the truth of each constraint. Else it is null. */
    private void state(List<CEntry> entries, List<Element> elements, IntStream.@Nullable Builder truths) {
        for (int i = 0; i < entries.size(); i++) {
            CEntry entry = entries.get(i);
            Element element = elements.get(i);
            flat.at(xml.line(element));
            boolean whole = entry instanceof XCtr || xml.reification(element) != null;
            if (!whole || isChosen(element, new Object[0], truths)) {
                reify(element, new Object[0], truths, inner -> state(entry, element, inner));
            }
        }
    }

    private void state(CEntry entry, Element element, IntStream.@Nullable Builder truths) {
        List<Element> children = XmlTree.children(element);
        if (entry instanceof XBlock block) {
            state(block.subentries, children, truths);
        } else if (entry instanceof XGroup group) {
            for (int k = 0; k < group.argss.length; k++) {
                flat.at(xml.line(children.get(k + 1)));
                fill((XCtr) group.template, children.get(0), group.argss[k], truths);
            }
        } else if (entry instanceof XSlide slide) {
            for (XVar[] scope : slide.scopes) {
                fill((XCtr) slide.template, children.get(children.size() - 1), scope, truths);
            }
        } else if (truths == null) {
            constraints.state((XCtr) entry, element);
        } else {
            truths.add(constraints.truth((XCtr) entry, element));
        }
    }

    private void fill(XCtr template, Element element, Object[] arguments, IntStream.@Nullable Builder truths) {
        if (isChosen(element, arguments, truths)) {
            reify(
                    element,
                    arguments,
                    truths,
                    inner -> state(XcspTools.fill(template, arguments, flat, capture), element, inner));
        }
    }

    private boolean isChosen(Element element, Object[] arguments, IntStream.@Nullable Builder truths) {
        return choice == null || truths != null || choice.takes(element, arguments, flat.line());
    }

    /** States an element as it is, or else ties its truth to the variable that reifies it. */
    private void reify(
            Element element,
            Object[] arguments,
            IntStream.@Nullable Builder truths,
            Consumer<IntStream.@Nullable Builder> statement) {
        XmlTree.Reification by = xml.reification(element);
        if (by == null) {
            statement.accept(truths);
            return;
        }
        int variable = by.variable().startsWith("%") ? argument(by.variable(), arguments) : terms.named(by.variable());
        if (!terms.declaredDomain(variable).isWithin(Domain.BOOLEAN)) {
            throw flat.malformed(
                    Refusal.quote(by.variable()) + " reifies a constraint, but is not 0 or 1; declare it so");
        }
        IntStream.Builder inner = IntStream.builder();
        statement.accept(inner);
        Formulas formulas = new Formulas(flat);
        int truth = formulas.all(inner.build());
        if (truths == null) {
            new Logic(flat).compare(variable, by.relation(), truth, Rule.TRUE);
        } else {
            truths.add(formulas.is(variable, by.relation(), truth));
        }
    }

    private int argument(String parameter, Object[] arguments) {
        if (!parameter.matches("%\\d{1,9}") || Integer.parseInt(parameter.substring(1)) >= arguments.length) {
            throw flat.malformed(
                    "the parameter " + Refusal.quote(parameter) + " has no argument; give it one in a group");
        }
        return terms.variable(arguments[Integer.parseInt(parameter.substring(1))]);
    }
}
