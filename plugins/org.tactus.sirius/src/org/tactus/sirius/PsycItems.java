package org.tactus.sirius;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.diagnostics.Place;
import org.tactus.diagram.graph.Labels;
import org.tactus.psyc.ide.PsycView;
import org.tactus.psyc.lowering.ClockFormula;
import org.tactus.psyc.model.AbstractClock;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.Body;
import org.tactus.psyc.model.Channel;
import org.tactus.psyc.model.Clock;
import org.tactus.psyc.model.ConsultEntry;
import org.tactus.psyc.model.DisplayEntry;
import org.tactus.psyc.model.Expression;
import org.tactus.psyc.model.Jump;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.Next;
import org.tactus.psyc.model.StreamEnds;
import org.tactus.psyc.model.Temporal;
import org.tactus.sirius.diagrams.DiagramsPackage.Literals;
import org.tactus.sirius.diagrams.Node;
import org.tactus.xtext.Elements;

/** Creates the items of a PsyC file's application. Labels show the text as it is written, with macros unexpanded. */
final class PsycItems {
    private final Projection projection;
    private final PsycView view;

    PsycItems(Projection projection, PsycView view) {
        this.projection = projection;
        this.view = view;
    }

    void add() {
        for (AbstractClock clock : view.all(AbstractClock.class)) {
            String definition = clock instanceof Clock derived && derived.getDefinition() != null
                    ? " = " + textOf(derived.getDefinition())
                    : "";
            declared(clock instanceof Clock ? Literals.CLOCK : Literals.SOURCE, clock, definition);
        }
        view.all(Channel.class)
                .forEach(channel ->
                        declared(channel instanceof Temporal ? Literals.TEMPORAL : Literals.STREAM, channel, ""));
        view.all(Agent.class).forEach(this::agent);
        for (Clock clock : view.all(Clock.class)) {
            formulaOf(clock)
                    .ifPresent(formula -> projection.link(
                            Literals.DERIVATION,
                            formula.parentClock(),
                            clock,
                            labelOf(formula),
                            clock.getDefinition()));
        }
    }

    static Optional<ClockFormula> formulaOf(Clock clock) {
        return Optional.ofNullable(clock.getDefinition()).flatMap(ClockFormula::of);
    }

    private String labelOf(ClockFormula formula) {
        return "\u00d7 "
                + (formula.factors().isEmpty()
                        ? "1"
                        : formula.factors().stream().map(this::textOf).collect(Collectors.joining(" * ")))
                + formula.added().stream().map(term -> " + " + textOf(term)).collect(Collectors.joining())
                + formula.subtracted().stream()
                        .map(term -> " - " + textOf(term))
                        .collect(Collectors.joining());
    }

    /** Returns the label text of an element. After a syntax error the element may be null, and the text is empty. */
    private String textOf(EObject element) {
        if (element == null) {
            return "";
        }
        Place place = view.places().of(element);
        return element instanceof Expression
                        || place.expansion() == null
                        || place.expansion().origin().isEmpty()
                ? Labels.written(place)
                : Labels.of(place);
    }

    private Node declared(EClass kind, Named named, String rest) {
        String name = Objects.requireNonNullElse(named.getName(), "");
        return projection.node(projection.document, kind, "", name, name + rest, named);
    }

    private void agent(Agent agent) {
        Node node = declared(Literals.AGENT, agent, "");
        for (Body body : Elements.in(agent, Body.class)) {
            String name = agent.isStub() ? "start" : Objects.requireNonNullElse(body.getName(), "");
            Node own = projection.node(node, Literals.BODY, "." + node.getName(), name, name, body);
            own.setInitial(name.equals("start"));
            Elements.in(body, Advance.class)
                    .forEach(advance -> projection.node(
                            own, Literals.ADVANCE, "." + node.getName(), name, textOf(advance), advance));
        }
        for (EObject element : Elements.in(agent, EObject.class)) {
            if (element instanceof DisplayEntry entry) {
                String readers = entry.getReaders().isEmpty()
                        ? "all"
                        : Labels.of(view.places().of(entry)).replaceFirst(".*?: ?", "");
                projection.link(Literals.DISPLAY, agent, entry.getVariable(), readers, entry);
            } else if (element instanceof ConsultEntry entry) {
                projection.link(
                        Literals.CONSULT, entry.getVariable(), agent, "depth " + textOf(entry.getDepth()), entry);
            } else if (element instanceof StreamEnds ends) {
                ends.getStreams()
                        .forEach(stream -> projection.link(
                                ends.isProducer() ? Literals.PUSH : Literals.POP,
                                ends.isProducer() ? agent : stream,
                                ends.isProducer() ? stream : agent,
                                ends.isProducer() ? "push" : "pop",
                                ends));
            } else if (element instanceof Next next) {
                projection.link(
                        Literals.NEXT, EcoreUtil2.getContainerOfType(next, Body.class), next.getTarget(), "next", next);
            } else if (element instanceof Jump jump) {
                projection.link(
                        Literals.JUMP, EcoreUtil2.getContainerOfType(jump, Body.class), jump.getTarget(), "jump", jump);
            }
        }
    }
}
