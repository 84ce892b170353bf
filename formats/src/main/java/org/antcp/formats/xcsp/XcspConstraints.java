package org.antcp.formats.xcsp;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Collectors;
import org.antcp.engine.flat.FlatModel;
import org.antcp.formats.search.FileConstraints;
import org.w3c.dom.Element;
import org.xcsp.parser.XParser;
import org.xcsp.parser.entries.XVariables.XVar;

/** The constraints of an XCSP3 file. Each line of a group and each window of a slide is one, and so is a reified block. */
public final class XcspConstraints extends FileConstraints {
    private final XmlTree xml;
    private final XParser parsed;
    private int seen;

    /** The text has been read before, and so has no fault. */
    public XcspConstraints(String text) {
        xml = new XmlTree(text);
        new Validation(xml).validate();
        parsed = XcspTools.parse(xml);
        XcspReader.readSome(xml, parsed, (element, arguments, line) -> {
            String with = Arrays.stream(arguments)
                    .map(argument -> argument instanceof XVar variable ? variable.id : String.valueOf(argument))
                    .collect(Collectors.joining(" "));
            String kind = arguments.length > 0 ? "" + xml.line(element) : element.getTagName();
            add(kind, line, text(element) + (with.isEmpty() ? "" : " with " + with));
            return false;
        });
    }

    /** A table has been taken out of the document, and would be too long anyway. */
    private static String text(Element element) {
        List<Element> children = XmlTree.children(element);
        String inner = children.isEmpty()
                ? element.getTextContent().strip()
                : children.stream().map(XcspConstraints::text).collect(Collectors.joining(" "));
        String name = element.getAttribute("id");
        return "<" + element.getTagName() + (name.isEmpty() ? "" : " id=\"" + name + "\"") + "> "
                + (inner.isEmpty() ? "..." : inner) + " </" + element.getTagName() + ">";
    }

    @Override
    protected FlatModel read(BitSet chosen) {
        seen = 0;
        return XcspReader.readSome(xml, parsed, (element, arguments, line) -> chosen.get(seen++));
    }
}
