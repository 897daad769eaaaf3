package org.tactus.psyc.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tactus.core.diagnostics.Limits;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;

/** Splits PsyC into the tokens of C's preprocessor. Every word is a name, and a directive is one token. */
public final class Scanner {
    private static final Set<String> MARKS = Set.of(
            "...", "<<=", ">>=", "->", "++", "--", "<<", ">>", "<=", ">=", "==", "!=", "&&", "||", "+=", "-=", "*=",
            "/=", "%=", "&=", "^=", "|=", "##");
    private static final String SHORT_MARKS = "()[]{};,:?.+-*/%&|^~!=<>$@#";
    private static final String SECOND_IN_MARK = ".<>+-=&|#";

    private final String text;
    private final boolean inDirective;
    private boolean splicesComments;
    private int at;

    private Scanner(String text, boolean inDirective, int from) {
        this.text = text;
        this.inDirective = inDirective;
        this.splicesComments = inDirective;
        this.at = from;
    }

    /** Returns the tokens of a text. Scanning stops one token past {@link Limits#FILE_TOKENS}. */
    public static List<Lexeme> scan(String text) {
        return new Scanner(text, false, 0).all(0);
    }

    /** Returns the tokens of host C, in which a backslash at the end of a line also continues a line comment. */
    public static List<Lexeme> scanC(String text) {
        Scanner scanner = new Scanner(text, false, 0);
        scanner.splicesComments = true;
        return scanner.all(0);
    }

    /** Returns the tokens of a directive, from its number sign on. */
    public static List<Lexeme> inside(Lexeme directive) {
        return new Scanner(directive.text(), true, 0).all(directive.offset());
    }

    private List<Lexeme> all(int base) {
        List<Lexeme> tokens = new ArrayList<>();
        while (at < text.length() && tokens.size() <= Limits.FILE_TOKENS) {
            int start = at;
            TokenKind kind = next();
            tokens.add(new Lexeme(kind, base + start, text.substring(start, at)));
        }
        return tokens;
    }

    private TokenKind next() {
        char first = peek(0);
        if (isBlank(first) || splice() > 0) {
            while (isBlank(peek(0)) || splice() > 0) {
                at += Math.max(1, splice());
            }
            return TokenKind.SPACE;
        }
        if (isLetter(first)) {
            while (isLetter(peek(0)) || isDigit(peek(0))) {
                at++;
            }
            return TokenKind.NAME;
        }
        if (isDigit(first) || first == '.' && isDigit(peek(1))) {
            return number();
        }
        if (first == '"' || first == '\'') {
            return quoted(first);
        }
        if (first == '/' && (peek(1) == '/' || peek(1) == '*')) {
            return comment();
        }
        return !inDirective && (first == '#' || text.startsWith("$$#", at)) ? directive() : mark(first);
    }

    private TokenKind number() {
        while (isLetter(peek(0)) || isDigit(peek(0)) || peek(0) == '.') {
            at += "eEpP".indexOf(peek(0)) >= 0 && (peek(1) == '+' || peek(1) == '-') ? 2 : 1;
        }
        return TokenKind.NUMBER;
    }

    private TokenKind quoted(char quote) {
        int start = at++;
        while (!atLineEnd() && peek(0) != quote) {
            at += peek(0) == '\\' ? Math.max(2, splice()) : 1;
        }
        boolean closed = peek(0) == quote;
        at = (closed ? at : start) + 1;
        return closed ? TokenKind.TEXT : TokenKind.INVALID;
    }

    private TokenKind comment() {
        if (peek(1) == '/') {
            while (!atLineEnd()) {
                at += splicesComments ? Math.max(1, splice()) : 1;
            }
            return TokenKind.COMMENT;
        }
        int end = text.indexOf("*/", at + 2);
        at = end < 0 ? text.length() : end + 2;
        return end < 0 ? TokenKind.INVALID : TokenKind.COMMENT;
    }

    /** Scans a directive, which ends with its line unless a backslash or a comment continues the line. */
    private TokenKind directive() {
        Scanner inner = new Scanner(text, true, at);
        while (!inner.atLineEnd()) {
            int start = inner.at;
            if (isBlank(inner.peek(0)) || inner.splice() > 0) {
                inner.at += Math.max(1, inner.splice());
            } else if (inner.next() == TokenKind.INVALID && text.startsWith("/*", start)) {
                inner.at = start;
                break;
            }
        }
        at = inner.at;
        return TokenKind.DIRECTIVE;
    }

    private TokenKind mark(char first) {
        for (int length = SECOND_IN_MARK.indexOf(peek(1)) < 0 ? 1 : 3; length > 1; length--) {
            if (at + length <= text.length() && MARKS.contains(text.substring(at, at + length))) {
                at += length;
                return TokenKind.PUNCTUATION;
            }
        }
        at += Character.charCount(text.codePointAt(at));
        return SHORT_MARKS.indexOf(first) < 0 ? TokenKind.INVALID : TokenKind.PUNCTUATION;
    }

    /** Returns the length of a backslash and the line end after it, or 0. As in GCC, blanks may separate the two. */
    private int splice() {
        if (peek(0) != '\\') {
            return 0;
        }
        int length = 1;
        while (peek(length) == ' ' || peek(length) == '\t') {
            length++;
        }
        if (peek(length) == '\r' && peek(length + 1) == '\n') {
            return length + 2;
        }
        return peek(length) == '\n' || peek(length) == '\r' ? length + 1 : 0;
    }

    private boolean atLineEnd() {
        return at >= text.length() || peek(0) == '\n' || peek(0) == '\r';
    }

    private char peek(int distance) {
        return at + distance < text.length() ? text.charAt(at + distance) : '\0';
    }

    private static boolean isBlank(char c) {
        return c == ' ' || c == '\n' || c == '\t' || c == '\r' || c == '\f';
    }

    private static boolean isLetter(char c) {
        return c >= 'a' && c <= 'z' || c >= 'A' && c <= 'Z' || c == '_';
    }

    private static boolean isDigit(char c) {
        return c >= '0' && c <= '9';
    }
}
