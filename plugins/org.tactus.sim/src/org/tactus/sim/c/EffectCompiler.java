package org.tactus.sim.c;

import java.util.List;
import java.util.function.Consumer;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Operator;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Stmt;

/**
 * Compiles the expressions of agents whose value is not needed. In such an expression, a call or a macro of host C is
 * given up if the simulator cannot complete it.
 */
public final class EffectCompiler {
    private final ExpressionCompiler compiler;

    EffectCompiler(ExpressionCompiler compiler) {
        this.compiler = compiler;
    }

    public Code of(Expr expression) {
        if (expression instanceof Expr.Call call) {
            return compiler.calls.unneeded(call);
        }
        if (expression instanceof Expr.Expanded macro) {
            return compiler.calls.attempt(macro, compiler.checking(() -> compiler.inMacro(() -> of(macro.meaning()))));
        }
        if (expression instanceof Expr.Statements statements) {
            return compiler.calls.statements(statements, false);
        }
        if (expression instanceof Expr.StreamCall call) {
            return compiler.streamCall(call);
        }
        if (expression instanceof Expr.Assign assign) {
            return write(assign);
        }
        if (expression instanceof Expr.Step step) {
            return step.type().isScalar() ? write(Lvalues.asAssignment(step)) : skipOrFail(step);
        }
        if (expression instanceof Expr.Choice choice
                && (choice.then().hasEffects() || choice.otherwise().hasEffects())) {
            return compiler.choose(choice.condition(), of(choice.then()), of(choice.otherwise()));
        }
        if (expression instanceof Expr.Binary binary
                && binary.operator().isLogical()
                && binary.right().hasEffects()) {
            Code right = of(binary.right());
            return binary.operator() == Operator.AND
                    ? compiler.choose(binary.left(), right, Code.NOTHING)
                    : compiler.choose(binary.left(), Code.NOTHING, right);
        }
        return all(expression.operands());
    }

    Code all(List<Expr> expressions) {
        return Code.sequence(expressions.stream().map(this::of).toList());
    }

    private Code skipOrFail(Expr write) {
        return isForeign(write.operands().get(0)) ? all(write.operands()) : compiler.value(write);
    }

    private Code write(Expr.Assign assign) {
        Expr target = assign.target();
        if (isForeign(target) || target.type().size() < 0) {
            return skipOrFail(assign);
        }
        if (assign.operator() == null && target instanceof Expr.Read read) {
            return initialise(read.variable(), new Initial.Value(assign.value()), false, assign.place());
        }
        return isHosts(target) || Lvalues.isHardware(target) ? writeToHost(assign) : compiler.value(assign);
    }

    /**
     * Returns whether an object lies in the host's memory and not in the simulator's, or has a type that Tactus does
     * not know. A write to it is skipped. This is safe because any later read of that object fails.
     */
    private boolean isForeign(Expr written) {
        Expr object = Lvalues.meant(written);
        if (object instanceof Expr.Member
                || object instanceof Expr.Index index && !index.array().type().isPointer()) {
            return isForeign(object.operands().get(0));
        }
        return object instanceof Expr.Host name && !compiler.machine.linker.holds(name)
                || object instanceof Expr.Read && object.type().size() < 0;
    }

    private static boolean isHosts(Expr object) {
        return object instanceof Expr.Host
                || object instanceof Expr.Expanded
                || Lvalues.ownerOf(object) != null && isHosts(Lvalues.ownerOf(object))
                || object instanceof Expr.Index index && index.array() instanceof Expr.Expanded;
    }

    /** Compiles a write to an object or a macro of host C. If the write cannot be done, its target becomes unknown. */
    private Code writeToHost(Expr.Assign assign) {
        long[] value = {0};
        Code operand = compiler.checking(() -> compiler.value(assign.value()));
        Code evaluate = compiler.calls.attempt(assign.value(), () -> {
            value[0] = operand.run();
            return 0;
        });
        Code address = compiler.checking(() -> compiler.objects.addressForAccess(assign.target()));
        Code store = compiler.objects.assign(assign, () -> value[0], address, true);
        Expr rest = new Expr.Step(assign.target(), Operator.ADD, assign.type(), true, assign.place());
        Code complete = compiler.calls.attempt(rest, store);
        Code fail = compiler.calls.attempt(rest, ExpressionCompiler.failing(ExpressionCompiler.lackOf(assign.value())));
        return () -> evaluate.run() == 1 ? complete.run() : fail.run();
    }

    public Code declare(Stmt.Declare declare) {
        Variable variable = declare.variable();
        return variable.type().size() < 0
                ? all(declare.expressions())
                : initialise(variable, declare.value(), true, declare.place());
    }

    /**
     * Compiles a store to a whole variable. A value from host C is not needed if no agent reads the variable; if the
     * simulator lacks that value, the variable becomes unknown. Whether an agent reads the variable is known only once
     * all code is compiled, so the test is made at run time.
     */
    private Code initialise(Variable variable, Initial value, boolean declares, Place place) {
        Block block = compiler.memory.blockOf(variable);
        Code store = declares
                ? compiler.objects.initialise(block.address(), variable.type(), value, place)
                : compiler.objects.assign(variable, value.expressions().get(0), place);
        if (value.expressions().stream().noneMatch(each -> each.contains(EffectCompiler::isFromHost))) {
            return store;
        }
        Unknowns unknowns = compiler.machine.unknowns;
        String because = "the simulator could not work it out at " + Faults.shortly(place);
        if (value.expressions().stream().anyMatch(this::isNeverKnown)) {
            Code effectsOnly = all(value.expressions());
            return () -> {
                if (unknowns.isObserved(variable)) {
                    return store.run();
                }
                block.setUnknown(because);
                return effectsOnly.run();
            };
        }
        List<Consumer<Unavailable>> onLack = value.expressions().stream()
                .map(each -> compiler.calls.abandoning(each, place))
                .toList();
        return () -> {
            try {
                return store.run();
            } catch (Unavailable lack) {
                if (unknowns.isObserved(variable)) {
                    throw lack;
                }
                onLack.forEach(each -> each.accept(lack));
                block.setUnknown(because + (lack.why.isEmpty() ? "" : "; " + lack.why));
                return 0;
            }
        };
    }

    private static boolean isFromHost(Expr expression) {
        return expression instanceof Expr.Host
                || expression instanceof Expr.Call
                || expression instanceof Expr.Expanded;
    }

    /** Returns whether every evaluation of an expression needs a name that the simulator lacks. */
    private boolean isNeverKnown(Expr written) {
        Expr expression = Lvalues.meant(written);
        if (expression.type().isOpaque()) {
            return true;
        }
        if (expression instanceof Expr.Call call) {
            Callee callee = compiler.machine.linker.calleeOf(call);
            return callee != null && !callee.canRun();
        }
        if (expression instanceof Expr.Host name) {
            return name.type().isScalar() && isForeign(name);
        }
        boolean isStrict = expression instanceof Expr.Unary
                || expression instanceof Expr.Convert
                || expression instanceof Expr.Binary binary
                        && !binary.operator().isLogical()
                        && binary.operator() != Operator.COMMA;
        return isStrict && expression.operands().stream().anyMatch(this::isNeverKnown);
    }
}
