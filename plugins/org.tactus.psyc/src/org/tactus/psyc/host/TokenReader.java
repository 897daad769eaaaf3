package org.tactus.psyc.host;

import java.util.List;
import java.util.Optional;
import org.tactus.core.diagnostics.Place;
import org.tactus.psyc.preprocessor.CToken;
import org.tactus.psyc.preprocessor.Certainty;
import org.tactus.xtext.TokenKind;

/** A position among the tokens of host C. Taking a token of unknown meaning makes the text unreadable. */
final class TokenReader {
    int position;

    /** Covers the tokens that were taken since a caller last set this field, and what those tokens named. */
    Certainty certainty = Certainty.CERTAIN;

    private final List<CToken> tokens;
    private final CToken end;
    private final String unknownReason;

    TokenReader(List<CToken> tokens, Place fallback, Optional<String> gap) {
        this.tokens = tokens;
        Place last = tokens.isEmpty() ? fallback : tokens.get(tokens.size() - 1).place();
        this.end = new CToken(TokenKind.INVALID, "the end of the file", last, false, Certainty.CERTAIN, (byte) 0);
        this.unknownReason = "it depends on " + gap.orElse("something that only the C compiler knows");
    }

    boolean atEnd() {
        return position >= tokens.size();
    }

    CToken at(int index) {
        return index < tokens.size() ? tokens.get(index) : end;
    }

    CToken peek() {
        return at(position);
    }

    CToken peek(int distance) {
        return at(position + distance);
    }

    boolean is(String text) {
        return peek().is(text);
    }

    CToken take() {
        CToken token = peek();
        if (token.certainty() == Certainty.UNKNOWN || atEnd()) {
            throw unexpected();
        }
        doubt(token.certainty());
        position++;
        return token;
    }

    void doubt(Certainty further) {
        certainty = certainty.and(further);
    }

    boolean accept(String text) {
        return is(text) && take() != null;
    }

    CToken expect(String text) {
        if (!is(text) && text.equals(";") && position > 0 && peek().certainty() != Certainty.UNKNOWN) {
            throw new UnreadableC(at(position - 1).place(), "Tactus expects ';' before '" + peek().text() + "'");
        }
        if (!is(text)) {
            throw unexpected();
        }
        return take();
    }

    CToken name() {
        if (!peek().isName() || Keywords.isKeyword(peek().text())) {
            throw unexpected();
        }
        return take();
    }

    UnreadableC unexpected() {
        CToken token = peek();
        if (token.certainty() == Certainty.UNKNOWN) {
            return new UnreadableC(token.place(), unknownReason);
        }
        return new UnreadableC(
                token.place(), atEnd() ? "it ends too early" : "Tactus does not expect '" + token.text() + "' there");
    }

    /** Returns the index after the bracket that closes the bracket at an index, or after the last token. */
    int afterBrackets(int open) {
        int index = open;
        int depth = 0;
        do {
            depth += at(index++).nesting();
        } while (depth > 0 && index < tokens.size());
        return index;
    }

    /** Returns the index of the next comma, semicolon or closing bracket that no later bracket encloses. */
    int endOfItem(int from) {
        int index = from;
        while (index < tokens.size()
                && !at(index).is(",")
                && !at(index).is(";")
                && at(index).nesting() >= 0) {
            index = afterBrackets(index);
        }
        return index;
    }

    List<CToken> between(int from, int to) {
        return tokens.subList(Math.min(from, tokens.size()), Math.min(to, tokens.size()));
    }

    /** Returns the range from the token at an index to the last token that was taken. */
    Place since(int index) {
        Place first = at(index).place();
        Place last = at(Math.max(index, position - 1)).place();
        return last.file() != first.file() || last.end() <= first.end()
                ? first
                : first.file().place(first.offset(), last.end() - first.offset());
    }
}
