package org.tactus.ide.lsp;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import org.eclipse.emf.common.util.URI;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.TextDocumentContentChangeEvent;
import org.eclipse.lsp4j.TextDocumentIdentifier;
import org.eclipse.lsp4j.TextDocumentItem;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.services.LanguageClient;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.ide.ArgosUnit;
import org.tactus.ide.Settings;
import org.tactus.ide.SystemUnit;
import org.tactus.ide.editing.Refusal;
import org.tactus.ide.editing.Snapshot;
import org.tactus.ide.editing.Workspace;
import org.tactus.xtext.ide.Edit;

/**
 * The client's open texts. They change on the thread that reads the messages. Requests and validation run one at a time on
 * another, each with the texts as they stood when it was asked for.
 */
final class Session {
    static final ThreadFactory DAEMONS = work -> {
        Thread thread = new Thread(work, "Tactus server");
        thread.setDaemon(true);
        return thread;
    };

    private static final long PAUSE_MILLISECONDS = 200;

    LanguageClient client;

    private final Settings settings;
    private final Map<Path, String> texts = new LinkedHashMap<>();
    private final Map<Path, String> uris = new ConcurrentHashMap<>();
    private final List<Path> roots = new ArrayList<>();
    private final ScheduledExecutorService worker = Executors.newSingleThreadScheduledExecutor(DAEMONS);
    private volatile Moment now;
    private final Set<Path> published = new HashSet<>();

    /** The texts between two changes, and what was worked out from them. */
    private record Moment(Map<Path, String> texts, List<Path> roots, Map<Path, Snapshot> snapshots) {}

    Session(Settings settings) {
        this.settings = settings;
        now = new Moment(Map.of(), List.of(), new HashMap<>());
    }

    void addRoot(String uri) {
        roots.add(pathOf(uri));
        changed(null);
    }

    void removeRoot(String uri) {
        roots.remove(pathOf(uri));
    }

    /** A text that is not yet saved gets a place where no file is. */
    Path pathOf(String uri) {
        for (Map.Entry<Path, String> known : uris.entrySet()) {
            if (known.getValue().equals(uri)) {
                return known.getKey();
            }
        }
        URI parsed = URI.createURI(uri, true);
        return parsed.isFile() && parsed.hasAbsolutePath()
                ? Path.of(URI.decode(parsed.devicePath())).toAbsolutePath().normalize()
                : Path.of("/unsaved", uri.replaceAll("\\W", "_"), "unsaved.psy").toAbsolutePath();
    }

    String uriOf(Path path) {
        return uris.getOrDefault(path, path.toUri().toString());
    }

    void open(TextDocumentItem item) {
        Path path = pathOf(item.getUri());
        if (!item.getUri().startsWith("file:")
                && (item.getLanguageId().equals("argos") || ArgosUnit.isProgram(item.getUri()))) {
            path = path.resolveSibling("unsaved.argos");
        } else if (!item.getUri().startsWith("file:")
                && (item.getLanguageId().equals("tsys") || SystemUnit.isSystem(item.getUri()))) {
            path = path.resolveSibling("unsaved.tsys");
        }
        uris.put(path, item.getUri());
        // A client may leave the byte-order mark in the text, and count it.
        texts.put(path, item.getText().replaceFirst("^\ufeff", " "));
        changed(path);
    }

    void edit(String uri, List<TextDocumentContentChangeEvent> changes) {
        Path path = pathOf(uri);
        for (TextDocumentContentChangeEvent change : changes) {
            texts.computeIfPresent(
                    path,
                    (key, text) -> change.getRange() == null
                            ? change.getText()
                            : Edit.apply(
                                    text,
                                    List.of(new Edit(
                                            Protocol.place(new SourceFile(path, text), change.getRange()),
                                            change.getText()))));
        }
        changed(path);
    }

    void close(String uri) {
        texts.remove(pathOf(uri));
        changed(null);
    }

    /** Stops the validation under way, and starts another after a pause. The file that comes first may be null. */
    void changed(Path first) {
        // Without a workspace, the folders of the open files are all that is known.
        List<Path> searched = roots.isEmpty()
                ? texts.keySet().stream().map(Path::getParent).distinct().toList()
                : List.copyOf(roots);
        Moment moment = new Moment(new LinkedHashMap<>(texts), searched, new HashMap<>());
        now = moment;
        worker.schedule(() -> validate(moment, first), PAUSE_MILLISECONDS, TimeUnit.MILLISECONDS);
    }

    /** A later change cancels it by an exception, which the worker drops. */
    private void validate(Moment moment, Path first) {
        if (moment != now) {
            return;
        }
        Map<Path, Set<org.eclipse.lsp4j.Diagnostic>> others = new HashMap<>();
        for (Path path : moment.texts.keySet().stream()
                .sorted(Comparator.comparing(each -> !each.equals(first)))
                .toList()) {
            Snapshot snapshot = new Request(moment, path, () -> moment != now).snapshot();
            publish(
                    path,
                    snapshot.diagnostics().stream().map(Protocol::diagnostic).toList());
            snapshot.programDiagnostics().stream()
                    .filter(each -> each.place().file().path().isAbsolute()
                            && !moment.texts.containsKey(each.place().file().path()))
                    .forEach(each -> others.computeIfAbsent(each.place().file().path(), key -> new LinkedHashSet<>())
                            .add(Protocol.diagnostic(each)));
        }
        published.stream()
                .filter(path -> !moment.texts.containsKey(path))
                .forEach(path -> others.putIfAbsent(path, Set.of()));
        others.forEach((path, diagnostics) -> publish(path, List.copyOf(diagnostics)));
    }

    private void publish(Path path, List<org.eclipse.lsp4j.Diagnostic> diagnostics) {
        if (diagnostics.isEmpty()) {
            published.remove(path);
        } else {
            published.add(path);
        }
        client.publishDiagnostics(new PublishDiagnosticsParams(uriOf(path), diagnostics));
    }

    /** What a service is given to answer about one file. */
    final class Request {
        final Path path;
        final Workspace workspace;
        private final Moment moment;

        private Request(Moment moment, Path path, BooleanSupplier cancelled) {
            this.moment = moment;
            this.path = path;
            this.workspace = new Workspace(moment.texts, moment.roots, settings, cancelled);
        }

        Snapshot snapshot() {
            return moment.snapshots.computeIfAbsent(path, workspace::check);
        }

        /** For work that reads other files, which may have changed on disk without a word from the client. */
        Snapshot freshSnapshot() {
            return workspace.check(path);
        }

        int offset(Position position) {
            return Protocol.offset(workspace.read(path), position);
        }
    }

    <T> CompletableFuture<T> answer(TextDocumentIdentifier document, Function<Request, T> service) {
        Moment moment = now;
        Path path = pathOf(document.getUri());
        return CompletableFutures.computeAsync(worker, checker -> {
            try {
                return service.apply(new Request(moment, path, checker::isCanceled));
            } catch (Refusal | DiagnosticException e) {
                throw new ResponseErrorException(
                        new ResponseError(ResponseErrorCode.RequestFailed, e.getMessage(), null));
            }
        });
    }

    /** Completes when all that was asked before has been answered. */
    CompletableFuture<Object> drained() {
        return CompletableFuture.supplyAsync(() -> null, worker);
    }

    /** Lets the answers that are due go out first. */
    void close() {
        now = null;
        drained().join();
        worker.shutdownNow();
    }
}
