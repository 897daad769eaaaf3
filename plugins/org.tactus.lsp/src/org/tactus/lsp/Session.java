package org.tactus.lsp;

import java.io.File;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.VersionedTextDocumentIdentifier;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.tactus.compiler.ArgosUnit;
import org.tactus.compiler.Settings;
import org.tactus.compiler.SystemUnit;
import org.tactus.compiler.Units;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.FileIdentity;
import org.tactus.ide.Refusal;
import org.tactus.ide.Snapshot;
import org.tactus.ide.Workspace;
import org.tactus.xtext.ide.Edit;

/**
 * The client's open texts. The texts change on the thread that reads the messages. Requests and validation run one at a
 * time on another thread, each with the texts as they stood when the work was asked for.
 */
final class Session {
    static final ThreadFactory DAEMONS = work -> {
        Thread thread = new Thread(work, "Tactus server");
        thread.setDaemon(true);
        return thread;
    };

    private static final long PAUSE_MILLISECONDS = 200;
    private static final long LOOK_AT_DISK_SECONDS = 1;
    private static final String MARK = "\ufeff";

    LanguageClient client;

    private final Settings settings;
    private final Map<Path, Text> texts = new LinkedHashMap<>();
    private final Map<Path, String> uris = new ConcurrentHashMap<>();
    private final List<Path> roots = new ArrayList<>();
    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor(DAEMONS);
    private volatile Moment now;
    private final Map<Path, String> published = new HashMap<>();

    /** A text just as the client has it. The version may be null. */
    private record Text(String uri, Integer version, String content) {
        boolean isMarked() {
            return content.startsWith(MARK);
        }

        /**
         * Returns the text with a blank in place of a byte-order mark. A client may leave the mark in the text and
         * count it.
         */
        String toParse() {
            return isMarked() ? " " + content.substring(1) : content;
        }
    }

    /**
     * The texts between two changes, with the latest changed text last, and the snapshots computed from those texts.
     */
    private record Moment(Map<Path, Text> texts, List<Path> roots, Map<Path, Snapshot> snapshots) {}

    Session(Settings settings) {
        this.settings = settings;
        now = new Moment(Map.of(), List.of(), new HashMap<>());
        worker.scheduleWithFixedDelay(this::lookAtDisk, LOOK_AT_DISK_SECONDS, LOOK_AT_DISK_SECONDS, TimeUnit.SECONDS);
    }

