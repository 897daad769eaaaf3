package org.tactus.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.CodeActionParams;
import org.eclipse.lsp4j.CodeLens;
import org.eclipse.lsp4j.CodeLensParams;
import org.eclipse.lsp4j.Command;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionList;
import org.eclipse.lsp4j.CompletionParams;
import org.eclipse.lsp4j.DefinitionParams;
import org.eclipse.lsp4j.DidChangeTextDocumentParams;
import org.eclipse.lsp4j.DidCloseTextDocumentParams;
import org.eclipse.lsp4j.DidOpenTextDocumentParams;
import org.eclipse.lsp4j.DidSaveTextDocumentParams;
import org.eclipse.lsp4j.DocumentFormattingParams;
import org.eclipse.lsp4j.DocumentHighlight;
import org.eclipse.lsp4j.DocumentHighlightParams;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.DocumentSymbolParams;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.FoldingRangeRequestParams;
import org.eclipse.lsp4j.Hover;
import org.eclipse.lsp4j.HoverParams;
import org.eclipse.lsp4j.InlayHint;
import org.eclipse.lsp4j.InlayHintParams;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.LocationLink;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.MessageParams;
import org.eclipse.lsp4j.MessageType;
import org.eclipse.lsp4j.PrepareRenameDefaultBehavior;
import org.eclipse.lsp4j.PrepareRenameParams;
import org.eclipse.lsp4j.PrepareRenameResult;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.ReferenceParams;
import org.eclipse.lsp4j.RenameParams;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensParams;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureHelpParams;
import org.eclipse.lsp4j.SymbolInformation;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.Either3;
import org.eclipse.lsp4j.services.TextDocumentService;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.ide.Brackets;
import org.tactus.ide.Language;
import org.tactus.ide.LineComments;
import org.tactus.ide.Rename;
import org.tactus.ide.Snapshot;
import org.tactus.xtext.ide.Caret;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.Fix;
import org.tactus.xtext.ide.Occurrence;

/** Answers the requests about one text, by translating the services of {@link Snapshot} into the protocol's terms. */
final class TextService implements TextDocumentService {
    boolean takesSnippets;
    boolean takesLabelOffsets;

    private final Session session;

    TextService(Session session) {
        this.session = session;
    }

    @Override
    public void didOpen(DidOpenTextDocumentParams params) {
        session.open(params.getTextDocument());
    }

    @Override
    public void didChange(DidChangeTextDocumentParams params) {
        session.edit(params.getTextDocument(), params.getContentChanges());
    }

    @Override
    public void didClose(DidCloseTextDocumentParams params) {
        session.close(params.getTextDocument().getUri());
    }

    @Override
    public void didSave(DidSaveTextDocumentParams params) {
        session.changed(null);
    }

    @Override
    public CompletableFuture<Either<List<CompletionItem>, CompletionList>> completion(CompletionParams params) {
        return session.answer(params.getTextDocument(), request -> {
            int offset = request.offset(params.getPosition());
            List<CompletionItem> items = new ArrayList<>();
            Place prefix =
                    Caret.at(request.workspace.read(request.path), offset).prefix();
            boolean isComparison = params.getContext() != null
                    && ">".equals(params.getContext().getTriggerCharacter())
                    && !prefix.file().text().startsWith("->", offset - 2);
            if (isComparison) {
                return Either.forLeft(items);
            }
            request.workspace
                    .complete(request.path, offset)
                    .forEach(entry -> items.add(Protocol.item(entry, prefix, items.size(), takesSnippets)));
            return Either.forLeft(items);
        });
    }

    @Override
    public CompletableFuture<SignatureHelp> signatureHelp(SignatureHelpParams params) {
        return session.answer(params.getTextDocument(), request -> request.workspace
                .signature(request.path, request.offset(params.getPosition()))
                .map(help -> Protocol.signature(help.signature(), help.call().argument(), takesLabelOffsets))
                .orElse(null));
    }

