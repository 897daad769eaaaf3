package org.tactus.argos.syntax;

import java.util.Locale;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.tactus.core.diagnostics.Problem;
import org.tactus.xtext.PlainSyntaxMessages;
import org.tactus.xtext.SyntaxProblems;

/** The wording of syntax errors that is specific to Argos. */
public class ArgosSyntaxMessages extends PlainSyntaxMessages {
    public static final SyntaxProblems PROBLEMS = new SyntaxProblems(
            Problem.ARGOS_EXPECTED,
            Problem.ARGOS_EXPECTED_BEFORE,
            Problem.ARGOS_UNEXPECTED,
            Problem.ARGOS_UNCLOSED,
            Problem.ARGOS_STRAY_CHARACTER);

    public ArgosSyntaxMessages() {
        super(PROBLEMS);
    }

    @Override
    protected boolean isHidden(Token token) {
        return ArgosTokens.isHidden(token);
    }

    @Override
    protected boolean startsOuterDeclaration(String word) {
        return word.equals("program");
    }

    @Override
    protected String constructOf(String rule) {
        return switch (rule) {
            case "Import", "Timing", "Run", "Transition", "Relation" -> "the " + rule.toLowerCase(Locale.ROOT);
            case "Ports" -> "the signals";
            default -> null;
        };
    }

    @Override
    protected String contentsOf(String rule) {
        return switch (rule) {
            case "ArgosFile" -> "a program, after any imports";
            case "Automaton" -> "a state or a transition";
            case "Program", "Local", "Unless", "State" -> "'}' after the one process; put several in 'parallel'";
            default -> null;
        };
    }

    @Override
    protected String expectedAfter(Token previous, RecognitionException failure) {
        return switch (previous.getText()) {
            case "on", "!", "&", "|" -> "a signal, true or false";
            case "timing" -> "'sample' or 'event'";
            case "{", ";" -> "a process (automaton, parallel, local, unless or run)";
            default -> ArgosTokens.BEFORE_NAME.contains(previous.getText()) ? "a name" : "';' or '{'";
        };
    }
}
