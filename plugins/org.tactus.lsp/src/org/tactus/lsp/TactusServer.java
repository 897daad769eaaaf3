package org.tactus.lsp;

import java.io.InputStream;
import java.io.OutputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.eclipse.lsp4j.ClientCapabilities;
import org.eclipse.lsp4j.CodeLensOptions;
import org.eclipse.lsp4j.CompletionCapabilities;
import org.eclipse.lsp4j.CompletionItemCapabilities;
import org.eclipse.lsp4j.CompletionOptions;
import org.eclipse.lsp4j.DidChangeConfigurationParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesCapabilities;
import org.eclipse.lsp4j.DidChangeWatchedFilesParams;
import org.eclipse.lsp4j.DidChangeWatchedFilesRegistrationOptions;
import org.eclipse.lsp4j.DidChangeWorkspaceFoldersParams;
import org.eclipse.lsp4j.FileSystemWatcher;
import org.eclipse.lsp4j.InitializeParams;
import org.eclipse.lsp4j.InitializeResult;
import org.eclipse.lsp4j.InitializedParams;
import org.eclipse.lsp4j.ParameterInformationCapabilities;
import org.eclipse.lsp4j.Registration;
import org.eclipse.lsp4j.RegistrationParams;
import org.eclipse.lsp4j.RenameCapabilities;
import org.eclipse.lsp4j.RenameOptions;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.eclipse.lsp4j.SemanticTokensWithRegistrationOptions;
import org.eclipse.lsp4j.ServerCapabilities;
import org.eclipse.lsp4j.ServerInfo;
import org.eclipse.lsp4j.SetTraceParams;
import org.eclipse.lsp4j.SignatureHelpCapabilities;
import org.eclipse.lsp4j.SignatureHelpOptions;
import org.eclipse.lsp4j.SignatureInformationCapabilities;
import org.eclipse.lsp4j.TextDocumentClientCapabilities;
import org.eclipse.lsp4j.TextDocumentSyncKind;
import org.eclipse.lsp4j.TextDocumentSyncOptions;
import org.eclipse.lsp4j.WorkspaceClientCapabilities;
import org.eclipse.lsp4j.WorkspaceFoldersOptions;
import org.eclipse.lsp4j.WorkspaceServerCapabilities;
import org.eclipse.lsp4j.jsonrpc.Launcher;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.launch.LSPLauncher;
import org.eclipse.lsp4j.services.LanguageClient;
import org.eclipse.lsp4j.services.LanguageServer;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.eclipse.lsp4j.services.WorkspaceService;
import org.tactus.compiler.Settings;
import org.tactus.core.settings.SettingsFile;

/**
 * The language server, which uses the same services as the workbench. Xtext's own server indexes each file alone and as
 * it is written, so that server knows nothing of applications and macros.
 */
public final class TactusServer implements LanguageServer, WorkspaceService {
    private final Session session;
    private final TextService texts;
    private final LifeCycle life = new LifeCycle();
    private boolean canWatch;

    private TactusServer(Settings settings) {
        session = new Session(settings);
        texts = new TextService(session);
    }

    /**
     * Serves until the client sends exit or goes away. Returns 0 if the client asked to shut down first, and otherwise
     * 1.
     */
    public static int serve(InputStream in, OutputStream out, Settings settings) {
        TactusServer server = new TactusServer(settings);
        ExecutorService threads = Executors.newCachedThreadPool(Session.DAEMONS);
        Launcher<LanguageClient> launcher = new LSPLauncher.Builder<LanguageClient>()
                .setLocalService(server)
                .setRemoteInterface(LanguageClient.class)
                .setInput(in)
                .setOutput(out)
                .setExecutorService(threads)
                .wrapMessages(server.life::guard)
                .setExceptionHandler(LifeCycle::errorOf)
                .create();
        server.session.client = launcher.getRemoteProxy();
        Future<Void> listening = launcher.startListening();
        threads.submit(() -> {
            try {
                return listening.get();
            } finally {
                server.exit();
            }
        });
        int status = server.life.status.join();
        server.session.close(server.life.abandoned);
        threads.shutdown();
        return status;
    }

