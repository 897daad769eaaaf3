package org.tactus.core.c;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * Evaluates as much of an expression as is known before the program runs. A folding that follows variables also records
 * the values that the expression assigns to those variables.
 */
public final class Folding {
    private final Assumptions assumptions;
    private final Evaluator evaluator = new Evaluator();
    private Map<Variable, Long> known;
    private boolean assumesHost;
    /** How often the exposed variables were forgotten. */
    private int forgettings;

    /**
     * What a folding takes for granted.
     *
     * @param followed the scalar variables whose values are recorded; no pointer in the program's text leads to them
     * @param exposed the followed variables that opaque C can reach, and that any call or store through a pointer may
     *     therefore change
     * @param readsMacros false to take each host macro for a function, which changes no followed variable
     */
    public record Assumptions(Set<Variable> followed, Set<Variable> exposed, boolean readsMacros) {
        private static final Assumptions NO_VARIABLES = new Assumptions(Set.of(), Set.of(), true);
    }

    /** Creates a folding that starts from the known values of some followed variables. */
    public Folding(Assumptions assumptions, Map<Variable, Long> known) {
        this.assumptions = assumptions;
        this.known = known;
    }

    /**
     * Returns the value that a constant expression has for every compiler. An expression with a side effect is not
     * constant, and neither is one that rests on the size of a host type.
     */
    public static OptionalLong constant(Expr expression) {
        Long value = new Folding(Assumptions.NO_VARIABLES, Map.of()).evaluate(expression);
        return value == null || expression.hasEffects() ? OptionalLong.empty() : OptionalLong.of(value);
    }

    /**
     * Returns the value that a constant expression has in the simulator. Unlike {@link #constant}, this takes each host
     * macro and type to mean what it means to the virtual-time port.
     */
    public static OptionalLong simulated(Expr expression) {
        Folding folding = new Folding(Assumptions.NO_VARIABLES, Map.of());
        folding.assumesHost = true;
        Long value = folding.evaluate(expression);
        return value == null || changesSomething(expression) ? OptionalLong.empty() : OptionalLong.of(value);
    }

    private static boolean changesSomething(Expr expression) {
        if (expression instanceof Expr.Expanded macro) {
            return changesSomething(macro.meaning());
        }
        boolean isPure = expression instanceof Expr.Unary
                || expression instanceof Expr.Binary
                || expression instanceof Expr.Choice
                || expression instanceof Expr.Convert;
        return isPure ? expression.operands().stream().anyMatch(Folding::changesSomething) : expression.hasEffects();
    }

    public Map<Variable, Long> known() {
        return known;
    }

    /** Returns whether a condition holds, or null when the condition's value is not known. */
    public Boolean test(Expr condition) {
        Long value = evaluate(condition);
        return value == null
                ? null
                : Boolean.valueOf(Arithmetic.isTrue(condition.type().asArithmetic(), value));
    }

    /** Returns the value of an expression, or null when the value is not known or not arithmetic. */
    public Long evaluate(Expr expression) {
        try {
            int before = forgettings;
            Long value = expression.accept(evaluator);
            if (forgettings != before && !Effects.isSequenced(expression)) {
                // C may evaluate the operands in another order.
                forgetExposed();
                return null;
            }
            return expression.type().isArithmetic() && isSettled(expression.type()) ? value : null;
        } catch (UndefinedOperation e) {
            known = Map.of();
            return null;
        }
    }

    /** Returns whether this folding may rely on the size of a type. */
    private boolean isSettled(CType type) {
        return assumesHost || !Types.isFromHost(type);
    }

    private void forgetExposed() {
        assumptions.exposed.forEach(variable -> assign(variable, null));
        forgettings += assumptions.exposed.isEmpty() ? 0 : 1;
    }

    /** Records a variable's new value. Null means that the value is no longer known. */
    public void assign(Variable variable, Long value) {
        if (assumptions.followed.contains(variable) && !Objects.equals(known.get(variable), value)) {
            Map<Variable, Long> changed = new HashMap<>(known);
            changed.compute(variable, (key, old) -> value);
            known = changed;
        }
    }

    /** Returns the variables that have the same known value in both maps, with those values. */
    public static Map<Variable, Long> meet(Map<Variable, Long> a, Map<Variable, Long> b) {
        Map<Variable, Long> shared = new HashMap<>(a);
        shared.entrySet().retainAll(b.entrySet());
        return shared;
    }

    /** Computes the value of each kind of expression, or null when the value is not known. */
    private final class Evaluator implements ExprVisitor<Long> {
        @Override
        public Long visit(Expr.Constant constant) {
            return constant.bits();
        }

        @Override
        public Long visit(Expr.Text expression) {
            return unknown(expression);
        }

        @Override
        public Long visit(Expr.EnumValue value) {
            Expr hostValue = value.constant().hostValue();
            if (hostValue == null) {
                return value.constant().value();
            }
            return evaluate(hostValue);
        }

        @Override
        public Long visit(Expr.Read read) {
            return read.constant() != null ? evaluate(read.constant()) : known.get(read.variable());
        }

        @Override
        public Long visit(Expr.Host name) {
            return Effects.isOpaque(name) ? opaque(name) : null;
        }

        @Override
        public Long visit(Expr.Unary unary) {
            Long operand = evaluate(unary.operand());
            CType type = unary.operand().type().asArithmetic();
            return operand == null ? null : Long.valueOf(Arithmetic.unary(unary.operator(), type, operand));
        }

        @Override
        public Long visit(Expr.Binary binary) {
            return binary(binary);
        }

