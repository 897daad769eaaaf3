package org.tactus.psyc.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.antlr.runtime.Token;
import org.tactus.core.c.StandardNames;
import org.tactus.psyc.parser.antlr.lexer.InternalPsycLexer;
import org.tactus.psyc.syntax.Nesting.Kind;
import org.tactus.psyc.syntax.Nesting.Phase;
import org.tactus.xtext.TokenKind;

/**
 * Decides, between the lexer and the parser, which names are types and which contextual keywords are names. A C
 * compiler knows every type from the headers, but this class can recognise a host type only by its position.
 */
public final class TokenClassifier {
    private static final Set<String> FILE_KEYWORDS = Set.of("source", "clock", "temporal", "stream", "agent");
    private static final Set<String> AGENT_KEYWORDS = Set.of("display", "consult", "global", "body");
    private static final Set<String> CONTROL_KEYWORDS = Set.of("if", "while", "switch");
    private static final Set<String> AFTER_MISSING_TYPE = Set.of("=", ";", "with");
    static final Pattern USES_VARIABLE = Pattern.compile("(\\W|<<|>>)?=|\\.|->|\\[|\\+\\+|--");

    private final TokenCursor cursor;
    private final Set<String> typeNames;
    private final Deque<Nesting> nestings = new ArrayDeque<>(List.of(new Nesting(Kind.FILE, null, false)));
    private boolean afterOperand;

    private TokenClassifier(List<Token> tokens, Set<String> knownTypes) {
        cursor = new TokenCursor(tokens);
        typeNames = new HashSet<>(knownTypes);
    }

    /** Changes the types of the tokens, and returns every name that was classified as a type. */
    public static Set<String> classify(List<Token> tokens, Set<String> knownTypes) {
        TokenClassifier classifier = new TokenClassifier(tokens, knownTypes);
        while (classifier.cursor.advance()) {
            classifier.step();
        }
        return classifier.typeNames;
    }

    private void step() {
        Nesting here = nestings.element();
        String text = cursor.text(0);
        if (here.phase == Phase.START) {
            here.lead = text;
        }
        boolean operand = false;
        if (cursor.isWord(0)
                && here.isAt(Kind.BLOCK, Phase.START)
                && cursor.text(1).equals(":")) {
            cursor.token().setType(InternalPsycLexer.RULE_LABEL_NAME);
            cursor.advance();
        } else if (isAssertion(here, text)) {
            cursor.token().setType(InternalPsycLexer.RULE_ASSERTION_WORD);
            here.phase = Phase.EXPRESSION;
        } else if (cursor.isWord(0)) {
            operand = word(here, text);
        } else {
            switch (text) {
                case "(", "[", "{" -> enter(here, open(here, text));
                case ")", "]", "}" -> operand = close(text);
                default -> operand = other(here, text);
            }
        }
        afterOperand = operand;
    }

    private void enter(Nesting here, Kind kind) {
        Nesting inner = new Nesting(kind, cursor.token(), cursor.text(-1).equals("sizeof"));
        if (kind == Kind.BLOCK) {
            inner.variables.addAll(here.parameters);
        }
        nestings.push(inner);
    }

    private boolean isAssertion(Nesting here, String text) {
        return here.phase == Phase.START
                && (text.equals("_Static_assert") && cursor.text(1).equals("(")
                        || text.equals("static_assert") && cursor.takesMessage())
                && !isVariable(text);
    }

    /** Returns whether the word is an operand. */
    private boolean word(Nesting here, String text) {
        if (Tokens.CONTEXTUAL.contains(text) && isKeyword(here, text)) {
            here.phase = text.equals("temporal") || text.equals("stream") ? Phase.BEFORE_TYPE : Phase.EXPRESSION;
            return false;
        }
        if (isType(here, text)) {
            cursor.token().setType(InternalPsycLexer.RULE_TYPE_NAME);
            typeNames.add(text);
            here.phase = Phase.AFTER_TYPE;
            here.declares = true;
            return false;
        }
        cursor.token().setType(InternalPsycLexer.RULE_ID);
        if (here.phase != Phase.AFTER_TYPE) {
            here.phase = Phase.EXPRESSION;
        } else if (TokenCursor.TAGS.contains(cursor.text(-1))) {
            return false;
        } else {
            declare(text);
        }
        return true;
    }

