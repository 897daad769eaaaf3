package org.tactus.xtext;

import java.util.Map;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.RuleCall;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.tactus.core.diagnostics.Problem;

/** Words syntax errors plainly. Each message carries its catalogue entry, range and arguments as issue data. */
public abstract class PlainSyntaxMessages extends SyntaxErrorMessageProvider {
    private static final Map<String, String> TOKEN_NAMES =
            Map.of("RULE_ID", "a name", "RULE_NUMBER", "a number", "RULE_STRING", "a string");

    private final SyntaxProblems problems;

    protected PlainSyntaxMessages(SyntaxProblems problems) {
        this.problems = problems;
    }

    protected abstract boolean isHidden(Token token);

    /** Returns whether a word suggests that a closing brace is missing before the word. */
    protected abstract boolean startsOuterDeclaration(String word);

    /** Returns what must follow a token where the parser had several choices, or null if there is no short answer. */
    protected abstract String expectedAfter(Token previous, RecognitionException failure);

    /** Returns the users' name for the construct of a grammar rule that ends in a semicolon, or null. */
    protected abstract String constructOf(String rule);

    /** Returns a description of the items that a grammar rule lists, or null. */
    protected abstract String contentsOf(String rule);

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException failure = context.getRecognitionException();
        if (failure == null || failure.token == null) {
            return super.getSyntaxErrorMessage(context);
        }
        Token found = failure.token;
        Token previous = previous((TokenStream) failure.input, found);
        String rule = ruleOf(context.getCurrentNode());
        String expected = expected(failure, context.getTokenNames(), previous);
        if (found.getType() == Token.EOF && !"';'".equals(expected)) {
            return message(
                    problems.expectedBefore(), previous, expected == null ? "more" : expected, "the end of the file");
        }
        if ("'}'".equals(expected) && startsOuterDeclaration(found.getText())) {
            return message(problems.expectedBefore(), found, expected, quoted(found));
        }
        if (expected == null || previous == null || expected.equals("'}'")) {
            String contents = contentsOf(rule);
            return message(
                    problems.unexpected(), found, quoted(found), contents == null ? "" : "; expected " + contents);
        }
        // A token that is missing at the end of a line is reported on that line.
        boolean endsLine = found.getType() == Token.EOF || previous.getLine() < found.getLine();
        if (expected.equals("';'") && constructOf(rule) != null) {
            return endsLine || found.getText().equals("}")
                    ? message(problems.expectedAfter(), previous, expected, constructOf(rule))
                    : message(
                            problems.expectedBefore(),
                            found,
                            expected,
                            quoted(found) + ", to end " + constructOf(rule));
        }
        return endsLine && expected.startsWith("'")
                ? message(problems.expectedAfter(), previous, expected, quoted(previous))
                : message(problems.expectedBefore(), found, expected, quoted(found));
    }

    private static String quoted(Token token) {
        return "'" + token.getText() + "'";
    }

    private static String ruleOf(INode node) {
        EObject element = node.getGrammarElement();
        return (element instanceof RuleCall call ? call.getRule() : GrammarUtil.containingRule(element)).getName();
    }

    private String expected(RecognitionException failure, String[] names, Token previous) {
        if (failure instanceof MismatchedTokenException mismatch) {
            String name = mismatch.expecting == Token.EOF ? null : names[mismatch.expecting];
            return name == null ? null : TOKEN_NAMES.getOrDefault(name, name);
        }
        return previous == null ? null : expectedAfter(previous, failure);
    }

    private Token previous(TokenStream tokens, Token found) {
        for (int i = (found.getType() == Token.EOF ? tokens.size() : found.getTokenIndex()) - 1; i >= 0; i--) {
            if (!isHidden(tokens.get(i))) {
                return tokens.get(i);
            }
        }
        return null;
    }

    private static SyntaxErrorMessage message(Problem problem, Token at, String first, String second) {
        String[] data = {
            problem.name(),
            Integer.toString(((CommonToken) at).getStartIndex()),
            Integer.toString(at.getText().length()),
            first,
            second
        };
        return new SyntaxErrorMessage(problem.message(first, second), problem.code(), data);
    }
}
