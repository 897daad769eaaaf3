package org.tactus.xtext.live;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.tactus.xtext.live.TokenDiff.Hunk;

/** Works out which tokens of a loaded text have to change so that the text gives a changed model. */
final class TextChange {
    /** How much of the loaded text a change tries to keep. Saving tries the values in order. */
    enum Keeping {
        /** The optional tokens, and the macros and the comments of an element that a similar element replaces. */
        MOST,
        /** The tokens that the printer would leave out, such as a semicolon that is not needed. */
        STYLE,
        /** Only the tokens that the printer prints too. */
        LEAST
    }

    /** A hunk in a form that does not depend on where its added tokens stand. */
    private record Edit(int from, int to, List<Token> added) {
        Edit(Hunk hunk, PrintedText model) {
            this(hunk.from(), hunk.to(), model.tokens.subList(hunk.at(), hunk.end()));
        }
    }

    private final LoadedText loaded;
    private final PrintedText model;
    private final List<Token> tokens;
    private final int[] match;

    private TextChange(LoadedText loaded, PrintedText model) {
        this.loaded = loaded;
        this.model = model;
        this.tokens = loaded.tokens();
        this.match = TokenDiff.match(tokens, model.tokens);
    }

    /** Returns the text for a changed model, with every comment and directive. */
    static String apply(LoadedText loaded, PrintedText model, Keeping keeping) throws Obstacle {
        TextChange change = new TextChange(loaded, model);
        if (keeping == Keeping.MOST) {
            change.matchCopies();
        }
        List<Hunk> hunks = keeping == Keeping.LEAST ? change.hunks() : change.withoutStyle();
        new ChangeGuards(loaded, model, hunks).check();
        return new Layout(loaded, model, change.match).apply(hunks).text();
    }

    /** Returns the text that the first attempt to save would give if there were no guards. */
    static MacroNames.Draft draft(LoadedText loaded, PrintedText model) throws Obstacle {
        TextChange change = new TextChange(loaded, model);
        change.matchCopies();
        return new Layout(loaded, model, change.match).apply(change.withoutStyle());
    }

    private List<Hunk> hunks() {
        return TokenDiff.hunks(match, model.tokens.size());
    }

    private void matchCopies() {
        for (Hunk hunk : hunks()) {
            if (!hunk.removes() || !hunk.adds()) {
                continue;
            }
            String text = loaded.text(loaded.startOf(hunk.from()), loaded.endOf(hunk.to() - 1));
            boolean hasMore = SurroundingText.hasComment(text)
                    || IntStream.range(hunk.from(), hunk.to())
                            .anyMatch(token -> loaded.invocationOf(token) != null || !loaded.isInFile(token));
            Token first = tokens.get(hunk.from());
            Token successor = model.tokens.get(hunk.at());
            boolean isReplaced = first.owner().eClass() == successor.owner().eClass()
                    && !model.holds(first.owner())
                    && !loaded.original().holds(successor.owner());
            boolean readsAlike = Token.texts(tokens, hunk.from(), hunk.to())
                    .equals(Token.texts(model.tokens, hunk.at(), hunk.end()));
            if ((hasMore || readsAlike) && isReplaced && !SurroundingText.hasConditional(text)) {
                TokenDiff.matchTexts(match, hunk, tokens, model.tokens);
            }
        }
    }

    /** Leaves out the changes that the printer would have made to the loaded model too. */
    private List<Hunk> withoutStyle() {
        PrintedText original = loaded.original();
        Set<Edit> style = new HashSet<>();
        TokenDiff.hunks(loaded.printedAs(), original.tokens.size())
                .forEach(hunk -> style.add(new Edit(hunk, original)));
        Set<EObject> staying = new HashSet<>();
        IntStream.range(0, match.length)
                .filter(token -> match[token] != TokenDiff.UNMATCHED)
                .forEach(token -> staying.add(tokens.get(token).owner()));
        List<Hunk> hunks = new ArrayList<>();
        for (Hunk hunk : hunks()) {
            int from = hunk.from();
            int to = hunk.to();
            while (from < to && isOptional(from, staying)) {
                from++;
            }
            while (from < to && isOptional(to - 1, staying)) {
                to--;
            }
            if (!style.contains(new Edit(hunk, model)) && (from < to || hunk.adds())) {
                hunks.add(new Hunk(from, to, hunk.at(), hunk.end()));
            }
        }
        return hunks;
    }

    private boolean isOptional(int token, Set<EObject> staying) {
        return loaded.printedAs()[token] == TokenDiff.UNMATCHED
                && staying.contains(tokens.get(token).owner());
    }
}
