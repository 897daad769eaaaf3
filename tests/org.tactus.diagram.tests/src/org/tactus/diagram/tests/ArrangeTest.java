package org.tactus.diagram.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.sirius.Services;
import org.tactus.sirius.diagrams.Item;

/** The Arrange tool, on a stand-in for the few features of Sirius and GMF that it uses. */
class ArrangeTest {
    private static final String TEXT = "source ms; // kept\nclock c = 2 * ms;\n";

    private final EPackage notation = EcoreFactory.eINSTANCE.createEPackage();

    @TempDir
    Path folder;

    @BeforeEach
    void declareNotation() {
        for (String name : List.of("Diagram", "View", "Bounds", "IdentityAnchor", "RelativeBendpoints")) {
            EClass kind = EcoreFactory.eINSTANCE.createEClass();
            kind.setName(name);
            notation.getEClassifiers().add(kind);
            for (String feature :
                    "ownedAnnotationEntries children edges data element source target layoutConstraint sourceAnchor targetAnchor bendpoints"
                            .split(" ")) {
                EReference reference = EcoreFactory.eINSTANCE.createEReference();
                reference.setName(feature);
                reference.setEType(EcorePackage.Literals.EOBJECT);
                reference.setUpperBound(feature.matches("ownedAnnotationEntries|children|edges") ? -1 : 1);
                kind.getEStructuralFeatures().add(reference);
            }
            addAttributes(kind, EcorePackage.Literals.EINT, "x", "y", "width", "height");
            addAttributes(kind, EcorePackage.Literals.ESTRING, "id", "points");
            addAttributes(kind, EcorePackage.Literals.EBOOLEAN, "visible");
        }
    }

    private static void addAttributes(EClass kind, EDataType type, String... names) {
        for (String name : names) {
            EAttribute attribute = EcoreFactory.eINSTANCE.createEAttribute();
            attribute.setName(name);
            attribute.setEType(type);
            kind.getEStructuralFeatures().add(attribute);
        }
    }

    private EObject make(String kind, Map<String, Object> features) {
        EObject made = EcoreUtil.create((EClass) notation.getEClassifier(kind));
        made.eSet(made.eClass().getEStructuralFeature("visible"), true);
        features.forEach((name, value) -> made.eSet(made.eClass().getEStructuralFeature(name), value));
        return made;
    }

    private EObject showing(Item item) {
        return make("View", Map.of("target", item));
    }

    private static Object get(EObject view, String part, String name) {
        EObject owner = (EObject) view.eGet(view.eClass().getEStructuralFeature(part));
        return owner.eGet(owner.eClass().getEStructuralFeature(name));
    }

    private static int bound(EObject view, String name) {
        return (Integer) get(view, "layoutConstraint", name);
    }

    @Test
    void putsAClockBesideItsSourceAndChangesNoText() throws IOException {
        Opened opened = Opened.of(folder, TEXT);
        EObject source = make("View", Map.of("element", showing(opened.item("Source.ms"))));
        EObject clock = make("View", Map.of("element", showing(opened.item("Clock.c"))));
        EObject label = make("View", Map.of());
        EObject edge = make(
                "View",
                Map.of(
                        "element",
                        showing(opened.item("Derivation.Source.ms-c")),
                        "source",
                        source,
                        "target",
                        clock,
                        "children",
                        List.of(label)));
        EObject diagram = make(
                "Diagram",
                Map.of(
                        "element",
                        showing(opened.item("/")),
                        "children",
                        List.of(source, clock),
                        "edges",
                        List.of(edge)));
        new Services()
                .arrange(
                        opened.item("/"),
                        make("View", Map.of("ownedAnnotationEntries", List.of(make("View", Map.of("data", diagram))))));

        int gap = bound(clock, "x") - bound(source, "x") - bound(source, "width");
        assertTrue(gap > 20 && bound(clock, "y") == bound(source, "y"), "room for the label: " + gap);
        assertEquals("[0, 0, -%d, 0]$[%1$d, 0, 0, 0]".formatted(gap), get(edge, "bendpoints", "points"));
        assertTrue(((String) get(edge, "sourceAnchor", "id")).startsWith("(1.0,0.5"));
        assertTrue(Math.abs(bound(label, "x")) < 3 && bound(label, "y") < -8, "above the middle of its arrow");
        assertEquals(TEXT, opened.saved());
    }
}
