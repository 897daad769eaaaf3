package org.tactus.sim.c;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Operator;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.psyc.Stmt;
import org.tactus.sim.c.bytecode.Assembler;
import org.tactus.sim.c.bytecode.Operand;
import org.tactus.sim.c.bytecode.Operand.Register;

/**
 * Where the variables of one function live. A scalar whose address is never taken lives in a register. Any other
 * variable is an object of its own, which each call creates, and the register holds the object's address.
 */
final class Frame {
    private final Machine machine;
    private final Assembler code;
    private final boolean isMacro;
    private final Set<Variable> addressed = new HashSet<>();
    /** The variables in registers that are declared without a value, and those of them that surely have one by now. */
    private final Set<Variable> unset = new HashSet<>();

    private final Set<Variable> assigned = new HashSet<>();
    private final Map<Variable, Register> registers = new IdentityHashMap<>();
    private final List<Runnable> creations = new ArrayList<>();

    /** Lays out a body. The variables of a macro in an agent are objects for the whole run, as the agent's own are. */
    Frame(Machine machine, Assembler code, Stmt.Block body, boolean isMacro) {
        this.machine = machine;
        this.code = code;
        this.isMacro = isMacro;
        body.walkExpressions(expression -> {
            if (expression instanceof Expr.Address address && address.object().root() != null) {
                addressed.add(address.object().root());
            }
        });
    }

    boolean isMacro() {
        return isMacro;
    }

    /** Returns whether a variable outlives the call. A function of a PsyC file may read the constants of the PsyC. */
    private boolean isStatic(Variable variable) {
        return isMacro || variable.storage() == Variable.Storage.CONSTANT;
    }

    boolean isInMemory(Variable variable) {
        return isStatic(variable) || !variable.type().isScalar() || addressed.contains(variable);
    }

    /** Lets a variable that is not in memory live in a given register. */
    void assign(Variable variable, Register register) {
        registers.put(variable, register);
    }

    /** Returns the register of a variable that is not in memory. */
    Register registerOf(Variable variable) {
        return registers.computeIfAbsent(variable, key -> code.lasting());
    }

    void declareUnset(Variable variable) {
        unset.add(variable);
        code.move(registerOf(variable), new Operand.Constant(Calls.NO_VALUE));
    }

    /** Returns the value of a variable that is not in memory. One that has no value yet gives a warning and zero. */
    Operand read(Variable variable, Place place) {
        if (!unset.contains(variable) || assigned.contains(variable)) {
            return registerOf(variable);
        }
        Faults faults = machine.faults;
        String what = "this reads '" + variable.name() + "' before it has a value";
        return code.apply(
                value -> {
                    if (value != Calls.NO_VALUE) {
                        return value;
                    }
                    faults.unspecified(place, what);
                    return 0;
                },
                registerOf(variable));
    }

    /** Notes the variables that a statement has surely assigned, so that the rest of its block need not check them. */
    void noteAssignments(Expr statement) {
        if (statement instanceof Expr.Assign assign
                && assign.target() instanceof Expr.Read read
                && unset.contains(read.variable())) {
            assigned.add(read.variable());
        } else if (statement instanceof Expr.Binary binary && binary.operator() == Operator.COMMA) {
            binary.operands().forEach(this::noteAssignments);
        }
    }

    void forgetAssignments() {
        assigned.clear();
    }

    void inBlock(Runnable compile) {
        Set<Variable> before = Set.copyOf(assigned);
        compile.run();
        assigned.retainAll(before);
    }

    /** Returns the address of a variable that is in memory. */
    Operand addressOf(Variable variable) {
        if (isStatic(variable)) {
            return new Operand.Constant(machine.memory.blockOf(variable).address());
        }
        return registers.computeIfAbsent(variable, key -> object(key.name(), key.type(), key.place()));
    }

    /** Returns the address of a new object that lives as long as the call. The name may be null. */
    Register object(String name, CType type, Place place) {
        Register address = code.lasting();
        Memory memory = machine.memory;
        Meter meter = machine.meter;
        long size = type.size();
        creations.add(() -> code.move(
                address,
                code.apply(
                        unused -> {
                            Block block = memory.createInFrame(size, type, place);
                            block.name = name;
                            meter.spend(2 * Meter.STEP + size / 16, place, false);
                            return block.address();
                        },
                        Operand.ZERO)));
        return address;
    }

    /** Assembles the creation of all objects. A jump may pass a declaration, so they are created on entry. */
    void create() {
        creations.forEach(code::scoped);
    }
}
