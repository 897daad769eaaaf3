package org.tactus.psyc.syntax;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.Lexeme;

/** Recognises the industrial constructs whose meaning is not published. Elsewhere their words are ordinary names. */
public final class Unpublished {
    private static final Map<String, String> INSTEAD = Map.of(
            "worker", "write it as an agent",
            "job", "write it as a body of an agent",
            "expiration", "remove it, or test the age of the value in the reader",
            "fractional", "derive the clock from a finer one, with a whole factor");
    private static final Set<String> BEFORE_NAME =
            Set.of("agent", "body", "struct", "union", "enum", "next", "jump", "with");

    private Unpublished() {}

    /**
     * Reports the first unpublished construct that would otherwise parse: a worker or a job as a function definition,
     * or a fractional clock as a call.
     */
    public static Optional<Diagnostic> disguised(SourceFile file, List<Lexeme> tokens) {
        if (tokens.stream().noneMatch(token -> INSTEAD.containsKey(token.text()))) {
            return Optional.empty();
        }
        List<Lexeme> code = code(tokens);
        int depth = 0;
        int lead = 0;
        for (int i = 0; i < code.size(); i++) {
            String text = code.get(i).text();
            String first = code.get(lead).text();
            if (depth == 0
                    && text.equals("{")
                    && first.matches("worker|job")
                    && !text(code, i - 1).equals("=")
                    && !endsDeclaration(code, first)) {
                return Optional.of(report(file, code.get(lead)));
            }
            if (first.equals("clock")
                    && text.equals("fractional")
                    && text(code, i + 1).equals("(")) {
                return Optional.of(report(file, code.get(i)));
            }
            depth += text.equals("{") ? 1 : text.equals("}") ? -1 : 0;
            lead = depth == 0 && (text.equals(";") || text.equals("}")) ? i + 1 : lead;
        }
        return Optional.empty();
    }

    /**
     * Blames a syntax error on an unpublished construct, if the construct's word stands in the same statement where no
     * name can stand. Otherwise returns the error unchanged.
     */
    public static Diagnostic explain(Diagnostic error, List<Lexeme> tokens) {
        List<Lexeme> code = code(tokens);
        int last = (int) code.stream()
                .filter(token -> token.offset() <= error.place().offset())
                .count();
        int first = Math.max(0, last - 1);
        while (first > 0 && !text(code, first - 1).matches("[;{}]")) {
            first--;
        }
        return IntStream.range(first, Math.min(last + 1, code.size()))
                .filter(i -> INSTEAD.containsKey(code.get(i).text()) && cannotBeName(code, i, i >= last - 1))
                .mapToObj(i -> report(error.place().file(), code.get(i)))
                .findFirst()
                .orElse(error);
    }

    /** Returns whether a semicolon follows the word somewhere, as in a typedef of a function's result. */
    private static boolean endsDeclaration(List<Lexeme> code, String word) {
        return IntStream.range(0, code.size())
                .anyMatch(i -> text(code, i).equals(word) && text(code, i + 1).equals(";"));
    }

    private static boolean cannotBeName(List<Lexeme> code, int index, boolean atError) {
        String before = text(code, index - 1);
        String after = text(code, index + 1);
        if (BEFORE_NAME.contains(before) || after.equals("with") || TokenCursor.BASIC_TYPES.contains(before)) {
            return false;
        }
        int from = code.get(index).end();
        boolean sameLine = index + 1 < code.size() && code.get(index + 1).offset() - from < 2;
        return after.equals("{")
                || after.matches("\\w+") && (sameLine || !atError)
                || atError
                        && before.matches("\\w+|[)\\]]")
                        && !TokenClassifier.USES_VARIABLE.matcher(after).matches();
    }

    private static List<Lexeme> code(List<Lexeme> tokens) {
        return tokens.stream().filter(token -> !token.isHidden()).toList();
    }

    private static String text(List<Lexeme> code, int index) {
        return index < 0 || index >= code.size() ? "" : code.get(index).text();
    }

    private static Diagnostic report(SourceFile file, Lexeme word) {
        return Problem.UNPUBLISHED.at(
                file.place(word.offset(), word.text().length()), word.text(), INSTEAD.get(word.text()));
    }
}
