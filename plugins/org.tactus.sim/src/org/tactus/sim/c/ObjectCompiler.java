package org.tactus.sim.c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongBinaryOperator;
import java.util.function.LongUnaryOperator;
import org.tactus.core.c.CType;
import org.tactus.core.c.Cell;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Part;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.sim.c.Operands.Use;

/** Compiles the code of agents that computes the addresses of C objects, and that reads and writes the objects. */
public final class ObjectCompiler {
    private final ExpressionCompiler compiler;

    ObjectCompiler(ExpressionCompiler compiler) {
        this.compiler = compiler;
    }

    Code value(Expr expression) {
        if (expression instanceof Expr.Address address) {
            Code code = address(address.object(), true);
            Expr object = Lvalues.meant(address.object());
            boolean isNamed = object instanceof Expr.Read || object instanceof Expr.Host;
            return isNamed && object.type().isScalar() ? constant(compiler.memory.expose(code.run())) : code;
        }
        if (expression instanceof Expr.Step step) {
            return assign(Lvalues.asAssignment(step), step.prefix());
        }
        if (expression instanceof Expr.Assign assign) {
            return assign(assign, true);
        }
        if (!expression.type().isScalar()) {
            return address(expression);
        }
        Code address = addressForAccess(expression);
        Cell cell = Lvalues.cellOf(expression);
        if (expression instanceof Expr.Read read && !compiler.checksVariables) {
            byte[] bytes = compiler.memory.bytesOf(read.variable());
            return () -> cell.read(bytes, 0);
        }
        int size = cell.bytes();
        Memory memory = compiler.memory;
        Place place = expression.place();
        return () -> {
            long at = address.run();
            return cell.read(memory.readable(at, size, place), Memory.offsetOf(at));
        };
    }

    Code address(Expr object) {
        return address(object, false);
    }

    Code addressForAccess(Expr object) {
        return Lvalues.isHardware(object)
                ? ExpressionCompiler.failing(Memory.hardware(object.place()))
                : address(object);
    }

    private static Code constant(long value) {
        return () -> value;
    }

    private Code address(Expr object, boolean mayBePastEnd) {
        Linker linker = compiler.machine.linker;
        if (object instanceof Expr.Expanded macro) {
            return compiler.inMacro(() -> address(macro.meaning(), mayBePastEnd));
        }
        if (object instanceof Expr.Host name && name.type() != CType.UNKNOWN) {
            return constant(linker.addressOf(name));
        }
        if (object.type().size() < 0 && !Lvalues.isFunction(object.type()) && !isOpenPart(object)) {
            return compiler.needsHost(object);
        }
        if (object instanceof Expr.Read read) {
            if (!compiler.checksVariables) {
                compiler.machine.unknowns.observe(read.variable());
            }
            return constant(compiler.memory.blockOf(read.variable()).address());
        }
        if (object instanceof Expr.Member member) {
            long offset = member.field().offset();
            Code owner = address(member.owner(), mayBePastEnd && offset == 0);
            return () -> owner.run() + offset;
        }
        if (object instanceof Expr.Index index) {
            return element(index, mayBePastEnd);
        }
        if (object instanceof Expr.Dereference dereference) {
            return compiler.value(dereference.pointer());
        }
        if (object instanceof Expr.Text text) {
            return constant(linker.addressOf(text));
        }
        return object instanceof Expr.Literal literal ? literal(literal) : compiler.value(object);
    }

    /** Returns whether an object without a size still has a known address, as a flexible array has. */
    private static boolean isOpenPart(Expr object) {
        return object instanceof Expr.Member member
                        && member.field() != null
                        && member.owner().type().size() >= 0
                || object instanceof Expr.Dereference && object.type().isArray();
    }

    private Code literal(Expr.Literal literal) {
        if (compiler.isStatic) {
            return constant(compiler.machine.linker.addressOf(literal));
        }
        long address = compiler.memory.allocate(literal.type(), literal.place());
        Code initialise = initialise(address, literal.type(), literal.value(), literal.place());
        return () -> {
            initialise.run();
            return address;
        };
    }

