package org.tactus.core.flow;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tactus.core.c.Effects;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Operator;
import org.tactus.core.c.Variable;
import org.tactus.core.psyc.Behaviour;
import org.tactus.core.psyc.Stmt;

/**
 * Finds the variables of an agent that opaque C can reach. A name that Tactus cannot read may be a macro. It can change
 * the variables that it is handed, and the locals that the generated C has in scope under their own names. It can also
 * keep their addresses, so that any later call or store through a pointer changes them.
 */
public final class Exposure {
    private final Set<Variable> exposed = new HashSet<>();
    private final List<Variable> inScope = new ArrayList<>();

    private Exposure() {}

    public static Set<Variable> of(Behaviour behaviour, List<Stmt.Declare> globals) {
        Exposure search = new Exposure();
        globals.forEach(search::visit);
        behaviour.bodies().forEach(body -> search.visit(body.block()));
        search.exposed.removeIf(variable -> variable.type().isConst());
        return search.exposed;
    }

    private void visit(Stmt statement) {
        int outer = inScope.size();
        if (statement instanceof Stmt.Declare declare) {
            if (declare.variable().storage() == Variable.Storage.AUTOMATIC) {
                inScope.add(declare.variable());
            }
            declare.expressions().forEach(this::visit);
            return;
        }
        if (statement instanceof Stmt.Loop loop) {
            loop.init().statements().forEach(this::visit);
        }
        statement.expressions().forEach(this::visit);
        if (statement instanceof Stmt.Block block) {
            block.statements().forEach(this::visit);
        } else if (statement instanceof Stmt.Switch) {
            // The sections of a switch are one scope.
            statement.children().forEach(section -> section.children().forEach(this::visit));
        } else {
            statement.children().forEach(this::visit);
        }
        inScope.subList(outer, inScope.size()).clear();
    }

    private void visit(Expr expression) {
        Effects.walk(expression, each -> {
            if (Effects.isOpaque(each)) {
                exposed.addAll(inScope);
                hand(each);
            } else if (each instanceof Expr.Call call
                    && Effects.isOpaque(call.callee().written())) {
                hand(each);
            } else if (each instanceof Expr.Binary binary && mayTakeAddress(binary)) {
                hand(binary.right());
            }
        });
    }

    /** Returns whether an operation may be {@code (T) &x}, with a type that only the C compiler knows. */
    private static boolean mayTakeAddress(Expr.Binary binary) {
        return binary.operator() == Operator.BIT_AND
                && binary.left()
                        .contains(each ->
                                each instanceof Expr.Host name && name.parenthesized() && Effects.isOpaque(name));
    }

    private void hand(Expr expression) {
        expression.walk(each -> {
            if (each instanceof Expr.Read read) {
                exposed.add(read.variable());
            }
        });
    }
}
