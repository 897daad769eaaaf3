package org.tactus.xtext;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiConsumer;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScopeProvider;

/**
 * Resolves all references of a model that will not change, in one pass. This takes a fraction of the time of Xtext's
 * lazy linker, which first encodes each reference as a URI.
 */
public final class Linking {
    /** A linker that leaves the references unset, so that they can be resolved later. */
    public static final ILinker LATER = (model, diagnostics) -> {};

    private Linking() {}

    /** Resolves every reference in a model. An unknown name gets a proxy, as with Xtext's linker. */
    public static void link(EObject root, IScopeProvider scopes) {
        Map<EClass, EObject> unresolved = new HashMap<>();
        for (EObject element : Elements.of(root.eResource()).all()) {
            forEachReference(element, (reference, node) -> {
                IEObjectDescription found = scopes.getScope(element, reference)
                        .getSingleElement(QualifiedName.create(NodeModelUtils.getTokenText(node)));
                set(
                        element,
                        reference,
                        found != null
                                ? found.getEObjectOrProxy()
                                : unresolved.computeIfAbsent(
                                        reference.getEReferenceType(), type -> proxy(type, root.eResource())));
            });
        }
    }

    /** Calls the action with each reference of an element and the node of the reference's name, in text order. */
    public static void forEachReference(EObject element, BiConsumer<EReference, INode> action) {
        EClass type = element.eClass();
        if (type.getEAllReferences().size() == type.getEAllContainments().size()) {
            return;
        }
        for (INode node : NodeModelUtils.getNode(element).getChildren()) {
            if (node.getGrammarElement() instanceof CrossReference reference && node.getLength() > 0) {
                action.accept(GrammarUtil.getReference(reference, type), node);
            }
        }
    }

    /** Sets a single-valued reference, or appends to a many-valued reference, which may hold one target twice. */
    @SuppressWarnings("unchecked")
    public static void set(EObject element, EReference reference, EObject target) {
        if (reference.isMany()) {
            ((InternalEList<EObject>) element.eGet(reference, false)).addUnique(target);
        } else {
            element.eSet(reference, target);
        }
    }

    /** Creates an object that a reference of the given type can hold. The type may be abstract. */
    public static InternalEObject standIn(EClass type) {
        EClass concrete = EcoreUtil2.typeSelect(type.getEPackage().getEClassifiers(), EClass.class).stream()
                .filter(each -> !each.isAbstract() && type.isSuperTypeOf(each))
                .findFirst()
                .orElseThrow();
        return (InternalEObject) EcoreUtil.create(concrete);
    }

    private static EObject proxy(EClass type, Resource resource) {
        InternalEObject proxy = standIn(type);
        // There is no second root, so looking this up fails at once.
        proxy.eSetProxyURI(resource.getURI().appendFragment("/1"));
        return proxy;
    }
}
