package org.tactus.core.c;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/**
 * Rejects expressions that change a variable or a stream and use it again with no sequence point between. C compilers
 * may order such accesses as they like, so the simulator could not promise the same result.
 */
public final class EvaluationOrder {
    private final Diagnostics diagnostics;

    /**
     * A read or a write of an object. The path holds the variable or stream, followed by the members and the indices
     * that select a part. An index that is not constant is compared by its text.
     */
    private record Access(String name, List<Object> path, boolean writes) {
        boolean conflictsWith(Access other) {
            for (int i = 0; i < Math.min(path.size(), other.path.size()); i++) {
                if (!Objects.equals(path.get(i), other.path.get(i))) {
                    return false;
                }
            }
            return writes || other.writes;
        }
    }

    private EvaluationOrder(Diagnostics diagnostics) {
        this.diagnostics = diagnostics;
    }

    /** Checks a single expression, or the expressions of an initializer, which C may evaluate in any order. */
    public static void check(List<Expr> expressions, Diagnostics diagnostics) {
        if (expressions.stream().anyMatch(Expr::hasEffects)) {
            new EvaluationOrder(diagnostics).unordered(expressions);
        }
    }

    private Set<Access> unordered(List<Expr> expressions) {
        Set<Access> all = new HashSet<>();
        expressions.forEach(expression -> merge(all, accesses(expression), expression.place()));
        return all;
    }

    private void merge(Set<Access> earlier, Set<Access> later, Place place) {
        later.stream()
                .filter(access -> earlier.stream().anyMatch(access::conflictsWith))
                .map(Access::name)
                .min(Comparator.naturalOrder())
                .ifPresent(name -> diagnostics.report(Problem.EVALUATION_ORDER, place, name));
        earlier.addAll(later);
    }

    private Set<Access> accesses(Expr expression) {
        if (expression instanceof Expr.Assign assign) {
            return assignment(assign.target(), assign.operator() != null, assign.value());
        }
        if (expression instanceof Expr.Step step) {
            return assignment(step.target(), true, null);
        }
        if (expression instanceof Expr.Address address) {
            return unordered(indices(address.object()));
        }
        if (expression instanceof Expr.StreamCall call) {
            return streamCall(call);
        }
        if (expression.root() != null) {
            Set<Access> all = unordered(indices(expression));
            all.add(access(expression, false));
            return all;
        }
        if (isSequenced(expression)) {
            Set<Access> all = new HashSet<>();
            expression.operands().forEach(operand -> all.addAll(accesses(operand)));
            return all;
        }
        return unordered(expression.operands());
    }

    /** Returns whether C finishes evaluating the first operand before it starts the other operands. */
    private static boolean isSequenced(Expr expression) {
        return expression instanceof Expr.Choice
                || expression instanceof Expr.Binary binary
                        && (binary.operator().isLogical() || binary.operator() == Operator.COMMA);
    }

    private Set<Access> streamCall(Expr.StreamCall call) {
        Set<Access> all = unordered(call.operands());
        boolean pushes = call.operation() == Expr.StreamOperation.PUSH;
        all.add(new Access(
                call.stream(), List.of(call.stream(), pushes), call.operation() != Expr.StreamOperation.AVAILABLE));
        if (!pushes
                && call.argument() != null
                && call.argument().written() instanceof Expr.Address into
                && into.object().root() != null) {
            all.add(access(into.object(), true));
        }
        return all;
    }

    private Set<Access> assignment(Expr target, boolean readsTarget, Expr value) {
        Set<Access> all = unordered(indices(target));
        Access write = target.root() == null ? null : access(target, true);
        if (write != null && readsTarget) {
            all.add(access(target, false));
        }
        if (value != null) {
            merge(all, accesses(value), value.place());
            if (write != null && leavesPendingWrite(value, write)) {
                diagnostics.report(Problem.EVALUATION_ORDER, value.place(), write.name);
            }
        }
        if (write != null) {
            all.add(write);
        }
        return all;
    }

    /** Returns whether a write in the value may be unfinished when the assignment stores, as in {@code i = i++}. */
    private static boolean leavesPendingWrite(Expr value, Access store) {
        Expr target = value instanceof Expr.Assign assign ? assign.target() : null;
        target = value instanceof Expr.Step step ? step.target() : target;
        if (target != null && target.root() != null && access(target, true).conflictsWith(store)) {
            return true;
        }
        List<Expr> operands = value.operands();
        return !(value instanceof Expr.Call || value instanceof Expr.StreamCall)
                && operands.stream().skip(isSequenced(value) ? 1 : 0).anyMatch(each -> leavesPendingWrite(each, store));
    }

    /** Returns the expressions that are evaluated to locate an object. */
    private static List<Expr> indices(Expr object) {
        if (object instanceof Expr.Member member) {
            return indices(member.owner());
        }
        if (object instanceof Expr.Index index && index.array().type().isArray()) {
            return Stream.concat(indices(index.array()).stream(), Stream.of(index.index()))
                    .toList();
        }
        return object.operands().isEmpty() || object instanceof Expr.Index || object instanceof Expr.Dereference
                ? object.operands()
                : List.of(object);
    }

    private static Access access(Expr object, boolean writes) {
        List<Object> path = new ArrayList<>();
        Expr part = object;
        while (!(part instanceof Expr.Read)) {
            if (part instanceof Expr.Member member) {
                boolean overlaps = member.owner().type().plain() instanceof StructType struct && struct.isUnion();
                path.add(0, overlaps ? "" : member.name());
                part = member.owner();
            } else {
                Expr.Index index = (Expr.Index) part;
                OptionalLong constant = Folding.constant(index.index());
                path.add(
                        0,
                        constant.isPresent() ? constant : index.index().place().text());
                part = index.array();
            }
        }
        path.add(0, object.root());
        return new Access(object.root().name(), path, writes);
    }
}
