package org.tactus.psyc.host;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Operator;
import org.tactus.core.c.StandardNames;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Stmt;
import org.tactus.psyc.preprocessor.CToken;
import org.tactus.xtext.TokenKind;

/** Reads the operators of an expression. Gives up on any expression whose type only the C compiler knows. */
final class ExpressionReader {
    private static final Map<String, Operator> BINARY = Arrays.stream(Operator.values())
            .filter(operator -> operator != Operator.COMMA)
            .collect(Collectors.toMap(Operator::symbol, operator -> operator));
    private static final Set<String> ASSIGNMENTS =
            Set.of("=", "+=", "-=", "*=", "/=", "%=", "<<=", ">>=", "&=", "^=", "|=");
    private static final Set<String> PREFIXES = Set.of("+", "-", "!", "~", "*", "&", "++", "--");

    private final Reading reading;

    ExpressionReader(Reading reading) {
        this.reading = reading;
    }

    /** Returns whether a token can join two operands. */
    static boolean isInfix(CToken token) {
        return BINARY.containsKey(token.text()) || ASSIGNMENTS.contains(token.text()) || token.is("?") || token.is(",");
    }

    /** Reads an integer constant. */
    long constant() {
        return valueOf(reading.typing.integer(conditional()));
    }

    long valueOf(Expr expression) {
        return Folding.simulated(expression)
                .orElseThrow(() -> new UnreadableC(expression.place(), "Tactus cannot compute a constant in it"));
    }

    Expr expression() {
        TokenReader in = reading.in;
        int start = in.position;
        int depth = reading.depth;
        Expr left = assignment();
        while (in.accept(",")) {
            reading.deepen();
            left = reading.typing.binary(Operator.COMMA, left, assignment(), in.since(start));
        }
        reading.depth = depth;
        return left;
    }

    Expr assignment() {
        TokenReader in = reading.in;
        int start = in.position;
        Expr left = conditional();
        if (!ASSIGNMENTS.contains(in.peek().text())) {
            return left;
        }
        String symbol = in.take().text();
        Operator operator = BINARY.get(symbol.substring(0, symbol.length() - 1));
        Expr target = operator == null ? reading.objects.modifiable(left) : stepped(left);
        return reading.typing.assign(target, operator, reading.nested(this::assignment), in.since(start));
    }

    /** Checks the operand of an operator that both reads and changes it. */
    Expr stepped(Expr target) {
        reading.arrays.requireFixedStep(target);
        return reading.objects.modifiable(target);
    }

    Expr conditional() {
        TokenReader in = reading.in;
        int start = in.position;
        Expr test = binary(0);
        if (!in.accept("?")) {
            return test;
        }
        if (in.accept(":")) {
            return firstIfSet(reading.typing.value(test), reading.nested(this::conditional), in.since(start));
        }
        Expr then = reading.nested(this::expression);
        in.expect(":");
        return reading.wideFields.choice(test, then, reading.nested(this::conditional), in.since(start));
    }

    /** Lowers GCC's {@code a ?: b}, which evaluates {@code a} only once. */
    private Expr firstIfSet(Expr first, Expr second, Place place) {
        if (!first.hasEffects()) {
            return reading.typing.choice(first, first, second, place);
        }
        Variable kept = new Variable("first", Types.unqualified(first.type()), Variable.Storage.AUTOMATIC, place);
        Expr read = new Expr.Read(kept, null, place);
        Stmt keep = new Stmt.Declare(kept, new Initial.Value(first), place);
        return new Expr.Statements(
                new Stmt.Block(List.of(keep), place), reading.typing.choice(read, read, second, place), place);
    }

    private Expr binary(int loosest) {
        TokenReader in = reading.in;
        int start = in.position;
        int depth = reading.depth;
        Expr left = unary();
        for (Operator operator = BINARY.get(in.peek().text());
                operator != null && operator.precedence() >= loosest;
                operator = BINARY.get(in.peek().text())) {
            in.take();
            reading.deepen();
            left = reading.arrays.binary(operator, left, binary(operator.precedence() + 1), in.since(start));
        }
        reading.depth = depth;
        return left;
    }

    /** Reads an operand with its prefixes, casts included. */
    Expr unary() {
        TokenReader in = reading.in;
        int start = in.position;
        CToken first = in.peek();
        Expr result;
        if (first.kind() == TokenKind.PUNCTUATION && PREFIXES.contains(first.text())) {
            in.take();
            result = prefixed(first.text(), reading.nested(this::unary), in.since(start));
        } else if (first.is("sizeof") || first.isName() && Keywords.ALIGNOF.contains(first.text())) {
            result = reading.nested(this::measure);
        } else if (reading.function != null && in.accept("&&")) {
            result = reading.function.labels.addressOf(in.name());
        } else if (in.accept("__extension__")) {
            result = reading.nested(this::unary);
        } else if (startsCast()) {
            CType type = parenthesizedType();
            result = reading.typing.cast(reading.nested(this::unary), type, in.since(start));
        } else {
            result = reading.operands.postfix();
        }
        return known(result);
    }

    private boolean startsCast() {
        TokenReader in = reading.in;
        return in.is("(")
                && reading.specifiers.startsType(1)
                && !in.at(in.afterBrackets(in.position)).is("{");
    }

    CType parenthesizedType() {
        reading.in.expect("(");
        CType type = reading.specifiers.typeName();
        reading.in.expect(")");
        return type;
    }

    Expr known(Expr expression) {
        if (expression.type().isOpaque()) {
            throw reading.opaque(expression.type(), expression.place());
        }
        return expression;
    }

    private Expr prefixed(String operator, Expr operand, Place place) {
        return switch (operator) {
            case "++", "--" -> reading.typing.step(stepped(operand), operator, true, place);
            case "*" -> reading.arrays.dereference(operand, place);
            case "&" -> reading.arrays.address(operand, place);
            default -> reading.wideFields.unary(operator.charAt(0), operand, place);
        };
    }

    /** Reads {@code sizeof} or {@code _Alignof}. */
    private Expr measure() {
        TokenReader in = reading.in;
        int start = in.position;
        boolean isSize = in.take().is("sizeof");
        Expr operand = startsCast() ? null : unary();
        CType type = operand == null ? parenthesizedType() : reading.arrays.typeOf(operand);
        Place place = in.since(start);
        if (isSize && VariableArrays.isVariable(type)) {
            return reading.arrays.sizeOf(type, place);
        }
        if (!isSize
                && operand != null
                && in.between(start, in.position).stream().anyMatch(token -> reading.scope.isRealigned(token.text()))) {
            throw new UnreadableC(place, "it asks for the alignment of an object that has one of its own");
        }
        long size = type.isVoid() || type.plain() instanceof CType.Function ? 1 : reading.sizeOf(type, place);
        if (isSize && type.size() >= 0 && reading.function == null && !reading.isAtFileLevel()) {
            // The meaning of a macro may be printed, and must then be right for each processor.
            return new Expr.SizeOf(type, operand, place);
        }
        in.doubt(Layouts.certaintyOf(type));
        return new Expr.Constant(StandardNames.SIZE_T, isSize ? size : type.alignment(), null, place);
    }
}
