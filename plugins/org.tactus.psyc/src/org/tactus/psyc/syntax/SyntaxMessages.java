package org.tactus.psyc.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.antlr.runtime.EarlyExitException;
import org.antlr.runtime.MismatchedTokenException;
import org.antlr.runtime.RecognitionException;
import org.antlr.runtime.Token;
import org.antlr.runtime.TokenStream;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.SyntaxErrorMessage;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.parser.antlr.SyntaxErrorMessageProvider;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.SourceFile;

/** Syntax errors in plain words. Each carries its catalogue entry and its range as issue data. */
public class SyntaxMessages extends SyntaxErrorMessageProvider {
    private static final Set<String> STARTS_DECLARATION =
            Set.of("body", "agent", "source", "clock", "temporal", "stream");
    private static final Pattern WANTS_OPERAND =
            Pattern.compile("[-+*/%&|^<>=!~?(\\[]+|advance|starttime|consult|capacity|case");
    private static final Map<String, String> TOKEN_NAMES = Map.of("RULE_ID", "a name", "RULE_NUMBER", "a number");

    /** Only the first error of a file can be trusted: the parser guesses its way past it. */
    public static Optional<Diagnostic> firstError(IParseResult result, SourceFile file) {
        List<Diagnostic> errors = new ArrayList<>();
        for (INode node : result.getSyntaxErrors()) {
            SyntaxErrorMessage error = node.getSyntaxErrorMessage();
            String[] data = error.getIssueData();
            errors.add(
                    data == null
                            ? Problem.UNEXPECTED.at(file.place(node.getOffset(), node.getLength()), "this")
                            : new Diagnostic(
                                    Problem.valueOf(data[0]),
                                    file.place(Integer.parseInt(data[1]), Integer.parseInt(data[2])),
                                    error.getMessage()));
        }
        return errors.stream()
                .min(Comparator.comparingInt(error -> error.place().offset()));
    }

    @Override
    public SyntaxErrorMessage getSyntaxErrorMessage(IParserErrorContext context) {
        RecognitionException failure = context.getRecognitionException();
        if (failure == null || failure.token == null) {
            return super.getSyntaxErrorMessage(context);
        }
        Token found = failure.token;
        Token previous = previous((TokenStream) failure.input, found);
        String expected = expected(failure, context.getTokenNames(), previous);
        if (found.getType() == Token.EOF) {
            return expected == null
                    ? message(Problem.EXPECTED, previous, "more", previous.getText())
                    : message(Problem.EXPECTED_BEFORE, previous, expected, "the end of the file");
        }
        String quoted = "'" + found.getText() + "'";
        if ("'}'".equals(expected) && STARTS_DECLARATION.contains(found.getText())) {
            return message(Problem.EXPECTED_BEFORE, found, expected, quoted);
        }
        if (expected == null || previous == null || expected.equals("'}'")) {
            return message(Problem.UNEXPECTED, found, quoted);
        }
        // What is missing at the end of a line belongs to that line.
        return previous.getLine() < found.getLine()
                ? message(Problem.EXPECTED, previous, expected, previous.getText())
                : message(Problem.EXPECTED_BEFORE, found, expected, quoted);
    }

    private static String expected(RecognitionException failure, String[] names, Token previous) {
        if (failure instanceof MismatchedTokenException mismatch) {
            String name = mismatch.expecting == Token.EOF ? null : names[mismatch.expecting];
            return name == null ? null : TOKEN_NAMES.getOrDefault(name, name);
        }
        if (previous == null) {
            return null;
        }
        if (failure instanceof EarlyExitException) {
            return "a type";
        }
        if (Tokens.kind(previous) == TokenKind.TYPE_NAME || TokenCursor.BASIC_TYPES.contains(previous.getText())) {
            return "a name";
        }
        return WANTS_OPERAND.matcher(previous.getText()).matches() ? "an expression" : null;
    }

    private static Token previous(TokenStream tokens, Token found) {
        for (int i = (found.getType() == Token.EOF ? tokens.size() : found.getTokenIndex()) - 1; i >= 0; i--) {
            if (!Tokens.isHidden(tokens.get(i))) {
                return tokens.get(i);
            }
        }
        return null;
    }

    private static SyntaxErrorMessage message(Problem problem, Token at, Object... arguments) {
        String[] data = {
            problem.name(),
            Integer.toString(Tokens.offset(at)),
            Integer.toString(at.getText().length())
        };
        return new SyntaxErrorMessage(problem.message(arguments), problem.code(), data);
    }
}
