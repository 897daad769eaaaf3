package org.tactus.analysis.system;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.RealExpr;
import org.tactus.core.system.Script;

/**
 * Follows one input through statements. The lag of a slot is the number of jobs since the newest value of the input
 * that the slot depends on. An assignment takes the least lag that it reads. A condition gives its lag to all that either
 * branch may assign, since deciding not to write is an answer.
 */
final class ScriptFlow {
    /** In place of an input: the release of the job, on which each assignment depends. */
    static final int RELEASE = -1;

    private static final int NEVER = Integer.MAX_VALUE;

    private final int input;
    private final IntBinaryOperator merge;

    private ScriptFlow(int input, IntBinaryOperator merge) {
        this.input = input;
        this.merge = merge;
    }

    /** Returns the worst passage to the outputs that the input can reach at all. */
    static Passage of(String task, Script script, int input, List<BusSignal> outputs) {
        int[] luckiest = new ScriptFlow(input, Math::min).lagsOf(script);
        int[] worst = new ScriptFlow(input, Math::max).lagsOf(script);
        Passage passage = Passage.NONE;
        for (BusSignal output : outputs) {
            int slot = script.outputs().indexOf(output);
            if (worst[slot] != NEVER) {
                passage = passage.worse(Passage.after(worst[slot]));
            } else if (luckiest[slot] != NEVER) {
                String source = input == RELEASE
                        ? "its release"
                        : "'" + script.inputs().get(input).name() + "'";
                passage = passage.worse(Passage.cut(
                        "a branch of " + task + " can keep " + source + " from reaching '" + output.name() + "'"));
            }
        }
        return passage;
    }

    /** Runs jobs until the lags stay the same. No slot depends on the input at first, so the lags only fall. */
    private int[] lagsOf(Script script) {
        int[] lags = new int[script.slots().size()];
        Arrays.fill(lags, NEVER);
        int[] before;
        do {
            before = lags;
            lags = Arrays.stream(before)
                    .map(lag -> lag == NEVER ? NEVER : lag + 1)
                    .toArray();
            run(script.body(), lags);
        } while (!Arrays.equals(lags, before));
        return lags;
    }

    private void run(List<Script.Step> steps, int[] lags) {
        for (Script.Step step : steps) {
            if (step instanceof Script.Store store) {
                lags[store.slot()] = input == RELEASE ? 0 : lagOf(store.value(), lags);
            } else if (step instanceof Script.Branch branch) {
                run(branch, lags);
            }
        }
    }

    private void run(Script.Branch branch, int[] lags) {
        if (branch.condition().isConstant()) {
            run(isTrue(branch.condition()) ? branch.then() : branch.otherwise(), lags);
            return;
        }
        int condition = lagOf(branch.condition(), lags);
        int[] otherwise = lags.clone();
        run(branch.then(), lags);
        run(branch.otherwise(), otherwise);
        Script.storesIn(List.of(branch))
                .mapToInt(Script.Store::slot)
                .distinct()
                .forEach(slot -> lags[slot] = Math.min(condition, merge.applyAsInt(lags[slot], otherwise[slot])));
    }

    private static boolean isTrue(RealExpr constant) {
        return constant.valueWith(new double[0], new double[0]) != 0;
    }

    private int lagOf(RealExpr expression, int[] lags) {
        if (expression instanceof RealExpr.Kept kept) {
            return lags[kept.slot()];
        }
        if (!(expression instanceof RealExpr.Operation operation)) {
            return expression instanceof RealExpr.Latched latched && latched.input() == input ? 0 : NEVER;
        }
        int[] each = operation.operands().stream()
                .mapToInt(operand -> lagOf(operand, lags))
                .toArray();
        return switch (operation.operator()) {
            case CHOOSE -> choose(operation, each[0], each[1], each[2]);
            case AND -> choose(operation, each[0], each[1], NEVER);
            case OR -> choose(operation, each[0], NEVER, each[1]);
            default -> Arrays.stream(each).min().orElse(NEVER);
        };
    }

    private int choose(RealExpr.Operation choice, int condition, int then, int otherwise) {
        RealExpr test = choice.operands().get(0);
        if (test.isConstant()) {
            return isTrue(test) ? then : otherwise;
        }
        return Math.min(condition, merge.applyAsInt(then, otherwise));
    }
}