        @Override
        public Long visit(Expr.Assign assign) {
            Long old = evaluate(assign.target());
            return update(assign.target(), assign.operator(), assign.computedIn(), old, evaluate(assign.value()));
        }

        @Override
        public Long visit(Expr.Step step) {
            Long old = evaluate(step.target());
            Long one = convert(IntegerType.INT, step.computedIn(), 1L);
            Long updated = update(step.target(), step.operator(), step.computedIn(), old, one);
            return step.prefix() ? updated : old;
        }

        @Override
        public Long visit(Expr.Choice choice) {
            return choose(choice);
        }

        @Override
        public Long visit(Expr.Convert convert) {
            return convert(convert.operand().type(), convert.type(), evaluate(convert.operand()));
        }

        @Override
        public Long visit(Expr.Call call) {
            return opaque(call);
        }

        @Override
        public Long visit(Expr.Member expression) {
            return unknown(expression);
        }

        @Override
        public Long visit(Expr.Index expression) {
            return unknown(expression);
        }

        @Override
        public Long visit(Expr.Dereference expression) {
            return unknown(expression);
        }

        @Override
        public Long visit(Expr.Address expression) {
            return unknown(expression);
        }

        @Override
        public Long visit(Expr.SizeOf size) {
            boolean restsOnHost = !isSettled(size.measured())
                    || size.unevaluated() != null && size.unevaluated().contains(part -> !isMeasurable(part));
            return size.measured().size() < 0 || restsOnHost
                    ? null
                    : Long.valueOf(size.measured().size());
        }

        @Override
        public Long visit(Expr.Literal expression) {
            return unknown(expression);
        }

        @Override
        public Long visit(Expr.Expanded macro) {
            if (!assumptions.readsMacros) {
                return unknown(macro.use());
            }
            return macro.certain() || assumesHost ? evaluate(macro.meaning()) : forgetChanges(macro);
        }

        @Override
        public Long visit(Expr.Statements statements) {
            return forgetChanges(statements);
        }

        @Override
        public Long visit(Expr.StreamCall call) {
            return call.operation() == Expr.StreamOperation.POP ? opaque(call) : unknown(call);
        }
    }

    /** Returns null for an unknown value, but still evaluates the operands to record their assignments. */
    private Long unknown(Expr expression) {
        expression.operands().forEach(this::evaluate);
        return null;
    }

    /** Evaluates an expression that may also change the exposed variables. */
    private Long opaque(Expr expression) {
        unknown(expression);
        forgetExposed();
        return null;
    }

    /** Forgets whatever an expression may change, without following the expression's own control flow. */
    private Long forgetChanges(Expr expression) {
        expression.walk(each -> {
            if (each instanceof Expr.Assign || each instanceof Expr.Step) {
                Optional.ofNullable(each.operands().get(0).root()).ifPresent(target -> assign(target, null));
            }
        });
        forgetExposed();
        return null;
    }

    private boolean isMeasurable(Expr part) {
        return assumesHost || isSettled(part.type()) && !Effects.isOpaque(part);
    }

    private static Long convert(CType from, CType to, Long value) {
        if (value == null || !from.isArithmetic() || !to.isArithmetic()) {
            return null;
        }
        return Arithmetic.convert(from.asArithmetic(), to.asArithmetic(), value);
    }

    private static Long apply(Operator operator, CType type, Long left, Long right) {
        if (left == null || right == null || !type.isArithmetic()) {
            return null;
        }
        return Arithmetic.binary(operator, type.asArithmetic(), left, right);
    }

    private Long update(Expr target, Operator operator, CType computedIn, Long old, Long operand) {
        Long value = operand;
        if (operator != null) {
            Long result = apply(operator, computedIn, convert(target.type(), computedIn, old), operand);
            value = convert(computedIn, target.type(), result);
        }
        Expr object = target;
        while (object instanceof Expr.Expanded macro && macro.certain() && assumptions.readsMacros) {
            object = macro.meaning();
        }
        if (object instanceof Expr.Read read) {
            assign(read.variable(), value);
            return value;
        }
        if (object.root() == null) {
            forgetExposed();
        } else if (assumptions.readsMacros) {
            assign(object.root(), null);
        }
        return null;
    }

    private Long binary(Expr.Binary binary) {
        if (binary.operator().isLogical()) {
            return logical(binary);
        }
        Long left = evaluate(binary.left());
        Long right = evaluate(binary.right());
        if (binary.operator() == Operator.COMMA) {
            return right;
        }
        return apply(binary.operator(), binary.left().type(), left, right);
    }

    private Long logical(Expr.Binary binary) {
        Boolean deciding = binary.operator() == Operator.OR;
        Long decided = deciding ? 1L : 0L;
        Boolean left = test(binary.left());
        if (deciding.equals(left)) {
            return decided;
        }
        Map<Variable, Long> skipped = known;
        Boolean right = test(binary.right());
        if (left == null) {
            known = meet(skipped, known);
        }
        if (deciding.equals(right)) {
            return decided;
        }
        return left == null || right == null ? null : Long.valueOf(1 - decided);
    }

    private Long choose(Expr.Choice choice) {
        Boolean condition = test(choice.condition());
        if (condition != null) {
            return evaluate(condition ? choice.then() : choice.otherwise());
        }
        Map<Variable, Long> before = known;
        evaluate(choice.then());
        Map<Variable, Long> afterThen = known;
        known = before;
        evaluate(choice.otherwise());
        known = meet(afterThen, known);
        return null;
    }
}
