package org.tactus.analysis.argos;

import com.github.javabdd.BDD;
import com.github.javabdd.BDDException;
import com.github.javabdd.BDDFactory;
import com.github.javabdd.BDDVarSet;
import com.github.javabdd.JFactory;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.tactus.core.argos.Formula;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;

/** Binary decision diagrams (BDDs), with a limit on the number of nodes. No operation here frees its operands. */
public final class Bdds {
    private static final int FIRST_NODES = 5000;
    private static final int CACHE_RATIO = 8;

    final BDDFactory factory = JFactory.init(FIRST_NODES, FIRST_NODES / CACHE_RATIO);
    private int variables;

    private Bdds() {
        factory.setMaxNodeNum(Limits.BDD_NODES);
        factory.setMaxIncrease(Limits.BDD_NODES);
        factory.setCacheRatio(CACHE_RATIO);
        try {
            factory.registerGCCallback(this, Bdds.class.getMethod("staySilent"));
            factory.registerResizeCallback(this, Bdds.class.getMethod("staySilent"));
        } catch (NoSuchMethodException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Runs the work with a fresh BDD factory. Throws a diagnostic at the place if the BDDs grow too large. */
    static <T> T with(Place place, Function<Bdds, T> work) {
        try {
            return work.apply(new Bdds());
        } catch (BDDException e) {
            throw Problem.LIMIT
                    .at(place, "the analysis of this", Limits.BDD_NODES + " decision diagram nodes")
                    .toException();
        }
    }

    /** Ignores the library's notifications. Without a listener, the library prints each garbage collection. */
    public void staySilent() {
        // The user does not need these notifications.
    }

    /** Returns a new variable, which comes after all earlier variables in the BDD order. */
    int newVariable() {
        if (variables == factory.varNum()) {
            factory.setVarNum(Math.max(16, 2 * variables));
        }
        return variables++;
    }

    BDD variable(int index, boolean value) {
        return value ? factory.ithVar(index) : factory.nithVar(index);
    }

    BDD constant(boolean value) {
        return value ? factory.one() : factory.zero();
    }

    BDDVarSet set(Collection<Integer> indices) {
        return factory.makeSet(
                indices.stream().mapToInt(Integer::intValue).sorted().toArray());
    }

    /** Returns the BDD of a formula. The BDDs of the atoms are copied, so the caller still owns them. */
    BDD of(Formula formula, Function<Formula, BDD> atoms) {
        if (formula instanceof Formula.Not not) {
            BDD operand = of(not.operand(), atoms);
            BDD result = operand.not();
            operand.free();
            return result;
        }
        if (!(formula instanceof Formula.All || formula instanceof Formula.Any)) {
            return atoms.apply(formula).id();
        }
        boolean all = formula instanceof Formula.All;
        BDD result = constant(all);
        for (Formula operand : formula.operands()) {
            result.applyWith(of(operand, atoms), all ? BDDFactory.and : BDDFactory.or);
        }
        return result;
    }

    /** Returns the condition that at most one of the given conditions holds. */
    BDD atMostOne(List<BDD> conditions) {
        BDD none = constant(true);
        BDD one = constant(false);
        for (BDD condition : conditions) {
            one = condition.ite(none, one);
            none = none.apply(condition, BDDFactory.diff);
        }
        return none.or(one);
    }

    /** Returns the true variables of a solution that makes as few variables true as possible. */
    static BitSet leastSolution(BDD function) {
        Map<BDD, Integer> costs = new HashMap<>();
        BitSet solution = new BitSet();
        BDD node = function;
        while (!node.isOne()) {
            boolean high = cost(node.high(), costs) + 1 < cost(node.low(), costs);
            solution.set(node.var(), high);
            node = high ? node.high() : node.low();
        }
        return solution;
    }

    private static int cost(BDD node, Map<BDD, Integer> costs) {
        if (node.isOne() || node.isZero()) {
            return node.isOne() ? 0 : Integer.MAX_VALUE / 2;
        }
        if (!costs.containsKey(node)) {
            costs.put(node, Math.min(cost(node.low(), costs), cost(node.high(), costs) + 1));
        }
        return costs.get(node);
    }

    /** Returns the value of a function when exactly the given variables are true. */
    static boolean holds(BDD function, BitSet trueVariables) {
        BDD node = function.id();
        while (!node.isOne() && !node.isZero()) {
            BDD next = trueVariables.get(node.var()) ? node.high() : node.low();
            node.free();
            node = next;
        }
        return node.isOne();
    }

    /** Returns the conjunction that fixes each listed variable: true if it is in the set, and false otherwise. */
    BDD assignment(List<Integer> ascending, BitSet trueVariables) {
        BDD cube = constant(true);
        for (int i = ascending.size() - 1; i >= 0; i--) {
            cube.andWith(variable(ascending.get(i), trueVariables.get(ascending.get(i))));
        }
        return cube;
    }
}
