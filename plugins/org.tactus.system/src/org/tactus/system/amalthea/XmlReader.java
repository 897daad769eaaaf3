package org.tactus.system.amalthea;

import java.io.IOException;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.xml.sax.Attributes;
import org.xml.sax.InputSource;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads the text of an Amalthea file into elements. It refuses a document type, so no entity can be declared. */
final class XmlReader extends DefaultHandler {
    private static final String NO_DOCTYPE = "http://apache.org/xml/features/disallow-doctype-decl";
    private static final String NAMESPACE = "http://app4mc.eclipse.org/amalthea/";

    private final SourceFile file;
    private Locator locator;
    private Element root;
    private Element open;
    private int depth;
    private int count;

    private XmlReader(SourceFile file) {
        this.file = file;
    }

    /** Returns the root element. Throws a diagnostic if the text is not an Amalthea model of a known version. */
    static Element read(SourceFile file) {
        XmlReader reader = new XmlReader(file);
        try {
            parser().parse(new InputSource(new StringReader(file.text())), reader);
        } catch (SAXParseException e) {
            throw reader.damaged(e.getLineNumber(), e.getColumnNumber(), e.getMessage());
        } catch (SAXException | IOException e) {
            throw reader.damaged(1, 1, "the markup is not well formed");
        }
        return reader.root;
    }

    private static SAXParser parser() {
        try {
            SAXParserFactory factory = SAXParserFactory.newDefaultInstance();
            factory.setNamespaceAware(true);
            factory.setFeature(XMLConstants.FEATURE_SECURE_PROCESSING, true);
            factory.setFeature(NO_DOCTYPE, true);
            SAXParser parser = factory.newSAXParser();
            parser.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            return parser;
        } catch (ParserConfigurationException | SAXException e) {
            throw new IllegalStateException(e);
        }
    }

    private DiagnosticException damaged(int line, int column, String message) {
        String reason = message.contains(NO_DOCTYPE)
                ? "it has a DOCTYPE, which Tactus never reads; remove the DOCTYPE"
                : message.replaceAll("\\p{C}", " ").replaceFirst("\\.$", "");
        return Problem.AMALTHEA_SYNTAX
                .at(file.place(offset(line, column), 1), reason)
                .toException();
    }

    private int offset(int line, int column) {
        int last = file.lineOf(file.text().length());
        return line < 1 || line > last ? file.text().length() : file.lineStart(line) + Math.max(0, column - 1);
    }

    @Override
    public void setDocumentLocator(Locator given) {
        locator = given;
    }

    @Override
    public void startElement(String uri, String tag, String written, Attributes attributes) {
        // The parser tells where the start tag ends.
        int end = offset(locator.getLineNumber(), locator.getColumnNumber());
        Place place = file.place(file.text().lastIndexOf('<', end - 2), written.length() + 1);
        Map<String, String> values = new HashMap<>();
        for (int i = 0; i < attributes.getLength(); i++) {
            String prefix = attributes.getURI(i).isEmpty()
                    ? ""
                    : attributes.getURI(i).equals(XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI) ? "xsi:" : "xmi:";
            String name = prefix + attributes.getLocalName(i);
            values.put(name.equals("xmi:type") ? Element.TYPE : name, attributes.getValue(i));
        }
        Element element = new Element(tag, Map.copyOf(values), open, place);
        if (++depth > Limits.AMALTHEA_NESTING) {
            throw element.exceeds("the nesting of elements", Limits.AMALTHEA_NESTING + " levels");
        }
        if (++count > Limits.AMALTHEA_ELEMENTS) {
            throw element.exceeds("the number of elements", Limits.AMALTHEA_ELEMENTS);
        }
        if (open == null) {
            checkRoot(uri, element);
            root = element;
        } else {
            open.children.add(element);
        }
        open = element;
    }

    private static void checkRoot(String uri, Element element) {
        if (!element.tag.equals("Amalthea") || !uri.startsWith(NAMESPACE)) {
            throw element.error("this is not a model of Eclipse APP4MC, whose root is 'Amalthea' in the namespace "
                    + NAMESPACE + "VERSION");
        }
        String version = uri.substring(NAMESPACE.length());
        if (!version.matches("(0\\.9|[123])(\\.\\d+)*")) {
            throw element.error("this model has the version " + Names.quote(version)
                    + ", but Tactus reads 0.9 to 3.x; APP4MC can migrate an older model");
        }
    }

    @Override
    public void endElement(String uri, String tag, String written) {
        open = open.parent;
        depth--;
    }
}
