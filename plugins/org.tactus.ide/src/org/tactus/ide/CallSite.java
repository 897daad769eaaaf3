package org.tactus.ide;

import java.util.ArrayList;
import java.util.List;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;

/**
 * A call around a caret. It is found from the tokens before the caret, so the call need not be finished.
 *
 * @param callee the name of the function, of the macro, or of the pointer or member that holds the function
 * @param open the offset after the opening parenthesis
 * @param argument the index of the argument at the caret
 */
public record CallSite(Lexeme callee, int open, int argument) {
    /** Returns the calls around an offset in a PsyC text, the innermost first. */
    public static List<CallSite> around(String text, int offset) {
        List<Lexeme> tokens = statementBefore(text, offset);
        List<CallSite> calls = new ArrayList<>();
        int commas = 0;
        for (int i = tokens.size() - 1; i >= 0; i = startOfGroup(tokens, i) - 1) {
            Lexeme token = tokens.get(i);
            Lexeme callee = token.text().equals("(") ? calleeBefore(tokens, i) : null;
            if (callee != null) {
                calls.add(new CallSite(callee, token.end(), commas));
            }
            commas = nesting(token) > 0 ? 0 : commas + (token.text().equals(",") ? 1 : 0);
        }
        return calls;
    }

    /** Returns the brackets that would close what is open since the last semicolon, without the braces of blocks. */
    static String closersAt(String text, int offset) {
        List<Lexeme> tokens = statementBefore(text, offset);
        StringBuilder closers = new StringBuilder();
        int certain = 0;
        for (int i = tokens.size() - 1; i >= 0; i = startOfGroup(tokens, i) - 1) {
            int kind = "([{".indexOf(tokens.get(i).text());
            if (kind >= 0) {
                closers.append(")]}".charAt(kind));
                certain = kind < 2 || opensInitializer(tokens, i) ? closers.length() : certain;
            }
        }
        return closers.substring(0, certain);
    }

    private static boolean opensInitializer(List<Lexeme> tokens, int brace) {
        int before = brace > 0 && tokens.get(brace - 1).text().equals(")") ? startOfGroup(tokens, brace - 1) : brace;
        return before > 0 && tokens.get(before - 1).text().matches("=|return");
    }

    private static List<Lexeme> statementBefore(String text, int offset) {
        List<Lexeme> tokens = new ArrayList<>();
        for (Lexeme token : Scanner.scan(text)) {
            if (token.end() > offset) {
                break;
            }
            if (token.text().equals(";") || token.kind() == TokenKind.DIRECTIVE) {
                tokens.clear();
            } else if (!token.isHidden()) {
                tokens.add(token);
            }
        }
        return tokens;
    }

    private static int nesting(Lexeme token) {
        return "([{".contains(token.text()) && token.text().length() == 1
                ? 1
                : token.text().matches("[)\\]}]") ? -1 : 0;
    }

    /** Returns the index of the bracket that a token closes, or the token's own index if it closes nothing. */
    private static int startOfGroup(List<Lexeme> tokens, int last) {
        int index = last;
        for (int depth = nesting(tokens.get(last)); depth < 0 && index > 0; depth += nesting(tokens.get(index))) {
            index--;
        }
        return index;
    }

    /** Finds the name in {@code f(}, {@code table[i](} or {@code (*f)(}, and otherwise returns null. */
    private static Lexeme calleeBefore(List<Lexeme> tokens, int open) {
        int index = open - 1;
        if (index >= 0 && tokens.get(index).text().equals(")")) {
            int start = startOfGroup(tokens, index);
            if (start > 0
                    && tokens.get(start - 1).kind() == TokenKind.NAME
                    && !tokens.get(start - 1).text().matches("return|else|do")) {
                return null;
            }
            index--;
        }
        while (index >= 0 && tokens.get(index).text().equals("]")) {
            index = startOfGroup(tokens, index) - 1;
        }
        Lexeme name = index < 0 ? null : tokens.get(index);
        return name != null
                        && name.kind() == TokenKind.NAME
                        && !name.text().matches("if|while|for|switch|sizeof|return")
                ? name
                : null;
    }
}
