package org.tactus.psyc.typing;

import java.util.ArrayList;
import java.util.List;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Types;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/** C's rules for calls. */
public final class CallTyping {
    private final TypingContext context;
    private final Typing typing;

    public CallTyping(TypingContext context) {
        this.context = context;
        this.typing = new Typing(context);
    }

    public Expr call(Expr callee, List<Expr> given, Place place) {
        List<Expr> arguments = new ArrayList<>(given);
        CType type = callee.type().isPointer() ? Types.target(callee.type()) : callee.type();
        if (!(type.plain() instanceof CType.Function function)) {
            arguments.replaceAll(typing::value);
            return type.isOpaque()
                    ? new Expr.Call(callee, arguments, CType.UNKNOWN, place)
                    : typing.wrongType(callee, "a function");
        }
        int expected = function.parameters().size();
        if (!takes(function, arguments.size())) {
            return context.invalid(Problem.ARGUMENT_COUNT, place, callee.place().text(), expected, arguments.size());
        }
        for (int i = 0; i < arguments.size(); i++) {
            Expr argument = arguments.get(i);
            arguments.set(
                    i,
                    i < expected
                            ? typing.assigned(argument, function.parameters().get(i))
                            : promoted(argument));
        }
        context.complete(function.result());
        return new Expr.Call(callee, arguments, function.result(), place);
    }

    public static boolean takes(CType.Function function, int arguments) {
        int expected = function.parameters().size();
        return !function.prototyped() || arguments == expected || arguments > expected && function.variadic();
    }

    /** Applies the default promotions, as for an argument that no parameter describes. */
    private Expr promoted(Expr argument) {
        Expr value = typing.value(argument);
        if (value.type().isFloating()) {
            return typing.assigned(value, FloatType.DOUBLE);
        }
        return value.type().isInteger() && value.type().size() < Integer.BYTES ? typing.integer(value) : value;
    }
}