    @Override
    public CompletableFuture<Hover> hover(HoverParams params) {
        return session.answer(params.getTextDocument(), request -> request.snapshot()
                .hover(request.offset(params.getPosition()))
                .map(note ->
                        new Hover(new MarkupContent(MarkupKind.PLAINTEXT, note.text()), Protocol.range(note.place())))
                .orElse(null));
    }

    @Override
    public CompletableFuture<Either<List<? extends Location>, List<? extends LocationLink>>> definition(
            DefinitionParams params) {
        return session.answer(
                params.getTextDocument(),
                request -> Either.forLeft(request.snapshot().definition(request.offset(params.getPosition())).stream()
                        .map(this::location)
                        .toList()));
    }

    @Override
    public CompletableFuture<List<? extends Location>> references(ReferenceParams params) {
        boolean all = params.getContext() == null || params.getContext().isIncludeDeclaration();
        return session.answer(
                params.getTextDocument(),
                request -> request.freshSnapshot().references(request.offset(params.getPosition())).stream()
                        .filter(each -> all || !each.isDeclaration())
                        .map(each -> location(each.place()))
                        .toList());
    }

    private Location location(Place place) {
        return new Location(session.uriOf(place.file().path()), Protocol.range(place));
    }

    /** Highlights the occurrences of the name at the caret, or else the pair of matching brackets. */
    @Override
    public CompletableFuture<List<? extends DocumentHighlight>> documentHighlight(DocumentHighlightParams params) {
        return session.answer(params.getTextDocument(), request -> {
            int offset = request.offset(params.getPosition());
            SourceFile file = request.snapshot().file();
            List<Place> names = request.snapshot().sameName(offset);
            Stream<Place> brackets = new Brackets(Language.of(file.path()), file.text())
                    .at(offset).stream()
                            .flatMap(pair -> Stream.of(file.place(pair.open(), 1), file.place(pair.close(), 1)));
            return (names.isEmpty() ? brackets : names.stream())
                    .map(place -> new DocumentHighlight(Protocol.range(place)))
                    .toList();
        });
    }

    @Override
    public CompletableFuture<Either3<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>> prepareRename(
            PrepareRenameParams params) {
        return session.answer(params.getTextDocument(), request -> request.snapshot()
                .occurrenceAt(request.offset(params.getPosition()))
                .filter(Occurrence::isSpelt)
                .map(name -> Either3.<Range, PrepareRenameResult, PrepareRenameDefaultBehavior>forFirst(
                        Protocol.range(name.place())))
                .orElse(null));
    }

    @Override
    public CompletableFuture<WorkspaceEdit> rename(RenameParams params) {
        return session.answer(params.getTextDocument(), request -> {
            Rename rename = request.freshSnapshot()
                    .rename(request.offset(params.getPosition()), Protocol.required(params.getNewName(), "newName"));
            rename.warnings()
                    .forEach(warning -> session.client.showMessage(new MessageParams(MessageType.Warning, warning)));
            return workspaceEdit(
                    request,
                    rename.edits().values().stream().flatMap(List::stream).toList());
        });
    }

    private WorkspaceEdit workspaceEdit(Session.Request request, List<Edit> edits) {
        Map<String, List<TextEdit>> byFile = edits.stream()
                .collect(Collectors.groupingBy(
                        edit -> session.uriOf(edit.place().file().path()),
                        TreeMap::new,
                        Collectors.mapping(edit -> Protocol.edit(request.sparingMark(edit)), Collectors.toList())));
        return new WorkspaceEdit(byFile);
    }

    @Override
    public CompletableFuture<List<Either<SymbolInformation, DocumentSymbol>>> documentSymbol(
            DocumentSymbolParams params) {
        return session.answer(params.getTextDocument(), request -> request.snapshot().outline().stream()
                .map(node -> Either.<SymbolInformation, DocumentSymbol>forRight(Protocol.symbol(node)))
                .toList());
    }

