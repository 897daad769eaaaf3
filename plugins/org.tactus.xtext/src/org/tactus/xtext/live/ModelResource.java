package org.tactus.xtext.live;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.resource.impl.FileURIHandlerImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.xtext.linking.lazy.LazyLinkingResource;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.util.LazyStringInputStream;
import org.eclipse.xtext.util.OnChangeEvictingCache;
import org.eclipse.xtext.util.concurrent.IUnitOfWork;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.Encoding;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.DeepStack;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Linking;
import org.tactus.xtext.XtextIssues;

/**
 * A file of a language for the clients of EMF. The resource loads through the language's front end, and keeps each
 * unresolved name in a proxy of {@link Names}. Saving changes only the tokens that the model's changes call for.
 */
public abstract class ModelResource extends LazyLinkingResource {
    private Encoding storedAs = new Encoding(StandardCharsets.UTF_8, false);
    private List<org.tactus.core.diagnostics.Diagnostic> loadDiagnostics = List.of();
    /** Null unless the resource was loaded. */
    private LoadedText loaded;

    private String lastSaved;
    /** The bytes that a running call of {@link #save(Map)} has made before it opened the file. */
    private byte[] pending;

    protected abstract ModelLanguage language();

    /** Returns the text that gave the model, or else the printed model if the model can be printed. */
    public Optional<SourceFile> text() {
        if (holdsLoadedRoot() || loaded != null && getContents().isEmpty()) {
            return Optional.of(loaded.file());
        }
        return getContents().stream()
                .findFirst()
                .map(root -> new ModelPrinter(language(), root))
                .filter(printer -> printer.faults.isEmpty())
                .map(printer -> new SourceFile(XtextIssues.pathOf(this), printer.text()));
    }

    /** Returns the loaded text if it gave a root. The text says nothing about a root that has taken that one's place. */
    LoadedText textOf(EObject root) {
        return loaded != null && loaded.gave(root) ? loaded : null;
    }

    private boolean holdsLoadedRoot() {
        return !getContents().isEmpty() && textOf(getContents().get(0)) != null;
    }

    /** Returns where saving would write a part of a model that was not loaded, and nothing for a loaded model. */
    Optional<Place> printedPlace(Location location) {
        EObject root = EcoreUtil.getRootContainer(location.element());
        if (servesFrontEnd() || textOf(root) != null) {
            return Optional.empty();
        }
        ModelPlaces.Printed printed =
                Recursion.over(this, () -> getCache().get(List.of(ModelPlaces.Printed.class, root), this, () -> {
                    ModelPrinter printer = new ModelPrinter(language(), root);
                    return new ModelPlaces.Printed(printer, new SourceFile(XtextIssues.pathOf(this), printer.text()));
                }));
        return Optional.of(ModelPlaces.printed(printed, location));
    }

    List<org.tactus.core.diagnostics.Diagnostic> loadDiagnostics() {
        return loadDiagnostics;
    }

    @Override
    public String getEncoding() {
        return servesFrontEnd() ? super.getEncoding() : storedAs.charset().name();
    }