    private boolean isKeyword(Nesting here, String text) {
        return switch (text) {
            case "tick" -> here.lead.equals("source") && cursor.text(-2).equals("source");
            case "capacity" -> here.lead.equals("stream") && here.phase == Phase.AFTER_TYPE && afterOperand;
            case "stub" -> here.isAt(Kind.FILE, Phase.START) && cursor.text(1).equals("displayer") && cursor.isWord(2);
            case "displayer" -> here.lead.equals("stub") && cursor.text(-1).equals("stub") && cursor.isWord(1);
            case "uses", "defaultclock" -> here.kind == Kind.OPTIONS
                    && cursor.text(-1).matches("[(,]")
                    && cursor.isWord(1);
            case "all" -> (here.kind == Kind.AGENT || here.kind == Kind.PORTS)
                    && cursor.text(-1).equals(":");
            case "next", "jump" -> here.kind == Kind.BLOCK && startsLine(here) && cursor.isWord(1);
            case "advance" -> cursor.text(-2).equals("@")
                    || startsLine(here)
                            && !USES_VARIABLE.matcher(cursor.text(1)).matches()
                            && !(cursor.text(1).equals("(") && isVariable(text) && isInFunction());
            default -> here.isAt(Kind.FILE, Phase.START) && FILE_KEYWORDS.contains(text)
                    || here.isAt(Kind.AGENT, Phase.START) && AGENT_KEYWORDS.contains(text)
                    || startsLine(here)
                            && cursor.isWord(1)
                            && Tokens.CONTEXTUAL.contains(text)
                            && !isKnownType(text)
                            && !cursor.text(2).equals("=")
                            && !cursor.text(2).equals(";");
        };
    }

    /**
     * Returns whether a statement can start here. The result is also true after a missing semicolon, so that the error
     * is about the semicolon.
     */
    private boolean startsLine(Nesting here) {
        return here.phase == Phase.START || afterOperand;
    }

    private boolean isType(Nesting here, String text) {
        if (here.phase == Phase.BEFORE_TYPE) {
            return !AFTER_MISSING_TYPE.contains(cursor.text(1));
        }
        if (here.kind == Kind.ARGUMENTS && cursor.text(-1).matches("[(,]")) {
            return cursor.startsTypeArgument();
        }
        if (here.phase != Phase.START || here.kind == Kind.AGENT) {
            return false;
        }
        if (here.holdsStatements()) {
            return cursor.startsDeclaration(isKnownType(text));
        }
        return !AFTER_MISSING_TYPE.contains(cursor.text(1));
    }

    private boolean isKnownType(String name) {
        return (typeNames.contains(name) || StandardNames.type(name).isPresent()) && !isVariable(name);
    }

    private boolean isVariable(String name) {
        return nestings.stream().anyMatch(nesting -> nesting.variables.contains(name));
    }

    private boolean isInFunction() {
        return nestings.getLast().phase == Phase.AFTER_TYPE;
    }

    private void declare(String name) {
        Iterator<Nesting> outwards = nestings.iterator();
        Nesting owner = outwards.next();
        while (owner.kind == Kind.DECLARATOR) {
            owner = outwards.next();
        }
        if (owner.declaresTypes) {
            typeNames.add(name);
        } else if (owner.kind == Kind.GLOBALS) {
            outwards.next().variables.add(name);
        } else if (owner.kind != Kind.FILE || !FILE_KEYWORDS.contains(owner.lead)) {
            owner.variables.add(name);
        }
    }

    private Kind open(Nesting here, String bracket) {
        Kind kind =
                switch (bracket) {
                    case "(" -> parenthesis(here);
                    case "[" -> here.isAt(Kind.BLOCK, Phase.START) ? Kind.CONTROL : Kind.EXPRESSION;
                    default -> brace(here);
                };
        if (here.phase == Phase.START) {
            here.phase = Phase.EXPRESSION;
        }
        return kind;
    }

    private Kind parenthesis(Nesting here) {
        if (CONTROL_KEYWORDS.contains(cursor.text(-1))) {
            return Kind.CONTROL;
        }
        if (here.isAt(Kind.FILE, Phase.EXPRESSION) && (here.lead.equals("agent") || here.lead.equals("stub"))) {
            return Kind.OPTIONS;
        }
        if (cursor.text(-1).equals("for")) {
            return Kind.FOR;
        }
        if (here.phase == Phase.AFTER_TYPE) {
            return afterOperand ? Kind.PARAMETERS : Kind.DECLARATOR;
        }
        if (afterOperand) {
            return Kind.ARGUMENTS;
        }
        return cursor.opensType(isKnownType(cursor.text(1))) ? Kind.TYPE : Kind.EXPRESSION;
    }

