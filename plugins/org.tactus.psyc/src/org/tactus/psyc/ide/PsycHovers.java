package org.tactus.psyc.ide;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.time.PhysicalTime;
import org.tactus.core.time.Ticks;
import org.tactus.psyc.model.AbstractClock;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.Body;
import org.tactus.psyc.model.ConsultEntry;
import org.tactus.psyc.model.Declaration;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.DisplayEntry;
import org.tactus.psyc.model.Label;
import org.tactus.psyc.model.StreamEnds;
import org.tactus.psyc.model.Temporal;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.preprocessor.Macro;
import org.tactus.psyc.scoping.Declarators;
import org.tactus.xtext.ide.Entity;
import org.tactus.xtext.ide.Note;
import org.tactus.xtext.ide.Role;

/** Writes the hover text of a name, such as a clock's ticks, a channel's ends or a macro's definition. */
final class PsycHovers {
    private static final int TICKS_SHOWN = 4;

    private final PsycView view;
    private final List<String> lines = new ArrayList<>();

    PsycHovers(PsycView view) {
        this.view = view;
    }

    String describe(Entity entity) {
        if (entity.model() instanceof SourceFile file) {
            return file.path().isAbsolute() || HeaderPath.isUsers(entity.place())
                    ? file.path().toString()
                    : entity.name() + " is built into Tactus, and has no file.";
        }
        if (entity.model() instanceof Macro macro && view.host.isC(macro.place().file())) {
            return new HostHovers(view.host).describe(macro);
        }
        Optional<HostName> inC = view.host.hostNameOf(entity);
        if (inC.isPresent()) {
            String own = entity.model() instanceof HostName ? "" : Note.withComment(List.of(), entity.place());
            return new HostHovers(view.host).describe(inC.get()) + own;
        }
        if (entity.model() instanceof Macro macro) {
            lines.add(macro.toString());
        } else if (entity.model() instanceof Agent agent) {
            agent(agent);
        } else if (entity.model() instanceof Body body) {
            lines.add("body " + body.getName() + " of " + agentName(body));
        } else if (entity.model() instanceof Label label) {
            lines.add("label " + label.getName());
        } else if (entity.model() instanceof Declarator function && Declarators.isDefinition(function)) {
            lines.add(signature(Declarators.declarationOf(function)));
        } else if (entity.model() instanceof Declarator parameter && Declarators.isParameter(parameter)) {
            lines.add(view.textOf(Declarators.typeNameOf(parameter)));
            lines.add("A parameter of "
                    + Declarators.nameOf(Declarators.functionAround(parameter)).getName() + ".");
        } else {
            declaration((EObject) entity.model());
        }
        return Note.withComment(lines, entity.place());
    }

    /** Returns the text of a function definition before its body, on one line. */
    private static String signature(Declaration definition) {
        return Stream.concat(definition.getSpecifiers().stream(), definition.getItems().stream())
                .map(part -> NodeModelUtils.getTokenText(NodeModelUtils.getNode(part)))
                .collect(Collectors.joining(" "));
    }

    private void declaration(EObject element) {
        Declaration declaration =
                element instanceof Declarator declarator ? Declarators.declarationOf(declarator) : null;
        lines.add(view.textOf(declaration == null ? element : declaration));
        if (element instanceof AbstractClock clock) {
            lowered(clock).ifPresent(found -> clock(found, clock instanceof org.tactus.psyc.model.Source));
        } else if (element instanceof Temporal temporal) {
            temporal(temporal);
        } else if (element instanceof org.tactus.psyc.model.Stream stream) {
            List<StreamEnds> ends = view.all(StreamEnds.class).stream()
                    .filter(each -> each.getStreams().contains(stream))
                    .toList();
            lines.add("Producers: "
                    + list(ends.stream().filter(StreamEnds::isProducer).map(PsycHovers::agentName)));
            lines.add("Consumer: "
                    + list(ends.stream().filter(each -> !each.isProducer()).map(PsycHovers::agentName)));
        } else if (PsycNames.roleOf(element) == Role.FUNCTION) {
            lines.add("A function of the host C code.");
        }
    }

    private Optional<org.tactus.core.time.Clock> lowered(AbstractClock clock) {
        return view.frontEnd.lowering().flatMap(lowering -> lowering.clock(clock));
    }

    private void clock(org.tactus.core.time.Clock clock, boolean isSource) {
        long length = clock.source().tickNanoseconds();
        if (isSource) {
            lines.add("Ticks by itself"
                    + (length == 0 ? ", with no physical length." : ", every " + PhysicalTime.format(length) + "."));
            lines.add(clock.source().index() == 0 ? "Dates count its ticks." : "The inputs give its ticks.");
            return;
        }
        lines.add("Period: " + Ticks.full(clock.period(), clock.source()));
        lines.add("Offset: " + Ticks.full(clock.offset(), clock.source()));
        lines.add(IntStream.range(0, TICKS_SHOWN)
                .mapToObj(n -> BigInteger.valueOf(clock.period())
                        .multiply(BigInteger.valueOf(n))
                        .add(BigInteger.valueOf(clock.phase()))
                        .toString())
                .collect(Collectors.joining(", ", "First ticks: ", ", ...")));
    }

    private void temporal(Temporal temporal) {
        lowered(temporal.getClock())
                .ifPresent(clock -> lines.add(
                        "Sampled every " + Ticks.brief(clock.period(), clock.source()) + ", on " + clock.name()));
        lines.add("Writer: "
                + view.all(DisplayEntry.class).stream()
                        .filter(entry -> entry.getVariable() == temporal)
                        .map(PsycHovers::agentName)
                        .findFirst()
                        .orElse("none, so it is an input of the application"));
        lines.add("Readers: "
                + list(view.all(ConsultEntry.class).stream()
                        .filter(entry -> entry.getVariable() == temporal)
                        .map(entry -> agentName(entry) + " (depth " + view.textOf(entry.getDepth()) + ")")));
    }

    private void agent(Agent agent) {
        lines.add((agent.isStub() ? "stub " : "agent ") + agent.getName());
        view.frontEnd
                .lowering()
                .flatMap(lowering -> lowering.loweredAgent(agent))
                .ifPresent(lowered -> {
                    lines.add(AdvanceTimes.startOf(lowered));
                    lines.add("Displays: "
                            + list(lowered.outputs().stream()
                                    .map(output -> output.variable().name())));
                    lines.add("Consults: "
                            + list(lowered.inputs().stream()
                                    .map(input -> input.variable().name())));
                });
    }

    private static String agentName(EObject inAgent) {
        return Objects.requireNonNullElse(PsycView.agentOf(inAgent).getName(), "an agent without a name");
    }

    private static String list(Stream<String> names) {
        String joined = names.collect(Collectors.joining(", "));
        return joined.isEmpty() ? "none" : joined;
    }
}
