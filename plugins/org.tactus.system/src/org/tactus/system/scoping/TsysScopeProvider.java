package org.tactus.system.scoping;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.Scopes;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.Tuples;
import org.tactus.system.model.Named;
import org.tactus.xtext.Elements;

/** What a system declares is visible in all of it. The names of imported programs are plain text to the grammar. */
public class TsysScopeProvider extends AbstractTsysScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        XtextResource resource = (XtextResource) context.eResource();
        EClass kind = reference.getEReferenceType();
        return resource.getCache()
                .get(
                        Tuples.pair(IScope.class, kind),
                        resource,
                        () -> MapBasedScope.createScope(
                                IScope.NULLSCOPE, Scopes.scopedElementsFor(visible(context, kind))));
    }

    public static List<Named> visible(EObject context, EClass kind) {
        return Elements.in(EcoreUtil.getRootContainer(context), Named.class).stream()
                .filter(each -> kind.isInstance(each) && each.getName() != null)
                .toList();
    }
}
