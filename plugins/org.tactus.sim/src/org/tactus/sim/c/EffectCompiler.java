package org.tactus.sim.c;

import java.util.ArrayList;
import java.util.List;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Operator;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Stmt;

/** Compiles expressions whose value is not needed. In such an expression, a call to host C does nothing. */
public final class EffectCompiler {
    private final ExpressionCompiler compiler;

    EffectCompiler(ExpressionCompiler compiler) {
        this.compiler = compiler;
    }

    public Code of(Expr expression) {
        if (expression instanceof Expr.Call call) {
            return call(call);
        }
        if (expression instanceof Expr.StreamCall call) {
            return compiler.streamCall(call);
        }
        if (expression instanceof Expr.Assign || expression instanceof Expr.Step) {
            return write(expression);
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

    private Code all(List<Expr> expressions) {
        return Code.sequence(expressions.stream().map(this::of).toList());
    }

    private Code call(Expr.Call call) {
        List<Code> steps = new ArrayList<>(List.of(all(call.operands())));
        for (Expr argument : call.arguments()) {
            Variable exposed = writableThrough(argument);
            if (exposed != null) {
                String callee = call.callee().place().text();
                steps.add(() -> {
                    if (compiler.objects.isObserved(exposed)) {
                        compiler.faults.skippedWrite(argument.place(), callee);
                    }
                    return 0;
                });
            }
        }
        return Code.sequence(steps);
    }

    /** Returns the variable that host C could change through an argument, or null. */
    private static Variable writableThrough(Expr argument) {
        if (!argument.type().isPointer() || Types.target(argument.type()).isConst()) {
            return null;
        }
        Expr pointer = argument;
        while (pointer instanceof Expr.Convert convert) {
            pointer = convert.operand();
        }
        return pointer instanceof Expr.Address address ? address.object().root() : pointer.root();
    }

    /**
     * Compiles an assignment or a step. A write to the host's memory, or to an object of a host type, is skipped. This
     * is safe because any later read of that object fails.
     */
    private Code write(Expr expression) {
        Expr target = expression.operands().get(0);
        if (isHosts(target)) {
            return all(expression.operands());
        }
        if (expression instanceof Expr.Assign assign && assign.operator() == null && target instanceof Expr.Read read) {
            return initialise(read.variable(), new Initial.Value(assign.value()), false, assign.place());
        }
        return compiler.value(expression);
    }

    private static boolean isHosts(Expr object) {
        if (object instanceof Expr.Member
                || object instanceof Expr.Index index && !index.array().type().isPointer()) {
            return isHosts(object.operands().get(0));
        }
        return object instanceof Expr.Host
                || object instanceof Expr.Read && object.type().size() < 0;
    }

    public Code declare(Stmt.Declare declare) {
        Variable variable = declare.variable();
        return variable.type().size() < 0
                ? all(declare.expressions())
                : initialise(variable, declare.value(), true, declare.place());
    }

    /**
     * Compiles a store to a whole variable. A value from host C is not needed if nothing reads the variable. Whether
     * anything reads the variable is known only once all code is compiled, so the test is made at run time.
     */
    private Code initialise(Variable variable, Initial value, boolean declares, Place place) {
        Code store = declares
                ? compiler.objects.initialise(compiler.memory.addressOf(variable), variable.type(), value, place)
                : compiler.objects.assign(variable, value.expressions().get(0), place);
        if (value.expressions().stream().noneMatch(each -> each.contains(Expr.Host.class::isInstance))) {
            return store;
        }
        Code effectsOnly = all(value.expressions());
        return () -> compiler.objects.isObserved(variable) ? store.run() : effectsOnly.run();
    }
}
