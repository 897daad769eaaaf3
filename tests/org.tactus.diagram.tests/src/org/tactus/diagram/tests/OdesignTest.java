package org.tactus.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.tactus.sirius.Services;
import org.tactus.sirius.diagrams.DiagramsPackage;
import org.tactus.sirius.diagrams.DiagramsPackage.Literals;
import org.w3c.dom.Attr;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;

/** Checks the viewpoints against the metamodel and the services, without Sirius. */
class OdesignTest {
    private static final Path FILE = Examples.ROOT.resolve("plugins/org.tactus.sirius/description/tactus.odesign");
    private static final Pattern SERVICE = Pattern.compile("service:(?:(\\w+)\\.)?(\\w+)(?:\\((\\w*)\\))?");

    private static List<Attr> attributes() throws Exception {
        NodeList all = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(FILE.toFile())
                .getElementsByTagName("*");
        return IntStream.range(0, all.getLength())
                .mapToObj(i -> all.item(i).getAttributes())
                .flatMap(map -> IntStream.range(0, map.getLength()).mapToObj(i -> (Attr) map.item(i)))
                .toList();
    }

    private static Stream<Element> around(Element element) {
        return Stream.iterate(
                element, Objects::nonNull, each -> each.getParentNode() instanceof Element parent ? parent : null);
    }

    private static Stream<Element> childrenOf(Element element) {
        NodeList children = element.getChildNodes();
        return IntStream.range(0, children.getLength())
                .mapToObj(children::item)
                .filter(Element.class::isInstance)
                .map(Element.class::cast);
    }

    private static EClass classOf(Element element) {
        String name = around(element)
                .map(each -> each.getAttribute("domainClass"))
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElseThrow();
        EClass kind = (EClass) DiagramsPackage.eINSTANCE.getEClassifier(name.replace(DiagramsPackage.eNAME + "::", ""));
        assertNotNull(kind, name);
        return kind;
    }

    @Test
    void showsEveryClassAndNoOther() throws Exception {
        assertEquals(
                DiagramsPackage.eINSTANCE.getEClassifiers().stream()
                        .filter(kind -> !((EClass) kind).isAbstract() && kind != Literals.EDITED_TEXT)
                        .collect(Collectors.toSet()),
                attributes().stream()
                        .filter(each -> each.getName().equals("domainClass"))
                        .map(each -> classOf(each.getOwnerElement()))
                        .collect(Collectors.toSet()));
    }

    @Test
    void everyExpressionNamesWhatExists() throws Exception {
        Set<String> called = new TreeSet<>();
        for (Attr attribute : attributes()) {
            String value = attribute.getValue();
            Element owner = attribute.getOwnerElement();
            if (value.startsWith("feature:")) {
                boolean onParent = attribute.getName().equals("semanticCandidatesExpression");
                EClass kind = owner.getTagName().equals("ownedTools")
                        ? Literals.ITEM
                        : classOf(onParent ? (Element) owner.getParentNode() : owner);
                assertNotNull(
                        kind.getEStructuralFeature(value.substring("feature:".length())), kind.getName() + " " + value);
            } else if (value.startsWith("var:")) {
                requireVariable(owner, value.substring("var:".length()));
            } else if (value.startsWith("service:")) {
                called.add(requireService(owner, value));
            } else {
                assertFalse(attribute.getName().matches(".*Expression|precondition"), value);
            }
        }
        assertEquals(
                Arrays.stream(Services.class.getDeclaredMethods())
                        .map(Method::getName)
                        .filter(name -> Opened.service(name).isPresent())
                        .collect(Collectors.toCollection(TreeSet::new)),
                called);
    }