    private Kind brace(Nesting here) {
        String tag = cursor.isWord(-1) ? cursor.text(-2) : cursor.text(-1);
        if (TokenCursor.TAGS.contains(tag)) {
            return tag.equals("enum") ? Kind.EXPRESSION : Kind.FIELDS;
        }
        if (here.kind == Kind.FILE && here.lead.equals("agent")) {
            return Kind.AGENT;
        }
        if (here.kind == Kind.AGENT && here.lead.equals("global")) {
            return Kind.GLOBALS;
        }
        if (here.kind == Kind.AGENT && (here.lead.equals("display") || here.lead.equals("consult"))) {
            return Kind.PORTS;
        }
        boolean block = here.isAt(Kind.FILE, Phase.EXPRESSION)
                        && here.lead.equals("stub")
                        && cursor.text(-1).equals(")")
                || here.lead.equals("body") && cursor.text(-2).equals("body")
                || here.isAt(Kind.BLOCK, Phase.START)
                || here.isAt(Kind.FILE, Phase.AFTER_TYPE);
        return block ? Kind.BLOCK : Kind.EXPRESSION;
    }

    /** Returns whether the bracket ends an operand or a declarator. */
    private boolean close(String bracket) {
        while (bracket.equals("}")
                && nestings.size() > 1
                && !nestings.element().opener.getText().equals("{")) {
            nestings.pop();
        }
        if (nestings.size() == 1) {
            return false;
        }
        Nesting closed = nestings.pop();
        Nesting outer = nestings.element();
        outer.parameters.addAll(closed.kind == Kind.PARAMETERS ? closed.variables : closed.parameters);
        switch (closed.kind) {
            case AGENT, BLOCK, GLOBALS, FOR, CONTROL -> outer.restart();
            case TYPE -> {
                if (cursor.text(1).equals("{")) {
                    closed.opener.setType(InternalPsycLexer.RULE_LITERAL_OPEN);
                }
                return closed.afterSizeof;
            }
            default -> {
                if (outer.kind != Kind.AGENT || !bracket.equals("}")) {
                    return !bracket.equals("}") || outer.phase != Phase.AFTER_TYPE;
                }
                outer.restart();
            }
        }
        return false;
    }

    /** Returns whether the token ends an operand. */
    private boolean other(Nesting here, String text) {
        if (TokenCursor.BASIC_TYPES.contains(text) || TokenCursor.TAGS.contains(text)) {
            here.phase = Phase.AFTER_TYPE;
            here.declares = true;
        } else if (TokenCursor.MODIFIERS.contains(text)) {
            here.phase = here.phase == Phase.START ? Phase.BEFORE_TYPE : here.phase;
            here.declaresTypes |= text.equals("typedef");
        } else if (endsStatement(here, text)) {
            here.restart();
        } else if (text.equals(",") && here.kind == Kind.ARGUMENTS) {
            here.phase = Phase.EXPRESSION;
        } else if (text.equals(",") && here.declares || text.equals("*") && here.phase == Phase.AFTER_TYPE) {
            here.phase = Phase.AFTER_TYPE;
        } else {
            here.phase = Phase.EXPRESSION;
            here.declares &= !text.equals(";");
            here.openConditionals += text.equals("?") ? 1 : text.equals(":") ? -1 : 0;
        }
        TokenKind kind = Tokens.kind(cursor.token());
        return kind == TokenKind.NUMBER
                || kind == TokenKind.TEXT
                || afterOperand && (text.equals("++") || text.equals("--"));
    }

    private static boolean endsStatement(Nesting here, String text) {
        return switch (text) {
            case ";" -> here.kind != Kind.FOR
                    && here.kind != Kind.PORTS
                    && here.kind != Kind.EXPRESSION
                    && here.kind != Kind.ARGUMENTS;
            case "," -> here.kind == Kind.PARAMETERS;
            case ":" -> here.openConditionals == 0 && (here.lead.equals("case") || here.lead.equals("default"));
            default -> text.equals("else") || text.equals("do");
        };
    }
}
