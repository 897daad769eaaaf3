package org.tactus.xtext.live;

import com.google.common.collect.MapMaker;
import com.google.inject.Injector;
import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.common.CommonPlugin;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.IResourceFactory;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.FileIdentity;
import org.tactus.core.io.TextFiles;

/** The file or folder that an import of a live model names, in the resource set that holds or will hold its models. */
public final class ImportSite {
    private record Origin(URI importer, WeakReference<ResourceSet> resources) {}

    /**
     * The resource from which each import's path was loaded. The keys are compared by identity: a copy made by EMF
     * shares the very string with its original, and nothing else in the copy tells where the original lay.
     */
    private static final Map<String, Origin> ORIGINS = new MapMaker().weakKeys().makeMap();

    /** Keeps the imported models of a model that is in no resource set. */
    private static final class OwnSet extends AdapterImpl {
        private final ResourceSet resources = new ResourceSetImpl();
    }

    private final URI uri;
    private final ResourceSet resources;

    private ImportSite(URI uri, ResourceSet resources) {
        this.uri = uri;
        this.resources = resources;
    }

    /** Notes the resource that has loaded an import's path, so that copies of the import find the same file. */
    public static void remember(String path, Resource resource) {
        if (path != null && resource.getURI() != null) {
            ORIGINS.put(path, new Origin(resource.getURI(), new WeakReference<>(setOf(resource))));
        }
    }

    /**
     * Finds what an import names: from the import's own resource, or else from the resource of the import that it was
     * copied from. Throws an {@code InvalidPathException} for a name that is no path.
     *
     * @param path the value of the import's attribute
     * @param name the path with the separators that the language gives it
     */
    public static ImportSite of(EObject reference, String path, String name) {
        Resource resource = reference.eResource();
        boolean hasPlace = resource != null && resource.getURI() != null;
        ImportSite own = new ImportSite(
                resolve(hasPlace ? resource.getURI() : URI.createFileURI("model"), name),
                setOf(resource == null ? EcoreUtil.getRootContainer(reference) : resource));
        Origin origin = ORIGINS.get(path);
        if (origin == null || hasPlace && own.exists()) {
            return own;
        }
        ImportSite original = new ImportSite(
                resolve(origin.importer, name), Objects.requireNonNullElse(origin.resources.get(), own.resources));
        return original.exists() ? original : own;
    }

    /** Tells whether an import with this path was loaded from a resource's file, or is a copy of such an import. */
    public static boolean comesFrom(String path, Resource resource) {
        Origin origin = path == null ? null : ORIGINS.get(path);
        return origin != null && resource != null && same(origin.importer, resource.getURI());
    }

    private static ResourceSet setOf(Notifier owner) {
        if (owner instanceof Resource resource && resource.getResourceSet() != null) {
            return resource.getResourceSet();
        }
        for (Object adapter : owner.eAdapters()) {
            if (adapter instanceof OwnSet own) {
                return own.resources;
            }
        }
        OwnSet own = new OwnSet();
        owner.eAdapters().add(own);
        return own.resources;
    }

    private static URI resolve(URI importer, String name) {
        if (importer.isFile() || Path.of(name).isAbsolute() || !importer.hasAbsolutePath()) {
            Path from = Path.of(importer.isFile() ? importer.toFileString() : "model");
            return URI.createFileURI(
                    FileIdentity.absolute(FileIdentity.imported(from, name)).toString());
        }
        URI resolved = URI.createFileURI(
                        Path.of(name).normalize().resolve("file").toString())
                .resolve(importer);
        return resolved.trimSegments(1);
    }

    private static Optional<Path> fileOf(URI uri) {
        return Optional.ofNullable(uri)
                .map(CommonPlugin::resolve)
                .filter(URI::isFile)
                .map(file -> Path.of(file.toFileString()));
    }

    private static boolean same(URI one, URI other) {
        Optional<Path> file = fileOf(one);
        return one.equals(other)
                || file.isPresent()
                        && fileOf(other)
                                .filter(each -> FileIdentity.same(file.get(), each))
                                .isPresent();
    }

    public Path path() {
        return fileOf(uri).orElseGet(() -> Path.of(URI.decode(uri.path())));
    }

    public boolean isLoaded() {
        return loaded().findAny().isPresent();
    }

    /** Tells whether the resource set holds any model of a class. */
    public boolean sharesSetWith(Class<? extends EObject> rootClass) {
        return resources.getResources().stream()
                .flatMap(resource -> resource.getContents().stream())
                .anyMatch(rootClass::isInstance);
    }

    /** Returns the same file in a resource set that only one importing model uses. */
    public ImportSite apart(EObject importer) {
        return new ImportSite(uri, setOf(importer));
    }

    private boolean exists() {
        return isLoaded()
                || isFolder()
                || fileOf(uri)
                        .map(Files::exists)
                        .orElseGet(() -> resources.getURIConverter().exists(uri, null));
    }

    private Stream<EObject> loaded() {
        return resources.getResources().stream()
                .filter(resource -> same(uri, resource.getURI()))
                .flatMap(resource -> resource.getContents().stream().limit(1));
    }

    public boolean isFolder() {
        return fileOf(uri).filter(Files::isDirectory).isPresent()
                || namesInSet().findAny().isPresent();
    }

    /** Returns the names of the resources that lie directly in this folder, which need not have been saved. */
    public Stream<String> namesInSet() {
        return resources.getResources().stream()
                .map(Resource::getURI)
                .filter(each -> each != null && each.segmentCount() > 0)
                .filter(each -> same(uri.appendSegment(each.lastSegment()), each))
                .map(each -> URI.decode(each.lastSegment()));
    }

    /** Returns a file of this folder. */
    public ImportSite child(String name) {
        return new ImportSite(uri.appendSegment(URI.encodeSegment(name, false)), resources);
    }

    /**
     * Returns the root of this file's model, and loads the file unless the resource set has it. The language's own
     * factory makes the resource, because in Eclipse the file extension belongs to the diagrams. Throws a diagnostic
     * when the file cannot be read.
     */
    public <T extends EObject> T model(Class<T> rootClass, Supplier<Injector> language) {
        Optional<EObject> known = loaded().filter(rootClass::isInstance).findFirst();
        if (known.isPresent()) {
            return rootClass.cast(known.get());
        }
        // Reading the file first gives the reason for a failure in the words that the command line has.
        fileOf(uri).ifPresent(TextFiles::read);
        Resource resource = language.get().getInstance(IResourceFactory.class).createResource(uri);
        resources.getResources().add(resource);
        String why;
        try {
            resource.load(resources.getLoadOptions());
            if (!resource.getContents().isEmpty()) {
                return rootClass.cast(resource.getContents().get(0));
            }
            why = resource.getErrors().isEmpty()
                    ? "it has no model"
                    : resource.getErrors().get(0).getMessage();
        } catch (IOException e) {
            why = TextFiles.reason(e);
        }
        resources.getResources().remove(resource);
        throw Problem.UNREADABLE.at(Place.of(path()), why).toException();
    }
}
