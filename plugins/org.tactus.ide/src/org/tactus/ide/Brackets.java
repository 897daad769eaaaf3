package org.tactus.ide;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.xtext.ide.editor.bracketmatching.BracePair;
import org.eclipse.xtext.ide.editor.bracketmatching.DefaultBracePairProvider;
import org.tactus.xtext.Lexeme;

/** The matching brackets of a text. Brackets in comments and strings do not count. */
public final class Brackets {
    private static final Map<String, String> CLOSERS = new DefaultBracePairProvider()
            .getPairs().stream().collect(Collectors.toMap(BracePair::getLeftBrace, BracePair::getRightBrace));

    /** The offsets of two matching brackets. */
    public record Pair(int open, int close) {}

    /** The pairs, in the order in which they close. */
    private final List<Pair> pairs = new ArrayList<>();

    public Brackets(Language language, String text) {
        Deque<Lexeme> open = new ArrayDeque<>();
        for (Lexeme token : language.tokens(text)) {
            if (CLOSERS.containsKey(token.text())) {
                open.push(token);
            } else if (CLOSERS.containsValue(token.text())) {
                // An unclosed parenthesis must not keep the braces around it from matching.
                while (token.text().equals("}")
                        && !open.isEmpty()
                        && !open.peek().text().equals("{")) {
                    open.pop();
                }
                if (!open.isEmpty() && CLOSERS.get(open.peek().text()).equals(token.text())) {
                    pairs.add(new Pair(open.pop().offset(), token.offset()));
                }
            }
        }
    }

    public static boolean isBracket(char c) {
        return CLOSERS.containsKey(String.valueOf(c)) || CLOSERS.containsValue(String.valueOf(c));
    }

    /** Returns the pair of the bracket before a caret, or else the pair of the bracket after the caret. */
    public Optional<Pair> at(int caret) {
        return Stream.of(caret - 1, caret)
                .flatMap(offset -> pairs.stream().filter(pair -> pair.open == offset || pair.close == offset))
                .findFirst();
    }

    /** Returns the innermost pair around a range. */
    public Optional<Pair> around(int from, int to) {
        return pairs.stream()
                .filter(pair -> pair.open < from && to <= pair.close)
                .findFirst();
    }
}
