package org.tactus.core.c;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.host.Definition;

/**
 * Rejects expressions that change a variable or a stream and use it again with no sequence point between. C compilers
 * may order such accesses as they like, so the simulator could not promise the same result.
 */
public final class EvaluationOrder {
    private final Diagnostics diagnostics;

    /**
     * A read or a write of an object. The path holds the variable or stream, followed by the members and the indices
     * that select a part. An index that is not constant is compared by its form.
     *
     * @param isByCall whether the access is only what a function may do through a pointer
     */
    private record Access(String name, List<Object> path, boolean writes, boolean isByCall) {
        Access(String name, List<Object> path, boolean writes) {
            this(name, path, writes, false);
        }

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
        conflict(earlier, later, access -> !access.isByCall)
                .map(name -> Problem.EVALUATION_ORDER.at(place, name))
                .or(() -> conflict(earlier, later, access -> true).map(name -> Problem.CALL_ORDER.at(place, name)))
                .ifPresent(diagnostics::add);
        earlier.addAll(later);
    }

    private static Optional<String> conflict(Set<Access> earlier, Set<Access> later, Predicate<Access> counts) {
        return later.stream()
                .filter(counts)
                .filter(access -> earlier.stream().filter(counts).anyMatch(access::conflictsWith))
                .map(Access::name)
                .min(Comparator.naturalOrder());
    }

    private Set<Access> accesses(Expr expression) {
        if (expression instanceof Expr.Expanded macro) {
            return accesses(macro.meaning());
        }
        if (expression instanceof Expr.Call call) {
            return call(call);
        }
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
        if (rootOf(expression) != null) {
            Set<Access> all = unordered(indices(expression));
            all.add(access(expression, false));
            return all;
        }
        if (Effects.isSequenced(expression) || expression instanceof Expr.Statements) {
            Set<Access> all = new HashSet<>();
            expression.operands().forEach(operand -> all.addAll(accesses(operand)));
            return all;
        }
        return unordered(expression.operands());
    }

    /** A function may write to whatever it gets a pointer to, unless the pointer is to const. */
    private Set<Access> call(Expr.Call call) {
        Set<Access> all = unordered(call.operands());
        for (Expr argument : call.arguments()) {
            Expr given = Effects.meant(argument.written());
            Expr object = given instanceof Expr.Address address ? address.object() : given;
            if (argument.type().isPointer()
                    && !Types.target(argument.type()).isConst()
                    && (object != given || object.type().isArray())
                    && rootOf(object) != null) {
                all.add(new Access(access(object, true).name, access(object, true).path, true, true));
            }
        }
        return all;
    }

    private Set<Access> streamCall(Expr.StreamCall call) {
        Set<Access> all = unordered(call.operands());
        boolean pushes = call.operation() == Expr.StreamOperation.PUSH;
        all.add(new Access(
                call.stream(), List.of(call.stream(), pushes), call.operation() != Expr.StreamOperation.AVAILABLE));
        if (!pushes
                && call.argument() != null
                && call.argument().written() instanceof Expr.Address into
                && rootOf(into.object()) != null) {
            all.add(access(into.object(), true));
        }
        return all;
    }

    private Set<Access> assignment(Expr target, boolean readsTarget, Expr value) {
        Set<Access> all = unordered(indices(target));
        Access write = rootOf(target) == null ? null : access(target, true);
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
    private static boolean leavesPendingWrite(Expr written, Access store) {
        Expr value = Effects.meant(written);
        Expr target = value instanceof Expr.Assign assign ? assign.target() : null;
        target = value instanceof Expr.Step step ? step.target() : target;
        if (target != null && rootOf(target) != null && access(target, true).conflictsWith(store)) {
            return true;
        }
        List<Expr> operands = value.operands();
        return !(value instanceof Expr.Call || value instanceof Expr.StreamCall || value instanceof Expr.Statements)
                && operands.stream()
                        .skip(Effects.isSequenced(value) ? 1 : 0)
                        .anyMatch(each -> leavesPendingWrite(each, store));
    }

    /** Returns the expressions that are evaluated to locate an object. */
    private static List<Expr> indices(Expr written) {
        Expr object = Effects.meant(written);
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
        Expr part = Effects.meant(object);
        while (!(part instanceof Expr.Read || part instanceof Expr.Host)) {
            if (part instanceof Expr.Member member) {
                boolean overlaps = member.owner().type().plain() instanceof StructType struct && struct.isUnion();
                path.add(0, overlaps ? "" : Objects.requireNonNullElse(member.field(), member.name()));
                part = Effects.meant(member.owner());
            } else {
                Expr.Index index = (Expr.Index) part;
                path.add(0, keyOf(index.index()));
                part = Effects.meant(index.array());
            }
        }
        path.add(0, rootOf(object));
        return new Access(
                part instanceof Expr.Host name ? name.name() : object.root().name(), path, writes);
    }

    /** Returns the variable or the defined symbol that an expression designates in whole or in part, or null. */
    private static Object rootOf(Expr object) {
        Expr part = Effects.meant(object);
        if (part instanceof Expr.Member
                || part instanceof Expr.Index index && index.array().type().isArray()) {
            return rootOf(part.operands().get(0));
        }
        boolean isDefined = part instanceof Expr.Host name
                && name.symbol() != null
                && name.symbol().definition().orElse(null) instanceof Definition.Data;
        return isDefined ? ((Expr.Host) part).symbol() : part.root();
    }

    /** Returns a key that two indices share if they are the same. The parts of a macro all have the text of its use. */
    private static Object keyOf(Expr index) {
        OptionalLong constant = Folding.simulated(index);
        if (constant.isPresent()) {
            return constant;
        }
        List<Object> key = new ArrayList<>();
        index.walk(part -> key.add(
                part instanceof Expr.Read read
                        ? read.variable()
                        : part instanceof Expr.Constant number
                                ? number.bits()
                                : part instanceof Expr.Host name
                                        ? name.name()
                                        : part instanceof Expr.Binary binary ? binary.operator() : part.getClass()));
        return List.of(index.place().text(), key);
    }
}
