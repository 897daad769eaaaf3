package org.tactus.system.scoping;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.Scopes;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.Tuples;
import org.tactus.system.model.Enclosure;
import org.tactus.system.model.Named;
import org.tactus.system.model.Reading;
import org.tactus.system.model.Runner;
import org.tactus.system.model.TsysPackage;
import org.tactus.xtext.Elements;

/**
 * Defines the scopes of a system. A name that the system declares is visible throughout the system. A name that a task,
 * a plant or a thread declares is visible throughout that task, plant or thread. The grammar treats the names from
 * imported programs as plain text.
 */
public class TsysScopeProvider extends AbstractTsysScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        EClass kind = reference.getEReferenceType();
        if (reference == TsysPackage.Literals.READING__VALUE
                && context instanceof Reading reading
                && reading.getPlant() != null) {
            return reading.getPlant().eIsProxy() ? IScope.NULLSCOPE : scope(reading.getPlant(), kind, IScope.NULLSCOPE);
        }
        Enclosure owner = EcoreUtil2.getContainerOfType(context, Enclosure.class);
        // Plants and threads cannot see the system's signals.
        boolean isClosed =
                owner != null && !(owner instanceof Runner) && TsysPackage.Literals.VALUE.isSuperTypeOf(kind);
        IScope outer = isClosed ? IScope.NULLSCOPE : scope(EcoreUtil.getRootContainer(context), kind, IScope.NULLSCOPE);
        return owner == null ? outer : scope(owner, kind, outer);
    }

    private static IScope scope(EObject owner, EClass kind, IScope outer) {
        if (owner.eResource() instanceof XtextResource resource) {
            return resource.getCache()
                    .get(
                            Tuples.pair(owner, kind),
                            resource,
                            () -> scope(owner, Elements.in(owner, Named.class), kind, outer));
        }
        return scope(owner, EcoreUtil2.getAllContentsOfType(owner, Named.class), kind, outer);
    }

    private static IScope scope(EObject owner, List<Named> inside, EClass kind, IScope outer) {
        return MapBasedScope.createScope(
                outer,
                Scopes.scopedElementsFor(inside.stream()
                        .filter(each -> kind.isInstance(each) && each.getName() != null && ownerOf(each) == owner)
                        .toList()));
    }

    /** Returns the task, the plant or the thread that declares a name, or else the file. */
    public static EObject ownerOf(Named named) {
        Enclosure owner = EcoreUtil2.getContainerOfType(named.eContainer(), Enclosure.class);
        return owner == null ? EcoreUtil.getRootContainer(named) : owner;
    }
}
