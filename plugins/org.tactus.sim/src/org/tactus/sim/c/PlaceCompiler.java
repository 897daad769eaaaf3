package org.tactus.sim.c;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalLong;
import java.util.function.Supplier;
import org.tactus.core.c.CType;
import org.tactus.core.c.Cell;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Part;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.sim.c.Operands.Use;
import org.tactus.sim.c.bytecode.Assembler;
import org.tactus.sim.c.bytecode.Operand;
import org.tactus.sim.c.bytecode.Operand.Register;

/** Compiles the code of a function that locates objects, and that reads, writes and initialises them. */
final class PlaceCompiler {
    /** The bytes that are copied or cleared in the time of one instruction. */
    private static final int BYTES_PER_INSTRUCTION = 16;

    private final FunctionCompiler function;
    private final Machine machine;
    private final Memory memory;
    private final Assembler code;
    private final Frame frame;

    /** An address, as a pointer and a fixed distance from it. */
    private record Location(Operand base, long offset) {}

    PlaceCompiler(FunctionCompiler function) {
        this.function = function;
        machine = function.machine;
        memory = machine.memory;
        code = function.code;
        frame = function.frame;
    }

    /** Returns the register in which an object lives, or null if it lives in memory. */
    private Register registerOf(Expr object) {
        return Lvalues.meant(object) instanceof Expr.Read read && !frame.isInMemory(read.variable())
                ? frame.registerOf(read.variable())
                : null;
    }

    Operand load(Expr object) {
        if (registerOf(object) != null) {
            return frame.read(object.root(), object.place());
        }
        return object.type().isScalar() ? read(locateForAccess(object), object) : pointer(locate(object, false));
    }

    private Operand read(Location at, Expr scalar) {
        return code.apply(Accesses.load(memory, Lvalues.cellOf(scalar), at.offset, scalar.place()), at.base);
    }

    Operand addressOf(Expr object) {
        Operand address = pointer(locate(object, true));
        if (address instanceof Operand.Constant constant) {
            memory.expose(constant.value());
        }
        return address;
    }

    private Operand pointer(Location at) {
        if (at.offset == 0) {
            return at.base;
        }
        return at.base instanceof Operand.Constant constant
                ? new Operand.Constant(constant.value() + at.offset)
                : code.apply(Long::sum, at.base, new Operand.Constant(at.offset));
    }

    private Location locateForAccess(Expr object) {
        return Lvalues.isHardware(object)
                ? new Location(function.values.unavailable(Memory.hardware(object.place())), 0)
                : locate(object, false);
    }

    private Location locate(Expr written, boolean mayBePastEnd) {
        Expr object = Lvalues.meant(written);
        if (object instanceof Expr.Member member && member.field() != null) {
            Location owner =
                    locate(member.owner(), mayBePastEnd && member.field().offset() == 0);
            return new Location(owner.base, owner.offset + member.field().offset());
        }
        if (object instanceof Expr.Index index && index.type().size() >= 0) {
            return element(index, mayBePastEnd);
        }
        return new Location(baseOf(object), 0);
    }

    private Operand baseOf(Expr object) {
        if (object instanceof Expr.Read read && read.type().size() >= 0) {
            return frame.addressOf(read.variable());
        }
        if (object instanceof Expr.Host name && name.type() != CType.UNKNOWN) {
            return new Operand.Constant(machine.linker.addressOf(name));
        }
        if (object instanceof Expr.Text text) {
            return new Operand.Constant(machine.linker.addressOf(text));
        }
        if (object instanceof Expr.Dereference dereference) {
            return function.values.value(dereference.pointer());
        }
        if (object.type().size() < 0 && !Lvalues.isFunction(object.type()) || object instanceof Expr.Member) {
            return function.values.unavailable(ExpressionCompiler.lackOf(object));
        }
        if (object instanceof Expr.Literal literal) {
            return initialise(literal.object(), literal.value(), true, literal.place());
        }
        return function.values.value(object);
    }

    private Location element(Expr.Index element, boolean mayBePastEnd) {
        Expr array = element.array();
        boolean isArray = array.type().isArray();
        Place place = element.place();
        List<Location> parts = function.values.unordered(
                List.of(new Use(array, isArray), Use.value(element.index())),
                place,
                use -> use.locatesOnly()
                        ? locate(array, mayBePastEnd)
                        : new Location(function.values.value(use.expression()), 0));
        Location first = parts.get(0);
        Operand index = parts.get(1).base;
        long size = element.type().size();
        long length = isArray ? Lvalues.checkedLength(array) : -1;
        long count = length < 0 ? Integer.MAX_VALUE / Math.max(1, 2 * size) : length + (mayBePastEnd ? 1 : 0);
        if (index instanceof Operand.Constant known && known.value() >= 0 && known.value() < count) {
            return new Location(first.base, first.offset + known.value() * size);
        }
        if (length < 0) {
            return new Location(code.apply(machine.operations.move(size, place), first.base, index), first.offset);
        }
        Faults faults = machine.faults;
        Operand moved = code.apply(
                (start, position) -> {
                    if (position < 0 || position >= count) {
                        throw faults.outside(place, position, length);
                    }
                    return start + position * size;
                },
                first.base,
                index);
        return new Location(moved, first.offset);
    }

