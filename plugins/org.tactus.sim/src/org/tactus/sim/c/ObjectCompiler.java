package org.tactus.sim.c;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import org.tactus.core.c.CType;
import org.tactus.core.c.Cell;
import org.tactus.core.c.Expr;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Initial;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.Part;
import org.tactus.core.c.StructType;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;

/** Compiles the code that computes the addresses of C objects, and that reads and writes the objects. */
public final class ObjectCompiler {
    private final ExpressionCompiler compiler;
    private final Set<Variable> observed = new HashSet<>();

    ObjectCompiler(ExpressionCompiler compiler) {
        this.compiler = compiler;
    }

    /** Returns whether any simulated code, or the trace, can see the variable's value. */
    boolean isObserved(Variable variable) {
        return variable.storage() == Variable.Storage.DISPLAYED || observed.contains(variable);
    }

    Code value(Expr expression) {
        Place place = expression.place();
        if (expression instanceof Expr.Address address) {
            return address(address.object(), true);
        }
        if (expression instanceof Expr.Step step) {
            long one = step.computedIn().isFloating() ? FloatType.DOUBLE.bits(1) : 1;
            CType oneType = step.computedIn().isPointer() ? IntegerType.INT : step.computedIn();
            Expr operand = new Expr.Constant(oneType, one, null, place);
            return update(
                    new Expr.Assign(step.target(), step.operator(), step.computedIn(), operand, place), step.prefix());
        }
        if (expression instanceof Expr.Assign assign) {
            Expr target = assign.target();
            return assign.operator() == null
                    ? store(address(target), target.type(), fieldOf(target), compiler.value(assign.value()), place)
                    : update(assign, true);
        }
        Code address = address(expression);
        if (!expression.type().isScalar()) {
            return address;
        }
        Cell cell = cell(expression.type(), fieldOf(expression));
        if (expression instanceof Expr.Read read) {
            byte[] bytes = compiler.memory.bytesOf(read.variable());
            return () -> cell.read(bytes, 0);
        }
        long size = expression.type().size();
        return () -> {
            long at = address.run();
            return cell.read(compiler.memory.access(at, size, place), Memory.offsetOf(at));
        };
    }

    private static StructType.Field fieldOf(Expr object) {
        return object instanceof Expr.Member member ? member.field() : null;
    }

    private static Cell cell(CType type, StructType.Field field) {
        return field == null ? Cell.of(type) : Cell.of(field);
    }

    Code address(Expr object) {
        return address(object, false);
    }

    private Code address(Expr object, boolean mayBePastEnd) {
        if (object instanceof Expr.Host
                || object instanceof Expr.Call
                || object.type().size() < 0) {
            return compiler.needsHost(object);
        }
        if (object instanceof Expr.Read read) {
            observed.add(read.variable());
            long address = compiler.memory.addressOf(read.variable());
            return () -> address;
        }
        if (object instanceof Expr.Member member) {
            Code owner = address(member.owner());
            long offset = member.field().offset();
            return () -> owner.run() + offset;
        }
        if (object instanceof Expr.Index index) {
            return element(index, mayBePastEnd);
        }
        if (object instanceof Expr.Dereference dereference) {
            return compiler.value(dereference.pointer());
        }
        if (object instanceof Expr.Text || object instanceof Expr.Literal) {
            long address = compiler.memory.allocate(object.type().size(), object.place());
            Initial value = object instanceof Expr.Literal literal ? literal.value() : new Initial.Value(object);
            Code initialise = initialise(address, object.type(), value, object.place());
            return () -> {
                initialise.run();
                return address;
            };
        }
        return compiler.value(object);
    }

