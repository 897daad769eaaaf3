package org.tactus.core.c;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;

/**
 * Evaluates as much of an expression as is known before the program runs. A folding that follows variables also records
 * the values that the expression assigns to those variables.
 */
public final class Folding {
    private final Predicate<Variable> followed;
    private final Evaluator evaluator = new Evaluator();
    private Map<Variable, Long> known;
    private boolean assumesHost;

    /**
     * Creates a folding that follows some scalar variables, starting from their known values. Nothing may change those
     * variables through a pointer.
     */
    public Folding(Predicate<Variable> followed, Map<Variable, Long> known) {
        this.followed = followed;
        this.known = known;
    }

    /** Returns the value of a constant expression. An expression with a side effect is not constant. */
    public static OptionalLong constant(Expr expression) {
        Long value = new Folding(variable -> false, Map.of()).evaluate(expression);
        return value == null || expression.hasEffects() ? OptionalLong.empty() : OptionalLong.of(value);
    }

    /**
     * Returns the value that a constant expression has in the simulator. Unlike {@link #constant}, this takes each host
     * macro to mean what it means to the virtual-time port.
     */
    public static OptionalLong simulated(Expr expression) {
        Folding folding = new Folding(variable -> false, Map.of());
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
            Long value = expression.accept(evaluator);
            return expression.type().isArithmetic() ? value : null;
        } catch (UndefinedOperation e) {
            known = Map.of();
            return null;
        }
    }

    /** Records a variable's new value. Null means that the value is no longer known. */
    public void assign(Variable variable, Long value) {
        if (followed.test(variable) && !Objects.equals(known.get(variable), value)) {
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
        public Long visit(Expr.Host expression) {
            return unknown(expression);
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
        public Long visit(Expr.Call expression) {
            return unknown(expression);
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
            return size.measured().size() < 0
                    ? null
                    : Long.valueOf(size.measured().size());
        }

        @Override
        public Long visit(Expr.Literal expression) {
            return unknown(expression);
        }

        @Override
        public Long visit(Expr.Expanded macro) {
            if (macro.certain() || assumesHost) {
                return evaluate(macro.meaning());
            }
            return unknown(macro.use());
        }

        @Override
        public Long visit(Expr.Statements statements) {
            statements.walk(each -> {
                if (each instanceof Expr.Assign || each instanceof Expr.Step) {
                    Optional.ofNullable(each.operands().get(0).root()).ifPresent(target -> assign(target, null));
                }
            });
            return null;
        }

        @Override
        public Long visit(Expr.StreamCall expression) {
            return unknown(expression);
        }
    }

    /** Returns null for an unknown value, but still evaluates the operands to record their assignments. */
    private Long unknown(Expr expression) {
        expression.operands().forEach(this::evaluate);
        return null;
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
        if (target instanceof Expr.Read read) {
            assign(read.variable(), value);
            return value;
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
