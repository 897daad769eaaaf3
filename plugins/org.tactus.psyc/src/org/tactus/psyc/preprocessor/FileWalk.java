package org.tactus.psyc.preprocessor;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.SourceMap;
import org.tactus.xtext.TokenKind;

/** One pass through one file. The pass evaluates the conditions, and expands the text that they keep. */
final class FileWalk implements Expander.Rest {
    /** An {@code #if} whose {@code #endif} is still to come. */
    private static final class Conditional {
        final Directive opening;
        boolean decided;
        boolean keeps;
        boolean hasElse;

        Conditional(Directive opening, boolean decided) {
            this.opening = opening;
            this.decided = decided;
        }
    }

    private final Translation translation;
    private final Preprocessor application;
    private final SourceFile file;
    private final List<Lexeme> tokens;
    private final Deque<Conditional> conditionals = new ArrayDeque<>();
    private int next;
    private int skippedFrom;

    FileWalk(Translation translation, SourceFile file) {
        this.translation = translation;
        this.application = translation.application;
        this.file = file;
        this.tokens = application.headers.tokensOf(file);
    }

    void run() {
        while (next < tokens.size()) {
            Lexeme token = tokens.get(next++);
            try {
                if (token.kind() == TokenKind.DIRECTIVE) {
                    directive(token);
                } else if (isKept()) {
                    text(token);
                }
            } catch (DiagnosticException e) {
                if (e.diagnostic().problem() == Problem.LIMIT) {
                    throw e;
                }
                application.diagnostics.add(e.diagnostic());
            }
        }
        for (Conditional open : conditionals) {
            application.diagnostics.report(
                    Problem.BAD_DIRECTIVE,
                    open.opening.place(),
                    "this #" + open.opening.name() + " is never closed; add #endif");
        }
    }

    private boolean isKept() {
        return conditionals.isEmpty() || conditionals.peek().keeps;
    }

    private void text(Lexeme token) {
        Macro macro = token.kind() == TokenKind.NAME ? translation.macros.get(token.text()) : null;
        if (macro == null || macro.parameters != null && (peek() == null || !peek().is("("))) {
            translation.output.copy(file, token);
            return;
        }
        Word name = Word.of(file, token, true);
        List<Word> words =
                new Expander(translation.macros, application.budget, name.spelling()).expand(List.of(name), this);
        Place site = file.place(token.offset(), tokens.get(next - 1).end() - token.offset());
        SourceMap.Invocation invocation = new SourceMap.Invocation(macro.name(), site);
        words.forEach(word -> translation.output.add(word, invocation));
    }

    private void directive(Lexeme token) {
        Directive directive = Directive.of(file, token);
        boolean wasKept = isKept();
        if (!directive.forHost() && directive.opensCondition()) {
            conditionals.push(new Conditional(directive, !wasKept));
            branch(directive);
        } else if (!directive.forHost() && directive.name().matches("elif|else|endif")) {
            continueConditional(directive);
        } else if (wasKept) {
            translation.obey(directive);
        }
        if (isKept() && !conditionals.isEmpty()) {
            application.learnt.keptAfter().add(file.place(token.end(), 0));
        }
        if (wasKept && !isKept()) {
            skippedFrom = token.end();
        } else if (!wasKept && isKept()) {
            application.learnt.skipped().add(file.place(skippedFrom, token.offset() - skippedFrom));
        }
    }

    private void continueConditional(Directive directive) {
        if (conditionals.isEmpty()) {
            throw directive.wrong("this #" + directive.name() + " has no #if before it");
        }
        if (directive.name().equals("endif")) {
            conditionals.pop();
        } else if (conditionals.element().hasElse) {
            throw directive.wrong("this #" + directive.name() + " comes after the #else; add #endif before it");
        } else {
            branch(directive);
        }
    }

    private void branch(Directive directive) {
        Conditional conditional = conditionals.element();
        conditional.hasElse = directive.name().equals("else");
        conditional.keeps = false;
        if (!conditional.decided) {
            // After a malformed condition, no branch is kept.
            conditional.decided = true;
            conditional.keeps =
                    conditional.hasElse || Condition.holds(directive, translation.macros, application.budget);
            conditional.decided = conditional.keeps;
        }
    }

    private int nextVisible() {
        int index = next;
        while (index < tokens.size()
                && tokens.get(index).isHidden()
                && tokens.get(index).kind() != TokenKind.DIRECTIVE) {
            index++;
        }
        return index;
    }

    @Override
    public Word peek() {
        int index = nextVisible();
        return index == tokens.size() || tokens.get(index).isHidden()
                ? null
                : Word.of(file, tokens.get(index), index > next);
    }

    @Override
    public void skip() {
        next = nextVisible() + 1;
    }
}
