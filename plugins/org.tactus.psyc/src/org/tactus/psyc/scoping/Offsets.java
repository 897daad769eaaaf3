package org.tactus.psyc.scoping;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.psyc.model.Call;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.PsycPackage;

/** Recognises the second argument of {@code offsetof}, which parses as a variable but names a member. */
public final class Offsets {
    private Offsets() {}

    /** Returns the first argument of the {@code offsetof} whose member a name is, or null for any other element. */
    public static Expression typeBefore(EObject name) {
        EObject path = name;
        while (path.eContainingFeature() == PsycPackage.Literals.MEMBER_ACCESS__OWNER
                || path.eContainingFeature() == PsycPackage.Literals.INDEX_ACCESS__ARRAY) {
            path = path.eContainer();
        }
        if (!(name instanceof NameReference && path.eContainer() instanceof Call call)
                || call.getArguments().size() != 2
                || call.getArguments().get(1) != path) {
            return null;
        }
        INode callee = NodeModelUtils.getNode(call.getCallee());
        boolean isOffset = callee != null
                && NodeModelUtils.getTokenText(callee).equals("offsetof")
                && NameIndex.find(call, Namespace.VALUE, "offsetof") == null;
        return isOffset ? call.getArguments().get(0) : null;
    }
}
