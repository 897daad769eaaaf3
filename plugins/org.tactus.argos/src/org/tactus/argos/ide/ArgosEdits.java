package org.tactus.argos.ide;

import java.util.Comparator;
import java.util.List;
import java.util.stream.StreamSupport;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.argos.lowering.Parts;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Signal;
import org.tactus.argos.model.State;
import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.Places;
import org.tactus.xtext.ide.Edit;

/** Builds the edits that add declarations, for the quick fixes and the diagrams. */
public final class ArgosEdits {
    private ArgosEdits() {}

    /** Adds a state after the automaton's last state. The first state of an automaton is made initial. */
    public static Edit addState(Places places, Automaton automaton, String name) {
        List<State> states = Parts.states(automaton);
        if (!states.isEmpty()) {
            return Edit.after(places.of(states.get(states.size() - 1)), "state " + name + ";");
        }
        INode brace = StreamSupport.stream(
                        NodeModelUtils.getNode(automaton).getChildren().spliterator(), false)
                .filter(child -> child.getText().equals("{"))
                .findFirst()
                .orElseThrow();
        return Edit.into(places.of(automaton, brace), "initial state " + name + ";");
    }

    /** Adds a port after the last port of the same direction, so that the arguments of a run keep their meaning. */
    public static Edit addPort(Places places, Program program, boolean output, String name) {
        List<Signal> signals = output ? Parts.outputs(program) : Parts.inputs(program);
        String line = (output ? "output " : "input ") + name + ";";
        if (!signals.isEmpty() && Parts.isLevel(signals.get(signals.size() - 1))) {
            return Edit.after(places.of(signals.get(signals.size() - 1).eContainer()), line);
        }
        if (!signals.isEmpty()) {
            return addTo(places, signals, name);
        }
        if (output && !program.getPorts().isEmpty()) {
            return Edit.after(
                    places.of(program.getPorts().get(program.getPorts().size() - 1)), line);
        }
        return Edit.before(
                program.eContents().stream()
                        .map(places::of)
                        .min(Comparator.comparingInt(Place::offset))
                        .orElseThrow(),
                line);
    }

    static Edit addTo(Places places, List<Signal> signals, String name) {
        Place last = places.of(signals.get(signals.size() - 1));
        return Edit.insert(last.file(), last.end(), ", " + name);
    }
}
