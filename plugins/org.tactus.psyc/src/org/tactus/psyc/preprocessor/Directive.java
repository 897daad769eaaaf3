package org.tactus.psyc.preprocessor;

import java.util.List;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.Lexeme;

/**
 * One preprocessor directive.
 *
 * @param forHost whether the directive starts with two dollar signs
 * @param operands the words after the directive's name
 */
record Directive(Place place, boolean forHost, String name, List<Word> operands) {
    static Directive of(SourceFile file, Lexeme token) {
        List<Word> words = Word.inside(file, token);
        boolean forHost = token.text().startsWith("$$");
        int name = forHost ? 3 : 1;
        int end = words.get(words.size() - 1).spelling().end();
        return new Directive(
                file.place(token.offset(), end - token.offset()),
                forHost,
                name < words.size() ? words.get(name).text() : "",
                words.subList(Math.min(name + 1, words.size()), words.size()));
    }

    boolean opensCondition() {
        return name.equals("if") || name.equals("ifdef") || name.equals("ifndef");
    }

    /** Returns the macro name that follows the directive's name. Throws a diagnostic if the macro name is missing. */
    Word subject() {
        if (operands.isEmpty() || !operands.get(0).isName() || operands.get(0).is("defined")) {
            throw wrong("expected the name of a macro after #" + name);
        }
        return operands.get(0);
    }

    DiagnosticException wrong(String why) {
        return Problem.BAD_DIRECTIVE.at(place, why).toException();
    }
}
