package org.tactus.argos.scoping;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.Scopes;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.Tuples;
import org.tactus.argos.live.LiveImports;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Local;
import org.tactus.argos.model.Named;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.State;
import org.tactus.xtext.FixedCache;

/**
 * Defines the scopes of Argos. A signal is visible in its program or its {@code local}, and a state is visible in its
 * automaton. A program is visible in its file, and in every file that imports that file, directly or indirectly.
 */
public class ArgosScopeProvider extends AbstractArgosScopeProvider {
    @Override
    public IScope getScope(EObject context, EReference reference) {
        return switch (reference.getEReferenceType().getClassifierID()) {
            case ArgosPackage.STATE -> scope(EcoreUtil2.getContainerOfType(context, Automaton.class));
            case ArgosPackage.PROGRAM -> scope(EcoreUtil2.getRootContainer(context));
            default -> signalsAround(context);
        };
    }

    private static IScope signalsAround(EObject element) {
        if (element == null) {
            return IScope.NULLSCOPE;
        }
        return element instanceof Local || element instanceof Program
                ? scope(element)
                : signalsAround(element.eContainer());
    }

    private static IScope scope(EObject owner) {
        if (owner == null) {
            return IScope.NULLSCOPE;
        }
        return owner.eResource() instanceof XtextResource resource
                ? resource.getCache().get(Tuples.pair(IScope.class, owner), resource, () -> newScope(owner))
                : newScope(owner);
    }

    private static IScope newScope(EObject owner) {
        return MapBasedScope.createScope(
                owner instanceof Local ? signalsAround(owner.eContainer()) : IScope.NULLSCOPE,
                Scopes.scopedElementsFor(declaredIn(owner)));
    }

    /** Returns the names that a file, a program, a local or an automaton makes visible. */
    public static List<? extends Named> declaredIn(EObject owner) {
        if (owner instanceof Local local) {
            return local.getSignals();
        }
        if (owner instanceof Program program) {
            return program.getPorts().stream()
                    .flatMap(ports -> ports.getSignals().stream())
                    .toList();
        }
        if (owner instanceof Automaton automaton) {
            return EcoreUtil2.typeSelect(automaton.getMembers(), State.class);
        }
        if (!(owner instanceof ArgosFile file)) {
            return List.of();
        }
        return visibleFrom(file).stream()
                .flatMap(each -> each.getPrograms().stream())
                .toList();
    }

    private static Collection<ArgosFile> visibleFrom(ArgosFile file) {
        if (!(file.eResource() instanceof XtextResource resource && resource.getCache() instanceof FixedCache)) {
            return new LiveImports(file).files();
        }
        if (resource.getParseResult() == null && !isBound(file)) {
            // A snapshot is linked before its imports are bound. Its resource set holds the files that are imported.
            return resource.getResourceSet().getResources().stream()
                    .map(each -> (ArgosFile) each.getContents().get(0))
                    .toList();
        }
        Set<ArgosFile> files = new LinkedHashSet<>();
        collect(file, new HashSet<>(), files);
        return files;
    }

    private static boolean isBound(ArgosFile file) {
        return file.getImports().stream().allMatch(each -> each.getModel() != null);
    }

    /** Collects a file and all files that it imports. Each file is added after its imports. */
    private static void collect(ArgosFile file, Set<ArgosFile> entered, Set<ArgosFile> files) {
        if (file != null && entered.add(file)) {
            file.getImports().forEach(each -> collect(each.getModel(), entered, files));
            files.add(file);
        }
    }
}
