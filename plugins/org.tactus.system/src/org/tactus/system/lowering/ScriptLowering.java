package org.tactus.system.lowering;

import java.util.ArrayList;
import java.util.List;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.RealArithmetic;
import org.tactus.core.system.RealExpr;
import org.tactus.core.system.Script;
import org.tactus.system.model.Actor;
import org.tactus.system.model.Assignment;
import org.tactus.system.model.Block;
import org.tactus.system.model.Choice;
import org.tactus.system.model.Loop;
import org.tactus.system.model.Reading;
import org.tactus.system.model.Signal;
import org.tactus.system.model.Spending;
import org.tactus.system.model.Statement;
import org.tactus.system.model.Statements;
import org.tactus.system.model.TsysPackage;
import org.tactus.system.model.Value;
import org.tactus.system.model.Variable;
import org.tactus.xtext.Elements;

/**
 * Lowers the statements of an actor. The signals that the statements assign are the actor's outputs, and the other
 * signals that they read are its inputs.
 */
final class ScriptLowering extends Expressions {
    private final SignalLowering signals;
    private final List<Value> slots = new ArrayList<>();
    private final List<BusSignal> inputs = new ArrayList<>();

    private ScriptLowering(Lowering lowering, SignalLowering signals) {
        super(lowering, RealArithmetic.functions(true));
        this.signals = signals;
    }

    static Script lower(Actor actor, Statements unit, Lowering lowering, SignalLowering signals) {
        ScriptLowering script = new ScriptLowering(lowering, signals);
        List<BusSignal> outputs = new ArrayList<>();
        for (Assignment assignment : Elements.in(unit, Assignment.class)) {
            if (assignment.getTarget().getValue() instanceof Signal signal && !script.slots.contains(signal)) {
                script.slots.add(signal);
                outputs.add(signals.sent(
                        signal, actor, lowering.places.of(assignment, TsysPackage.Literals.ASSIGNMENT__TARGET)));
            }
        }
        script.slots.addAll(Elements.in(actor, Variable.class));
        List<Script.Step> body = unit.getStatements().stream()
                .flatMap(each -> script.steps(each).stream())
                .toList();
        return new Script(
                script.inputs,
                outputs,
                script.slots.stream()
                        .map(slot -> new Script.Slot(slot.getName(), lowering.initialOf(slot)))
                        .toList(),
                body);
    }

    private List<Script.Step> steps(Statement statement) {
        if (statement instanceof Assignment assignment) {
            read(assignment.getTarget());
            return List.of(
                    new Script.Store(slots.indexOf(assignment.getTarget().getValue()), of(assignment.getValue())));
        }
        if (statement instanceof Choice choice) {
            return List.of(new Script.Branch(
                    of(choice.getCondition()), steps(choice.getThen()), steps(choice.getOtherwise())));
        }
        if (statement instanceof Loop || statement instanceof Spending) {
            lowering.diagnostics.report(
                    Problem.PROPERTY_MISPLACED,
                    lowering.places.of(statement),
                    "an actor takes its execution time, and no more; loops and durations are for threads");
        }
        return statement instanceof Block block
                ? block.getStatements().stream()
                        .flatMap(each -> steps(each).stream())
                        .toList()
                : List.of();
    }

    @Override
    RealExpr read(Reading reading) {
        if (reading.getPlant() != null) {
            return refuse(reading, "an actor sees only signals; join this to one with 'connect'");
        }
        int slot = slots.indexOf(reading.getValue());
        return slot >= 0
                ? new RealExpr.Kept(slot)
                : new RealExpr.Latched(Lowering.indexAdding(inputs, signals.of((Signal) reading.getValue())));
    }
}
