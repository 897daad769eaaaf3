package org.tactus.xtext;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;

/**
 * The one way from a model element to the text that the user wrote. A preprocessor that expands the text before it is
 * parsed has to map positions back here and nowhere else in the lowering.
 */
public final class Places {
    private final Map<? extends EObject, SourceFile> files;

    /** The files are by the root of their model. */
    public Places(Map<? extends EObject, SourceFile> files) {
        this.files = files;
    }

    public Place of(EObject element) {
        return of(element, NodeModelUtils.getNode(element));
    }

    public Place of(EObject element, EStructuralFeature feature) {
        return of(element, feature, 0);
    }

    /** Falls back on the whole element when it lacks that feature. */
    public Place of(EObject element, EStructuralFeature feature, int index) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
        return index < nodes.size() ? of(element, nodes.get(index)) : of(element);
    }

    public Place ofName(EObject named) {
        return of(named, named.eClass().getEStructuralFeature("name"));
    }

    /** The name that a reference was written with. */
    public String nameAt(EObject element, EStructuralFeature reference, int index) {
        return NodeModelUtils.getTokenText(
                NodeModelUtils.findNodesForFeature(element, reference).get(index));
    }

    private Place of(EObject element, INode node) {
        int offset = node.getOffset();
        return files.get(EcoreUtil.getRootContainer(element)).place(offset, node.getTotalEndOffset() - offset);
    }
}
