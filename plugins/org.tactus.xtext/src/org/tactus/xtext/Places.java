package org.tactus.xtext;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.diagnostics.Place;

/** Finds the place of a model element in the text that the user wrote, through includes and macros. */
public class Places {
    private final Map<? extends EObject, SourceMap> sources;

    /** Caches the last look-up, because callers ask for the place of each entry of a long list in turn. */
    private Found last = new Found(null, null, List.of());

    private record Found(EObject element, EStructuralFeature feature, List<INode> nodes) {}

    /** Creates the places of some models. The map gives the source map for the root of each model. */
    public Places(Map<? extends EObject, SourceMap> sources) {
        this.sources = sources;
    }

    public List<EObject> roots() {
        return List.copyOf(sources.keySet());
    }

    public SourceMap sourceOf(EObject element) {
        return sources.size() == 1
                ? sources.values().iterator().next()
                : sources.get(EcoreUtil.getRootContainer(element));
    }

    public Place of(EObject element) {
        return of(element, NodeModelUtils.getNode(element));
    }

    public Place of(EObject element, EStructuralFeature feature) {
        return of(element, feature, 0);
    }

    /** Returns the place of one value of a feature, or the place of the whole element if that value is absent. */
    public Place of(EObject element, EStructuralFeature feature, int index) {
        List<INode> nodes = nodesOf(element, feature);
        return index < nodes.size() ? of(element, nodes.get(index)) : of(element);
    }

    private List<INode> nodesOf(EObject element, EStructuralFeature feature) {
        Found found = last;
        if (found.element != element || found.feature != feature) {
            found = new Found(element, feature, NodeModelUtils.findNodesForFeature(element, feature));
            last = found;
        }
        return found.nodes;
    }

    /** Tells whether a place belongs to a live model, whose text is printed from the model. */
    public boolean isPrinted(Place place) {
        return false;
    }

    public Place ofName(EObject named) {
        return of(named, named.eClass().getEStructuralFeature("name"));
    }

    /** Returns the name that a reference was written with. */
    public String nameAt(EObject element, EStructuralFeature reference, int index) {
        return NodeModelUtils.getTokenText(nodesOf(element, reference).get(index));
    }

    /** Returns where the characters of a name stand, which may be in a macro's definition. */
    public Optional<Place> spelling(EObject element, INode name) {
        return sourceOf(element).spelling(name.getOffset(), name.getLength());
    }

    public Place of(EObject element, INode node) {
        int offset = node.getOffset();
        return sourceOf(element).place(offset, node.getTotalEndOffset() - offset);
    }
}
