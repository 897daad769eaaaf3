package org.tactus.psyc.lowering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.tactus.core.c.CType;
import org.tactus.core.c.EvaluationOrder;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.psyc.model.Designator;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.Initializer;
import org.tactus.psyc.model.InitializerItem;
import org.tactus.psyc.model.InitializerList;
import org.tactus.psyc.typing.InitializerTyping;
import org.tactus.psyc.typing.WrittenValue;

/** Lowers initializers, and checks that a value which is set before time starts is constant. */
final class InitializerLowering {
    private final Lowering lowering;
    private boolean loweringConstant;

    InitializerLowering(Lowering lowering) {
        this.lowering = lowering;
    }

    /** Returns whether the value that is being lowered becomes a static const object in C. */
    boolean isLoweringConstant() {
        return loweringConstant;
    }

    /** Lowers the initializer of an object of the given type. A null initializer gives zero. */
    Initial lower(Initializer initializer, CType type) {
        if (initializer == null) {
            return Initial.ZERO;
        }
        Initial initial = lowering.macros
                .wholeValue(initializer, type)
                .<Initial>map(Initial.Value::new)
                .orElseGet(() -> new InitializerTyping(lowering).of(written(initializer), type));
        EvaluationOrder.check(initial.expressions(), lowering.diagnostics);
        return initial;
    }

    /**
     * Lowers a value that is set before time starts. The value may point to constants. The value of a global may also
     * use other globals.
     */
    Initial lowerStatic(Initializer initializer, CType type, boolean mayUseGlobals) {
        return lowerStatic(initializer, type, mayUseGlobals, false);
    }

    /** Lowers the value of a variable that functions use, which may point to other such variables. */
    Initial lowerKept(Initializer initializer, CType type) {
        return lowerStatic(initializer, type, false, true);
    }

    private Initial lowerStatic(Initializer initializer, CType type, boolean mayUseGlobals, boolean isKept) {
        boolean before = loweringConstant;
        loweringConstant = !mayUseGlobals;
        Initial initial = lowering.expressions.withConstantsInlined(() -> lower(initializer, type));
        loweringConstant = before;
        if (initial instanceof Initial.Value value && value.value() instanceof Expr.Literal literal) {
            initial = literal.value();
        }
        for (Expr expression : initial.expressions()) {
            if (!isStatic(expression, mayUseGlobals)
                    || !mayUseGlobals && lowering.functions.needsCode(expression, isKept)) {
                lowering.report(
                        Problem.NOT_CONSTANT,
                        expression.place(),
                        "this initial value",
                        ", as it is set before time starts");
            }
        }
        return initial;
    }

    private static boolean isStatic(Expr expression, boolean mayUseGlobals) {
        if (expression instanceof Expr.Expanded macro) {
            return isStatic(macro.use(), mayUseGlobals) || isStatic(macro.meaning(), mayUseGlobals);
        }
        if (expression instanceof Expr.Address
                || expression instanceof Expr.Convert convert
                        && convert.operand().type().isArray()) {
            Variable pointee = expression.operands().get(0).root();
            if (pointee != null && pointee.storage() == Variable.Storage.CONSTANT) {
                return true;
            }
        }
        if (expression instanceof Expr.Read read) {
            return mayUseGlobals
                    && !read.variable().isLocal()
                    && read.variable().storage() != Variable.Storage.DISPLAYED
                    && read.variable().storage() != Variable.Storage.CONSULTED;
        }
        return !(expression instanceof Expr.StreamCall)
                && expression.operands().stream().allMatch(operand -> isStatic(operand, mayUseGlobals));
    }

    /** Returns an open array type with the length that its initializer gives, and any other type unchanged. */
    CType completed(CType type, Initial initial, Place place) {
        if (!(type.plain() instanceof CType.Array array) || !array.isOpen()) {
            return type;
        }
        long length = InitializerTyping.lengthOf(initial);
        if (length < 0) {
            return initial instanceof Initial.Value ? CType.UNKNOWN : type;
        }
        return lowering.types.sized(array.element(), length, place);
    }

    private WrittenValue written(Initializer initializer) {
        Place place = lowering.places.of(initializer);
        if (!(initializer instanceof InitializerList list)) {
            return lowering.macros
                    .entries(initializer)
                    .filter(entries ->
                            entries.size() == 1 && entries.get(0).designators().isEmpty())
                    .map(entries -> entries.get(0).value())
                    .orElseGet(
                            () -> new WrittenValue.Single(lowering.expressions.lower((Expression) initializer), place));
        }
        List<WrittenValue.Item> items = new ArrayList<>();
        for (InitializerItem item : list.getItems()) {
            List<WrittenValue.Designator> designators =
                    item.getDesignators().stream().map(this::written).toList();
            Optional<List<WrittenValue.Item>> entries =
                    designators.isEmpty() ? lowering.macros.entries(item.getValue()) : Optional.empty();
            items.addAll(
                    entries.orElseGet(() -> List.of(new WrittenValue.Item(designators, written(item.getValue())))));
        }
        return new WrittenValue.Braced(items, place);
    }

    private WrittenValue.Designator written(Designator designator) {
        Expr index = designator.getIndex() == null
                ? null
                : lowering.expressions.integerConstant(designator.getIndex(), "an index in an initializer");
        return new WrittenValue.Designator(designator.getMember(), index, lowering.places.of(designator));
    }
}
