package org.tactus.psyc.lowering;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.LongStream;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.IntegerType;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.psyc.model.CaseLabel;
import org.tactus.psyc.model.Expression;

/** Lowers the labels of one switch, and reports duplicates. */
final class CaseLabels {
    private final Lowering lowering;
    private final CType type;
    private final Map<Optional<Long>, Place> seen = new HashMap<>();

    CaseLabels(Lowering lowering, CType type) {
        this.lowering = lowering;
        this.type = type;
    }

    boolean hasDefault() {
        return seen.containsKey(Optional.<Long>empty());
    }

    /** Returns the values of a label. A range has several, because ISO C has no ranges, and the default has none. */
    List<Expr> valuesOf(CaseLabel label) {
        Place place = lowering.places.of(label);
        if (label.getValue() == null) {
            claim(Optional.empty(), place);
            return List.of();
        }
        Expr first = value(label.getValue());
        List<Expr> values = label.getLast() == null ? List.of(first) : range(first, value(label.getLast()), place);
        for (Expr value : values) {
            OptionalLong bits = Folding.constant(value);
            if (bits.isPresent() && !claim(Optional.of(bits.getAsLong()), place)) {
                break;
            }
        }
        return values;
    }

    private Expr value(Expression written) {
        return lowering.typing.assigned(lowering.expressions.integerConstant(written, "a case label"), type);
    }

    private boolean claim(Optional<Long> value, Place place) {
        Place earlier = seen.putIfAbsent(value, place);
        if (earlier != null) {
            lowering.report(Problem.DUPLICATE_CASE, place, earlier.seenFrom(place));
        }
        return earlier == null;
    }

    private List<Expr> range(Expr first, Expr last, Place place) {
        OptionalLong from = Folding.constant(first);
        OptionalLong to = Folding.constant(last);
        if (from.isEmpty() || to.isEmpty() || !(first.type().asArithmetic() instanceof IntegerType integer)) {
            if (!Lowering.isInvalid(first) && !Lowering.isInvalid(last)) {
                lowering.report(Problem.NOT_CONSTANT, place, "each end of a range", " that Tactus can compute");
            }
            return List.of(first);
        }
        BigInteger steps = integer.exact(to.getAsLong()).subtract(integer.exact(from.getAsLong()));
        if (steps.signum() < 0) {
            lowering.types.refuse("a range", place, "its first value is above its last");
        } else if (steps.compareTo(BigInteger.valueOf(Limits.SWITCH_RANGES - seen.size())) >= 0) {
            lowering.report(Problem.LIMIT, place, "a switch with ranges", Limits.SWITCH_RANGES + " values");
        } else {
            return LongStream.rangeClosed(0, steps.longValue())
                    .<Expr>mapToObj(step -> new Expr.Constant(integer, from.getAsLong() + step, null, place))
                    .toList();
        }
        return List.of(first);
    }
}
