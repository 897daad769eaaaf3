package org.tactus.codegen.c;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.tactus.codegen.text.NameScope;
import org.tactus.core.argos.Circuit;
import org.tactus.core.argos.Register;
import org.tactus.core.program.Reactor;

/**
 * The C names of an Argos program. Each name in the header starts with {@code argos_} and the program's name.
 *
 * <p>Such a name can be ambiguous: {@code argos_Door_in_state} could be an input of Door, or a type of Door_in. An
 * ambiguous name is declared with the length of the program's name, as in {@code argos4_Door_in_state}.
 */
public final class ReactorNames {
    private static final List<String> OWN =
            List.of("inputs", "outputs", "state", "instance", "reset", "react", "start");
    private static final Pattern HAS_DIRECTION = Pattern.compile(".*_(in|out)_.*");
    private static final Pattern ENDS_LIKE_OWN = Pattern.compile(".*_(H|" + String.join("|", OWN) + ")");

    private final String program;
    private final Map<String, String> shortNames = new LinkedHashMap<>();
    private final NameScope scope = new NameScope(null, List.of());
    private final List<String> inputs;
    private final List<String> outputs;
    private final List<String> automata = new ArrayList<>();
    private final List<List<String>> states = new ArrayList<>();
    private final Map<Integer, String> wires = new HashMap<>();

    public ReactorNames(Reactor reactor) {
        Circuit circuit = reactor.circuit();
        program = reactor.program();
        OWN.forEach(suffix -> declare(suffix, hasAmbiguousPrefix()));
        inputs = circuit.inputs().stream().map(input -> signal("in_", input)).toList();
        outputs =
                circuit.outputs().stream().map(output -> signal("out_", output)).toList();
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

    /**
     * Returns a C name for a state or a wire. Every such name has an underscore or is "cycle", so it clashes neither
     * with a keyword nor with the reaction function's own names.
     */
    private String local(String name) {
        return scope.fresh(name.matches("argos\\d*_.*") ? "user_" + name : ReservedNames.global(name));
    }

    private String signal(String direction, String name) {
        return declare(
                direction + name,
                hasAmbiguousPrefix()
                        || HAS_DIRECTION.matcher("_" + name).matches()
                        || ENDS_LIKE_OWN.matcher("_" + name).matches());
    }

    private String declare(String suffix, boolean isAmbiguous) {
        if (isAmbiguous) {
            shortNames.put(joined(suffix), withLength(suffix));
        }
        return isAmbiguous ? withLength(suffix) : joined(suffix);
    }

    private String withLength(String suffix) {
        return "argos" + program.length() + "_" + program + "_" + suffix;
    }

    /**
     * Returns whether the program's name could also be read as another program's name followed by the start of a
     * signal.
     */
    boolean hasAmbiguousPrefix() {
        return HAS_DIRECTION.matcher(program + "_").matches();
    }

    /** Returns the short form of a name, which is the form that the manual gives. */
    String joined(String suffix) {
        return "argos_" + program + "_" + suffix;
    }

    /** Returns the declared name of each ambiguous short name. */
    Map<String, String> shortNames() {
        return shortNames;
    }

    /** Returns the declared name of a type, a function or a count. */
    public String own(String suffix) {
        return hasAmbiguousPrefix() ? withLength(suffix) : joined(suffix);
    }

    public List<String> inputs() {
        return inputs;
    }

    public List<String> outputs() {
        return outputs;
    }

    String stateField(int automaton) {
        return "state_" + automata.get(automaton);
    }

    String countField(int automaton) {
        return "count_" + automata.get(automaton);
    }

    public List<String> states(int automaton) {
        return states.get(automaton);
    }

    public String wire(int index) {
        return wires.get(index);
    }
}
