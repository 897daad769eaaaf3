package org.tactus.system.amalthea;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.tactus.system.amalthea.Variables.Variable;

/**
 * Writes the statements of one agent. A model has no code, so the statements only carry its data flow: a runnable adds up
 * what it reads, and writes the sum.
 */
final class BodyText {
    final Lines text;
    final List<String> counters = new ArrayList<>();
    /** The input that decides the branches whose conditions are unknown, or null if there is no such branch. */
    String choice;

    boolean usesSum;

    private final Task task;
    private final Software software;
    private final Variables variables;
    private final Names names;
    private final String sum;
    private boolean hasSum;

    BodyText(Task task, Software software, Variables variables, Names names, String sum) {
        this.task = task;
        this.software = software;
        this.variables = variables;
        this.names = names;
        this.sum = sum;
        text = new Lines(task.element);
        // A task that reads or writes by itself passes data to and from its runnables.
        write(task.steps, touchesSum(task.steps));
    }

    /** Returns whether steps use the sum outside their calls. */
    private static boolean touchesSum(List<Step> steps) {
        return steps.stream()
                .anyMatch(step -> needsSum(step)
                        || !(step instanceof Step.Call) && step.parts().stream().anyMatch(BodyText::touchesSum));
    }

    private static boolean needsSum(Step step) {
        return step instanceof Step.Read
                || step instanceof Step.Write write && write.sources().isEmpty();
    }

    private void write(List<Step> steps, boolean sharesSum) {
        for (Step step : steps) {
            if (step instanceof Step.Read read) {
                variables.of(read.label()).forEach(this::read);
            } else if (step instanceof Step.Write write) {
                assign(write);
            } else if (step instanceof Step.SetMode mode) {
                text.add(variables.written(mode.label(), task).name() + " " + mode.operator() + " " + mode.value()
                        + ";");
            } else if (step instanceof Step.Call call) {
                text.add("// Runnable " + call.runnable().title());
                hasSum &= sharesSum;
                write(call.steps(), true);
            } else if (!(step instanceof Step.Work)) {
                branch(step, sharesSum);
            }
        }
    }

    private void read(Variable variable) {
        text.add(sum + (hasSum ? " += " : " = ") + variable.readBy(task) + ";");
        hasSum = true;
        usesSum = true;
    }

    private void assign(Step.Write write) {
        List<String> terms = write.sources().stream()
                .flatMap(source -> variables.of(source).stream())
                .map(source -> source.readBy(task))
                .toList();
        String value = terms.isEmpty()
                ? hasSum ? sum : "1"
                : (terms.size() > 1 ? "(uint64_t) " : "") + String.join(" + ", terms);
        Variable target = variables.written(write.label(), task);
        text.add(target.name() + " = "
                + (target.type().isBlock() ? "(" + target.type().name() + "){ { " + value + " } }" : value) + ";");
    }

    private void branch(Step step, boolean sharesSum) {
        if (Step.flatten(List.of(step)).noneMatch(BodyText::isAccess)) {
            Step.flatten(List.of(step))
                    .filter(Step.Call.class::isInstance)
                    .forEach(call -> text.add("// At times, runnable "
                            + ((Step.Call) call).runnable().title()));
            return;
        }
        if (sharesSum && !hasSum && Step.flatten(List.of(step)).anyMatch(Step.Read.class::isInstance)) {
            text.add(sum + " = 0;");
            hasSum = true;
        }
        if (step instanceof Step.Counted counted) {
            String counter = names.fresh(names.of(task.element) + "_calls");
            counters.add(counter);
            text.open("if (++" + counter + " % " + counted.prescaler() + " == "
                    + Math.floorMod(counted.offset(), counted.prescaler()) + ")");
            write(counted.steps(), sharesSum);
        } else {
            alternatives(((Step.Choice) step).branches(), sharesSum);
        }
        text.close();
    }

    private static boolean isAccess(Step step) {
        return step instanceof Step.Read || step instanceof Step.Write || step instanceof Step.SetMode;
    }

    private void alternatives(List<Step.Branch> branches, boolean sharesSum) {
        for (int i = 0; i < branches.size(); i++) {
            Condition condition = branches.get(i).condition();
            if (i == 0) {
                text.open("if (" + condition(condition, i) + ")");
            } else {
                text.reopen(condition == Condition.ALWAYS ? "else" : "else if (" + condition(condition, i) + ")");
            }
            write(branches.get(i).steps(), sharesSum);
        }
    }

    private String condition(Condition condition, int index) {
        if (condition == Condition.ALWAYS) {
            return "1";
        }
        if (condition.alternatives().isEmpty() || condition.labels().anyMatch(software::isContested)) {
            choice = choice == null ? names.fresh(names.of(task.element) + "_branch") : choice;
            return "$[0]" + choice + " == " + index;
        }
        return condition.alternatives().stream()
                .map(tests -> {
                    String all = tests.stream()
                            .map(test -> variables.of(test.label()).get(0).readBy(task) + " " + test.operator() + " "
                                    + test.value())
                            .collect(Collectors.joining(" && "));
                    return tests.size() > 1 && condition.alternatives().size() > 1 ? "(" + all + ")" : all;
                })
                .collect(Collectors.joining(" || "));
    }
}
