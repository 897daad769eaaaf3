package org.tactus.codegen.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tactus.codegen.text.NameScope;
import org.tactus.core.argos.Circuit;
import org.tactus.core.argos.Reactor;
import org.tactus.core.argos.Register;

/** The C names of an Argos program. What its header declares starts with {@code argos_} and the program's name. */
final class ReactorNames {
    private final String prefix;
    private final NameScope scope = new NameScope(null, List.of());
    private final List<String> inputs;
    private final List<String> outputs;
    private final List<String> automata = new ArrayList<>();
    private final List<List<String>> states = new ArrayList<>();
    private final Map<Integer, String> wires = new HashMap<>();

    ReactorNames(Reactor reactor) {
        Circuit circuit = reactor.circuit();
        prefix = "argos_" + reactor.program() + "_";
        inputs = circuit.inputs().stream().map(input -> prefix + "in_" + input).toList();
        outputs = circuit.outputs().stream()
                .map(output -> prefix + "out_" + output)
                .toList();
        NameScope members = new NameScope(null, List.of());
        for (Register register : circuit.registers()) {
            String name = members.fresh(register.name());
            automata.add(name);
            states.add(register.states().stream()
                    .map(state -> local(name + "_" + state))
                    .toList());
        }
        circuit.equations()
                .forEach(each ->
                        wires.put(each.wire(), local(each.signal() == null ? each.name() : "signal_" + each.name())));
    }

    /** Every such name has an underscore or is "cycle", so none is a keyword or one of the function's own. */
    private String local(String name) {
        return scope.fresh(name.startsWith("argos_") ? "user_" + name : ReservedNames.global(name));
    }

    String own(String suffix) {
        return prefix + suffix;
    }

    List<String> inputs() {
        return inputs;
    }

    List<String> outputs() {
        return outputs;
    }

    String stateField(int automaton) {
        return "state_" + automata.get(automaton);
    }

    String countField(int automaton) {
        return "count_" + automata.get(automaton);
    }

    List<String> states(int automaton) {
        return states.get(automaton);
    }

    String wire(int index) {
        return wires.get(index);
    }
}
