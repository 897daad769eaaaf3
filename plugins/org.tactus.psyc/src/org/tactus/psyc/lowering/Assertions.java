package org.tactus.psyc.lowering;

import java.util.List;
import java.util.OptionalLong;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.IntegerType;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.psyc.Stmt;
import org.tactus.psyc.model.Block;
import org.tactus.psyc.model.Body;
import org.tactus.psyc.model.StaticAssertion;

/** Checks static assertions. The C compiler checks them again, because its sizes and its headers may be others. */
final class Assertions {
    private Assertions() {}

    /** Checks an assertion, and returns the statements that stand for it. */
    static List<Stmt> lower(StaticAssertion assertion, Lowering lowering) {
        Place place = lowering.places.of(assertion);
        Expr condition =
                lowering.expressions.integerConstant(assertion.getCondition(), "the condition of an assertion");
        Expr message = assertion.getMessage() == null ? null : lowering.expressions.lower(assertion.getMessage());
        OptionalLong value = Folding.constant(condition);
        if (value.orElse(1) == 0) {
            lowering.report(
                    Problem.STATIC_ASSERTION,
                    place,
                    message == null ? "" : ": " + message.place().text());
        }
        if (assertion.eContainer() instanceof Block && EcoreUtil2.getContainerOfType(assertion, Body.class) != null) {
            // In an agent's body the assertion goes to the C compiler as it was written, like a call.
            lowering.hostNames.add(assertion.getWord());
            List<Expr> arguments = message == null ? List.of(condition) : List.of(condition, message);
            Expr word = new Expr.Host(assertion.getWord(), CType.UNKNOWN, false, place);
            return List.of(new Stmt.Evaluate(new Expr.Call(word, arguments, CType.UNKNOWN, place), place));
        }
        if (value.isEmpty()
                || condition.contains(each -> each instanceof Expr.SizeOf
                        || each instanceof Expr.Expanded
                        || each instanceof Expr.Constant constant
                                && constant.spelling() != null
                                && constant.spelling().contains("_M"))) {
            // C99 has no assertions, but it refuses an array of negative length.
            Expr length = new Expr.Choice(condition, number(1, place), number(-1, place), IntegerType.INT, place);
            CType array = new CType.Array(IntegerType.CHAR, -1, length);
            lowering.definedTypes.add(new CType.Alias("assertion_in_line_" + place.line(), array, false));
        }
        return List.of();
    }

    private static Expr number(int value, Place place) {
        return new Expr.Constant(IntegerType.INT, value, Integer.toString(value), place);
    }
}
