package org.tactus.compiler;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tactus.codegen.BuildRequest;
import org.tactus.core.diagnostics.Place;
import org.tactus.system.ide.TsysView;
import org.tactus.xtext.Places;
import org.tactus.xtext.ide.ProgramView;

/**
 * The models of a checked program, as the back ends see them.
 *
 * @param own the places of the program's own models
 * @param imported the places of each program that a system imports
 */
record ParsedModels(Places own, List<Places> imported) implements BuildRequest.Models {
    static ParsedModels of(ProgramView view) {
        return new ParsedModels(view.places(), view instanceof TsysView system ? system.importedPlaces() : List.of());
    }

    @Override
    public List<EObject> roots() {
        return own.roots();
    }

    @Override
    public List<EObject> importedRoots() {
        return imported.stream().flatMap(places -> places.roots().stream()).toList();
    }

    @Override
    public Path fileOf(EObject root) {
        return placesOf(root).sourceOf(root).written().path();
    }

    @Override
    public Place placeOf(EObject element) {
        return placesOf(element).of(element);
    }

    @Override
    public String nameAt(EObject element, EReference reference, int index) {
        return placesOf(element).nameAt(element, reference, index);
    }

    private Places placesOf(EObject element) {
        EObject root = EcoreUtil.getRootContainer(element);
        return imported.stream()
                .filter(places -> places.roots().contains(root))
                .findFirst()
                .orElse(own);
    }
}
