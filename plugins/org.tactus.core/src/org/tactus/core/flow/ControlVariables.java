package org.tactus.core.flow;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.tactus.core.c.CType;
import org.tactus.core.c.Effects;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.psyc.Behaviour;
import org.tactus.core.psyc.Stmt;

/** Finds the variables whose known values can decide which advance an action reaches. */
final class ControlVariables {
    private final Set<Variable> deciding = new HashSet<>();
    private final Map<Variable, List<Expr>> assigned = new HashMap<>();

    private ControlVariables() {}

    static Set<Variable> of(Behaviour behaviour, List<Stmt.Declare> globals) {
        ControlVariables search = new ControlVariables();
        behaviour.bodies().forEach(body -> search.steers(body.block()));
        behaviour.walkExpressions(search::note);
        search.addSources();
        search.deciding.removeAll(aliased(behaviour, globals));
        search.deciding.removeIf(variable -> !isPlainNumber(variable.type()));
        return search.deciding;
    }

    /** Returns the variables that a pointer may reach. */
    static Set<Variable> aliased(Behaviour behaviour, List<Stmt.Declare> globals) {
        Set<Variable> aliased = new HashSet<>();
        Consumer<Expr> search = expression -> {
            if (expression instanceof Expr.Address
                    || expression instanceof Expr.Convert convert
                            && convert.operand().type().isArray()) {
                aliased.add(expression.operands().get(0).root());
            }
        };
        behaviour.walkExpressions(search);
        globals.forEach(global -> global.walkExpressions(search));
        return aliased;
    }

    private static boolean isPlainNumber(CType type) {
        return type.isArithmetic() && !Types.isVolatile(type) && !Types.isFromHost(type);
    }

    /**
     * Returns whether a statement is or contains a statement that redirects control. If so, the variables in the
     * statement's own condition are recorded as deciding.
     */
    private boolean steers(Stmt statement) {
        if (statement instanceof Stmt.Declare declare) {
            assignedTo(declare.variable()).addAll(declare.expressions());
            return false;
        }
        boolean steers = !(statement instanceof Stmt.Evaluate || statement instanceof Stmt.Block)
                && statement.children().isEmpty();
        for (Stmt child : statement.children()) {
            steers |= steers(child);
        }
        if (steers) {
            statement.expressions().forEach(expression -> forEachRead(expression, deciding::add));
        }
        return steers;
    }

    private void note(Expr expression) {
        if (expression instanceof Expr.Assign assign && Effects.meant(assign.target()) instanceof Expr.Read read) {
            assignedTo(read.variable()).add(assign.value());
        }
    }

    private List<Expr> assignedTo(Variable variable) {
        return assigned.computeIfAbsent(variable, key -> new ArrayList<>());
    }

    private void addSources() {
        Deque<Variable> pending = new ArrayDeque<>(deciding);
        while (!pending.isEmpty()) {
            for (Expr value : assignedTo(pending.remove())) {
                forEachRead(value, source -> {
                    if (deciding.add(source)) {
                        pending.add(source);
                    }
                });
            }
        }
    }

    private static void forEachRead(Expr expression, Consumer<Variable> action) {
        expression.walk(each -> {
            if (each instanceof Expr.Read read) {
                action.accept(read.variable());
            }
        });
    }
}