    /** Validates again after a change on disk. Not every client watches files, and none watches outside its folders. */
    private void lookAtDisk() {
        Moment moment = now;
        if (moment.snapshots.values().stream().anyMatch(Snapshot::isOutdated)) {
            moment.snapshots.clear();
            // As a task of its own, a cancelled validation does not end the watch.
            worker.schedule(() -> validate(moment, null), PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
        }
    }

    void addRoot(String uri) {
        roots.add(pathOf(uri));
        changed(null);
    }

    void removeRoot(String uri) {
        roots.remove(pathOf(uri));
    }

    private Path pathOf(String uri) {
        return uris.entrySet().stream()
                .filter(known -> known.getValue().equals(uri))
                .map(Map.Entry::getKey)
                .findFirst()
                .or(() -> fileOf(uri))
                .orElseGet(() -> placeFor(uri, null));
    }

    private static Optional<Path> fileOf(String uri) {
        try {
            return FileUris.pathOf(uri, File.separatorChar == '\\').map(path -> FileIdentity.absolute(Path.of(path)));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    /** Returns a unique path, at which no file exists, for a text that has no file. The language may be null. */
    private static Path placeFor(String uri, String language) {
        String name = "argos".equals(language) || ArgosUnit.isProgram(uri)
                ? "unsaved.argos"
                : "tsys".equals(language) || SystemUnit.isSystem(uri) ? "unsaved.tsys" : "unsaved.psy";
        UUID folder = UUID.nameUUIDFromBytes(uri.getBytes(StandardCharsets.UTF_8));
        return Path.of("/unsaved", folder.toString(), name).toAbsolutePath();
    }

    String uriOf(Path path) {
        return uris.getOrDefault(path, path.toUri().toString());
    }

    void open(TextDocumentItem item) {
        String uri = item.getUri();
        // A client opens an untitled text again when the user changes the text's language.
        Path before = pathOf(uri);
        texts.remove(before);
        uris.remove(before);
        Path path = fileOf(uri).orElseGet(() -> placeFor(uri, item.getLanguageId()));
        uris.put(path, uri);
        texts.put(path, new Text(uri, item.getVersion(), Protocol.required(item.getText(), "text")));
        changed(path);
    }

    void edit(VersionedTextDocumentIdentifier document, List<TextDocumentContentChangeEvent> changes) {
        Path path = pathOf(document.getUri());
        Text before = texts.get(path);
        if (before == null) {
            return;
        }
        String content = before.content;
        for (TextDocumentContentChangeEvent change : changes) {
            String text = Protocol.required(change.getText(), "text");
            content = change.getRange() == null
                    ? text
                    : Edit.apply(
                            content,
                            List.of(new Edit(Protocol.place(new SourceFile(path, content), change.getRange()), text)));
        }
        // Where a file is open under two paths, the text that was changed last counts.
        texts.remove(path);
        texts.put(path, new Text(before.uri, document.getVersion(), content));
        changed(path);
    }

    void close(String uri) {
        texts.remove(pathOf(uri));
        changed(null);
    }

    /**
     * Stops the running validation, and starts another after a pause. {@code first} is validated first, and may be
     * null.
     */
    void changed(Path first) {
        // Without a workspace, the folders of the open files are all that is known.
        List<Path> searched = roots.isEmpty()
                ? texts.keySet().stream().map(Units::folderOf).distinct().toList()
                : List.copyOf(roots);
        Moment moment = new Moment(new LinkedHashMap<>(texts), searched, new HashMap<>());
        now = moment;
        worker.schedule(() -> validate(moment, first), PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    /** Validates all open texts. A later change cancels the validation by an exception, which the worker drops. */
    private void validate(Moment moment, Path first) {
        if (moment != now) {
            return;
        }
        Map<FileIdentity, Path> names = new HashMap<>();
        Map<Path, Set<org.eclipse.lsp4j.Diagnostic>> others = new HashMap<>();
        for (Path path : moment.texts.keySet().stream()
                .sorted(Comparator.comparing(each -> !each.equals(first)))
                .toList()) {
            if (Workspace.isC(path)) {
                others.putIfAbsent(path, new LinkedHashSet<>());
            }
            for (Diagnostic each : validateText(moment, path)) {
                Path file = each.place().file().path();
                // A C file shows the problems of all the programs that read it, even while it is open.
                if (file.isAbsolute() && (!moment.texts.containsKey(file) || Workspace.isC(file))) {
                    Path name = moment.texts.containsKey(file)
                            ? file
                            : names.computeIfAbsent(FileIdentity.of(file), unused -> file);
                    others.computeIfAbsent(name, unused -> new LinkedHashSet<>())
                            .add(Protocol.diagnostic(each));
                }
            }
        }
        // Old diagnostics are cleared first, because a client may treat two of these URIs as the same file.
        for (Path path : List.copyOf(published.keySet())) {
            if (!moment.texts.containsKey(path) && !others.containsKey(path)) {
                String uri = published.remove(path);
                if (moment.texts.values().stream().noneMatch(text -> text.uri.equals(uri))) {
                    client.publishDiagnostics(new PublishDiagnosticsParams(uri, List.of()));
                }
            }
        }
        others.forEach((path, diagnostics) -> publish(moment, path, List.copyOf(diagnostics)));
    }

    /** Publishes the diagnostics of an open text, and returns the diagnostics of the text's whole program. */
    private List<Diagnostic> validateText(Moment moment, Path path) {
        try {
            Snapshot snapshot = new Request(moment, path, () -> moment != now).snapshot();
            if (!Workspace.isC(path)) {
                publish(
                        moment,
                        path,
                        snapshot.diagnostics().stream()
                                .map(Protocol::diagnostic)
                                .toList());
            }
            return snapshot.programDiagnostics();
        } catch (DiagnosticException e) {
            // An unreadable folder must not stop the diagnostics of this text or of the other texts.
            publish(moment, path, List.of(Protocol.diagnostic(e.diagnostic().movedTo(Place.of(path)))));
            return List.of();
        }
    }

    private void publish(Moment moment, Path path, List<org.eclipse.lsp4j.Diagnostic> diagnostics) {
        if (moment != now) {
            throw new CancellationException();
        }
        Text text = moment.texts.get(path);
        String uri = text == null ? uriOf(path) : text.uri;
        if (diagnostics.isEmpty()) {
            published.remove(path);
        } else {
            published.put(path, uri);
        }
        client.publishDiagnostics(new PublishDiagnosticsParams(uri, diagnostics, text == null ? null : text.version));
    }

    /** The context in which a service answers a request about one file. */
    final class Request {
        final Path path;
        final Workspace workspace;
        private final Moment moment;

        private Request(Moment moment, Path path, BooleanSupplier cancelled) {
            this.moment = moment;
            this.path = path;
            Map<Path, String> open = new LinkedHashMap<>();
            moment.texts.forEach((file, text) -> open.put(file, text.toParse()));
            this.workspace = new Workspace(open, moment.roots, settings, cancelled);
        }

        Snapshot snapshot() {
            return moment.snapshots.computeIfAbsent(path, workspace::check);
        }

        /**
         * Checks the file again, for work that reads other files. Those files may have changed on disk without notice.
         */
        Snapshot freshSnapshot() {
            return workspace.check(path);
        }

        /**
         * Moves an edit past a byte-order mark. The services see the mark as a blank, and would remove it or put text
         * before it.
         */
        Edit sparingMark(Edit edit) {
            Place place = edit.place();
            Text text = moment.texts.get(place.file().path());
            return text != null && text.isMarked() && place.offset() == 0
                    ? new Edit(place.file().place(1, place.length() - 1), edit.text())
                    : edit;
        }

        int offset(Position position) {
            return Protocol.offset(workspace.read(path), position);
        }
    }

    <T> CompletableFuture<T> answer(TextDocumentIdentifier document, Function<Request, T> service) {
        Moment moment = now;
        Path path = pathOf(
                Protocol.required(Protocol.required(document, "textDocument").getUri(), "uri"));
        return CompletableFutures.computeAsync(worker, checker -> {
            try {
                return service.apply(new Request(moment, path, checker::isCanceled));
            } catch (Refusal | DiagnosticException e) {
                throw new ResponseErrorException(
                        new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null));
            }
        });
    }

    /** Returns a future that completes when all earlier requests have been answered. */
    CompletableFuture<Object> drained() {
        return CompletableFuture.supplyAsync(() -> null, worker);
    }

    void stopValidating() {
        now = new Moment(Map.of(), List.of(), new HashMap<>());
    }

    /** Ends the session. Pending answers go out first, unless the client is gone. */
    void close(CompletableFuture<?> abandoned) {
        stopValidating();
        CompletableFuture.anyOf(drained(), abandoned).join();
        worker.shutdownNow();
    }
}