    /** A front end gives the resource the parser's input and links the model by itself. */
    private boolean servesFrontEnd() {
        return getLinker() == Linking.LATER;
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        if (servesFrontEnd()) {
            super.doLoad(in, options);
        } else if (in instanceof LazyStringInputStream string) {
            read(string.getString());
        } else {
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES + 1);
            if (bytes.length > Limits.FILE_BYTES) {
                Place place = Place.of(XtextIssues.pathOf(this));
                throw new IOException(Problem.LIMIT
                        .at(place, "this file", Limits.FILE_BYTES + " bytes")
                        .toString());
            }
            Object named = options == null ? null : options.get(OPTION_ENCODING);
            Encoding found = Encoding.of(bytes);
            storedAs = named == null || found.marked() ? found : new Encoding(Charset.forName(named.toString()), false);
            read(storedAs.decode(bytes));
        }
    }

    @Override
    public void reparse(String text) throws IOException {
        clearInternalState();
        read(text);
    }

    @Override
    public void update(int offset, int length, String replacement) {
        String text = loaded == null ? "" : loaded.file().text();
        clearInternalState();
        read(text.substring(0, offset) + replacement + text.substring(offset + length));
    }

    @Override
    public void relink() {
        linkProgram();
    }

    @Override
    protected void doUnload() {
        super.doUnload();
        loaded = null;
        lastSaved = null;
        loadDiagnostics = List.of();
    }

    private void read(String text) {
        SourceFile file = new SourceFile(XtextIssues.pathOf(this), text);
        Diagnostics diagnostics = new Diagnostics();
        try {
            ModelLanguage.Parsed parsed = Recursion.over(this, () -> language().parse(this, file, diagnostics));
            if (parsed.root() != null) {
                unlink(parsed.root());
            }
            loaded = DeepStack.call(() -> new LoadedText(language(), file, parsed));
            adopt(parsed);
        } catch (DiagnosticException e) {
            diagnostics.add(e.diagnostic());
            loaded = new LoadedText(language(), file, null);
        }
        loadDiagnostics = diagnostics.sorted();
        loadDiagnostics.forEach(
                each -> (each.isError() ? getErrors() : getWarnings()).add(new LoadDiagnostic(each, file)));
    }

    private void adopt(ModelLanguage.Parsed parsed) {
        EObject root = parsed.root();
        if (root == null) {
            return;
        }
        IParseResult result = ((XtextResource) root.eResource()).getParseResult();
        root.eAdapters().add(new ParsedText(parsed.source()));
        setParseResult(result);
        getContents().add(root);
        clearCache();
        linkProgram();
    }

    /** Replaces each target in a parsed model, which may be in another of the front end's models, by its name. */
    static void unlink(EObject root) {
        for (EObject element : Elements.of(root.eResource()).all()) {
            Names.crossReferences(element).forEach(element::eUnset);
            Linking.forEachReference(
                    element,
                    (reference, node) -> Linking.set(
                            element,
                            reference,
                            Names.unresolved(reference.getEReferenceType(), NodeModelUtils.getTokenText(node))));
        }
    }

    /** A file that was loaded earlier may use the names that this file declares, so all the files are linked. */
    private void linkProgram() {
        for (EObject root : getContents().isEmpty()
                ? List.<EObject>of()
                : language().program(getContents().get(0))) {
            if (root.eResource() instanceof ModelResource resource) {
                resource.getCache().clear(resource);
                List<EObject> elements = Elements.of(resource).all();
                // Each change would clear the caches that the scopes have just filled.
                new OnChangeEvictingCache().execWithoutCacheClear(resource, new IUnitOfWork.Void<ModelResource>() {
                    @Override
                    public void process(ModelResource state) {
                        elements.forEach(element ->
                                Names.crossReferences(element).forEach(reference -> link(element, reference)));
                    }
                });
            }
        }
    }

    @SuppressWarnings("unchecked")
    private void link(EObject element, EReference reference) {
        List<?> targets = Names.values(element, reference);
        for (int index = 0; index < targets.size(); index++) {
            EObject target = (EObject) targets.get(index);
            String name = target.eIsProxy() ? Names.of(target) : null;
            EObject found = name == null
                    ? null
                    : Names.find(language().scopes(), element, reference, name).orElse(null);
            if (found != null && reference.isMany()) {
                ((InternalEList<EObject>) targets).setUnique(index, found);
            } else if (found != null) {
                element.eSet(reference, found);
            }
        }
    }

    @Override
    public void resolveLazyCrossReferences(CancelIndicator monitor) {
        // Loading has linked all that can be linked, and the validator reports the names that are left.
    }

    /** Makes the whole text before the file is opened, so that a refusal leaves the file as it was. */
    @Override
    public void save(Map<?, ?> options) throws IOException {
        String text = textToSave();
        protectDirectives(options);
        pending = encode(text);
        try {
            Optional<Path> file = plainFile();
            if (file.isPresent()) {
                saveWhole(file.get(), options);
            } else {
                super.save(options);
            }
            lastSaved = text;
        } finally {
            pending = null;
        }
    }

    /** Returns the file that EMF would empty and then write by itself. A workspace or a client's handler is left alone. */
    private Optional<Path> plainFile() {
        return Optional.ofNullable(getURI())
                .map(getURIConverter()::normalize)
                .filter(at -> at.isFile() && getURIConverter().getURIHandler(at).getClass() == FileURIHandlerImpl.class)
                .map(at -> Path.of(at.toFileString()).toAbsolutePath())
                .filter(file -> Files.isRegularFile(file) || Files.notExists(file, LinkOption.NOFOLLOW_LINKS));
    }

    private void saveWhole(Path file, Map<?, ?> options) throws IOException {
        boolean wasModified = isModified();
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        save(bytes, options);
        try {
            TextFiles.store(file, bytes.toByteArray());
        } catch (IOException e) {
            setModified(wasModified);
            throw Saving.refusal(this, "it cannot be written: " + TextFiles.reason(e));
        }
        setTimeStamp(Files.getLastModifiedTime(file).toMillis());
    }

    @Override
    public void doSave(OutputStream out, Map<?, ?> options) throws IOException {
        out.write(pending == null ? encode(textToSave()) : pending);
        out.flush();
    }

    private String textToSave() throws IOException {
        try {
            return Recursion.over(this, () -> {
                try {
                    return new Saving(language(), this, holdsLoadedRoot() ? loaded : null).text();
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private byte[] encode(String text) throws IOException {
        byte[] bytes = storedAs.encode(text);
        if (!storedAs.decode(bytes).equals(text)) {
            throw Saving.refusal(this, "its text has characters that " + storedAs.charset() + " lacks");
        }
        return bytes;
    }

    private void protectDirectives(Map<?, ?> options) throws IOException {
        if (getURI() == null || !getURIConverter().exists(getURI(), options)) {
            return;
        }
        try (InputStream in = getURIConverter().createInputStream(getURI())) {
            byte[] bytes = in.readNBytes(Limits.FILE_BYTES);
            String stored = Encoding.of(bytes).decode(bytes);
            boolean known = holdsLoadedRoot()
                    && (stored.equals(lastSaved) || stored.equals(loaded.file().text()));
            if (!known && language().hasDirectives(stored)) {
                throw Saving.refusal(
                        this, "the file holds directives that were not loaded with this model, and they would be lost");
            }
        }
    }
}
