package org.tactus.psyc.lowering;

import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.model.PsycPackage;

/**
 * The one way from a model element to the text that the user wrote. A preprocessor that expands the text before it is
 * parsed has to map positions back here and nowhere else in the lowering.
 */
public final class Places {
    private final Map<PsycFile, SourceFile> files;

    public Places(Map<PsycFile, SourceFile> files) {
        this.files = files;
    }

    public Place of(EObject element) {
        return of(element, NodeModelUtils.getNode(element));
    }

    Place of(EObject element, EStructuralFeature feature) {
        return of(element, feature, 0);
    }

    /** Falls back on the whole element when it lacks that feature. */
    Place of(EObject element, EStructuralFeature feature, int index) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(element, feature);
        return index < nodes.size() ? of(element, nodes.get(index)) : of(element);
    }

    Place ofName(Named named) {
        return of(named, PsycPackage.Literals.NAMED__NAME);
    }

    /** The name that a reference was written with. */
    String nameAt(EObject element, EStructuralFeature reference, int index) {
        return NodeModelUtils.getTokenText(
                NodeModelUtils.findNodesForFeature(element, reference).get(index));
    }

    private Place of(EObject element, INode node) {
        int offset = node.getOffset();
        return files.get(EcoreUtil.getRootContainer(element)).place(offset, node.getTotalEndOffset() - offset);
    }
}
