package org.tactus.sim.c;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Part;
import org.tactus.core.c.StructType;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.Definition;
import org.tactus.sim.c.library.LibraryFunction;

/**
 * Finds what the names of host C stand for. An object gets its memory and its initial value when code that names it is
 * compiled, so a simulation pays only for the C that it uses.
 */
final class Linker {
    private final Machine machine;
    private final Map<Definition, Callee> defined = new IdentityHashMap<>();
    private final Map<String, Callee> undefined = new HashMap<>();
    private final Map<Object, Block> objects = new IdentityHashMap<>();
    private final Map<String, Block> foreign = new HashMap<>();
    private final Map<String, Block> strings = new HashMap<>();
    private ExpressionCompiler constants;
    private boolean inUse;

    Linker(Machine machine) {
        this.machine = machine;
    }

    boolean isInUse() {
        return inUse;
    }

    void noteUse() {
        inUse = true;
    }

    /** Returns the function that a call names, or null if the call goes through a pointer. */
    Callee calleeOf(Expr.Call call) {
        Expr callee = Lvalues.meant(call.callee());
        while (callee instanceof Expr.Convert || callee instanceof Expr.Address || callee instanceof Expr.Dereference) {
            callee = Lvalues.meant(callee.operands().get(0));
        }
        return callee instanceof Expr.Host name
                        && (Lvalues.isFunction(name.type()) || name.type().isOpaque())
                ? function(name)
                : null;
    }

    Callee function(Expr.Host name) {
        Definition definition = machine.program.definitionOf(name).orElse(null);
        if (definition != null) {
            return function(definition);
        }
        CType.Function type = name.type().plain() instanceof CType.Function function ? function : null;
        if (type == null || !type.prototyped()) {
            return new Callee(name.name(), type, null, null, name.place());
        }
        return undefined.computeIfAbsent(name.name(), key -> {
            LibraryFunction provided = machine.library.function(key, type);
            inUse |= provided != null;
            return new Callee(key, type, null, provided, name.place());
        });
    }

    Callee function(Definition definition) {
        inUse = true;
        CType.Function type = definition instanceof Definition.Function function ? function.type() : null;
        return defined.computeIfAbsent(definition, key -> new Callee(key.name(), type, key, null, key.place()));
    }

    /** Returns the clause that says why a function cannot run. It is empty if the program has no C files at all. */
    String whyNot(Callee callee) {
        if (callee.body() instanceof Definition.Unreadable reason) {
            return cannotRead(callee.name + "()", reason);
        }
        Optional<String> cause = machine.program.causes().apply(callee.name);
        if (cause.isPresent()) {
            return cause.get();
        }
        if (callee.definition != null) {
            return "Tactus has read no declaration of " + callee.name + "() here";
        }
        return machine.hasFiles()
                ? "no C file defines " + callee.name + "(), and the simulator's library lacks it"
                : "";
    }

    private static String cannotRead(String name, Definition.Unreadable reason) {
        return "Tactus cannot read " + name + " at " + Faults.shortly(reason.place()) + ", because " + reason.why();
    }

    /** Returns whether the simulator holds the value of an object of host C. */
    boolean holds(Expr.Host name) {
        return !name.type().isOpaque()
                && !Lvalues.isFunction(name.type())
                && (machine.program.definitionOf(name).orElse(null) instanceof Definition.Data
                        || machine.library.object(name.name()).isPresent());
    }

    /** Returns the address of a function or an object. A weak name that nothing defines has the null address. */
    long addressOf(Expr.Host name) {
        Definition definition = machine.program.definitionOf(name).orElse(null);
        boolean isAbsent =
                definition == null && name.symbol() != null && name.symbol().isWeak();
        if (Lvalues.isFunction(name.type())) {
            Callee callee = function(name);
            return isAbsent && !callee.canRun() ? 0 : blockOf(callee).address();
        }
        if (definition instanceof Definition.Data data) {
            return blockOf(data).address();
        }
        if (isAbsent) {
            return 0;
        }
        return machine.library.object(name.name()).orElseGet(() -> foreign.computeIfAbsent(
                        name.name(), key -> foreign(name, definition))
                .address());
    }

