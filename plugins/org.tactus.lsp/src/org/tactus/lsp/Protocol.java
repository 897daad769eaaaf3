package org.tactus.lsp;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.eclipse.lsp4j.CompletionItem;
import org.eclipse.lsp4j.CompletionItemKind;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.DocumentSymbol;
import org.eclipse.lsp4j.FoldingRange;
import org.eclipse.lsp4j.InsertTextFormat;
import org.eclipse.lsp4j.InsertTextMode;
import org.eclipse.lsp4j.MarkupContent;
import org.eclipse.lsp4j.MarkupKind;
import org.eclipse.lsp4j.ParameterInformation;
import org.eclipse.lsp4j.Position;
import org.eclipse.lsp4j.Range;
import org.eclipse.lsp4j.SignatureHelp;
import org.eclipse.lsp4j.SignatureInformation;
import org.eclipse.lsp4j.SymbolKind;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.Either;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.eclipse.lsp4j.jsonrpc.messages.Tuple;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.util.TextRegion;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.OutlineNode;
import org.tactus.xtext.ide.Proposals;
import org.tactus.xtext.ide.Role;
import org.tactus.xtext.ide.Signature;

/**
 * Converts between Tactus's places and results and those of the protocol. The protocol's columns count UTF-16 units
 * from 0, as Java's offsets do.
 */
final class Protocol {
    private Protocol() {}

    /** Returns a value that the client must send, or throws the protocol's error when the value is missing. */
    static <T> T required(T value, String name) {
        if (value == null) {
            throw new ResponseErrorException(
                    new ResponseError(ResponseErrorCode.InvalidParams, "the request has no " + name, null));
        }
        return value;
    }

    /** Returns the offset of a position. A position past the end of a line or of the file means that end. */
    static int offset(SourceFile file, Position position) {
        int line = Math.max(0, required(position, "position").getLine()) + 1;
        return line < 1 || line > file.lineOf(file.text().length())
                ? file.text().length()
                : file.lineStart(line)
                        + Math.max(
                                0,
                                Math.min(
                                        position.getCharacter(),
                                        file.lineText(line).length()));
    }

    static Place place(SourceFile file, Range range) {
        int start = offset(file, required(range, "range").getStart());
        return file.place(start, offset(file, range.getEnd()) - start);
    }

    private static Position position(SourceFile file, int offset) {
        int line = file.lineOf(offset);
        return new Position(line - 1, offset - file.lineStart(line));
    }

    static Range range(Place place) {
        return new Range(position(place.file(), place.offset()), position(place.file(), place.end()));
    }

    static TextEdit edit(Edit edit) {
        return new TextEdit(range(edit.place()), edit.text());
    }

    static org.eclipse.lsp4j.Diagnostic diagnostic(Diagnostic diagnostic) {
        return new org.eclipse.lsp4j.Diagnostic(
                range(diagnostic.place()),
                diagnostic.message(),
                diagnostic.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
                "tactus",
                diagnostic.code());
    }

    /** Converts a folding range to lines. The line of a closing brace stays in view. */
    static FoldingRange folding(SourceFile file, org.eclipse.xtext.ide.editor.folding.FoldingRange range) {
        int end = range.getOffset() + range.getLength();
        boolean endsWithBrace = range.getKind() == null;
        FoldingRange lines =
                new FoldingRange(file.lineOf(range.getOffset()) - 1, file.lineOf(end) - (endsWithBrace ? 2 : 1));
        lines.setKind(endsWithBrace ? null : range.getKind().toString());
        return lines;
    }

    static DocumentSymbol symbol(OutlineNode node) {
        // A client rejects the whole outline for a blank name, or for a heading outside its symbol.
        Place whole = node.place();
        Place heading = node.heading();
        boolean isInside =
                heading.file() == whole.file() && whole.offset() <= heading.offset() && heading.end() <= whole.end();
        return new DocumentSymbol(
                node.name().isBlank() ? "?" : node.name(),
                kindOf(node.role()),
                range(whole),
                range(isInside ? heading : whole),
                node.detail(),
                node.children().stream().map(Protocol::symbol).toList());
    }