    private static String requireService(Element owner, String expression) {
        Matcher call = SERVICE.matcher(expression);
        assertTrue(call.matches(), expression);
        Method method = Opened.service(call.group(2)).orElseThrow(() -> new AssertionError(expression));
        boolean hasArgument = call.group(3) != null && !call.group(3).isEmpty();
        assertEquals(hasArgument ? 2 : 1, method.getParameterCount(), expression);
        assertEquals(EObject.class, method.getParameterTypes()[0], expression);
        Stream.of(call.group(1), call.group(3))
                .filter(name -> name != null && !name.isEmpty())
                .forEach(name -> requireVariable(owner, name));
        return method.getName();
    }

    private static void requireVariable(Element user, String name) {
        Element tool = around(user)
                .filter(each -> each.getTagName().equals("ownedTools"))
                .findFirst()
                .orElseThrow();
        String implicit = tool.getAttribute("xsi:type").endsWith("DirectEditLabel")
                ? "arg0"
                : user == tool ? "preSource|preTarget" : "";
        assertTrue(
                name.matches(implicit)
                        || childrenOf(tool)
                                .anyMatch(each -> each.getAttribute("name").equals(name)),
                name);
    }

    @Test
    void everyReferenceLeadsSomewhere() throws Exception {
        List<Attr> references = attributes().stream()
                .filter(each -> each.getValue().startsWith("//@"))
                .toList();
        assertFalse(references.isEmpty());
        for (Attr reference : references) {
            for (String path : reference.getValue().split("\\s+")) {
                Element at = reference.getOwnerDocument().getDocumentElement();
                for (String step : path.substring("//@".length()).split("/@")) {
                    at = childrenOf(at)
                            .filter(each -> step.matches(
                                    each.getTagName() + "(\\.0|\\[name='" + each.getAttribute("name") + "'])?"))
                            .findFirst()
                            .orElseThrow(() -> new AssertionError(path));
                }
            }
        }
    }

    @Test
    void everyToolHasACaseThatChangesText() throws Exception {
        assertEquals(
                attributes().stream()
                        .filter(each -> each.getName().equals("browseExpression"))
                        .flatMap(each ->
                                SERVICE.matcher(each.getValue()).results().map(call -> call.group(2)))
                        // It changes no text, and has a test of its own.
                        .filter(name -> !name.equals("arrange"))
                        .collect(Collectors.toSet()),
                ToolTest.blocks()
                        .filter(block -> block[1].contains("|||"))
                        .map(block -> block[0].split(" ")[0])
                        .collect(Collectors.toSet()));
    }

    @Test
    void fitsTheSchemaOfSirius() throws IOException {
        String folder = System.getProperty("tactus.sirius.ecore", "none");
        Assumptions.assumeFalse(folder.equals("none"), "tactus.sirius.ecore names no folder");
        ResourceSet resources = new ResourceSetImpl();
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new XMIResourceFactoryImpl());
        resources
                .getPackageRegistry()
                .put("platform:/plugin/org.eclipse.emf.ecore/model/Ecore.ecore", EcorePackage.eINSTANCE);
        try (Stream<Path> files = Files.walk(Path.of(folder))) {
            files.filter(file -> file.toString().endsWith(".ecore")).forEach(file -> {
                URI uri = URI.createFileURI(file.toString());
                resources
                        .getURIConverter()
                        .getURIMap()
                        .put(
                                URI.createPlatformPluginURI(
                                        Path.of(folder).relativize(file).toString(), true),
                                uri);
                resources.getResource(uri, true).getAllContents().forEachRemaining(each -> {
                    if (each instanceof EPackage part) {
                        resources.getPackageRegistry().put(part.getNsURI(), part);
                    }
                });
            });
        }
        EcoreUtil.resolveAll(resources);
        EObject group = resources
                .getResource(URI.createFileURI(FILE.toString()), true)
                .getContents()
                .get(0);
        assertEquals(
                List.of(),
                Diagnostician.INSTANCE.validate(group).getChildren().stream()
                        .map(org.eclipse.emf.common.util.Diagnostic::getMessage)
                        // Sirius fills these in when it loads a file.
                        .filter(message ->
                                !message.matches("(?s).*feature '(systemColorsPalette|labelColor|borderColor)'.*"))
                        .toList());
    }
}
