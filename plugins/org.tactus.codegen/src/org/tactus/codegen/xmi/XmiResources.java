package org.tactus.codegen.xmi;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.tactus.codegen.BuildRequest;
import org.tactus.core.io.FileIdentity;

/** Copies the models of a program into XMI resources that refer only to each other. */
final class XmiResources {
    /** References are written relative to their own file, so this folder appears in no output. */
    private static final URI FOLDER = URI.createURI("file:/models");

    private final BuildRequest.Models models;
    private final EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
    private final Map<String, Resource> byFileName = new LinkedHashMap<>();

    /** A file that two imports lead to may have been parsed twice. The elements of the later model stand for the first. */
    private final Map<EObject, EObject> twins = new HashMap<>();

    XmiResources(BuildRequest.Models models, List<EObject> roots) {
        this.models = models;
        List<EObject> distinct = distinct(roots);
        List<String> names = XmiNames.of(distinct.stream().map(models::fileOf).toList());
        for (int i = 0; i < distinct.size(); i++) {
            Resource resource = new XMIResourceImpl(FOLDER.appendSegment(URI.encodeSegment(names.get(i), false)));
            resource.getContents().add(copier.copy(distinct.get(i)));
            byFileName.put(names.get(i), resource);
        }
        distinct.forEach(this::link);
    }

    Map<String, Resource> byFileName() {
        return byFileName;
    }

    private List<EObject> distinct(List<EObject> roots) {
        List<EObject> distinct = new ArrayList<>();
        for (EObject root : roots) {
            distinct.stream()
                    .filter(earlier -> FileIdentity.same(models.fileOf(earlier), models.fileOf(root))
                            && EcoreUtil.equals(earlier, root))
                    .findFirst()
                    .ifPresentOrElse(earlier -> pair(root, earlier), () -> distinct.add(root));
        }
        return distinct;
    }

    private void pair(EObject later, EObject first) {
        twins.put(later, first);
        Iterator<EObject> others = first.eAllContents();
        later.eAllContents().forEachRemaining(element -> twins.put(element, others.next()));
    }

    private void link(EObject root) {
        Resource resource = copier.get(root).eResource();
        Map<List<Object>, EObject> hostNames = new HashMap<>();
        root.eAllContents().forEachRemaining(element -> {
            for (EReference reference : element.eClass().getEAllReferences()) {
                List<EObject> targets = reference.isContainment() ? List.of() : targetsOf(element, reference);
                for (int index = 0; index < targets.size(); index++) {
                    EObject target = targets.get(index);
                    EObject copy = target.eIsProxy()
                            ? hostName(
                                    element, reference, models.nameAt(element, reference, index), resource, hostNames)
                            : copyOf(target);
                    set(copier.get(element), reference, copy);
                }
            }
        });
    }

    /**
     * Returns the object for a name that the host's C code declares. No model has such a declaration, so the name
     * becomes a further root of the resource, after the file's own root. Only PsyC has host names. A tag becomes a
     * definition without members, and any other name becomes a declarator.
     */
    private static EObject hostName(
            EObject user, EReference reference, String name, Resource resource, Map<List<Object>, EObject> known) {
        EClass type = reference.getEReferenceType();
        String kind = !type.getName().equals("Tag")
                ? "Declarator"
                : "enum".equals(user.eGet(user.eClass().getEStructuralFeature("kind")))
                        ? "EnumDefinition"
                        : "StructDefinition";
        return known.computeIfAbsent(List.of(kind, name), unused -> {
            EObject declaration = EcoreUtil.create((EClass) type.getEPackage().getEClassifier(kind));
            declaration.eSet(declaration.eClass().getEStructuralFeature("name"), name);
            resource.getContents().add(declaration);
            return declaration;
        });
    }

    @SuppressWarnings("unchecked")
    private static List<EObject> targetsOf(EObject element, EReference reference) {
        Object value = element.eGet(reference, false);
        if (reference.isMany()) {
            return ((InternalEList<EObject>) value).basicList();
        }
        return value == null ? List.of() : List.of((EObject) value);
    }

    /** A list may hold one target twice, as the arguments of a run do. */
    @SuppressWarnings("unchecked")
    private static void set(EObject element, EReference reference, EObject target) {
        if (reference.isMany()) {
            ((InternalEList<EObject>) element.eGet(reference)).addUnique(target);
        } else {
            element.eSet(reference, target);
        }
    }

    private EObject copyOf(EObject original) {
        return copier.get(twins.getOrDefault(original, original));
    }
}
