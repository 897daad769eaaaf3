package org.tactus.psyc.host;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Initial;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Operator;
import org.tactus.core.c.StandardNames;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.HostSymbol;
import org.tactus.core.psyc.Stmt;
import org.tactus.psyc.preprocessor.CToken;
import org.tactus.psyc.typing.CallTyping;

/**
 * Lowers variable-length arrays to pointers and arithmetic on bytes, so that no later pass meets them. An expression
 * that designates such an array is the pointer to its first element.
 */
final class VariableArrays {
    private static final CType BYTES = new CType.Pointer(IntegerType.CHAR);
    private static final CType.Function ALLOCA =
            new CType.Function(new CType.Pointer(CType.VOID), List.of(IntegerType.UNSIGNED_LONG), false, true);

    private final Reading reading;
    private final Map<Expr, CType> designated = new IdentityHashMap<>();

    /** Receives the statements that fix the lengths. It is null where no length may vary. */
    private List<Stmt> lengths;

    private boolean inPrototype;

    VariableArrays(Reading reading) {
        this.reading = reading;
    }

    static boolean isVariable(CType type) {
        return type.plain() instanceof CType.Array array
                && (array.length() < 0 && array.hostLength() != null || isVariable(array.element()));
    }

    /** Reads declarators whose lengths may vary. The statements that fix the lengths are added to a list. */
    <T> T fixingLengths(List<Stmt> statements, Supplier<T> declarators) {
        return within(statements, false, declarators);
    }

    /** Reads the parameters of a function type, in which a length that varies counts as left out. */
    <T> T inPrototype(Supplier<T> parameters) {
        return within(null, true, parameters);
    }

    private <T> T within(List<Stmt> statements, boolean prototype, Supplier<T> part) {
        List<Stmt> lengthsBefore = lengths;
        boolean prototypeBefore = inPrototype;
        lengths = statements;
        inPrototype = prototype;
        try {
            return part.get();
        } finally {
            lengths = lengthsBefore;
            inPrototype = prototypeBefore;
        }
    }

    /** Returns the type of an array whose length is no constant. */
    CType of(CType element, Expr length) {
        if (inPrototype) {
            return new CType.Array(element, -1);
        }
        Place place = length.place();
        if (lengths == null) {
            throw new UnreadableC(place, "Tactus cannot compute the length of an array in it");
        }
        Variable fixed = new Variable("length", StandardNames.SIZE_T, Variable.Storage.AUTOMATIC, place);
        lengths.add(new Stmt.Declare(fixed, new Initial.Value(reading.typing.assigned(length, fixed.type())), place));
        return new CType.Array(element, -1, new Expr.Read(fixed, null, place));
    }

    /** Declares a local array in the current scope, and returns the statement that makes room for it. */
    Stmt declare(CToken name, CType type) {
        Place place = name.place();
        Variable start = new Variable(name.text(), Types.decayed(type), Variable.Storage.AUTOMATIC, place);
        HostSymbol alloca = new HostSymbol("__builtin_alloca", ALLOCA, true, place);
        Expr room = new CallTyping(reading)
                .call(new Expr.Host(alloca.name(), ALLOCA, false, alloca, place), List.of(sizeOf(type, place)), place);
        reading.scope.names.put(name.text(), new Entity.Value(use -> at(new Expr.Read(start, null, use), type, use)));
        return new Stmt.Declare(start, new Initial.Value(reading.typing.assigned(room, start.type())), place);
    }

    private Expr at(Expr pointer, CType array, Place place) {
        Expr first = new Expr.Convert(pointer, Types.decayed(array), true, place);
        designated.put(first, array);
        return first;
    }

    /** Returns the type that C gives an expression. */
    CType typeOf(Expr expression) {
        return designated.getOrDefault(expression, expression.type());
    }

    Expr sizeOf(CType type, Place place) {
        if (!isVariable(type)) {
            return new Expr.Constant(StandardNames.SIZE_T, reading.sizeOf(type, place), null, place);
        }
        CType.Array array = (CType.Array) type.plain();
        Expr length = array.length() < 0
                ? array.hostLength()
                : new Expr.Constant(StandardNames.SIZE_T, array.length(), null, place);
        if (length == null) {
            throw reading.opaque(type, place);
        }
        return reading.typing.binary(Operator.MULTIPLY, length, sizeOf(array.element(), place), place);
    }

    private static boolean stepsVariably(Expr pointer) {
        return pointer.type().isPointer() && isVariable(Types.target(pointer.type()));
    }

    /** Gives up unless an operand that is a pointer moves in steps of a known size. */
    void requireFixedStep(Expr operand) {
        if (operand.type().isPointer() || operand.type().isArray()) {
            CType target = Types.target(operand.type());
            if (!target.isVoid()) {
                reading.sizeOf(target, operand.place());
            }
        }
    }

    Expr binary(Operator operator, Expr left, Expr right, Place place) {
        if (operator != Operator.ADD && operator != Operator.SUBTRACT
                || left.type().isInteger() && right.type().isInteger()) {
            return reading.wideFields.binary(operator, left, right, place);
        }
        if (stepsVariably(left) && right.type().isInteger()) {
            Expr size = reading.typing.cast(sizeOf(Types.target(left.type()), place), IntegerType.LONG, place);
            Expr bytes = reading.typing.binary(Operator.MULTIPLY, right, size, place);
            Expr moved = reading.typing.binary(operator, reading.typing.cast(left, BYTES, place), bytes, place);
            return reading.typing.cast(moved, left.type(), place);
        }
        requireFixedStep(left);
        requireFixedStep(right);
        return reading.typing.binary(operator, left, right, place);
    }

    Expr index(Expr array, Expr index, Place place) {
        if (stepsVariably(array)) {
            return dereference(binary(Operator.ADD, array, index, place), place);
        }
        requireFixedStep(array);
        requireFixedStep(index);
        return reading.objects.index(array, index, place);
    }

    Expr dereference(Expr pointer, Place place) {
        return stepsVariably(pointer)
                ? at(pointer, Types.target(pointer.type()), place)
                : reading.objects.dereference(pointer, place);
    }

    Expr address(Expr object, Place place) {
        return designated.containsKey(object)
                ? reading.typing.cast(object, new CType.Pointer(typeOf(object)), place)
                : reading.objects.address(object, place);
    }
}