    @Override
    public CompletableFuture<InitializeResult> initialize(InitializeParams params) {
        if (params.getWorkspaceFolders() != null
                && !params.getWorkspaceFolders().isEmpty()) {
            params.getWorkspaceFolders().forEach(folder -> session.addRoot(folder.getUri()));
        } else if (params.getRootUri() != null) {
            session.addRoot(params.getRootUri());
        }
        Optional<ClientCapabilities> client = Optional.ofNullable(params.getCapabilities());
        canWatch = client.map(ClientCapabilities::getWorkspace)
                .map(WorkspaceClientCapabilities::getDidChangeWatchedFiles)
                .map(DidChangeWatchedFilesCapabilities::getDynamicRegistration)
                .orElse(false);
        Optional<TextDocumentClientCapabilities> text = client.map(ClientCapabilities::getTextDocument);
        texts.takesSnippets = text.map(TextDocumentClientCapabilities::getCompletion)
                .map(CompletionCapabilities::getCompletionItem)
                .map(CompletionItemCapabilities::getSnippetSupport)
                .orElse(false);
        texts.takesLabelOffsets = text.map(TextDocumentClientCapabilities::getSignatureHelp)
                .map(SignatureHelpCapabilities::getSignatureInformation)
                .map(SignatureInformationCapabilities::getParameterInformation)
                .map(ParameterInformationCapabilities::getLabelOffsetSupport)
                .orElse(false);
        boolean takesHints =
                text.map(TextDocumentClientCapabilities::getInlayHint).isPresent();
        boolean preparesRename = text.map(TextDocumentClientCapabilities::getRename)
                .map(RenameCapabilities::getPrepareSupport)
                .orElse(false);
        life.begin();
        return CompletableFuture.completedFuture(
                new InitializeResult(capabilities(takesHints, preparesRename), new ServerInfo("Tactus")));
    }

    private static ServerCapabilities capabilities(boolean takesHints, boolean preparesRename) {
        ServerCapabilities offered = new ServerCapabilities();
        TextDocumentSyncOptions sync = new TextDocumentSyncOptions();
        sync.setOpenClose(true);
        sync.setChange(TextDocumentSyncKind.Incremental);
        sync.setSave(true);
        offered.setTextDocumentSync(sync);
        offered.setCompletionProvider(new CompletionOptions(false, List.of(".", ">")));
        offered.setSignatureHelpProvider(new SignatureHelpOptions(List.of("(", ","), List.of(")")));
        offered.setHoverProvider(true);
        offered.setDefinitionProvider(true);
        offered.setReferencesProvider(true);
        offered.setDocumentHighlightProvider(true);
        offered.setRenameProvider(preparesRename ? Either.forRight(new RenameOptions(true)) : Either.forLeft(true));
        offered.setDocumentSymbolProvider(true);
        offered.setFoldingRangeProvider(true);
        offered.setDocumentFormattingProvider(true);
        offered.setCodeActionProvider(true);
        offered.setSemanticTokensProvider(
                new SemanticTokensWithRegistrationOptions(new SemanticTokensLegend(Colours.TYPES, List.of()), true));
        // Inlay hints and code lenses show the same text, so a client is offered only one of the two.
        offered.setInlayHintProvider(takesHints);
        offered.setCodeLensProvider(takesHints ? null : new CodeLensOptions(false));
        WorkspaceFoldersOptions folders = new WorkspaceFoldersOptions();
        folders.setSupported(true);
        folders.setChangeNotifications(true);
        offered.setWorkspace(new WorkspaceServerCapabilities(folders));
        return offered;
    }

    @Override
    public void initialized(InitializedParams params) {
        if (canWatch) {
            List<FileSystemWatcher> watchers = Stream.of("**/*.{psy,psyh,h,c,argos,tsys}", "**/" + SettingsFile.NAME)
                    .map(pattern -> new FileSystemWatcher(Either.forLeft(pattern)))
                    .toList();
            session.client.registerCapability(new RegistrationParams(List.of(new Registration(
                    "files",
                    "workspace/didChangeWatchedFiles",
                    new DidChangeWatchedFilesRegistrationOptions(watchers)))));
        }
    }

    @Override
    public CompletableFuture<Object> shutdown() {
        life.shutDown();
        session.stopValidating();
        return session.drained();
    }

    @Override
    public void exit() {
        life.end();
    }

    @Override
    public void setTrace(SetTraceParams params) {
        // The server has nothing to trace.
    }

    @Override
    public TextDocumentService getTextDocumentService() {
        return texts;
    }

    @Override
    public WorkspaceService getWorkspaceService() {
        return this;
    }

    @Override
    public void didChangeConfiguration(DidChangeConfigurationParams params) {
        // The settings come from the project's settings file, not from the client.
    }

    @Override
    public void didChangeWatchedFiles(DidChangeWatchedFilesParams params) {
        session.changed(null);
    }

    @Override
    public void didChangeWorkspaceFolders(DidChangeWorkspaceFoldersParams params) {
        params.getEvent().getRemoved().forEach(folder -> session.removeRoot(folder.getUri()));
        params.getEvent().getAdded().forEach(folder -> session.addRoot(folder.getUri()));
        session.changed(null);
    }
}