    private static SymbolKind kindOf(Role role) {
        return switch (role) {
            case SOURCE, CLOCK, LABEL -> SymbolKind.Event;
            case TEMPORAL, STREAM, INPUT, OUTPUT, SIGNAL -> SymbolKind.Property;
            case AGENT, AUTOMATON -> SymbolKind.Class;
            case BODY -> SymbolKind.Method;
            case MACRO, CONSTANT -> SymbolKind.Constant;
            case TYPE -> SymbolKind.Struct;
            case VARIABLE -> SymbolKind.Variable;
            case MEMBER -> SymbolKind.Field;
            case FUNCTION -> SymbolKind.Function;
            case FILE -> SymbolKind.File;
            case PROCESSOR -> SymbolKind.Object;
            case REQUIREMENT -> SymbolKind.Boolean;
            case PROGRAM, PROCESS, SYSTEM -> SymbolKind.Module;
            case STATE -> SymbolKind.EnumMember;
        };
    }

    /** The protocol has fewer kinds of completion than of symbol. */
    private static CompletionItemKind completionKindOf(Role role) {
        return switch (role) {
            case SOURCE, CLOCK, LABEL -> CompletionItemKind.Event;
            case TEMPORAL, STREAM, INPUT, OUTPUT, SIGNAL -> CompletionItemKind.Property;
            case AGENT, AUTOMATON -> CompletionItemKind.Class;
            case BODY -> CompletionItemKind.Method;
            case MACRO, CONSTANT -> CompletionItemKind.Constant;
            case TYPE -> CompletionItemKind.Struct;
            case VARIABLE -> CompletionItemKind.Variable;
            case MEMBER -> CompletionItemKind.Field;
            case FUNCTION -> CompletionItemKind.Function;
            case FILE -> CompletionItemKind.File;
            case PROCESSOR, REQUIREMENT -> CompletionItemKind.Value;
            case PROGRAM, PROCESS, SYSTEM -> CompletionItemKind.Module;
            case STATE -> CompletionItemKind.EnumMember;
        };
    }

    static CompletionItem item(ContentAssistEntry entry, Place prefix, int rank, boolean takesSnippets) {
        CompletionItem item = new CompletionItem(entry.getLabel());
        boolean isTemplate = ContentAssistEntry.KIND_SNIPPET.equals(entry.getKind());
        item.setDetail(entry.getDescription());
        item.setSortText(String.format(Locale.ROOT, "%06d", rank));
        item.setFilterText(Proposals.nameOf(entry));
        item.setKind(
                entry.getSource() instanceof Role role
                        ? completionKindOf(role)
                        : isTemplate ? CompletionItemKind.Snippet : CompletionItemKind.Keyword);
        item.setInsertTextFormat(isTemplate && takesSnippets ? InsertTextFormat.Snippet : InsertTextFormat.PlainText);
        // The proposed text is already indented for the place where it is inserted.
        item.setInsertTextMode(InsertTextMode.AsIs);
        item.setTextEdit(Either.forLeft(new TextEdit(
                range(prefix), isTemplate && takesSnippets ? snippet(entry, prefix.offset()) : entry.getProposal())));
        return item;
    }

    /** Converts a signature. The active parameter is past the last one if there is an argument too many. */
    static SignatureHelp signature(Signature signature, int argument, boolean takesOffsets) {
        List<ParameterInformation> parameters = new ArrayList<>();
        for (String text : signature.parameters()) {
            ParameterInformation parameter = new ParameterInformation(text);
            if (takesOffsets) {
                int start = signature.startOf(parameters.size());
                parameter.setLabel(Tuple.two(start, start + text.length()));
            }
            parameters.add(parameter);
        }
        SignatureInformation shown = new SignatureInformation(
                signature.label(), new MarkupContent(MarkupKind.PLAINTEXT, signature.comment()), parameters);
        return new SignatureHelp(
                List.of(shown), 0, signature.parameterFor(argument).orElse(parameters.size()));
    }

    private static String snippet(ContentAssistEntry entry, int start) {
        NavigableMap<Integer, String> marks = new TreeMap<>(Map.of(entry.getEscapePosition() - start, "$0"));
        int number = 0;
        for (TextRegion field : entry.getEditPositions()) {
            marks.put(field.getOffset() - start, "${" + ++number + ":");
            marks.merge(field.getOffset() + field.getLength() - start, "}", (later, close) -> close + later);
        }
        StringBuilder text = new StringBuilder();
        String plain = entry.getProposal();
        for (int i = 0; i < plain.length(); i++) {
            text.append(marks.getOrDefault(i, ""))
                    .append("$\\".indexOf(plain.charAt(i)) < 0 ? "" : "\\")
                    .append(plain.charAt(i));
        }
        return text + marks.getOrDefault(plain.length(), "");
    }
}
