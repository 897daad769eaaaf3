package org.tactus.system.scoping;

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
import org.tactus.system.model.Named;
import org.tactus.system.model.Runner;
import org.tactus.xtext.Elements;

/**
 * What a system declares is visible in all of it, and what an actor or a controller declares in all of that. The names of
 * imported programs are plain text to the grammar.
 */
public class TsysScopeProvider extends AbstractTsysScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        EClass kind = reference.getEReferenceType();
        Runner runner = EcoreUtil2.getContainerOfType(context, Runner.class);
        IScope outer = scope(EcoreUtil.getRootContainer(context), kind, IScope.NULLSCOPE);
        return runner == null ? outer : scope(runner, kind, outer);
    }

    private static IScope scope(EObject owner, EClass kind, IScope outer) {
        XtextResource resource = (XtextResource) owner.eResource();
        return resource.getCache()
                .get(
                        Tuples.pair(owner, kind),
                        resource,
                        () -> MapBasedScope.createScope(
                                outer,
                                Scopes.scopedElementsFor(Elements.in(owner, Named.class).stream()
                                        .filter(each -> kind.isInstance(each)
                                                && each.getName() != null
                                                && ownerOf(each) == owner)
                                        .toList())));
    }

    /** The actor or the controller that declares a name, or else the file. */
    public static EObject ownerOf(Named named) {
        Runner runner = EcoreUtil2.getContainerOfType(named.eContainer(), Runner.class);
        return runner == null ? EcoreUtil.getRootContainer(named) : runner;
    }
}
