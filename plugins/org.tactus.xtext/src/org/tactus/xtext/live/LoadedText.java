package org.tactus.xtext.live;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.ILeafNode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.SourceMap;

/** The text that a resource has loaded, and where each token that the parser saw was written. */
final class LoadedText {
    private final SourceFile file;
    private final SourceMap source;
    /** Null when the text gave no model, and so is {@link #original}. */
    private final EObject root;
    /** The model as it was loaded. */
    private final PrintedText original;

    private final List<ILeafNode> leaves = new ArrayList<>();

    /** The first change to be saved fills these two fields, because most resources are never saved. */
    private List<Token> tokens;

    private int[] printedAs;

    LoadedText(ModelLanguage language, SourceFile file, ModelLanguage.Parsed parsed) {
        this.file = file;
        this.root = parsed == null ? null : parsed.root();
        this.source = root == null ? SourceMap.of(file) : parsed.source();
        this.original = root == null ? null : new PrintedText(new ModelPrinter(language, root), root);
        if (root != null) {
            for (ILeafNode leaf : NodeModelUtils.getNode(root).getRootNode().getLeafNodes()) {
                if (!leaf.isHidden() && leaf.getTotalLength() > 0) {
                    leaves.add(leaf);
                }
            }
        }
    }

    SourceFile file() {
        return file;
    }

    PrintedText original() {
        return original;
    }

    boolean gave(EObject model) {
        return model == root;
    }

    /** Two statements that read alike may have changed places, so the tokens' owners count too. */
    boolean isTextOf(PrintedText model) {
        return original.tokens.equals(model.tokens)
                && original.printer.shape.equals(model.printer.shape)
                && original.printer.faults.equals(model.printer.faults);
    }

    /** Returns the tokens that the parser saw. Where the parser and the printer differ on an owner, the printer wins. */
    List<Token> tokens() {
        if (tokens == null) {
            List<Token> parsed = new ArrayList<>();
            leaves.forEach(leaf -> parsed.add(new Token(leaf.getSemanticElement(), leaf.getText())));
            printedAs = TokenDiff.match(parsed, original.tokens);
            for (TokenDiff.Hunk hunk : TokenDiff.hunks(printedAs, original.tokens.size())) {
                TokenDiff.matchTexts(printedAs, hunk, parsed, original.tokens);
            }
            tokens = IntStream.range(0, parsed.size())
                    .mapToObj(index -> printedAs[index] == TokenDiff.UNMATCHED
                            ? parsed.get(index)
                            : original.tokens.get(printedAs[index]))
                    .toList();
        }
        return tokens;
    }

    /** Returns each token's index in {@link #original}. A token that the printer leaves out is unmatched. */
    int[] printedAs() {
        tokens();
        return printedAs;
    }

    Place placeOf(int token) {
        return source.place(
                leaves.get(token).getTotalOffset(), leaves.get(token).getTotalLength());
    }

    /** Tells whether a token exists and does not come from an included file. */
    boolean isInFile(int token) {
        return token >= 0 && token < leaves.size() && placeOf(token).file() == file;
    }

    SourceMap.Invocation invocationOf(int token) {
        return token < 0 || token >= leaves.size()
                ? null
                : source.pieceAt(leaves.get(token).getTotalOffset()).invocation();
    }

    /** Returns where the gap before a token ends. A token of another file gives way to the next token. */
    int startOf(int first) {
        for (int token = first; token < leaves.size(); token++) {
            if (isInFile(token)) {
                return outermost(token, token - 1).offset();
            }
        }
        return file.text().length();
    }

    /** Returns where the gap after a token begins. A token of another file gives way to the token before. */
    int endOf(int last) {
        for (int token = last; token >= 0; token--) {
            if (isInFile(token)) {
                return outermost(token, token + 1).end();
            }
        }
        return 0;
    }

    private Place outermost(int token, int neighbour) {
        SourceMap.Invocation use = invocationOf(token);
        return use != null && use != invocationOf(neighbour) ? use.site() : placeOf(token);
    }

    /** Returns the start of the line that includes the file from which a token comes. */
    int includeOf(int token) {
        for (int offset = leaves.get(token).getTotalOffset(); offset >= 0; ) {
            SourceMap.Piece piece = source.pieceAt(offset);
            if (piece.invocation() == null
                    && piece.spelling() != null
                    && piece.spelling().file() == file) {
                return file.lineStart(file.lineOf(piece.spelling().end()));
            }
            offset = Math.min(offset, piece.start()) - 1;
        }
        return 0;
    }

    /** Returns the file's text between two offsets, which is empty unless they are in order. */
    String text(int from, int to) {
        return from < to ? file.text().substring(from, to) : "";
    }

    /** Returns the file's text between a token and the token before. */
    String gap(int token) {
        return text(endOf(token - 1), startOf(token));
    }
}
