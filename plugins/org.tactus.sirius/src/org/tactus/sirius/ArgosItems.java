package org.tactus.sirius;

import java.util.Comparator;
import java.util.Locale;
import java.util.Objects;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.argos.lowering.Parts;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Local;
import org.tactus.argos.model.Named;
import org.tactus.argos.model.Parallel;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Run;
import org.tactus.argos.model.State;
import org.tactus.argos.model.Transition;
import org.tactus.diagram.graph.Labels;
import org.tactus.sirius.diagrams.DiagramsPackage.Literals;
import org.tactus.sirius.diagrams.Node;
import org.tactus.xtext.Places;

/**
 * Creates the items of an Argos file. An id leaves out the processes that have no name, so wrapping a process does not
 * move the boxes of its states.
 */
final class ArgosItems {
    private final Projection projection;
    private final Places places;

    ArgosItems(Projection projection, Places places) {
        this.projection = projection;
        this.places = places;
    }

    void add() {
        for (Program program : ((ArgosFile) places.roots().get(0)).getPrograms()) {
            Node node = projection.node(
                    projection.document, Literals.PROGRAM, "", nameOf(program), "program " + nameOf(program), program);
            String scope = "." + nameOf(program);
            Node clauses = projection.node(node, Literals.INTERFACE, scope, "interface", "interface", program);
            program.eContents().stream()
                    .filter(part -> part != program.getProcess())
                    .sorted(Comparator.comparingInt(part -> places.of(part).offset()))
                    .forEach(part -> projection.node(
                            clauses,
                            Literals.CLAUSE,
                            scope,
                            textOf(part).replaceFirst("\\W.*", ""),
                            textOf(part),
                            part));
            process(program.getProcess(), node, scope);
        }
    }

    private static String nameOf(Named named) {
        return Objects.requireNonNullElse(named.getName(), "");
    }

    private String textOf(EObject element) {
        return Labels.of(places.of(element));
    }

    /** Adds the items of a process. The process is null after a syntax error, and for a state without a child. */
    private void process(EObject process, Node parent, String scope) {
        if (process instanceof Automaton automaton) {
            automaton(
                    automaton,
                    projection.node(
                            parent, Literals.AUTOMATON, scope, nameOf(automaton), nameOf(automaton), automaton));
        } else if (process instanceof Run) {
            projection.node(parent, Literals.RUN, scope, "run", textOf(process), process);
        } else if (process != null) {
            EClass kind = process instanceof Parallel
                    ? Literals.PARALLEL
                    : process instanceof Local ? Literals.LOCAL : Literals.UNLESS;
            Node node = projection.node(
                    parent,
                    kind,
                    scope,
                    kind.getName().toLowerCase(Locale.ROOT),
                    textOf(process).replaceFirst(" ?\\{.*", ""),
                    process);
            EcoreUtil2.typeSelect(process.eContents(), org.tactus.argos.model.Process.class)
                    .forEach(part -> process(part, node, scope));
        }
    }

    private void automaton(Automaton automaton, Node node) {
        String scope = node.getId().substring(node.getId().indexOf('.'));
        for (State state : Parts.states(automaton)) {
            String label = nameOf(state) + (state.getTimer() == null ? "" : " " + textOf(state.getTimer()));
            Node own = projection.node(node, Literals.STATE, scope, nameOf(state), label, state);
            own.setInitial(state.isInitial());
            process(state.getChild(), own, scope + "." + nameOf(state));
        }
        for (Transition transition : EcoreUtil2.typeSelect(automaton.getMembers(), Transition.class)) {
            projection.link(
                    Literals.TRANSITION,
                    transition.getSource(),
                    transition.getTarget(),
                    Labels.labelOf(transition, places),
                    transition);
        }
    }
}
