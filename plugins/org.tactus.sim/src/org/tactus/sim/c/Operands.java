package org.tactus.sim.c;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Stmt;

/** Tells which expressions have operands whose order may matter, so that the {@link OrderWatch} must follow them. */
final class Operands {
    private final Machine machine;
    private final Predicate<Variable> inFrame;
    private final Map<Expr, Boolean> calls = new IdentityHashMap<>();

    /** An operand of which either the value is needed, or only the address. */
    record Use(Expr expression, boolean locatesOnly) {
        static Use value(Expr expression) {
            return new Use(expression, false);
        }

        static Use address(Expr expression) {
            return new Use(expression, true);
        }

        /** Returns the size of a struct whose value is needed, which is read only later; otherwise 0. */
        int structSize() {
            return locatesOnly || expression.type().isScalar()
                    ? 0
                    : (int) Math.max(0, expression.type().size());
        }
    }

    /** Creates the analysis of a function's expressions, or of an agent's if {@code inFrame} is null. */
    Operands(Machine machine, Predicate<Variable> inFrame) {
        this.machine = machine;
        this.inFrame = inFrame;
    }

    /** Returns the site to watch, or null if the order of the operands cannot matter. */
    OrderWatch.Site siteOf(List<Use> operands, Place place) {
        if (operands.size() < 2
                || operands.stream().noneMatch(operand -> callsSomething(operand.expression))
                || operands.stream().anyMatch(operand -> operand.expression.contains(Operands::mayLeave))) {
            return null;
        }
        List<Footprint> earlier = new ArrayList<>();
        Set<Block> ifAddressed = new LinkedHashSet<>();
        for (Use operand : operands) {
            Footprint next = machine.footprints.of(operand.expression, operand.locatesOnly, inFrame);
            for (Footprint each : earlier) {
                if (each.mayDisturb(next, ifAddressed) || next.mayDisturb(each, ifAddressed)) {
                    return new OrderWatch.Site(place, operands.size(), null);
                }
            }
            earlier.add(next);
        }
        return ifAddressed.isEmpty()
                ? null
                : new OrderWatch.Site(place, operands.size(), ifAddressed.toArray(Block[]::new));
    }

    private boolean callsSomething(Expr written) {
        Expr expression = Lvalues.meant(written);
        if (expression instanceof Expr.Call call) {
            Callee callee = machine.linker.calleeOf(call);
            if (callee == null || callee.canRun()) {
                return true;
            }
        }
        if (expression.operands().isEmpty()) {
            return false;
        }
        Boolean known = calls.get(expression);
        if (known == null) {
            known = expression.operands().stream().anyMatch(this::callsSomething);
            calls.put(expression, known);
        }
        return known;
    }

    /** Returns whether a jump may leave an expression before its end, where the watch would be told. */
    private static boolean mayLeave(Expr expression) {
        boolean[] jumps = {false};
        if (expression instanceof Expr.Statements statements) {
            statements
                    .block()
                    .walk(each -> jumps[0] |= each instanceof Stmt.Return
                            || each instanceof Stmt.Goto
                            || each instanceof Stmt.Break
                            || each instanceof Stmt.Continue);
        }
        return jumps[0];
    }
}
