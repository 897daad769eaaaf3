package org.tactus.system.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.antlr.runtime.ANTLRStringStream;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.tactus.system.parser.antlr.internal.InternalTsysLexer;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.Parsing;
import org.tactus.xtext.TokenKind;

/** Lexes the system language, and tells what its tokens are. */
public final class TsysTokens {
    private static final Set<String> ABOUT_TIME = Set.of(
            "budget",
            "require",
            "max_reaction",
            "max_age",
            "exclusive",
            "period",
            "offset",
            "deadline",
            "execution",
            "latency",
            "resolution",
            "spacing",
            "when",
            "delay",
            "duration",
            "cycles",
            "every",
            "at",
            "from",
            "until",
            "for",
            "der");

    /** A word after one of these keywords or marks is a name. A word beside an operator is a name too. */
    static final Set<String> BEFORE_NAME = Set.of(
            "system",
            "node",
            "core",
            "policy",
            "agent",
            "on",
            "budget",
            "signal",
            "sensor",
            "transaction",
            "actor",
            "controller",
            "when",
            "exception",
            "run",
            "call",
            "local",
            "machine",
            "configuration",
            "to",
            "plant",
            "actuator",
            "parameter",
            "output",
            "element",
            "bond",
            "method",
            "thread",
            "program",
            "fault",
            ",",
            "(",
            ".",
            "->",
            ":");

    public static final Set<String> RESERVED = Set.of("if", "else", "true", "false");

    private TsysTokens() {}

    /** Returns every token of a text, even if the text does not parse. */
    public static List<Lexeme> of(String text) {
        List<Lexeme> lexemes = new ArrayList<>();
        int previous = -1;
        for (Token token : Parsing.drain(new InternalTsysLexer(new ANTLRStringStream(text)))) {
            Lexeme lexeme = new Lexeme(kind(token), ((CommonToken) token).getStartIndex(), token.getText());
            if (!lexeme.isHidden() && previous >= 0) {
                Lexeme before = lexemes.get(previous);
                boolean wantsName = before.kind() != TokenKind.NAME && BEFORE_NAME.contains(before.text())
                        || isOperator(before) && !isFilter(before, lexeme);
                lexeme = wantsName ? asName(lexeme) : lexeme;
                lexemes.set(previous, isOperator(lexeme) ? asName(before) : before);
            }
            previous = lexeme.isHidden() ? previous : lexemes.size();
            lexemes.add(lexeme);
        }
        return lexemes;
    }

    private static boolean isOperator(Lexeme token) {
        return token.kind() == TokenKind.PUNCTUATION && !"{}();-".contains(token.text());
    }

    private static boolean isFilter(Lexeme before, Lexeme word) {
        return before.text().matches("[=:]") && word.text().matches("rising|falling|delay");
    }

    private static Lexeme asName(Lexeme word) {
        boolean isKeyword = word.kind() == TokenKind.KEYWORD || word.kind() == TokenKind.TIME_KEYWORD;
        return isKeyword && !RESERVED.contains(word.text())
                ? new Lexeme(TokenKind.NAME, word.offset(), word.text())
                : word;
    }

    static boolean isHidden(Token token) {
        return kind(token) == TokenKind.SPACE || kind(token) == TokenKind.COMMENT;
    }

    private static TokenKind kind(Token token) {
        return switch (token.getType()) {
            case InternalTsysLexer.RULE_WS -> TokenKind.SPACE;
            case InternalTsysLexer.RULE_ML_COMMENT, InternalTsysLexer.RULE_SL_COMMENT -> TokenKind.COMMENT;
            case InternalTsysLexer.RULE_ID, InternalTsysLexer.RULE_MICROSECONDS -> TokenKind.NAME;
            case InternalTsysLexer.RULE_NUMBER -> TokenKind.NUMBER;
            case InternalTsysLexer.RULE_STRING -> TokenKind.TEXT;
            case InternalTsysLexer.RULE_ANY_OTHER, Token.INVALID_TOKEN_TYPE -> TokenKind.INVALID;
            default -> TokenKind.ofLiteral(token.getText(), ABOUT_TIME);
        };
    }
}
