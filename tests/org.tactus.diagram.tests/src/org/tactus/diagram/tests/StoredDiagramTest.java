package org.tactus.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;
import org.w3c.dom.Node;

/** All that the diagrams of the first release refer to is still there. Nothing under cases/release-1 may ever change. */
class StoredDiagramTest {
    private static final Path ROOT = Path.of(System.getProperty("tactus.root"));
    private static final Path STORED = ROOT.resolve("tests/org.tactus.diagram.tests/cases/release-1");

    private static List<MatchResult> references(String pattern) throws IOException {
        List<MatchResult> found = Pattern.compile(pattern)
                .matcher(Files.readString(STORED.resolve("representations.aird")))
                .results()
                .toList();
        assertTrue(found.size() > 30);
        return found;
    }

    @Test
    void eachElementResolvesToItsClass() throws IOException {
        Opened opened = new Opened(STORED.resolve("gnc.psy"));
        for (MatchResult reference : references("\"diagrams:(\\w+)\" href=\"gnc.psy#(.*?)\"")) {
            assertEquals(
                    reference.group(1), opened.item(reference.group(2)).eClass().getName());
        }
    }

    @Test
    void eachMappingAndStyleIsInTheViewpoint() throws Exception {
        Element viewpoints = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(ROOT.resolve("plugins/org.tactus.sirius/description/tactus.odesign")
                        .toFile())
                .getDocumentElement();
        for (MatchResult reference : references("tactus.odesign#//(.*?)\"")) {
            Element found = viewpoints;
            for (String step : reference.group(1).split("/")) {
                found = child(found, step);
                assertTrue(found != null, reference.group(1));
            }
        }
    }

    /** A step is {@code @feature} or {@code @feature[name='Name']}. */
    private static Element child(Element parent, String step) {
        for (Node node = parent.getFirstChild(); node != null; node = node.getNextSibling()) {
            if (node instanceof Element child
                    && List.of("", "[name='" + child.getAttribute("name") + "']").stream()
                            .anyMatch(key -> step.equals("@" + child.getTagName() + key))) {
                return child;
            }
        }
        return null;
    }
}
