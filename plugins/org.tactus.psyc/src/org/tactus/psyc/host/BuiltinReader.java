package org.tactus.psyc.host;

import java.util.List;
import java.util.Set;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;
import org.tactus.core.c.StandardNames;
import org.tactus.core.c.StructType;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostSymbol;
import org.tactus.psyc.preprocessor.CToken;
import org.tactus.psyc.typing.CallTyping;

/** Reads the forms that look like calls, but that take a type or are decided when the C is compiled. */
final class BuiltinReader {
    private static final Set<String> NAMES = Set.of(
            "_Generic",
            "__builtin_va_start",
            "__builtin_va_arg",
            "__builtin_va_copy",
            "__builtin_va_end",
            "__builtin_offsetof",
            "__builtin_expect",
            "__builtin_constant_p",
            "__builtin_types_compatible_p",
            "__builtin_choose_expr");

    private final Reading reading;
    private final TokenReader in;
    private final Place place;

    BuiltinReader(Reading reading) {
        this.reading = reading;
        this.in = reading.in;
        this.place = in.peek().place();
    }

    static boolean isOne(CToken token) {
        return NAMES.contains(token.text());
    }

    Expr read() {
        String name = in.take().text();
        in.expect("(");
        Expr result =
                switch (name) {
                    case "_Generic" -> generic();
                    case "__builtin_va_start" -> start();
                    case "__builtin_va_arg" -> nextArgument();
                    case "__builtin_va_copy" -> set(argument(), argument());
                    case "__builtin_va_end" -> reading.typing.cast(argument(), CType.VOID, place);
                    case "__builtin_offsetof" -> offset();
                    case "__builtin_expect" -> expected();
                    case "__builtin_constant_p" -> truth(
                            Folding.simulated(argument()).isPresent());
                    case "__builtin_types_compatible_p" -> truth(
                            Agreement.isSame(Types.unqualified(type()), Types.unqualified(type())));
                    default -> chosen();
                };
        in.expect(")");
        return result;
    }

    private Expr argument() {
        Expr argument = reading.expressions.assignment();
        in.accept(",");
        return argument;
    }

    private CType type() {
        CType type = reading.specifiers.typeName();
        in.accept(",");
        return type;
    }

    private void skipArgument() {
        in.position = in.endOfItem(in.position);
        in.accept(",");
    }

    private Expr truth(boolean value) {
        return new Expr.Constant(IntegerType.INT, value ? 1 : 0, null, place);
    }

    private Expr expected() {
        Expr value = reading.typing.cast(argument(), IntegerType.LONG, place);
        Expr hint = argument();
        return hint.hasEffects() ? reading.typing.binary(Operator.COMMA, hint, value, place) : value;
    }

    private Expr chosen() {
        boolean takesFirst = reading.expressions.valueOf(argument()) != 0;
        if (!takesFirst) {
            skipArgument();
        }
        Expr chosen = argument();
        skipArgument();
        return chosen;
    }

    /** Reads only the chosen expression, since the others may use types that the simulator lacks. */
    private Expr generic() {
        CType selector = Types.unqualified(Types.decayed(argument().type()));
        in.doubt(Layouts.certaintyOf(selector));
        int chosen = -1;
        int fallback = -1;
        while (!in.is(")")) {
            CType type = in.accept("default") ? null : reading.specifiers.typeName();
            in.expect(":");
            fallback = type == null ? in.position : fallback;
            chosen = type != null && Agreement.isSame(selector, type) ? in.position : chosen;
            skipArgument();
        }
        if (chosen < 0 && fallback < 0) {
            throw new UnreadableC(place, "no type of its _Generic fits");
        }
        int end = in.position;
        in.position = chosen < 0 ? fallback : chosen;
        Expr result = reading.expressions.assignment();
        in.position = end;
        return result;
    }

    private Expr set(Expr list, Expr value) {
        return reading.typing.cast(
                reading.typing.assign(reading.objects.modifiable(list), null, value, place), CType.VOID, place);
    }

    private Expr start() {
        Expr list = argument();
        skipArgument();
        Variable rest = reading.rest;
        if (rest == null) {
            throw new UnreadableC(place, "it uses va_start outside a variadic function");
        }
        return set(list, new Expr.Read(rest, null, place));
    }

    private Expr nextArgument() {
        Expr list = reading.objects.modifiable(argument());
        CType type = type();
        long slots = (reading.sizeOf(type, place) + Definition.Readable.SLOT - 1) / Definition.Readable.SLOT;
        Expr step = new Expr.Constant(IntegerType.LONG, slots * Definition.Readable.SLOT, null, place);
        Expr slot = reading.typing.binary(
                Operator.SUBTRACT, reading.typing.assign(list, Operator.ADD, step, place), step, place);
        CType check = new CType.Function(
                slot.type(), List.of(slot.type(), IntegerType.INT, StandardNames.SIZE_T), false, true);
        HostSymbol symbol = new HostSymbol(Definition.Readable.ARGUMENT_CHECK, check, true, place);
        Expr checked = new CallTyping(reading)
                .call(
                        new Expr.Host(symbol.name(), check, false, symbol, place),
                        List.of(slot, truth(type.isFloating()), size(type.size())),
                        place);
        return reading.objects.dereference(reading.typing.cast(checked, new CType.Pointer(type), place), place);
    }

    private Expr offset() {
        CType type = type();
        reading.sizeOf(type, place);
        in.doubt(Layouts.certaintyOf(type));
        Expr offset = size(0);
        boolean selectsMember = true;
        do {
            if (selectsMember) {
                String name = in.name().text();
                List<StructType.Field> path =
                        type.plain() instanceof StructType struct ? struct.pathTo(name) : List.of();
                if (path.isEmpty()) {
                    throw new UnreadableC(
                            Problem.UNKNOWN_MEMBER.at(place, Types.describe(type), name, "correct the name"));
                }
                offset = plus(
                        offset,
                        size(path.stream().mapToLong(StructType.Field::offset).sum()));
                type = path.get(path.size() - 1).type();
            } else if (type.isArray()) {
                type = Types.target(type);
                offset = plus(
                        offset,
                        reading.typing.binary(
                                Operator.MULTIPLY, reading.expressions.expression(), size(type.size()), place));
                in.expect("]");
            } else {
                throw in.unexpected();
            }
            reading.deepen();
            selectsMember = in.accept(".");
        } while (selectsMember || in.accept("["));
        return offset;
    }

    private Expr size(long bytes) {
        return new Expr.Constant(StandardNames.SIZE_T, bytes, null, place);
    }

    private Expr plus(Expr left, Expr right) {
        return reading.typing.binary(Operator.ADD, left, right, place);
    }
}
