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

/** The brackets of a text that belong together. Those in comments and strings do not count. */
public final class Brackets {
    private static final Map<String, String> CLOSERS = new DefaultBracePairProvider()
            .getPairs().stream().collect(Collectors.toMap(BracePair::getLeftBrace, BracePair::getRightBrace));

    /** The offsets of two brackets. */
    public record Pair(int open, int close) {}

    /** In the order in which they close. */
    private final List<Pair> pairs = new ArrayList<>();

    public Brackets(Language language, String text) {
        Deque<Lexeme> open = new ArrayDeque<>();
        for (Lexeme token : language.tokens(text)) {
            if (CLOSERS.containsKey(token.text())) {
                open.push(token);
            } else if (CLOSERS.containsValue(token.text())) {
                // A parenthesis that is still being typed does not keep the braces around it apart.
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

    /** The pair of the bracket before a caret, or else of the one after it. */
    public Optional<Pair> at(int caret) {
        return Stream.of(caret - 1, caret)
                .flatMap(offset -> pairs.stream().filter(pair -> pair.open == offset || pair.close == offset))
                .findFirst();
    }

    /** The innermost pair around a range. */
    public Optional<Pair> around(int from, int to) {
        return pairs.stream()
                .filter(pair -> pair.open < from && to <= pair.close)
                .findFirst();
    }
}
