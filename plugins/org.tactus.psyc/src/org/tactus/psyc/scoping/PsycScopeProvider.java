package org.tactus.psyc.scoping;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.naming.QualifiedName;
import org.eclipse.xtext.resource.EObjectDescription;
import org.eclipse.xtext.resource.IEObjectDescription;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.impl.AbstractScope;
import org.tactus.psyc.model.AbstractClock;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.PsycPackage;

/** Serves {@link NameIndex} to Xtext's linker. */
public class PsycScopeProvider extends AbstractPsycScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        return new IndexScope(context, reference.getEReferenceType(), namespaces(context, reference));
    }

    private static List<Namespace> namespaces(EObject context, EReference reference) {
        if (reference == PsycPackage.Literals.TYPEDEF_REFERENCE__TARGET) {
            return List.of(Namespace.TYPE);
        }
        if (reference == PsycPackage.Literals.NAME_REFERENCE__TARGET) {
            boolean definesClock = EcoreUtil2.getContainerOfType(context, AbstractClock.class) != null;
            if (definesClock) {
                return List.of(Namespace.CLOCK, Namespace.VALUE);
            }
            if (Offsets.typeBefore(context) != null) {
                return List.of();
            }
            // An argument of a macro may be a type.
            return context instanceof NameReference
                            && context.eContainingFeature() == PsycPackage.Literals.CALL__ARGUMENTS
                    ? List.of(Namespace.VALUE, Namespace.TYPE)
                    : List.of(Namespace.VALUE);
        }
        return List.of(
                switch (reference.getEReferenceType().getClassifierID()) {
                    case PsycPackage.ABSTRACT_CLOCK, PsycPackage.SOURCE -> Namespace.CLOCK;
                    case PsycPackage.AGENT -> Namespace.AGENT;
                    case PsycPackage.BODY -> Namespace.BODY;
                    case PsycPackage.LABEL -> Namespace.LABEL;
                    case PsycPackage.TAG -> Namespace.TAG;
                    default -> Namespace.VALUE;
                });
    }

    private static final class IndexScope extends AbstractScope {
        private final EObject context;
        private final EClass type;
        private final List<Namespace> namespaces;

        IndexScope(EObject context, EClass type, List<Namespace> namespaces) {
            super(IScope.NULLSCOPE, false);
            // No local hides a channel where only a channel can stand, as in $[0]x.
            boolean wantsChannel = PsycPackage.Literals.CHANNEL.isSuperTypeOf(type);
            this.context = wantsChannel ? EcoreUtil2.getRootContainer(context) : context;
            this.type = type;
            this.namespaces = namespaces;
        }

        @Override
        protected IEObjectDescription getSingleLocalElementByName(QualifiedName name) {
            for (Namespace namespace : namespaces) {
                Named found = NameIndex.find(context, namespace, name.toString());
                if (type.isInstance(found)) {
                    return EObjectDescription.create(name, found);
                }
            }
            return null;
        }

        @Override
        protected Iterable<IEObjectDescription> getAllLocalElements() {
            return namespaces.stream()
                    .flatMap(namespace -> NameIndex.visible(context, namespace).stream())
                    .filter(type::isInstance)
                    .map(named -> EObjectDescription.create(named.getName(), named))
                    .toList();
        }
    }
}