    private Code element(Expr.Index element, boolean mayBePastEnd) {
        Code index = compiler.value(element.index());
        long size = element.type().size();
        Place place = element.place();
        if (!(element.array().type().plain() instanceof CType.Array array)) {
            Code pointer = compiler.value(element.array());
            return () -> compiler.memory.move(pointer.run(), index.run(), size, place);
        }
        Code first = address(element.array());
        long last = array.length() - 1;
        long limit = mayBePastEnd ? last + 1 : last;
        boolean isHistory =
                element.array() instanceof Expr.Read read && read.variable().storage() == Variable.Storage.CONSULTED;
        return () -> {
            long start = first.run();
            long position = index.run();
            if (position < 0 || position > limit) {
                throw isHistory
                        ? compiler.faults.tooOld(place, element.array().root().name(), position, last)
                        : compiler.faults.undefined(
                                place, "index " + position + " is outside the elements 0 to " + last);
            }
            return start + position * size;
        };
    }

    /** Compiles a plain assignment to a whole variable, which does not count as reading the variable. */
    Code assign(Variable variable, Expr value, Place place) {
        long address = compiler.memory.addressOf(variable);
        return store(() -> address, variable.type(), null, compiler.value(value), place);
    }

    /** Compiles a store that yields the value of the assignment. The field is null unless the target is a member. */
    Code store(Code address, CType type, StructType.Field field, Code value, Place place) {
        Memory memory = compiler.memory;
        long size = type.size();
        Cell cell = type.isScalar() ? cell(type, field) : null;
        return () -> {
            long stored = value.run();
            long at = address.run();
            if (cell == null) {
                memory.copy(stored, at, size, place);
                return at;
            }
            cell.write(memory.access(at, size, place), Memory.offsetOf(at), stored);
            return cell.fitted(stored);
        };
    }

    private Code update(Expr.Assign assign, boolean yieldsNew) {
        Code operand = compiler.value(assign.value());
        if (assign.value().type().isOpaque()) {
            return operand;
        }
        Place place = assign.place();
        CType type = assign.target().type();
        Code address = address(assign.target());
        Cell cell = cell(type, fieldOf(assign.target()));
        long size = type.size();
        LongUnaryOperator widen = compiler.operations.conversion(type, assign.computedIn(), place);
        LongBinaryOperator operator = compiler.operations.binary(
                assign.operator(), assign.computedIn(), assign.value().type(), place);
        LongUnaryOperator narrow = compiler.operations.conversion(assign.computedIn(), type, place);
        return () -> {
            long right = operand.run();
            long at = address.run();
            byte[] bytes = compiler.memory.access(at, size, place);
            long old = cell.read(bytes, Memory.offsetOf(at));
            long updated = cell.fitted(narrow.applyAsLong(operator.applyAsLong(widen.applyAsLong(old), right)));
            cell.write(bytes, Memory.offsetOf(at), updated);
            return yieldsNew ? updated : old;
        };
    }

    /** Returns code that gives a whole object its initial value. */
    public Code initialise(long address, CType type, Initial value, Place place) {
        byte[] bytes = compiler.memory.access(address, 0, place);
        List<Code> steps = new ArrayList<>();
        if (!(value instanceof Initial.Value) || type.isArray()) {
            steps.add(() -> {
                Arrays.fill(bytes, (byte) 0);
                return 0;
            });
        }
        addParts(address, Part.whole("", type), value, steps, place);
        return Code.sequence(steps);
    }

    private void addParts(long object, Part part, Initial value, List<Code> steps, Place place) {
        if (value instanceof Initial.Parts parts) {
            for (Initial.Part inner : parts.parts()) {
                Part selected = part.type().plain() instanceof StructType struct
                        ? part.member(struct.fields().get((int) inner.index()))
                        : part.element(inner.index());
                addParts(object, selected, inner.value(), steps, place);
            }
        } else if (value.expressions().get(0) instanceof Expr.Text text) {
            byte[] characters = text.bytes().getBytes(StandardCharsets.ISO_8859_1);
            byte[] bytes = compiler.memory.access(object, 0, place);
            steps.add(() -> {
                System.arraycopy(characters, 0, bytes, part.offset(), characters.length);
                return 0;
            });
        } else {
            long address = object + part.offset();
            steps.add(store(
                    () -> address,
                    part.type(),
                    part.field(),
                    compiler.value(value.expressions().get(0)),
                    place));
        }
    }
}