    private Code element(Expr.Index element, boolean mayBePastEnd) {
        Expr array = element.array();
        boolean isArray = array.type().isArray();
        long size = element.type().size();
        Place place = element.place();
        Code[] both = isArray
                ? new Code[] {address(array, mayBePastEnd), compiler.value(element.index())}
                : compiler.unordered(List.of(Use.value(array), Use.value(element.index())), place);
        Code first = both[0];
        Code index = both[1];
        long length = isArray ? Lvalues.checkedLength(array) : -1;
        if (length < 0) {
            LongBinaryOperator move = (isArray ? compiler.machine.operations : compiler.operations).move(size, place);
            return () -> move.applyAsLong(first.run(), index.run());
        }
        long limit = mayBePastEnd ? length : length - 1;
        boolean isHistory = array instanceof Expr.Read read && read.variable().storage() == Variable.Storage.CONSULTED;
        return () -> {
            long start = first.run();
            long position = index.run();
            if (position < 0 || position > limit) {
                throw isHistory
                        ? compiler.faults.tooOld(place, array.root().name(), position, length - 1)
                        : compiler.faults.outside(place, position, length);
            }
            return start + position * size;
        };
    }

    /** Compiles a plain assignment to a whole variable, which does not count as reading the variable. */
    Code assign(Variable variable, Expr value, Place place) {
        CType type = variable.type();
        Code address = constant(compiler.memory.blockOf(variable).address());
        return store(address, type, type.isScalar() ? Cell.of(type) : null, compiler.value(value), place);
    }

    private Code assign(Expr.Assign assign, boolean yieldsNew) {
        Code[] both =
                compiler.unordered(List.of(Use.value(assign.value()), Use.address(assign.target())), assign.place());
        return assign(assign, both[0], both[1], yieldsNew);
    }

    /** Compiles an assignment whose operands are compiled already. */
    Code assign(Expr.Assign assign, Code operand, Code address, boolean yieldsNew) {
        Place place = assign.place();
        CType type = assign.target().type();
        if (assign.operator() == null) {
            return store(address, type, type.isScalar() ? Lvalues.cellOf(assign.target()) : null, operand, place);
        }
        if (assign.value().type().isOpaque()) {
            return operand;
        }
        Cell cell = Lvalues.cellOf(assign.target());
        int size = cell.bytes();
        Memory memory = compiler.memory;
        LongUnaryOperator widen = compiler.operations.conversion(type, assign.computedIn(), place);
        LongBinaryOperator operator = compiler.operations.binary(
                assign.operator(), assign.computedIn(), assign.value().type(), place);
        LongUnaryOperator narrow = compiler.operations.conversion(assign.computedIn(), type, place);
        return () -> {
            long right = operand.run();
            long at = address.run();
            long old = cell.read(memory.readable(at, size, place), Memory.offsetOf(at));
            long updated = cell.fitted(narrow.applyAsLong(operator.applyAsLong(widen.applyAsLong(old), right)));
            cell.write(memory.writable(at, size, place), Memory.offsetOf(at), updated);
            return yieldsNew ? updated : old;
        };
    }

    /** Compiles a store that yields the value of the assignment. The cell is null unless the type is scalar. */
    Code store(Code address, CType type, Cell cell, Code value, Place place) {
        Memory memory = compiler.memory;
        int size = cell == null ? (int) type.size() : cell.bytes();
        return () -> {
            long stored = value.run();
            long at = address.run();
            if (cell == null) {
                memory.copy(stored, at, size, place);
                return at;
            }
            cell.write(memory.writable(at, size, place), Memory.offsetOf(at), stored);
            return cell.fitted(stored);
        };
    }

    /** Returns code that gives a whole object its initial value. */
    public Code initialise(long address, CType type, Initial value, Place place) {
        Block block = compiler.memory.find(address);
        List<Code> steps = new ArrayList<>();
        boolean clears = !(value instanceof Initial.Value) || type.isArray();
        boolean protects = type.isConst() && block.variable != null;
        if (clears || protects) {
            steps.add(() -> {
                block.renew();
                Arrays.fill(block.bytes, 0, clears ? block.bytes.length : 0, (byte) 0);
                return 0;
            });
        }
        Lvalues.forEachLeaf(Part.whole("", type), value, (part, leaf) -> steps.add(leaf(block, part, leaf, place)));
        if (protects) {
            steps.add(() -> {
                block.setConstant(true);
                return 0;
            });
        }
        return Code.sequence(steps);
    }

    private Code leaf(Block block, Part part, Expr leaf, Place place) {
        if (part.type().isArray() && Lvalues.meant(leaf) instanceof Expr.Text text) {
            return () -> {
                Lvalues.writeText(text, part, block.bytes);
                return 0;
            };
        }
        Cell cell = part.type().isScalar() ? part.cell() : null;
        return store(constant(block.address() + part.offset()), part.type(), cell, compiler.value(leaf), place);
    }
}
