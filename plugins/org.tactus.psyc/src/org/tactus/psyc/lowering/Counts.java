package org.tactus.psyc.lowering;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.IntegerType;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.psyc.model.BinaryExpression;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.NumberLiteral;
import org.tactus.psyc.model.Parenthesized;
import org.tactus.psyc.model.PrefixExpression;
import org.tactus.psyc.typing.Literals;

/**
 * Evaluates counts, factors, offsets, depths and capacities. Sums and products are exact, so {@code 1000000 * 1000000}
 * has its mathematical value although C's int would overflow.
 */
final class Counts {
    private static final int LARGEST_SHIFT = 1000;

    private final Lowering lowering;

    Counts(Lowering lowering) {
        this.lowering = lowering;
    }

    /**
     * Evaluates a constant that must be at least {@code minimum}. For any other expression, {@code refuse} gets the
     * reason, worded as the end of a sentence.
     */
    Optional<BigInteger> atLeast(int minimum, Expression expression, BiConsumer<Place, String> refuse) {
        return atLeast(minimum, () -> evaluate(expression), lowering.places.of(expression), refuse);
    }

    Optional<BigInteger> atLeast(
            int minimum, Supplier<BigInteger> count, Place place, BiConsumer<Place, String> refuse) {
        int errors = lowering.diagnostics.errorsReported();
        BigInteger value = count.get();
        if (value != null && value.compareTo(BigInteger.valueOf(minimum)) >= 0) {
            return Optional.of(value);
        }
        if (errors == lowering.diagnostics.errorsReported()) {
            refuse.accept(place, value == null ? "Tactus cannot compute it from integer constants" : "it is " + value);
        }
        return Optional.empty();
    }

    /** Evaluates a size. After an error, returns {@code limit} if the size is too large, and else {@code minimum}. */
    int size(int minimum, int limit, Expression expression, Problem problem) {
        BigInteger value = atLeast(minimum, expression, (place, why) -> lowering.report(problem, place, why))
                .orElse(BigInteger.valueOf(minimum));
        if (value.compareTo(BigInteger.valueOf(limit)) > 0) {
            lowering.report(Problem.LIMIT, lowering.places.of(expression), value, limit);
            return limit;
        }
        return value.intValue();
    }

    /** Returns the expression's value, or null if the expression is not an integer constant. */
    BigInteger evaluate(Expression expression) {
        if (expression instanceof Parenthesized parenthesized) {
            return evaluate(parenthesized.getInner());
        }
        if (expression instanceof NumberLiteral number
                && Literals.integerValue(number.getText()).isPresent()) {
            return Literals.integerValue(number.getText()).orElseThrow();
        }
        if (expression instanceof PrefixExpression prefix
                && prefix.getOperator().equals("-")) {
            return apply("-", BigInteger.ZERO, evaluate(prefix.getOperand()));
        }
        if (expression instanceof BinaryExpression binary
                && List.of("+", "-", "*", "/", "<<").contains(binary.getOperator())) {
            return apply(binary.getOperator(), evaluate(binary.getLeft()), evaluate(binary.getRight()));
        }
        Expr lowered = lowering.expressions.constant(expression);
        OptionalLong value = Folding.constant(lowered);
        return value.isPresent() && lowered.type().asArithmetic() instanceof IntegerType type
                ? type.exact(value.getAsLong())
                : null;
    }

    static BigInteger apply(String operator, BigInteger left, BigInteger right) {
        if (left == null || right == null) {
            return null;
        }
        return switch (operator) {
            case "+" -> left.add(right);
            case "-" -> left.subtract(right);
            case "*" -> left.multiply(right);
            case "/" -> right.signum() == 0 ? null : left.divide(right);
            default -> right.signum() < 0 || right.compareTo(BigInteger.valueOf(LARGEST_SHIFT)) > 0
                    ? null
                    : left.shiftLeft(right.intValue());
        };
    }
}
