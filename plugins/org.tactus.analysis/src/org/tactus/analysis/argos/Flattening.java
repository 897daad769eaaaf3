package org.tactus.analysis.argos;

import com.github.javabdd.BDD;
import com.github.javabdd.BDDFactory;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.core.argos.Mealy;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.program.Reactor;

/** Lists the product of a program's automata, up to a limit, and reduces it to the minimal Boolean Mealy machine. */
public final class Flattening {
    private final Reactor reactor;
    private final Encoding encoding;
    private final BDD allowed;
    private final List<BDD> outputs;
    private final List<Integer> bits;
    private final Map<BitSet, Integer> numbers = new HashMap<>();
    private final List<BitSet> states = new ArrayList<>();
    private int transitions;

    /** The inputs for which a state emits the same outputs and goes to the same state. */
    record Branch(BDD guard, BitSet outputs, int target) {}

    private Flattening(Reactor reactor, Bdds diagrams) {
        this.reactor = reactor;
        encoding = new Encoding(diagrams, reactor.circuit(), reactor.circuit().equations(), Set.of());
        allowed = encoding.allowed();
        outputs = reactor.circuit().emits().stream().map(encoding::value).toList();
        bits = encoding.cone(outputs);
    }

    /** Returns the minimal Mealy machine. Throws a diagnostic when the product has more states than the limit. */
    public static Mealy minimal(Reactor reactor, int limit) {
        return Bdds.with(reactor.place(), diagrams -> new Flattening(reactor, diagrams).flatten(limit));
    }

    private Mealy flatten(int limit) {
        BitSet initial = new BitSet();
        BitSet start = encoding.initial();
        bits.forEach(bit -> initial.set(bit, start.get(bit)));
        number(initial);
        List<List<Branch>> product = new ArrayList<>();
        while (product.size() < states.size()) {
            if (states.size() > limit) {
                throw refuse(limit + " states");
            }
            product.add(branches(states.get(product.size())));
        }
        transitions = 0;
        return new Mealy(Minimisation.of(product).stream()
                .map(state -> state.stream()
                        .map(branch -> new Mealy.Edge(cover(branch.guard), branch.outputs, branch.target))
                        .toList())
                .toList());
    }

    private DiagnosticException refuse(String limit) {
        return Problem.LIMIT
                .at(reactor.place(), "the product of the automata of " + reactor.program(), limit)
                .toException();
    }

    private int number(BitSet state) {
        return numbers.computeIfAbsent(state, key -> {
            states.add(state);
            return states.size() - 1;
        });
    }

    /** Returns the branches of a state. Each round picks one input, and groups all inputs with the same effect. */
    private List<Branch> branches(BitSet state) {
        BDD here = encoding.diagrams.assignment(bits, state);
        List<BDD> effects = Stream.concat(outputs.stream(), bits.stream().map(encoding::next))
                .map(effect -> effect.restrict(here))
                .toList();
        List<Branch> branches = new ArrayList<>();
        BDD rest = allowed.id();
        while (!rest.isZero()) {
            countTransition();
            BitSet input = Bdds.leastSolution(rest);
            BDD guard = rest.id();
            BitSet emitted = new BitSet();
            BitSet next = new BitSet();
            for (int i = 0; i < effects.size(); i++) {
                boolean value = Bdds.holds(effects.get(i), input);
                guard.applyWith(effects.get(i).id(), value ? BDDFactory.and : BDDFactory.diff);
                if (i < outputs.size()) {
                    emitted.set(i, value);
                } else {
                    next.set(bits.get(i - outputs.size()), value);
                }
            }
            rest.applyWith(guard.id(), BDDFactory.diff);
            branches.add(new Branch(guard, emitted, number(next)));
        }
        effects.forEach(BDD::free);
        here.free();
        return branches;
    }

    private void countTransition() {
        if (++transitions > Limits.MEALY_TRANSITIONS) {
            throw refuse(Limits.MEALY_TRANSITIONS + " transitions");
        }
    }

    /** Returns a guard as short conjunctions, which may or may not cover the inputs that the relations forbid. */
    private List<Mealy.Cube> cover(BDD guard) {
        BDD outside = allowed.apply(guard, BDDFactory.diff);
        List<Mealy.Cube> cubes = new ArrayList<>();
        BDD rest = guard.id();
        while (!rest.isZero()) {
            countTransition();
            BitSet point = Bdds.leastSolution(rest);
            List<Integer> literals = new ArrayList<>(encoding.inputVariables());
            // Negations are dropped first: under a relation, `a` reads better than `!b & !c`.
            for (int variable :
                    literals.stream().sorted(Comparator.comparing(point::get)).toList()) {
                List<Integer> fewer =
                        literals.stream().filter(each -> each != variable).toList();
                if (encoding.diagrams
                        .assignment(fewer, point)
                        .andWith(outside.id())
                        .isZero()) {
                    literals.remove(Integer.valueOf(variable));
                }
            }
            rest.applyWith(encoding.diagrams.assignment(literals, point), BDDFactory.diff);
            Mealy.Cube cube = new Mealy.Cube(new BitSet(), new BitSet());
            IntStream.range(0, reactor.circuit().inputs().size())
                    .filter(input -> literals.contains(encoding.variableOfInput(input)))
                    .forEach(input ->
                            (point.get(encoding.variableOfInput(input)) ? cube.present() : cube.absent()).set(input));
            cubes.add(cube);
        }
        return cubes;
    }
}
