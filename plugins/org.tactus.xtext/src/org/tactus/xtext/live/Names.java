package org.tactus.xtext.live;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.tactus.xtext.Linking;

/** Goes from references to names and back. A name that no model declares is kept in a proxy, so copies keep it too. */
public final class Names {
    private static final String UNRESOLVED = "//unresolved/";

    private Names() {}

    /**
     * Returns a proxy that stands for a name. The URI of the proxy leads into the registered metamodel and finds
     * nothing there, so EMF loads no file when it tries to resolve the proxy.
     */
    public static EObject unresolved(EClass type, String name) {
        InternalEObject proxy = Linking.standIn(type);
        proxy.eSetProxyURI(URI.createURI(type.getEPackage().getNsURI())
                .appendFragment(UNRESOLVED + URI.encodeSegment(name, false)));
        EStructuralFeature feature = proxy.eClass().getEStructuralFeature("name");
        if (feature != null) {
            proxy.eSet(feature, name);
        }
        return proxy;
    }

    /** Returns the name that a reference to a target is written with, or null when the target has no name. */
    public static String of(EObject target) {
        if (target.eIsProxy()) {
            String fragment = ((InternalEObject) target).eProxyURI().fragment();
            return fragment != null && fragment.startsWith(UNRESOLVED)
                    ? URI.decode(fragment.substring(UNRESOLVED.length()))
                    : null;
        }
        EStructuralFeature feature = target.eClass().getEStructuralFeature("name");
        return feature == null ? null : (String) target.eGet(feature);
    }

    /** Returns what a name means in a reference of an element. */
    static Optional<EObject> find(IScopeProvider scopes, EObject element, EReference reference, String name) {
        return Optional.ofNullable(scopes.getScope(element, reference).getSingleElement(QualifiedName.create(name)))
                .map(IEObjectDescription::getEObjectOrProxy);
    }

    /** Returns the values of a feature as a list, which is empty for a single value that is null. */
    static List<?> values(EObject element, EStructuralFeature feature) {
        Object value = element.eGet(feature);
        if (feature.isMany()) {
            return (List<?>) value;
        }
        return value == null ? List.of() : List.of(value);
    }

    /** Returns the references of an element that do not contain their targets. */
    static List<EReference> crossReferences(EObject element) {
        return element.eClass().getEAllReferences().stream()
                .filter(reference -> !reference.isContainment() && !reference.isContainer() && !reference.isDerived())
                .toList();
    }
}
