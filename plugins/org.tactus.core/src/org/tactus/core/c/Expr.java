package org.tactus.core.c;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.HostSymbol;
import org.tactus.core.psyc.Stmt;

/**
 * A typed C expression. Every implicit conversion of C appears here as a {@link Convert}, so that the simulator and the
 * generator need no typing rules of their own.
 */
public sealed interface Expr {
    CType type();

    Place place();

    /** Calls the method of the visitor that takes this kind of expression. */
    <T> T accept(ExprVisitor<T> visitor);

    default List<Expr> operands() {
        return List.of();
    }

    /** Visits this expression, and then every expression inside it. */
    default void walk(Consumer<Expr> visitor) {
        visitor.accept(this);
        operands().forEach(operand -> operand.walk(visitor));
    }

    default boolean contains(Predicate<Expr> test) {
        return test.test(this) || operands().stream().anyMatch(operand -> operand.contains(test));
    }

    /** Returns whether evaluating this expression may have a side effect. */
    default boolean hasEffects() {
        return Effects.mayHaveAny(this);
    }

    /** Returns the expression as the user wrote it, without the implicit conversions around it. */
    default Expr written() {
        return this instanceof Convert convert && !convert.explicit ? convert.operand.written() : this;
    }

    /** Returns the variable that this expression designates in whole or in part, or null if there is none. */
    default Variable root() {
        return Effects.rootOf(this);
    }

    /**
     * A number, a character or a standard constant, with its C spelling. The spelling of a computed constant is null.
     */
    record Constant(CType type, long bits, String spelling, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** A string literal. Each char of {@code bytes} is one byte, and the terminating zero is left out. */
    record Text(String bytes, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public CType type() {
            return new CType.Array(IntegerType.CHAR, bytes.length() + 1L);
        }
    }

    /** A constant of an enum. */
    record EnumValue(EnumType.Constant constant, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public CType type() {
            return IntegerType.INT;
        }
    }

    /**
     * A use of a variable. {@code constant} is the value of a const scalar if that value is known, and otherwise null.
     */
    record Read(Variable variable, Expr constant, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public CType type() {
            return variable.type();
        }
    }

    /**
     * A name from the host C code. The user's parentheses are kept, because the name may be a macro or a cast's type.
     *
     * @param symbol null unless Tactus has read a declaration of the name in the C code, or a definition in PsyC
     */
    record Host(String name, CType type, boolean parenthesized, HostSymbol symbol, Place place) implements Expr {
        public Host(String name, CType type, boolean parenthesized, Place place) {
            this(name, type, parenthesized, null, place);
        }

        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** One of the unary operators +, -, ~ and !. */
    record Unary(char operator, Expr operand, CType type, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }
    }

    /** A binary operation. The operands are already converted to the type in which the operator computes. */
    record Binary(Operator operator, Expr left, Expr right, CType type, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Expr> operands() {
            return List.of(left, right);
        }
    }

    /**
     * An assignment. The operator and the type {@code computedIn} are null unless the assignment is compound, like +=.
     */
    record Assign(Expr target, Operator operator, CType computedIn, Expr value, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public CType type() {
            return Types.unqualified(target.type());
        }

        @Override
        public List<Expr> operands() {
            return List.of(target, value);
        }
    }

    /** An increment (++) or a decrement (--), which computes in a promoted type. */
    record Step(Expr target, Operator operator, CType computedIn, boolean prefix, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public CType type() {
            return Types.unqualified(target.type());
        }

        @Override
        public List<Expr> operands() {
            return List.of(target);
        }
    }

    /** The ?: operator. */
    record Choice(Expr condition, Expr then, Expr otherwise, CType type, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Expr> operands() {
            return List.of(condition, then, otherwise);
        }
    }

    /** A cast, or an implicit conversion such as the conversion of an array to a pointer. */
    record Convert(Expr operand, CType type, boolean explicit, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Expr> operands() {
            return List.of(operand);
        }
    }

    /** A call of a function of the host C code. */
    record Call(Expr callee, List<Expr> arguments, CType type, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Expr> operands() {
            return Stream.concat(Stream.of(callee), arguments.stream()).toList();
        }
    }

    /** A member access. The field is null for a host type. {@code p->m} is represented as a member of {@code *p}. */
    record Member(Expr owner, String name, StructType.Field field, CType type, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Expr> operands() {
            return List.of(owner);
        }
    }

    /** An element of an array, or an indexed pointer. {@code $[k]x} is element k of the latched samples. */
    record Index(Expr array, Expr index, CType type, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Expr> operands() {
            return List.of(array, index);
        }
    }

    /** The object that a pointer points to. */
    record Dereference(Expr pointer, CType type, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public List<Expr> operands() {
            return List.of(pointer);
        }
    }

    /** The & operator. */
    record Address(Expr object, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public CType type() {
            return new CType.Pointer(object.type());
        }

        @Override
        public List<Expr> operands() {
            return List.of(object);
        }
    }

    /** The size of a type, or of an expression that is not evaluated. The expression is null for the size of a type. */
    record SizeOf(CType measured, Expr unevaluated, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public CType type() {
            return StandardNames.SIZE_T;
        }
    }

    /** A compound literal, with the object that holds it. */
    record Literal(Variable object, Initial value, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public CType type() {
            return object.type();
        }

        @Override
        public List<Expr> operands() {
            return value.expressions();
        }
    }

    /**
     * A use of a macro or a constant of a host header in PsyC. The generated C keeps the use as it was written, because
     * a header may mean something else to another processor's compiler.
     *
     * @param use the use as it was written, in which the macro is a name of unknown type
     * @param meaning what the use means to the simulator and to the virtual-time port
     * @param certain whether the use has that meaning for every compiler, so that an analysis may rely on it
     * @param captured the variables that the macro's definition names by itself
     */
    record Expanded(Expr use, Expr meaning, boolean certain, List<Variable> captured, Place place) implements Expr {
        public Expanded(Expr use, Expr meaning, boolean certain, Place place) {
            this(use, meaning, certain, List.of(), place);
        }

        /** Returns an expression that keeps its parentheses in the generated C, since a macro may depend on them. */
        public static Expanded parenthesized(Expr inner, Place place) {
            return new Expanded(inner, inner, true, place);
        }

        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public CType type() {
            return meaning.type();
        }

        @Override
        public List<Expr> operands() {
            return use == meaning ? List.of(use) : List.of(use, meaning);
        }
    }

    /**
     * Statements that stand for an expression: GCC's {@code ({ ... })}, or a macro that expands to a statement. The
     * result is evaluated after the statements, and is null if the type is void.
     */
    record Statements(Stmt.Block block, Expr result, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public CType type() {
            return result == null ? CType.VOID : result.type();
        }

        @Override
        public List<Expr> operands() {
            List<Expr> all = new ArrayList<>();
            block.walk(statement -> all.addAll(statement.expressions()));
            if (result != null) {
                all.add(result);
            }
            return all;
        }
    }

    /** What an agent can do with a stream. */
    enum StreamOperation {
        PUSH,
        POP,
        AVAILABLE
    }

    /**
     * An operation on the named stream. The argument is the message for a push, the destination for a pop, and
     * otherwise null.
     */
    record StreamCall(StreamOperation operation, String stream, CType messageType, Expr argument, Place place)
            implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }

        @Override
        public CType type() {
            return operation == StreamOperation.PUSH ? CType.VOID : IntegerType.INT;
        }

        @Override
        public List<Expr> operands() {
            return argument == null ? List.of() : List.of(argument);
        }
    }
}
