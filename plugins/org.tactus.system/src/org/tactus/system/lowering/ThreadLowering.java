package org.tactus.system.lowering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.plant.ControlThread;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.system.RealArithmetic;
import org.tactus.core.system.RealExpr;
import org.tactus.system.model.Applied;
import org.tactus.system.model.Assignment;
import org.tactus.system.model.Block;
import org.tactus.system.model.Choice;
import org.tactus.system.model.Element;
import org.tactus.system.model.Expression;
import org.tactus.system.model.Handler;
import org.tactus.system.model.Loop;
import org.tactus.system.model.Reading;
import org.tactus.system.model.Spending;
import org.tactus.system.model.Statement;
import org.tactus.system.model.Value;
import org.tactus.system.model.Variable;
import org.tactus.system.model.Variables;
import org.tactus.xtext.Elements;

/** Lowers the statements of a thread to instructions, at which the thread can pause. */
final class ThreadLowering extends Expressions {
    final List<Variable> slots;
    final List<ControlThread.Instruction> code = new ArrayList<>();

    private final PlantLowering plants;
    private final ControlThread.Cpu node;
    private final List<Dynamics.Signal> reads = new ArrayList<>();

    ThreadLowering(Handler thread, ControlThread.Cpu node, PlantLowering plants) {
        super(plants.lowering, RealArithmetic.functions(false));
        this.plants = plants;
        this.node = node;
        slots = Elements.in(thread, Variable.class).stream()
                .sorted(Comparator.comparing(ThreadLowering::isLocal))
                .toList();
        thread.getStatements().forEach(this::add);
    }

    static boolean isLocal(Variable variable) {
        return ((Variables) variable.eContainer()).isLocal();
    }

    /** Appends an instruction, and returns its index. A null {@code value} stands for 0. */
    private int emit(ControlThread.Operation operation, long operand, Expression value, Statement statement) {
        reads.clear();
        RealExpr calculation = value == null ? new RealExpr.Literal(0) : of(value);
        code.add(new ControlThread.Instruction(
                operation, operand, calculation, List.copyOf(reads), lowering.places.of(statement)));
        return code.size() - 1;
    }

    private void landHere(int jump) {
        ControlThread.Instruction open = code.get(jump);
        code.set(
                jump,
                new ControlThread.Instruction(open.operation(), code.size(), open.value(), open.reads(), open.place()));
    }

    private void add(Statement statement) {
        if (statement instanceof Block block) {
            block.getStatements().forEach(this::add);
        } else if (statement instanceof Choice choice) {
            int test = emit(ControlThread.Operation.JUMP_UNLESS, 0, choice.getCondition(), choice);
            add(choice.getThen());
            int skip = choice.getOtherwise() == null ? -1 : emit(ControlThread.Operation.JUMP_UNLESS, 0, null, choice);
            landHere(test);
            if (skip >= 0) {
                add(choice.getOtherwise());
                landHere(skip);
            }
        } else if (statement instanceof Loop loop) {
            int test = emit(ControlThread.Operation.JUMP_UNLESS, 0, loop.getCondition(), loop);
            add(loop.getBody());
            emit(ControlThread.Operation.JUMP_UNLESS, test, null, loop);
            landHere(test);
        } else if (statement instanceof Spending spending) {
            add(spending.getBody());
            spend(spending);
        } else if (statement instanceof Assignment assignment) {
            assign(assignment);
        }
    }

    private void spend(Spending spending) {
        if (spending.getTime() != null) {
            emit(ControlThread.Operation.DURATION, lowering.time(spending.getTime(), 0), null, spending);
            return;
        }
        if (node.speed() == null) {
            lowering.diagnostics.report(
                    Problem.PROPERTY_MISSING,
                    node.place(),
                    "node " + node.name(),
                    "a speed to count cycles, as in '{ speed 100 MHz; }'");
        }
        emit(ControlThread.Operation.CYCLES, 0, spending.getCycles(), spending);
    }

    private void assign(Assignment assignment) {
        Value target = assignment.getTarget().getValue();
        if (target instanceof Variable) {
            emit(ControlThread.Operation.SET, slots.indexOf(target), assignment.getValue(), assignment);
        } else if (Constants.kindOf(target).equals("actuator")) {
            emit(
                    ControlThread.Operation.WRITE,
                    plants.variableOf(target).orElseThrow().index(),
                    assignment.getValue(),
                    assignment);
        } else {
            refuse(assignment.getTarget(), "of a plant, a thread can write only the actuators");
        }
    }

    @Override
    RealExpr read(Reading reading) {
        if (reading.getValue() instanceof Variable) {
            return new RealExpr.Kept(slots.indexOf(reading.getValue()));
        }
        Optional<Dynamics.Signal> variable = plants.variableOf(reading.getValue());
        variable.ifPresent(found -> Lowering.indexAdding(reads, found));
        if (reading.getValue() instanceof Element) {
            return refuse(reading, "a thread sees the variables of a plant; give that an output for this");
        }
        return variable.<RealExpr>map(found -> new RealExpr.Latched(found.index()))
                .orElseGet(() -> plants.constants.read(reading));
    }

    @Override
    Optional<RealExpr> special(Applied call) {
        return call.getFunction().equals("time") && call.getArguments().isEmpty()
                ? Optional.of(new RealExpr.Latched(0))
                : Optional.empty();
    }
}
