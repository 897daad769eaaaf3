package org.tactus.xtext;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;

/** A language's entries for syntax errors in the catalogue of diagnostics. */
public record SyntaxProblems(
        Problem expectedAfter, Problem expectedBefore, Problem unexpected, Problem unclosed, Problem strayCharacter) {

    /** Returns the tokens unchanged, or throws a diagnostic if they were cut off at the limit. */
    public static List<Lexeme> whole(SourceFile file, List<Lexeme> tokens) {
        if (tokens.size() > Limits.FILE_TOKENS) {
            throw Problem.LIMIT
                    .at(file.place(0, 0), "this file", Limits.FILE_TOKENS + " tokens")
                    .toException();
        }
        return tokens;
    }

    /**
     * Throws a diagnostic for too many tokens, or for brackets that nest past the limit. Deeper brackets would overflow
     * the stack of the recursive parser.
     */
    public static void limitNesting(SourceMap source, List<Lexeme> tokens) {
        int depth = 0;
        for (Lexeme token : whole(source.written(), tokens)) {
            if (token.kind() == TokenKind.PUNCTUATION) {
                depth = Math.max(0, depth + ("([{".contains(token.text()) ? 1 : ")]}".contains(token.text()) ? -1 : 0));
            }
            if (depth > Limits.BRACKET_NESTING) {
                throw Problem.LIMIT
                        .at(source.place(token.offset(), 1), "the nesting here", Limits.BRACKET_NESTING + " brackets")
                        .toException();
            }
        }
    }

    /** Returns a diagnostic for the first text that is not a valid token, if there is any. */
    public Optional<Diagnostic> firstInvalid(SourceFile file, List<Lexeme> tokens) {
        return tokens.stream()
                .filter(token -> token.kind() == TokenKind.INVALID
                        || token.kind() == TokenKind.PUNCTUATION && file.text().startsWith("/*", token.offset()))
                .findFirst()
                .map(token -> invalid(file, token.offset()));
    }

    private Diagnostic invalid(SourceFile file, int offset) {
        Place place = file.place(offset, 1);
        int character = file.text().codePointAt(offset);
        if (file.text().startsWith("/*", offset)) {
            return unclosed.at(place, "comment", "*/");
        }
        if (character == '"' || character == '\'') {
            return unclosed.at(place, character == '"' ? "string" : "character constant", "quote");
        }
        boolean visible = character > ' ' && character <= '~' || Character.isLetter(character);
        String shown =
                visible ? "'" + Character.toString(character) + "'" : String.format(Locale.ROOT, "U+%04X", character);
        return strayCharacter.at(place, shown);
    }
}
