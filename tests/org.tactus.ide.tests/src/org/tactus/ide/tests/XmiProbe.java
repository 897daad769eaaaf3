package org.tactus.ide.tests;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceFactoryImpl;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.system.model.TsysPackage;

/** Loads XMI files and describes their content. {@link XmiTest} runs this class in a class loader that has no Xtext. */
public final class XmiProbe implements Function<List<Path>, List<String>> {
    /** Returns the description of each file. Each file is loaded alone, so its references have to find the others. */
    @Override
    public List<String> apply(List<Path> files) {
        List<String> descriptions = new ArrayList<>();
        for (Path file : files) {
            ResourceSet resources = new ResourceSetImpl();
            resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("xmi", new XMIResourceFactoryImpl());
            for (EPackage metamodel : List.of(PsycPackage.eINSTANCE, ArgosPackage.eINSTANCE, TsysPackage.eINSTANCE)) {
                resources.getPackageRegistry().put(metamodel.getNsURI(), metamodel);
            }
            Resource resource = resources.getResource(URI.createFileURI(file.toString()), true);
            descriptions.add(describe(resource.getContents().get(0), XmiProbe::target));
        }
        return descriptions;
    }

    private static String target(EObject element, EReference reference, int index) {
        EObject target = (EObject) values(element, reference).get(index);
        if (target.eIsProxy()) {
            throw new AssertionError(target + " dangles");
        }
        URI file = target.eResource().getURI();
        if (!file.trimSegments(1).equals(element.eResource().getURI().trimSegments(1))) {
            throw new AssertionError(file + " is in another folder");
        }
        EStructuralFeature name = target.eClass().getEStructuralFeature("name");
        return name == null ? "<" + URI.decode(file.lastSegment()) + ">" : (String) target.eGet(name);
    }

    interface Naming {
        String of(EObject element, EReference reference, int index);
    }

    /** Lists each element with its attributes and the names of its targets. */
    static String describe(EObject element, Naming naming) {
        StringBuilder text = new StringBuilder(element.eClass().getName());
        for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
            List<?> values = values(element, feature);
            for (int index = 0; index < values.size(); index++) {
                Object value = values.get(index);
                if (feature instanceof EReference reference) {
                    value = reference.isContainment()
                            ? "(" + describe((EObject) value, naming) + ")"
                            : naming.of(element, reference, index);
                }
                text.append(' ').append(feature.getName()).append('=').append(value);
            }
        }
        return text.toString();
    }

    static List<?> values(EObject element, EStructuralFeature feature) {
        Object value = element.eGet(feature);
        return feature.isMany() ? (List<?>) value : value == null ? List.of() : List.of(value);
    }
}
