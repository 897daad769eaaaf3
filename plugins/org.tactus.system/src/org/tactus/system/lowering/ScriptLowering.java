package org.tactus.system.lowering;

import java.util.ArrayList;
import java.util.List;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.system.Arithmetics;
import org.tactus.core.system.Broadcast;
import org.tactus.core.system.Calculation;
import org.tactus.core.system.Script;
import org.tactus.system.model.Actor;
import org.tactus.system.model.Applied;
import org.tactus.system.model.Assignment;
import org.tactus.system.model.Block;
import org.tactus.system.model.Choice;
import org.tactus.system.model.Constant;
import org.tactus.system.model.Expression;
import org.tactus.system.model.Infix;
import org.tactus.system.model.Prefixed;
import org.tactus.system.model.Reading;
import org.tactus.system.model.Signal;
import org.tactus.system.model.Statement;
import org.tactus.system.model.Statements;
import org.tactus.system.model.TsysPackage;
import org.tactus.system.model.Value;
import org.tactus.system.model.Variable;
import org.tactus.xtext.Elements;

/** The statements of an actor. The signals that they assign are its outputs, and the others that they read its inputs. */
final class ScriptLowering {
    private final Lowering lowering;
    private final SignalLowering signals;
    private final List<Value> slots = new ArrayList<>();
    private final List<Broadcast> inputs = new ArrayList<>();

    private ScriptLowering(Lowering lowering, SignalLowering signals) {
        this.lowering = lowering;
        this.signals = signals;
    }

    static Script lower(Actor actor, Statements unit, Lowering lowering, SignalLowering signals) {
        ScriptLowering script = new ScriptLowering(lowering, signals);
        List<Broadcast> outputs = new ArrayList<>();
        for (Assignment assignment : Elements.in(unit, Assignment.class)) {
            if (assignment.getTarget() instanceof Signal signal && !script.slots.contains(signal)) {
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
            return List.of(new Script.Store(slots.indexOf(assignment.getTarget()), calculation(assignment.getValue())));
        }
        if (statement instanceof Choice choice) {
            return List.of(new Script.Branch(
                    calculation(choice.getCondition()), steps(choice.getThen()), steps(choice.getOtherwise())));
        }
        return statement instanceof Block block
                ? block.getStatements().stream()
                        .flatMap(each -> steps(each).stream())
                        .toList()
                : List.of();
    }

    private Calculation calculation(Expression expression) {
        if (expression instanceof Constant constant) {
            String text = constant.getText();
            return new Calculation.Literal(
                    lowering.number(text.replace("true", "1").replace("false", "0"), lowering.places.of(constant)));
        }
        if (expression instanceof Reading reading) {
            int slot = slots.indexOf(reading.getValue());
            return slot >= 0
                    ? new Calculation.Kept(slot)
                    : new Calculation.Latched(Lowering.indexAdding(inputs, signals.of((Signal) reading.getValue())));
        }
        String written = expression instanceof Infix infix
                ? infix.getOperator()
                : expression instanceof Prefixed prefixed
                        ? prefixed.getOperator()
                        : expression instanceof Applied applied ? applied.getFunction() : "?";
        List<Calculation> operands = new ArrayList<>();
        expression.eContents().forEach(operand -> operands.add(calculation((Expression) operand)));
        return new Calculation.Operation(
                Arithmetics.of(written, operands.size()).orElseGet(() -> refuse((Applied) expression)), operands);
    }

    private Arithmetics refuse(Applied call) {
        Place place = lowering.places.of(call, TsysPackage.Literals.APPLIED__FUNCTION);
        if (Arithmetics.functions().contains(call.getFunction())) {
            boolean isUnary = Arithmetics.of(call.getFunction(), 1).isPresent();
            lowering.diagnostics.report(
                    Problem.WRONG_ARGUMENTS,
                    place,
                    call.getFunction() + " takes " + (isUnary ? "one argument" : "two arguments"));
        } else {
            lowering.unknown("function", call.getFunction(), Arithmetics.functions(), place, "");
        }
        return Arithmetics.ABS;
    }
}
