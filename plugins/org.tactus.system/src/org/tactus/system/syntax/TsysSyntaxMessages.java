package org.tactus.system.syntax;

import java.util.Locale;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.tactus.core.diagnostics.Problem;
import org.tactus.xtext.PlainSyntaxMessages;
import org.tactus.xtext.SyntaxProblems;

/** The system language's share of the wording of syntax errors. */
public class TsysSyntaxMessages extends PlainSyntaxMessages {
    public static final SyntaxProblems PROBLEMS = new SyntaxProblems(
            Problem.SYSTEM_EXPECTED,
            Problem.SYSTEM_EXPECTED_BEFORE,
            Problem.SYSTEM_UNEXPECTED,
            Problem.SYSTEM_UNCLOSED,
            Problem.SYSTEM_STRAY_CHARACTER);

    public TsysSyntaxMessages() {
        super(PROBLEMS);
    }

    @Override
    protected boolean isHidden(Token token) {
        return TsysTokens.isHidden(token);
    }

    @Override
    protected boolean startsOuterDeclaration(String word) {
        return word.matches("node|agent|require");
    }

    @Override
    protected String constructOf(String rule) {
        return switch (rule) {
            case "Import", "Budget", "Core", "Requirement" -> "the " + rule.toLowerCase(Locale.ROOT);

            default -> rule.endsWith("Property") ? "the property" : null;
        };
    }

    @Override
    protected String contentsOf(String rule) {
        return switch (rule) {
            case "TsysFile" -> "one system, after any imports";
            case "SystemBlock" -> "node, agent or require";
            case "Node" -> "core or policy";
            case "Placement" -> "a budget";
            default -> null;
        };
    }

    @Override
    protected String expectedAfter(Token previous, RecognitionException failure) {
        return switch (previous.getText()) {
            case "require" -> "max_reaction, max_age or exclusive";
            case "budget", "<=" -> "a time, such as 10 ms,";
            case "{", ";", "}" -> null;
            default -> TsysTokens.BEFORE_NAME.contains(previous.getText()) ? "a name" : "';' or '{'";
        };
    }
}
