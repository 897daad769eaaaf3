package org.tactus.diagram.graph;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.argos.lowering.Parts;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Local;
import org.tactus.argos.model.Parallel;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Run;
import org.tactus.argos.model.Signal;
import org.tactus.argos.model.State;
import org.tactus.argos.model.Transition;
import org.tactus.argos.model.Unless;
import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.Places;

/** Draws the programs of an Argos file as nested automata. The box of a run holds the program that is run. */
public final class ArgosGraph {
    /** Past this many states, further runs start collapsed. */
    private static final int STATES_SHOWN = 150;

    private final Places places;
    private final Set<Program> drawn = new HashSet<>();
    private boolean isMain = true;
    private int registers;
    private int states;

    private ArgosGraph(Places places) {
        this.places = places;
    }

    /** Draws the main program, and then the other programs of its file that have not appeared inside a run. */
    public static void draw(Places places, Vertex root) {
        ArgosGraph graph = new ArgosGraph(places);
        List<Program> programs = new ArrayList<>(((ArgosFile) places.roots().get(0)).getPrograms());
        Collections.reverse(programs);
        for (Program program : programs) {
            if (graph.drawn.add(program)) {
                Vertex frame = root.add(VertexStyle.FRAME, "program " + program.getName(), places.ofName(program));
                program.eContents().stream()
                        .filter(part -> part != program.getProcess())
                        .map(places::of)
                        .sorted(Comparator.comparingInt(Place::offset))
                        .forEach(place -> frame.detail(Labels.of(place), place));
                graph.process(program.getProcess(), frame);
            }
            graph.isMain = false;
        }
    }

    /** Draws a process. Automata are visited in the order in which the lowering numbers their registers. */
    private void process(org.tactus.argos.model.Process process, Vertex parent) {
        if (process instanceof Automaton automaton) {
            automaton(automaton, parent.add(VertexStyle.AUTOMATON, automaton.getName(), places.ofName(automaton)));
        } else if (process instanceof Parallel parallel) {
            Vertex box = parent.add(VertexStyle.SCOPE, "parallel", keywordOf(process, "parallel"));
            parallel.getParts().forEach(part -> process(part, box));
        } else if (process instanceof Local local) {
            String names = local.getSignals().stream().map(Signal::getName).collect(Collectors.joining(", "));
            process(local.getBody(), parent.add(VertexStyle.SCOPE, "local " + names, keywordOf(process, "local")));
        } else if (process instanceof Unless unless) {
            process(
                    unless.getBody(),
                    parent.add(
                            VertexStyle.SCOPE, "unless " + unless.getSignal().getName(), keywordOf(process, "unless")));
        } else if (process instanceof Run run) {
            Vertex box = parent.add(VertexStyle.SCOPE, Labels.of(places.of(run)), places.of(run));
            box.startsCollapsed = states > STATES_SHOWN;
            drawn.add(run.getProgram());
            process(run.getProgram().getProcess(), box);
        }
    }

    private Place keywordOf(EObject element, String keyword) {
        Place whole = places.of(element);
        return whole.file().place(whole.offset(), keyword.length());
    }

    private void automaton(Automaton automaton, Vertex box) {
        int register = registers++;
        Map<State, Vertex> boxes = new HashMap<>();
        for (State state : Parts.states(automaton)) {
            Vertex own = box.add(VertexStyle.STATE, state.getName(), places.ofName(state));
            own.marking = isMain ? new Vertex.Marking(register, boxes.size()) : null;
            boxes.put(state, own);
            states++;
            if (state.getTimer() != null) {
                own.detail(Labels.of(places.of(state.getTimer())), places.of(state.getTimer()));
            }
            if (state.isInitial()) {
                box.startAt(own, "");
            }
            if (state.getChild() != null) {
                process(state.getChild(), own);
            }
        }
        for (Transition transition : EcoreUtil2.typeSelect(automaton.getMembers(), Transition.class)) {
            box.connect(
                    boxes.get(transition.getSource()),
                    boxes.get(transition.getTarget()),
                    Labels.labelOf(transition, places),
                    places.of(transition),
                    transition.isTimeout());
        }
    }
}
