package org.tactus.system.lowering;

import java.util.HashMap;
import java.util.Map;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.system.RealArithmetic;
import org.tactus.core.system.RealExpr;
import org.tactus.system.model.Expression;
import org.tactus.system.model.PlantVariable;
import org.tactus.system.model.PlantVariables;
import org.tactus.system.model.Reading;
import org.tactus.system.model.Value;

/** Evaluates expressions that contain only numbers and parameters. */
final class Constants extends Expressions {
    private final Map<PlantVariable, Double> parameters = new HashMap<>();

    Constants(Lowering lowering) {
        super(lowering, RealArithmetic.functions(false));
    }

    static String kindOf(Value value) {
        return value.eContainer() instanceof PlantVariables declaration ? declaration.getKind() : "";
    }

    /** Returns the value of an expression, or 0 for a null expression. */
    double valueOf(Expression expression) {
        int errors = lowering.diagnostics.errorsReported();
        double value = expression == null ? 0 : of(expression).valueWith(null, null);
        if (!Double.isFinite(value) && errors == lowering.diagnostics.errorsReported()) {
            lowering.diagnostics.report(
                    Problem.WRONG_AMOUNT, lowering.places.of(expression), "this is not a finite number");
        }
        return Double.isFinite(value) ? value : 1;
    }

    @Override
    RealExpr read(Reading reading) {
        if (!kindOf(reading.getValue()).equals("parameter")) {
            return refuse(reading, "this must be known beforehand; use numbers and parameters");
        }
        PlantVariable parameter = (PlantVariable) reading.getValue();
        if (!parameters.containsKey(parameter)) {
            parameters.put(parameter, null);
            parameters.put(parameter, valueOf(parameter.getValue()));
        }
        Double value = parameters.get(parameter);
        return value == null ? refuse(reading, "this parameter is defined by itself") : new RealExpr.Literal(value);
    }
}
