package org.tactus.psyc.syntax;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.antlr.runtime.EarlyExitException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.tactus.core.diagnostics.Problem;
import org.tactus.xtext.PlainSyntaxMessages;
import org.tactus.xtext.SyntaxProblems;
import org.tactus.xtext.TokenKind;

/** The wording of syntax errors that is specific to PsyC. */
public class SyntaxMessages extends PlainSyntaxMessages {
    public static final SyntaxProblems PROBLEMS = new SyntaxProblems(
            Problem.EXPECTED, Problem.EXPECTED_BEFORE, Problem.UNEXPECTED, Problem.UNCLOSED, Problem.STRAY_CHARACTER);

    private static final Set<String> STARTS_DECLARATION =
            Set.of("body", "agent", "source", "clock", "temporal", "stream", "stub");
    private static final Pattern WANTS_OPERAND =
            Pattern.compile("[-+*/%&|^<>=!~?(\\[]+|advance|starttime|consult|capacity|case");

    public SyntaxMessages() {
        super(PROBLEMS);
    }

    @Override
    protected boolean isHidden(Token token) {
        return Tokens.isHidden(token);
    }

    @Override
    protected boolean startsOuterDeclaration(String word) {
        return STARTS_DECLARATION.contains(word);
    }

    @Override
    protected String constructOf(String rule) {
        return switch (rule) {
            case "Source", "Clock", "Stream", "Advance", "Declaration" -> "the " + rule.toLowerCase(Locale.ROOT);
            case "Next", "Jump" -> "the '" + rule.toLowerCase(Locale.ROOT) + "'";
            case "Temporal" -> "the temporal variable";
            case "DisplayEntry" -> "the display";
            case "ConsultEntry" -> "the consult";
            case "FileDeclaration" -> "the declaration";
            case "MemberDeclaration" -> "the member";
            case "StaticAssertion" -> "the assertion";
            case "DoStatement" -> "the loop";
            case "ForStatement" -> "the condition";
            case "ExpressionStatement", "SimpleStatement", "ForeignStatement" -> "the statement";
            default -> null;
        };
    }

    @Override
    protected String contentsOf(String rule) {
        return switch (rule) {
            case "PsycFile", "Element" -> "a source, clock, temporal, stream, agent or C declaration";
            case "Agent", "AgentMember" -> "display, consult, pushto, popfrom, global or body";
            case "AgentOption" -> "starttime, uses or defaultclock";
            case "Block",
                    "BlockItem",
                    "Statement",
                    "SimpleStatement",
                    "SwitchStatement",
                    "LabeledStatement" -> "a statement or a declaration";
            case "Globals", "StructDefinition" -> "a declaration";
            default -> null;
        };
    }

    @Override
    protected String expectedAfter(Token previous, RecognitionException failure) {
        if (failure instanceof EarlyExitException) {
            return "a type";
        }
        if (Tokens.kind(previous) == TokenKind.TYPE_NAME || TokenCursor.BASIC_TYPES.contains(previous.getText())) {
            return "a name";
        }
        return WANTS_OPERAND.matcher(previous.getText()).matches() ? "an expression" : null;
    }
}
