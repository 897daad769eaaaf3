package org.tactus.core.c;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Place;

/**
 * A typed C expression. Every conversion that C makes silently stands here as a {@link Convert}, so that the simulator
 * and the generator need no typing rules of their own.
 */
public sealed interface Expr {
    CType type();

    Place place();

    /** Calls the method of the visitor that takes this kind of expression. */
    <T> T accept(ExprVisitor<T> visitor);

    default List<Expr> operands() {
        return List.of();
    }

    /** Visits this expression, then all inside it. */
    default void walk(Consumer<Expr> visitor) {
        visitor.accept(this);
        operands().forEach(operand -> operand.walk(visitor));
    }

    default boolean contains(Predicate<Expr> test) {
        return test.test(this) || operands().stream().anyMatch(operand -> operand.contains(test));
    }

    /** Whether evaluating it may change anything. */
    default boolean hasEffects() {
        return contains(each -> each instanceof Assign
                || each instanceof Step
                || each instanceof Call
                || each instanceof StreamCall call && call.operation != StreamOperation.AVAILABLE);
    }

    /** The expression as the user wrote it, without the silent conversions around it. */
    default Expr written() {
        return this instanceof Convert convert && !convert.explicit ? convert.operand.written() : this;
    }

    /** The variable that this expression designates, or that it designates a part of; else null. */
    default Variable root() {
        if (this instanceof Member member) {
            return member.owner.root();
        }
        if (this instanceof Index index && index.array.type().isArray()) {
            return index.array.root();
        }
        return this instanceof Read read ? read.variable : null;
    }

    /** A number, a character or a standard constant, with its C spelling; a computed one has null. */
    record Constant(CType type, long bits, String spelling, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** A string literal. Each char of the value is one byte; the closing zero is not among them. */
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

    /** A variable. For a const scalar, {@code constant} is its value when that is known; else it is null. */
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

    /** A name of the host C code. It keeps the user's parentheses, since it may be a type in a cast or a macro. */
    record Host(String name, CType type, boolean parenthesized, Place place) implements Expr {
        @Override
        public <T> T accept(ExprVisitor<T> visitor) {
            return visitor.visit(this);
        }
    }

    /** One of + - ~ and !. */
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

    /** A binary operator, with operands converted to the type it works in. */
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

    /** An assignment. A compound one has an operator and the type that it computes in; a plain one has neither. */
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

    /** ++ or --, which computes in a promoted type. */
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

    /** A cast, or a silent conversion, such as that of an array to a pointer. */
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

    /** A call of host C. */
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

    /** A member. The field is null in a host type; {@code p->m} is the member of {@code *p}. */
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

    /** An element of an array, or at a distance from a pointer. {@code $[k]x} is element k of the latched samples. */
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

    /** What a pointer points to. */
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

    /** The size of a type, or of an expression that is not evaluated; the expression is null for a type. */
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

    /** What an agent can do with a stream. */
    enum StreamOperation {
        PUSH,
        POP,
        AVAILABLE
    }

    /** An operation on the stream of that name. Its argument is the message, where to pop to, or null. */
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
