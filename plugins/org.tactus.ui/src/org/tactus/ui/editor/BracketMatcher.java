package org.tactus.ui.editor;

import java.util.Optional;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.source.ICharacterPairMatcher;
import org.eclipse.jface.text.source.ICharacterPairMatcherExtension;
import org.tactus.ide.Brackets;

/** Finds the bracket that matches the bracket at the caret. */
public final class BracketMatcher implements ICharacterPairMatcher, ICharacterPairMatcherExtension {
    private String text;
    private Brackets brackets;
    private int anchor = LEFT;

    private Brackets bracketsOf(IDocument document) {
        String current = LiveModel.isHuge(document.getLength()) ? "" : document.get();
        if (!current.equals(text)) {
            text = current;
            brackets = new Brackets(OpenTexts.languageOf(document), text);
        }
        return brackets;
    }

    @Override
    public IRegion match(IDocument document, int offset) {
        if (!isMatchedChar('\0', document, offset - 1) && !isMatchedChar('\0', document, offset)) {
            return null;
        }
        Optional<Brackets.Pair> found = bracketsOf(document).at(offset);
        found.ifPresent(pair -> anchor =
                pair.close() == offset - 1 || pair.close() == offset && pair.open() != offset - 1 ? RIGHT : LEFT);
        return found.map(BracketMatcher::region).orElse(null);
    }

    @Override
    public IRegion match(IDocument document, int offset, int length) {
        return Math.abs(length) > 1 ? null : match(document, Math.max(offset, offset + length));
    }

    @Override
    public IRegion findEnclosingPeerCharacters(IDocument document, int offset, int length) {
        anchor = LEFT;
        return bracketsOf(document)
                .around(Math.min(offset, offset + length), Math.max(offset, offset + length))
                .map(BracketMatcher::region)
                .orElse(null);
    }

    private static IRegion region(Brackets.Pair pair) {
        return new Region(pair.open(), pair.close() - pair.open() + 1);
    }

    @Override
    public boolean isMatchedChar(char character) {
        return Brackets.isBracket(character);
    }

    @Override
    public boolean isMatchedChar(char character, IDocument document, int offset) {
        try {
            return offset >= 0 && offset < document.getLength() && Brackets.isBracket(document.getChar(offset));
        } catch (BadLocationException e) {
            return false;
        }
    }

    @Override
    public boolean isRecomputationOfEnclosingPairRequired(IDocument document, IRegion current, IRegion previous) {
        return true;
    }

    @Override
    public int getAnchor() {
        return anchor;
    }

    @Override
    public void clear() {
        // Nothing needs clearing, because the cached brackets are checked against the text at each use.
    }

    @Override
    public void dispose() {
        text = null;
        brackets = null;
    }
}
