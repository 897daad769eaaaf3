package org.tactus.sim.c;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostSymbol;

/** Works out footprints from the text of the program. A footprint includes those of all the functions that are called. */
final class Footprints {
    private final Machine machine;
    private final Map<Callee, Footprint> own = new IdentityHashMap<>();
    private final Map<Callee, Footprint> whole = new IdentityHashMap<>();

    /** What code does with an object that it designates. */
    private enum Use {
        LOCATE,
        READ,
        WRITE,
        UPDATE,
        /** Makes a pointer that allows a write. */
        LEND
    }

    Footprints(Machine machine) {
        this.machine = machine;
    }

    /**
     * Returns the footprint of an expression, or only of locating the object that the expression designates.
     *
     * @param inFrame null in an agent; in a function, tells the variables that a pointer may lead to
     */
    Footprint of(Expr expression, boolean locatesOnly, Predicate<Variable> inFrame) {
        Walk walk = new Walk(inFrame);
        walk.visit(expression, locatesOnly ? Use.LOCATE : Use.READ);
        List.copyOf(walk.found.callees).forEach(callee -> walk.found.add(of(callee)));
        return walk.found;
    }

    Footprint of(Callee callee) {
        Footprint all = whole.get(callee);
        if (all == null) {
            all = new Footprint();
            all.callees.add(callee);
            for (Deque<Callee> open = new ArrayDeque<>(all.callees); !open.isEmpty(); ) {
                Footprint next = own.computeIfAbsent(open.remove(), this::ofBody);
                all.add(next);
                next.callees.stream().filter(all.callees::add).forEach(open::add);
            }
            whole.put(callee, all);
        }
        return all;
    }

    private Footprint ofBody(Callee callee) {
        Walk walk = new Walk(variable -> false);
        Footprint found = walk.found;
        if (callee.body() instanceof Definition.Readable body) {
            body.block().walk(statement -> statement.expressions().forEach(each -> walk.visit(each, Use.READ)));
        } else if (callee.provided != null) {
            List<CType> parameters = callee.type.parameters();
            found.readsThroughPointers = parameters.stream().anyMatch(CType::isPointer);
            found.writesThroughPointers =
                    parameters.stream().anyMatch(Unknowns::allowsWrites) || callee.name.contains("scanf");
            if (parameters.stream().anyMatch(each -> each.isPointer() && Lvalues.isFunction(Types.target(each)))) {
                found.callUnseen();
            }
            walk.note(machine.library.stateOf(callee), Use.UPDATE);
        } else {
            found.callUnseen();
            if (callee.body() instanceof Definition.Unreadable body) {
                body.mentioned().forEach(walk::mention);
            }
        }
        return found;
    }

    private final class Walk {
        final Footprint found = new Footprint();
        private final Predicate<Variable> inFrame;

        Walk(Predicate<Variable> inFrame) {
            this.inFrame = inFrame;
        }

        void mention(HostSymbol symbol) {
            Expr.Host name = new Expr.Host(symbol.name(), symbol.type(), false, symbol, symbol.place());
            if (Lvalues.isFunction(symbol.type())) {
                found.callees.add(machine.linker.function(name));
            } else {
                visit(name, Use.UPDATE);
            }
        }

        void visit(Expr written, Use use) {
            Expr expression = Lvalues.meant(written);
            if (expression instanceof Expr.Read read) {
                variable(read.variable(), use);
            } else if (expression instanceof Expr.Host name) {
                name(name, use);
            } else if (Lvalues.ownerOf(expression) != null) {
                visit(Lvalues.ownerOf(expression), use);
                expression.operands().stream().skip(1).forEach(index -> visit(index, Use.READ));
            } else if (expression instanceof Expr.Dereference || expression instanceof Expr.Index) {
                if (!Lvalues.isHardware(expression)) {
                    throughPointer(use);
                }
                expression.operands().forEach(operand -> visit(operand, Use.READ));
            } else if (expression instanceof Expr.Assign assign) {
                visit(assign.target(), assign.operator() == null ? Use.WRITE : Use.UPDATE);
                visit(assign.value(), Use.READ);
            } else if (expression instanceof Expr.Step step) {
                visit(step.target(), Use.UPDATE);
            } else if (expression instanceof Expr.Call call) {
                call(call);
            } else if (!pointerTo(expression)) {
                other(expression);
            }
        }

        /** Visits the object of which an expression takes the address, and returns whether there is one. */
        private boolean pointerTo(Expr expression) {
            Expr inner = expression;
            while (inner instanceof Expr.Convert convert
                    && convert.operand().type().isPointer()) {
                inner = Lvalues.meant(convert.operand());
            }
            boolean decays = inner instanceof Expr.Convert convert
                    && (convert.operand().type().isArray()
                            || Lvalues.isFunction(convert.operand().type()));
            if (!decays && !(inner instanceof Expr.Address)) {
                return false;
            }
            boolean onlyReads = expression.type().isPointer()
                    && Types.target(expression.type()).isConst();
            visit(inner.operands().get(0), onlyReads ? Use.READ : Use.LEND);
            return true;
        }

        private void other(Expr expression) {
            if (expression instanceof Expr.StreamCall call && call.operation() != Expr.StreamOperation.AVAILABLE) {
                found.usesStreams = true;
                found.writesThroughPointers = true;
            }
            expression.operands().forEach(operand -> visit(operand, Use.READ));
        }

        private void call(Expr.Call call) {
            Callee callee = machine.linker.calleeOf(call);
            if (callee == null) {
                found.callUnseen();
                visit(call.callee(), Use.READ);
            } else {
                found.callees.add(callee);
            }
            call.arguments().forEach(argument -> visit(argument, Use.READ));
        }

        private void variable(Variable variable, Use use) {
            if (inFrame == null) {
                note(variable.type().size() < 0 ? null : machine.memory.blockOf(variable), use);
            } else if (inFrame.test(variable)) {
                throughPointer(use);
            }
        }

        private void name(Expr.Host name, Use use) {
            Definition definition = machine.program.definitionOf(name).orElse(null);
            if (definition instanceof Definition.Data data) {
                // An unknown macro may stand for any use of the object that has its name.
                note(machine.linker.blockOf(data), name.type().isOpaque() ? Use.UPDATE : use);
            } else if (definition != null || Lvalues.isFunction(name.type())) {
                note(machine.linker.blockOf(machine.linker.function(name)), Use.LEND);
            }
        }

        private void throughPointer(Use use) {
            found.readsThroughPointers |= use == Use.READ || use == Use.UPDATE;
            found.writesThroughPointers |= use == Use.WRITE || use == Use.UPDATE;
        }

        void note(Block block, Use use) {
            if (block != null && (use == Use.READ || use == Use.UPDATE)) {
                found.reads.add(block);
            }
            if (block != null && use != Use.READ && use != Use.LOCATE) {
                (use == Use.LEND ? found.lends : found.writes).add(block);
                block.isAddressed |= use == Use.LEND;
            }
        }
    }
}