    private Block foreign(Expr.Host name, Definition definition) {
        Block block = machine.memory.createStatic(0, name.type(), name.place());
        block.name = name.name();
        block.foreign = true;
        String quoted = "'" + name.name() + "'";
        if (definition instanceof Definition.Opaque opaque) {
            block.setUnknown(cannotRead(quoted, opaque.reason()));
        } else {
            block.setUnknown(machine.program
                    .causes()
                    .apply(name.name())
                    .orElse(machine.hasFiles() ? "no C file defines " + quoted : ""));
        }
        return block;
    }

    Block blockOf(Callee callee) {
        if (callee.block == null) {
            callee.block = machine.memory.createStatic(0, null, callee.place);
            callee.block.function = callee;
            callee.block.name = callee.name;
        }
        return callee.block;
    }

    Block blockOf(Definition.Data data) {
        inUse = true;
        return objectFor(data, data.name(), data.type(), data.value(), data.place());
    }

    /** Returns the address of a string. Equal strings share their bytes, as they do in the compiled C. */
    long addressOf(Expr.Text text) {
        return strings.computeIfAbsent(text.bytes(), key -> {
                    Block block = machine.memory.createStatic(text.type().size(), text.type(), text.place());
                    Lvalues.writeText(text, Part.whole("", text.type()), block.bytes);
                    block.setConstant(true);
                    return block;
                })
                .address();
    }

    private Block objectFor(Object key, String name, CType type, Initial value, Place place) {
        Block block = objects.get(key);
        if (block != null) {
            return block;
        }
        Block created = machine.memory.createStatic(extent(type, value), type, place);
        created.name = name;
        objects.put(key, created);
        initialise(created, value);
        return created;
    }

    /** Returns the size of an object. The values of a flexible array make that more than the size of its type. */
    private static long extent(CType type, Initial value) {
        long size = Math.max(0, type.size());
        if (type.plain() instanceof StructType struct && value instanceof Initial.Parts parts) {
            for (Initial.Part part : parts.parts()) {
                StructType.Field field = struct.fields().get((int) part.index());
                if (field.type().plain() instanceof CType.Array array && array.isOpen()) {
                    size = Math.max(
                            size,
                            field.offset()
                                    + lengthOf(part.value()) * array.element().size());
                }
            }
        }
        return size;
    }

    private static long lengthOf(Initial array) {
        return array instanceof Initial.Parts parts
                ? parts.parts().stream()
                        .mapToLong(part -> part.index() + 1)
                        .max()
                        .orElse(0)
                : array.expressions().get(0).type().size();
    }

    private void initialise(Block block, Initial value) {
        if (constants == null) {
            constants = ExpressionCompiler.ofConstants(machine);
        }
        if (block.type.size() < 0) {
            block.foreign = true;
            block.setUnknown("Tactus does not know the size of its type");
            return;
        }
        try {
            Lvalues.forEachLeaf(Part.whole("", block.type), value, (part, leaf) -> {
                if (part.type().isScalar()) {
                    part.cell()
                            .write(
                                    block.bytes,
                                    part.offset(),
                                    constants.value(leaf).run());
                } else if (Lvalues.meant(leaf) instanceof Expr.Text text) {
                    Lvalues.writeText(text, part, block.bytes);
                } else {
                    long from = constants.value(leaf).run();
                    int size = (int) part.type().size();
                    byte[] bytes = machine.memory.readable(from, size, leaf.place());
                    System.arraycopy(bytes, Memory.offsetOf(from), block.bytes, part.offset(), size);
                }
            });
        } catch (Unavailable lack) {
            block.setUnknown(lack.explanation());
        }
        block.setConstant(block.type.isConst());
    }

    /** Returns the address of a compound literal outside any function. */
    long addressOf(Expr.Literal literal) {
        return objectFor(literal, "(compound literal)", literal.type(), literal.value(), literal.place())
                .address();
    }
}
