package org.tactus.argos.scoping;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.common.util.WrappedException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.scoping.IScope;
import org.eclipse.xtext.scoping.Scopes;
import org.eclipse.xtext.scoping.impl.MapBasedScope;
import org.eclipse.xtext.util.Tuples;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Import;
import org.tactus.argos.model.Local;
import org.tactus.argos.model.Named;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.State;
import org.tactus.core.io.FileIdentity;
import org.tactus.xtext.FixedCache;

/**
 * A signal is visible in its program or its {@code local}, and a state in its automaton. A program is visible in its
 * file and in those that import it, directly or not.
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
        XtextResource resource = (XtextResource) owner.eResource();
        return resource.getCache()
                .get(
                        Tuples.pair(IScope.class, owner),
                        resource,
                        () -> MapBasedScope.createScope(
                                owner instanceof Local ? signalsAround(owner.eContainer()) : IScope.NULLSCOPE,
                                Scopes.scopedElementsFor(declaredIn(owner))));
    }

    /** What a file, a program, a local or an automaton makes visible. */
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
        Set<ArgosFile> files = new LinkedHashSet<>();
        collect(file, new HashSet<>(), files);
        return files.stream().flatMap(each -> each.getPrograms().stream()).toList();
    }

    /** A file comes after those that it imports. */
    private static void collect(ArgosFile file, Set<ArgosFile> entered, Set<ArgosFile> files) {
        if (entered.add(file)) {
            file.getImports().forEach(each -> imported(each).ifPresent(next -> collect(next, entered, files)));
            files.add(file);
        }
    }

    /** Says which file an import stands for. */
    public static void bind(Import reference, ArgosFile file) {
        reference.eAdapters().add(new Binding(file));
    }

    private static final class Binding extends AdapterImpl {
        private final ArgosFile file;

        Binding(ArgosFile file) {
            this.file = file;
        }
    }

    public static Optional<ArgosFile> imported(Import reference) {
        Resource from = reference.eResource();
        // The front end has read all that can be read, and not from the disk alone.
        if (((XtextResource) from).getCache() instanceof FixedCache) {
            return reference.eAdapters().stream()
                    .filter(Binding.class::isInstance)
                    .map(binding -> ((Binding) binding).file)
                    .findFirst();
        }
        if (reference.getPath() == null
                || from.getResourceSet() == null
                || from.getURI().isRelative()) {
            return Optional.empty();
        }
        try {
            return Stream.ofNullable(from.getResourceSet().getResource(uriOf(reference.getPath(), from), true))
                    .flatMap(resource -> resource.getContents().stream())
                    .filter(ArgosFile.class::isInstance)
                    .map(ArgosFile.class::cast)
                    .findFirst();
        } catch (WrappedException | InvalidPathException e) {
            // The front end reports an import that cannot be read.
            return Optional.empty();
        }
    }

    /** For Xtext's own clients. A file that is already loaded keeps the URI that it has. */
    private static URI uriOf(String name, Resource from) {
        if (!from.getURI().isFile()) {
            return URI.createFileURI(Path.of(name).normalize().toString()).resolve(from.getURI());
        }
        Path path = FileIdentity.imported(Path.of(from.getURI().toFileString()), name);
        return from.getResourceSet().getResources().stream()
                .map(Resource::getURI)
                .filter(uri -> uri.isFile() && FileIdentity.same(Path.of(uri.toFileString()), path))
                .findFirst()
                .orElseGet(() -> URI.createFileURI(FileIdentity.absolute(path).toString()));
    }
}
