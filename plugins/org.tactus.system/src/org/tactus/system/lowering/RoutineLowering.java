package org.tactus.system.lowering;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.plant.Routine;
import org.tactus.core.system.Arithmetics;
import org.tactus.core.system.Calculation;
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

/** The statements of a thread, as instructions at which a run can pause. */
final class RoutineLowering extends Expressions {
    final List<Variable> slots;
    final List<Routine.Instruction> code = new ArrayList<>();

    private final PlantLowering plants;
    private final Routine.Cpu node;
    private final List<Dynamics.Signal> reads = new ArrayList<>();

    RoutineLowering(Handler thread, Routine.Cpu node, PlantLowering plants) {
        super(plants.lowering, Arithmetics.functions(false));
        this.plants = plants;
        this.node = node;
        slots = Elements.in(thread, Variable.class).stream()
                .sorted(Comparator.comparing(RoutineLowering::isLocal))
                .toList();
        thread.getStatements().forEach(this::add);
    }

    static boolean isLocal(Variable variable) {
        return ((Variables) variable.eContainer()).isLocal();
    }

    /** Returns its index. Without a value, that is 0. */
    private int emit(Routine.Operation operation, long operand, Expression value, Statement statement) {
        reads.clear();
        Calculation calculation = value == null ? new Calculation.Literal(0) : of(value);
        code.add(new Routine.Instruction(
                operation, operand, calculation, List.copyOf(reads), lowering.places.of(statement)));
        return code.size() - 1;
    }

    private void landHere(int jump) {
        Routine.Instruction open = code.get(jump);
        code.set(
                jump, new Routine.Instruction(open.operation(), code.size(), open.value(), open.reads(), open.place()));
    }

    private void add(Statement statement) {
        if (statement instanceof Block block) {
            block.getStatements().forEach(this::add);
        } else if (statement instanceof Choice choice) {
            int test = emit(Routine.Operation.JUMP_UNLESS, 0, choice.getCondition(), choice);
            add(choice.getThen());
            int skip = choice.getOtherwise() == null ? -1 : emit(Routine.Operation.JUMP_UNLESS, 0, null, choice);
            landHere(test);
            if (skip >= 0) {
                add(choice.getOtherwise());
                landHere(skip);
            }
        } else if (statement instanceof Loop loop) {
            int test = emit(Routine.Operation.JUMP_UNLESS, 0, loop.getCondition(), loop);
            add(loop.getBody());
            emit(Routine.Operation.JUMP_UNLESS, test, null, loop);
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
            emit(Routine.Operation.DURATION, lowering.time(spending.getTime(), 0), null, spending);
            return;
        }
        if (node.speed() == null) {
            lowering.diagnostics.report(
                    Problem.PROPERTY_MISSING,
                    node.place(),
                    "node " + node.name(),
                    "a speed to count cycles, as in '{ speed 100 MHz; }'");
        }
        emit(Routine.Operation.CYCLES, 0, spending.getCycles(), spending);
    }

    private void assign(Assignment assignment) {
        Value target = assignment.getTarget().getValue();
        if (target instanceof Variable) {
            emit(Routine.Operation.SET, slots.indexOf(target), assignment.getValue(), assignment);
        } else if (Constants.kindOf(target).equals("actuator")) {
            emit(
                    Routine.Operation.WRITE,
                    plants.variableOf(target).orElseThrow().index(),
                    assignment.getValue(),
                    assignment);
        } else {
            refuse(assignment.getTarget(), "of a plant, a thread can write only the actuators");
        }
    }

    @Override
    Calculation read(Reading reading) {
        if (reading.getValue() instanceof Variable) {
            return new Calculation.Kept(slots.indexOf(reading.getValue()));
        }
        Optional<Dynamics.Signal> variable = plants.variableOf(reading.getValue());
        variable.ifPresent(found -> Lowering.indexAdding(reads, found));
        if (reading.getValue() instanceof Element) {
            return refuse(reading, "a thread sees the variables of a plant; give that an output for this");
        }
        return variable.<Calculation>map(found -> new Calculation.Latched(found.index()))
                .orElseGet(() -> plants.constants.read(reading));
    }

    @Override
    Optional<Calculation> special(Applied call) {
        return call.getFunction().equals("time") && call.getArguments().isEmpty()
                ? Optional.of(new Calculation.Latched(0))
                : Optional.empty();
    }
}