    /** Compiles an assignment, which yields the new value or the old one. */
    Operand assign(Expr.Assign assign, boolean yieldsNew) {
        Expr target = assign.target();
        Place place = assign.place();
        if (!assign.value().type().isScalar() && assign.value().type().size() < 0) {
            return function.values.unavailable(ExpressionCompiler.lackOf(assign.value()));
        }
        Register register = registerOf(target);
        if (register != null) {
            Operand value = function.values.value(assign.value());
            Register old = yieldsNew ? register : code.temporary();
            if (!yieldsNew) {
                code.move(old, load(target));
            }
            code.move(register, combine(assign, () -> yieldsNew ? load(target) : old, value));
            return old;
        }
        // GCC locates the target of a plain assignment before it calls a function for the value.
        boolean isPlain = assign.operator() == null;
        List<Use> uses = isPlain
                ? List.of(Use.address(target), Use.value(assign.value()))
                : List.of(Use.value(assign.value()), Use.address(target));
        List<Location> both = function.values.unordered(
                uses,
                place,
                use -> use.locatesOnly()
                        ? locateForAccess(target)
                        : new Location(function.values.value(use.expression()), 0));
        Location at = both.get(isPlain ? 0 : 1);
        Operand value = both.get(isPlain ? 1 : 0).base;
        if (!target.type().isScalar()) {
            return copy(pointer(at), value, target.type(), place);
        }
        Operand old = isPlain ? null : read(at, target);
        Operand updated = write(at, Lvalues.cellOf(target), combine(assign, () -> old, value), place);
        return yieldsNew ? updated : old;
    }

    private Operand combine(Expr.Assign assign, Supplier<Operand> old, Operand value) {
        if (assign.operator() == null) {
            return value;
        }
        ValueCompiler values = function.values;
        CType type = assign.target().type();
        Place place = assign.place();
        Operand left = values.convert(old.get(), type, assign.computedIn(), place);
        Operand result = values.apply(
                assign.operator(), assign.computedIn(), assign.value().type(), left, value, place);
        return values.convert(result, assign.computedIn(), type, place);
    }

    private Operand write(Location at, Cell cell, Operand value, Place place) {
        return code.apply(Accesses.store(memory, cell, at.offset, place), at.base, value);
    }

    /** Copies a struct, and yields the address of the copy. */
    Operand copy(Operand target, Operand source, CType type, Place place) {
        Memory objects = memory;
        Meter meter = machine.meter;
        int size = (int) type.size();
        return code.apply(
                (to, from) -> {
                    objects.copy(from, to, size, place);
                    meter.spend(Meter.STEP + size / BYTES_PER_INSTRUCTION, place, false);
                    return to;
                },
                target,
                source);
    }

    /** Gives a parameter that lives in memory the value of its argument. */
    void receive(Variable parameter, Operand argument) {
        Operand address = frame.addressOf(parameter);
        store(address, Part.whole("", parameter.type()), argument, parameter.place());
        protect(parameter, address);
    }

    private void store(Operand object, Part part, Operand value, Place place) {
        Location at = new Location(object, part.offset());
        if (part.type().isScalar()) {
            write(at, part.cell(), value, place);
        } else {
            copy(pointer(at), value, part.type(), place);
        }
    }

    private void protect(Variable variable, Operand address) {
        if (variable.type().isConst()) {
            code.apply(
                    at -> {
                        memory.find(at).setConstant(true);
                        return at;
                    },
                    address);
        }
    }

    /**
     * Initialises an object, and returns its address. The constant parts come from one image, so a large table takes
     * one instruction. The values of a compound literal come first, as they may read what it held in the last round.
     */
    Operand initialise(Variable variable, Initial value, boolean isLiteral, Place place) {
        CType type = variable.type();
        if (type.size() < 0) {
            value.expressions().forEach(function.values::effects);
            return Operand.ZERO;
        }
        Operand address =
                isLiteral && !frame.isInMemory(variable) ? frame.object(null, type, place) : frame.addressOf(variable);
        byte[][] image = {null};
        List<Runnable> stores = new ArrayList<>();
        Lvalues.forEachLeaf(Part.whole("", type), value, (part, leaf) -> {
            OptionalLong known = part.type().isArithmetic() ? Folding.simulated(leaf) : OptionalLong.empty();
            boolean isText = part.type().isArray() && Lvalues.meant(leaf) instanceof Expr.Text;
            if (known.isEmpty() && !isText) {
                Operand early = isLiteral ? function.values.value(leaf) : null;
                stores.add(() -> store(address, part, isLiteral ? early : function.values.value(leaf), place));
                return;
            }
            image[0] = image[0] == null ? memory.reserve(type.size(), place) : image[0];
            if (isText) {
                Lvalues.writeText((Expr.Text) Lvalues.meant(leaf), part, image[0]);
            } else {
                part.cell().write(image[0], part.offset(), known.getAsLong());
            }
        });
        reset(address, image[0], place);
        stores.forEach(code::scoped);
        protect(variable, address);
        return address;
    }

    private void reset(Operand address, byte[] image, Place place) {
        Memory objects = memory;
        Meter meter = machine.meter;
        code.apply(
                at -> {
                    Block block = objects.find(at);
                    block.renew();
                    if (image == null) {
                        Arrays.fill(block.bytes, (byte) 0);
                    } else {
                        System.arraycopy(image, 0, block.bytes, 0, image.length);
                    }
                    meter.spend(Meter.STEP + block.bytes.length / BYTES_PER_INSTRUCTION, place, false);
                    return at;
                },
                address);
    }
}
