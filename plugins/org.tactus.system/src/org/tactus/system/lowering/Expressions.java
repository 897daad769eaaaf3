package org.tactus.system.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.system.RealArithmetic;
import org.tactus.core.system.RealExpr;
import org.tactus.system.model.Applied;
import org.tactus.system.model.Constant;
import org.tactus.system.model.Expression;
import org.tactus.system.model.Infix;
import org.tactus.system.model.Prefixed;
import org.tactus.system.model.Reading;
import org.tactus.system.model.TsysPackage;

/** Lowers expressions. Each subclass decides what the names stand for in its context. */
abstract class Expressions {
    final Lowering lowering;

    private final List<String> functions;

    /** Creates a lowering for expressions that may call the given functions. */
    Expressions(Lowering lowering, List<String> functions) {
        this.lowering = lowering;
        this.functions = functions;
    }

    abstract RealExpr read(Reading reading);

    /** Lowers a call of a function that is specific to the context. Returns nothing for any other function. */
    Optional<RealExpr> special(Applied call) {
        return Optional.empty();
    }

    /** Reports an error, and returns a placeholder so that the lowering can continue. */
    RealExpr refuse(EObject at, String why) {
        lowering.diagnostics.report(Problem.WRONG_ARGUMENTS, lowering.places.of(at), why);
        return new RealExpr.Literal(1);
    }

    RealExpr of(Expression expression) {
        if (expression instanceof Constant constant) {
            return new RealExpr.Literal(lowering.number(
                    constant.getText().replace("true", "1").replace("false", "0"), lowering.places.of(constant)));
        }
        if (expression instanceof Reading reading) {
            return read(reading);
        }
        if (expression instanceof Applied call) {
            return special(call).orElseGet(() -> call(call));
        }
        String written = expression instanceof Infix infix
                ? infix.getOperator()
                : expression instanceof Prefixed prefixed ? prefixed.getOperator() : "?";
        return operation(
                RealArithmetic.of(written, expression.eContents().size()).orElseThrow(), expression);
    }

    private RealExpr operation(RealArithmetic operator, Expression expression) {
        List<RealExpr> operands = new ArrayList<>();
        expression.eContents().forEach(operand -> operands.add(of((Expression) operand)));
        return new RealExpr.Operation(operator, operands);
    }

    private RealExpr call(Applied call) {
        Place place = lowering.places.of(call, TsysPackage.Literals.APPLIED__FUNCTION);
        Optional<RealArithmetic> function =
                RealArithmetic.of(call.getFunction(), call.getArguments().size());
        if (!functions.contains(call.getFunction())) {
            lowering.unknown("function", call.getFunction(), functions, place, "");
        } else if (function.isEmpty()) {
            boolean isUnary = RealArithmetic.of(call.getFunction(), 1).isPresent();
            lowering.diagnostics.report(
                    Problem.WRONG_ARGUMENTS,
                    place,
                    call.getFunction() + " takes " + (isUnary ? "one argument" : "two arguments"));
        }
        return function.map(found -> operation(found, call)).orElse(new RealExpr.Literal(1));
    }
}