    @Override
    public CompletableFuture<List<FoldingRange>> foldingRange(FoldingRangeRequestParams params) {
        return session.answer(params.getTextDocument(), request -> request.snapshot().folding().stream()
                .map(range -> Protocol.folding(request.snapshot().file(), range))
                .toList());
    }

    @Override
    public CompletableFuture<SemanticTokens> semanticTokensFull(SemanticTokensParams params) {
        return session.answer(
                params.getTextDocument(), request -> new SemanticTokens(Colours.encode(request.snapshot())));
    }

    @Override
    public CompletableFuture<List<? extends TextEdit>> formatting(DocumentFormattingParams params) {
        return session.answer(params.getTextDocument(), request -> request.workspace.format(request.path).stream()
                .map(request::sparingMark)
                .filter(edit -> edit.place().length() > 0 || !edit.text().isEmpty())
                .map(Protocol::edit)
                .toList());
    }

    /**
     * Returns the quick fixes on some lines. The protocol has no request to toggle comments, so toggling is offered as
     * an action on a selection.
     */
    @Override
    public CompletableFuture<List<Either<Command, CodeAction>>> codeAction(CodeActionParams params) {
        return session.answer(params.getTextDocument(), request -> {
            Snapshot snapshot = request.snapshot();
            Place selection = Protocol.place(snapshot.file(), params.getRange());
            List<CodeAction> actions = new ArrayList<>();
            snapshot.diagnosticsOnLinesOf(selection)
                    .forEach(diagnostic -> snapshot.fixes(diagnostic).forEach(fix -> {
                        actions.add(action(request, fix, CodeActionKind.QuickFix));
                        actions.get(actions.size() - 1).setDiagnostics(List.of(Protocol.diagnostic(diagnostic)));
                    }));
            if (actions.isEmpty() && selection.length() > 0) {
                actions.add(action(
                        request,
                        new Fix("Toggle comment", LineComments.toggle(selection)),
                        CodeActionKind.RefactorRewrite));
            }
            List<String> only =
                    params.getContext() == null ? null : params.getContext().getOnly();
            return actions.stream()
                    .filter(action -> only == null || only.stream().anyMatch(kind -> isOfKind(action, kind)))
                    .map(Either::<Command, CodeAction>forRight)
                    .toList();
        });
    }

    /** Returns whether an action has a kind or one of its subkinds. Dots separate the levels of a kind. */
    private static boolean isOfKind(CodeAction action, String kind) {
        return kind.isEmpty() || (action.getKind() + ".").startsWith(kind + ".");
    }

    private CodeAction action(Session.Request request, Fix fix, String kind) {
        CodeAction action = new CodeAction(fix.title());
        action.setKind(kind);
        action.setEdit(workspaceEdit(request, fix.edits()));
        return action;
    }

    @Override
    public CompletableFuture<List<InlayHint>> inlayHint(InlayHintParams params) {
        return session.answer(params.getTextDocument(), request -> request.snapshot().hints().stream()
                .map(note -> {
                    InlayHint hint = new InlayHint(Protocol.range(note.place()).getEnd(), Either.forLeft(note.text()));
                    hint.setPaddingLeft(true);
                    return hint;
                })
                .filter(hint -> hint.getPosition().getLine()
                                >= Protocol.required(params.getRange(), "range")
                                        .getStart()
                                        .getLine()
                        && hint.getPosition().getLine()
                                <= params.getRange().getEnd().getLine())
                .toList());
    }

    @Override
    public CompletableFuture<List<? extends CodeLens>> codeLens(CodeLensParams params) {
        return session.answer(params.getTextDocument(), request -> request.snapshot().hints().stream()
                .map(note -> new CodeLens(Protocol.range(note.place()), new Command(note.text(), ""), null))
                .toList());
    }
}
