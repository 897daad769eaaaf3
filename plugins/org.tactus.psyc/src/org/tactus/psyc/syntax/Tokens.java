package org.tactus.psyc.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.Token;
import org.eclipse.xtext.parser.antlr.AntlrTokenDefProvider;
import org.tactus.psyc.parser.antlr.PsycAntlrTokenFileProvider;
import org.tactus.psyc.parser.antlr.lexer.InternalPsycLexer;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;

/** Lexes PsyC, and tells what its tokens are. */
public final class Tokens {
    /** These words are keywords only where PsyC expects them. Elsewhere they are names, as in {@code node->next}. */
    static final Set<String> CONTEXTUAL = Set.of(
            "source",
            "tick",
            "clock",
            "temporal",
            "stream",
            "capacity",
            "agent",
            "display",
            "all",
            "consult",
            "global",
            "body",
            "advance",
            "next",
            "jump",
            "stub",
            "displayer",
            "uses",
            "defaultclock");

    private static final Set<String> RESERVED = Set.of("with", "starttime", "endbody", "pushto", "popfrom", "$", "@");

    /** The parser's token type for each keyword and punctuation mark. */
    private static final Map<String, Integer> TYPES = keywordTypes();

    private Tokens() {}

    private static Map<String, Integer> keywordTypes() {
        AntlrTokenDefProvider definitions = new AntlrTokenDefProvider();
        definitions.setAntlrTokenFileProvider(new PsycAntlrTokenFileProvider());
        Map<String, Integer> types = new HashMap<>();
        definitions.getTokenDefMap().forEach((type, name) -> {
            if (name.startsWith("'")) {
                types.put(name.substring(1, name.length() - 1), type);
            }
        });
        return types;
    }

    static int typeOfKeyword(String keyword) {
        return TYPES.get(keyword);
    }

    /** Returns whether a word cannot be a name anywhere. */
    public static boolean isReserved(String word) {
        return TYPES.containsKey(word) && !CONTEXTUAL.contains(word);
    }

    /** Returns every token of a text, even if the text does not parse. A directive is split into its tokens. */
    public static List<Lexeme> of(String text) {
        List<Token> tokens = lex(Scanner.scan(text));
        TokenClassifier.classify(tokens, Set.of());
        List<Lexeme> lexemes = new ArrayList<>();
        for (Token token : tokens) {
            Lexeme lexeme = new Lexeme(kind(token), offset(token), token.getText());
            if (lexeme.kind() == TokenKind.DIRECTIVE) {
                split(lexeme, lexemes);
            } else {
                lexemes.add(lexeme);
            }
        }
        return lexemes;
    }

    private static void split(Lexeme directive, List<Lexeme> into) {
        String name = null;
        for (Lexeme part : Scanner.inside(directive)) {
            TokenKind kind = part.kind();
            if (!part.isHidden() && name == null) {
                kind = TokenKind.DIRECTIVE;
                name = part.kind() == TokenKind.NAME ? part.text() : null;
            } else if (!part.isHidden() && !name.matches("define|if|elif")) {
                kind = name.equals("include")
                        ? TokenKind.TEXT
                        : name.matches("error|warning|pragma") ? TokenKind.DIRECTIVE : kind;
            } else if (isReserved(part.text()) || part.text().equals("advance")) {
                kind = keywordKind(part.text());
            }
            into.add(new Lexeme(kind, part.offset(), part.text()));
        }
    }

    /** Converts the scanner's tokens to the parser's tokens, which are not yet classified. */
    public static List<Token> lex(List<Lexeme> lexemes) {
        List<Token> tokens = new ArrayList<>(lexemes.size());
        int line = 1;
        for (Lexeme lexeme : lexemes) {
            CommonToken token = new CommonToken(typeOf(lexeme), lexeme.text());
            token.setStartIndex(lexeme.offset());
            token.setStopIndex(lexeme.end() - 1);
            token.setLine(line);
            tokens.add(token);
            // An exact line count is not needed: the messages ask only whether two tokens share a line.
            line += lexeme.isHidden()
                            && (lexeme.text().indexOf('\n') >= 0
                                    || lexeme.text().indexOf('\r') >= 0)
                    ? 1
                    : 0;
        }
        return tokens;
    }

    private static int typeOf(Lexeme lexeme) {
        return switch (lexeme.kind()) {
            case SPACE -> InternalPsycLexer.RULE_WS;
            case COMMENT -> lexeme.text().startsWith("/*")
                    ? InternalPsycLexer.RULE_ML_COMMENT
                    : InternalPsycLexer.RULE_SL_COMMENT;
            case DIRECTIVE -> InternalPsycLexer.RULE_DIRECTIVE;
            case NUMBER -> InternalPsycLexer.RULE_NUMBER;
            case TEXT -> lexeme.text().startsWith("'") ? InternalPsycLexer.RULE_CHARACTER : InternalPsycLexer.RULE_TEXT;
            case NAME -> TYPES.getOrDefault(lexeme.text(), InternalPsycLexer.RULE_ID);
            default -> TYPES.getOrDefault(lexeme.text(), InternalPsycLexer.RULE_ANY_OTHER);
        };
    }

    static int offset(Token token) {
        return ((CommonToken) token).getStartIndex();
    }

    static boolean isHidden(Token token) {
        int type = token.getType();
        return type == InternalPsycLexer.RULE_WS
                || type == InternalPsycLexer.RULE_ML_COMMENT
                || type == InternalPsycLexer.RULE_SL_COMMENT
                || type == InternalPsycLexer.RULE_DIRECTIVE;
    }

    static TokenKind kind(Token token) {
        return switch (token.getType()) {
            case InternalPsycLexer.RULE_WS -> TokenKind.SPACE;
            case InternalPsycLexer.RULE_ML_COMMENT, InternalPsycLexer.RULE_SL_COMMENT -> TokenKind.COMMENT;
            case InternalPsycLexer.RULE_DIRECTIVE -> TokenKind.DIRECTIVE;
            case InternalPsycLexer.RULE_ID, InternalPsycLexer.RULE_LABEL_NAME -> TokenKind.NAME;
            case InternalPsycLexer.RULE_TYPE_NAME -> TokenKind.TYPE_NAME;
            case InternalPsycLexer.RULE_NUMBER -> TokenKind.NUMBER;
            case InternalPsycLexer.RULE_TEXT, InternalPsycLexer.RULE_CHARACTER -> TokenKind.TEXT;
            case InternalPsycLexer.RULE_ANY_OTHER, Token.INVALID_TOKEN_TYPE -> TokenKind.INVALID;
            default -> keywordKind(token.getText());
        };
    }

    private static TokenKind keywordKind(String text) {
        if (CONTEXTUAL.contains(text) || RESERVED.contains(text)) {
            return TokenKind.TIME_KEYWORD;
        }
        return Character.isJavaIdentifierStart(text.charAt(0)) ? TokenKind.KEYWORD : TokenKind.PUNCTUATION;
    }
}
