package org.tactus.psyc.host;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Spelling;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostSymbol;
import org.tactus.core.psyc.Stmt;
import org.tactus.psyc.preprocessor.CToken;
import org.tactus.psyc.typing.CallTyping;
import org.tactus.psyc.typing.Literals;
import org.tactus.xtext.TokenKind;

/** Reads names, literals and parentheses, and the calls, indices and members that follow them. */
final class OperandReader {
    private static final Set<String> FUNCTION_NAMES = Set.of("__func__", "__FUNCTION__", "__PRETTY_FUNCTION__");

    private final Reading reading;

    OperandReader(Reading reading) {
        this.reading = reading;
    }

    Expr postfix() {
        TokenReader in = reading.in;
        int start = in.position;
        int depth = reading.depth;
        Expr operand = primary();
        for (Expr longer = suffix(operand, start); longer != null; longer = suffix(operand, start)) {
            reading.deepen();
            operand = longer;
        }
        reading.depth = depth;
        return operand;
    }

    /** Applies the operator at the reader's position to an operand. Returns null if no such operator follows. */
    private Expr suffix(Expr operand, int start) {
        TokenReader in = reading.in;
        String operator = in.peek().text();
        if (!operator.equals("[")
                && !operator.equals("(")
                && !operator.equals(".")
                && !operator.equals("->")
                && !operator.equals("++")
                && !operator.equals("--")) {
            return null;
        }
        in.take();
        reading.expressions.known(operand);
        return switch (operator) {
            case "[" -> index(operand, start);
            case "(" -> new CallTyping(reading).call(operand, arguments(), in.since(start));
            case "." -> member(operand, start);
            case "->" -> member(
                    reading.expressions.known(reading.objects.dereference(operand, operand.place())), start);
            default -> reading.typing.step(reading.expressions.stepped(operand), operator, false, in.since(start));
        };
    }

    private Expr index(Expr array, int start) {
        Expr index = reading.nested(reading.expressions::expression);
        reading.in.expect("]");
        return reading.arrays.index(array, index, reading.in.since(start));
    }

    private Expr member(Expr owner, int start) {
        CToken name = reading.in.name();
        return reading.objects.member(owner, name.text(), name.place(), reading.in.since(start));
    }

    private List<Expr> arguments() {
        List<Expr> arguments = new ArrayList<>();
        for (boolean more = !reading.in.is(")"); more; more = reading.in.accept(",")) {
            arguments.add(reading.nested(reading.expressions::assignment));
        }
        reading.in.expect(")");
        return arguments;
    }

    private Expr primary() {
        TokenReader in = reading.in;
        CToken first = in.peek();
        if (first.is("(")) {
            return reading.nested(this::parenthesized);
        }
        if (first.kind() == TokenKind.NUMBER || TextReader.follows(in)) {
            try {
                return first.kind() == TokenKind.NUMBER
                        ? Literals.number(in.take().text(), first.place())
                        : new TextReader(reading).read();
            } catch (DiagnosticException e) {
                throw new UnreadableC(first.place(), "Tactus cannot read the constant " + first.text());
            }
        }
        return BuiltinReader.isOne(first) ? reading.nested(new BuiltinReader(reading)::read) : name(in.name());
    }

    private Expr parenthesized() {
        TokenReader in = reading.in;
        int start = in.position;
        if (reading.specifiers.startsType(1)) {
            return compoundLiteral(start);
        }
        in.take();
        Expr inner = in.is("{") ? statementExpression(start) : reading.expressions.expression();
        in.expect(")");
        return inner;
    }

    private Expr compoundLiteral(int start) {
        InitializerReader.Initialised object = reading.initializers.read(reading.expressions.parenthesizedType());
        Place place = reading.in.since(start);
        Variable.Storage storage = reading.isAtFileLevel() ? Variable.Storage.GLOBAL : Variable.Storage.AUTOMATIC;
        return new Expr.Literal(new Variable("literal", object.type(), storage, place), object.value(), place);
    }

    /** Reads GCC's {@code ({ ... })}, whose value is that of its last statement. */
    private Expr statementExpression(int start) {
        List<Stmt> statements = reading.statements.compound().statements();
        Place place = reading.in.since(start);
        int last = statements.size() - 1;
        if (last >= 0
                && statements.get(last) instanceof Stmt.Evaluate value
                && !value.expression().type().isVoid()) {
            return new Expr.Statements(
                    new Stmt.Block(statements.subList(0, last), place),
                    reading.typing.value(value.expression()),
                    place);
        }
        return new Expr.Statements(new Stmt.Block(statements, place), null, place);
    }

    private Expr name(CToken name) {
        Place place = name.place();
        Entity entity = reading.scope.find(name);
        if (entity instanceof Entity.Value value) {
            return value.use().apply(place);
        }
        if (entity instanceof Entity.Symbol named) {
            return use(named.symbol(), place);
        }
        if (entity instanceof Entity.Constant constant) {
            reading.in.doubt(constant.certainty());
            return new Expr.Constant(constant.type(), constant.value(), null, place);
        }
        if (entity instanceof Entity.Opaque opaque) {
            throw unreadable(name.text(), opaque.why(), place);
        }
        if (entity != null) {
            throw new UnreadableC(place, "it uses the type '" + name.text() + "' as a value");
        }
        return undeclared(name);
    }

    private static Expr use(HostSymbol symbol, Place place) {
        if (symbol.type() == CType.UNKNOWN && symbol.definition().orElse(null) instanceof Definition.Opaque opaque) {
            throw unreadable(symbol.name(), opaque.reason().why(), place);
        }
        return new Expr.Host(symbol.name(), symbol.type(), false, symbol, place);
    }

    private static UnreadableC unreadable(String name, String why, Place place) {
        // A chain of declarations that fail in turn keeps only its first cause.
        String cause = why.replaceFirst("^it uses '\\w+', whose declaration Tactus cannot read: ", "");
        return new UnreadableC(place, "it uses '" + name + "', whose declaration Tactus cannot read: " + cause);
    }

    /** GCC takes a function that is called without a declaration to return an int, unless the library has it. */
    private Expr undeclared(CToken name) {
        if (FUNCTION_NAMES.contains(name.text())) {
            return new Expr.Text(reading.function == null ? "" : reading.function.name(), name.place());
        }
        Optional<HostSymbol> standard = name.text().startsWith("__builtin_")
                ? StandardLibrary.function(name.text().substring("__builtin_".length()))
                : Optional.empty();
        if (standard.isPresent()) {
            return use(standard.get(), name.place());
        }
        Optional<String> gap = reading.unit.gap();
        if (reading.in.is("(")
                && reading.function != null
                && gap.isEmpty()
                && !name.text().startsWith("__builtin_")) {
            CType implicit = new CType.Function(IntegerType.INT, List.of(), false, false);
            return use(
                    StandardLibrary.function(name.text())
                            .orElseGet(() -> new HostSymbol(name.text(), implicit, true, name.place())),
                    name.place());
        }
        throw new UnreadableC(
                name.place(),
                "it uses '" + name.text() + "', which "
                        + gap.map(cause -> "may come from " + cause)
                                .orElseGet(() -> "nothing declares"
                                        + Spelling.nameIn(Spelling.hint(name.text(), reading.scope.allNames(), ""))
                                                .map(near -> " (did you mean '" + near + "'?)")
                                                .orElse("")));
    }
}
