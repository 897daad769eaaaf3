package org.tactus.psyc.lowering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Folding;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.psyc.StreamChannel;
import org.tactus.core.psyc.TemporalVariable;
import org.tactus.core.time.Source;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.Channel;
import org.tactus.psyc.model.Consult;
import org.tactus.psyc.model.ConsultEntry;
import org.tactus.psyc.model.Display;
import org.tactus.psyc.model.DisplayEntry;
import org.tactus.psyc.model.HistoryAccess;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.Stream;
import org.tactus.psyc.model.StreamEnds;
import org.tactus.psyc.model.Temporal;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.psyc.scoping.Namespace;

/** Lowers the channels of one agent, and their uses in the agent's bodies. */
final class AgentPorts {
    private final Lowering lowering;
    private final Agent agent;
    private final Map<Temporal, org.tactus.core.psyc.Agent.Input> inputs = new LinkedHashMap<>();
    private final Map<Temporal, org.tactus.core.psyc.Agent.Output> outputs = new LinkedHashMap<>();
    private final List<StreamChannel> pushes = new ArrayList<>();
    private final List<StreamChannel> pops = new ArrayList<>();
    private final Map<End, Place> ends = new LinkedHashMap<>();

    private record End(Channel channel, boolean writes) {}

    AgentPorts(Lowering lowering, Agent agent) {
        this.lowering = lowering;
        this.agent = agent;
        AgentLowering.members(agent, Display.class)
                .forEach(display -> display.getEntries().forEach(this::display));
        AgentLowering.members(agent, Consult.class)
                .forEach(consult -> consult.getEntries().forEach(this::consult));
        AgentLowering.members(agent, StreamEnds.class).forEach(this::streamEnds);
    }

    List<org.tactus.core.psyc.Agent.Input> inputs() {
        return List.copyOf(inputs.values());
    }

    List<org.tactus.core.psyc.Agent.Output> outputs() {
        return List.copyOf(outputs.values());
    }

    List<StreamChannel> streams(boolean pushed) {
        return pushed ? pushes : pops;
    }

    boolean isAtEnd(StreamChannel stream, boolean pushed) {
        return streams(pushed).stream().anyMatch(each -> each == stream);
    }

    void checkSources(Source source) {
        ends.forEach((end, place) -> lowering.channelRules.checkSource(end.channel, agent.getName(), source, place));
    }

    private boolean addEnd(Channel channel, boolean writes, Place place) {
        Place earlier = ends.putIfAbsent(new End(channel, writes), place);
        if (earlier != null) {
            lowering.report(Problem.DUPLICATE_NAME, place, channel.getName(), earlier.seenFrom(place));
        }
        return earlier == null;
    }

    private Optional<Temporal> temporal(EObject owner, EReference reference) {
        return lowering.resolve(owner, reference, 0, Temporal.class, "temporal variable");
    }

    private void display(DisplayEntry entry) {
        EReference reference = PsycPackage.Literals.DISPLAY_ENTRY__VARIABLE;
        Place place = lowering.places.of(entry, reference);
        temporal(entry, reference)
                .filter(temporal -> addEnd(temporal, true, place))
                .ifPresent(temporal -> {
                    TemporalVariable variable = lowering.channels.of(temporal);
                    Variable copy = new Variable(variable.name(), variable.type(), Variable.Storage.DISPLAYED, place);
                    outputs.put(temporal, new org.tactus.core.psyc.Agent.Output(variable, copy));
                    // A global with the same name would hide the temporal variable in every body.
                    Named hiding = NameIndex.find(entry, Namespace.VALUE, variable.name());
                    if (hiding != temporal) {
                        Place at = lowering.places.ofName(hiding);
                        lowering.report(
                                Problem.DUPLICATE_NAME,
                                at,
                                variable.name(),
                                variable.place().seenFrom(at));
                    }
                });
    }

    private void consult(ConsultEntry entry) {
        EReference reference = PsycPackage.Literals.CONSULT_ENTRY__VARIABLE;
        Place place = lowering.places.of(entry, reference);
        int depth = lowering.channelRules.depth(entry);
        temporal(entry, reference)
                .filter(temporal -> addEnd(temporal, false, place))
                .ifPresent(temporal -> {
                    TemporalVariable variable = lowering.channels.of(temporal);
                    lowering.channelRules.checkReader(temporal, agent, place);
                    lowering.channelRules.limitBuffer(variable.type(), depth + 1L, place);
                    CType type = new CType.Array(new CType.Qualified(variable.type(), true, false), depth + 1L);
                    Variable samples = new Variable(variable.name(), type, Variable.Storage.CONSULTED, place);
                    inputs.put(temporal, new org.tactus.core.psyc.Agent.Input(variable, depth, samples));
                });
    }

    private void streamEnds(StreamEnds declared) {
        EReference reference = PsycPackage.Literals.STREAM_ENDS__STREAMS;
        boolean producer = declared.isProducer();
        for (int i = 0; i < declared.getStreams().size(); i++) {
            Place place = lowering.places.of(declared, reference, i);
            lowering.resolve(declared, reference, i, Stream.class, "stream")
                    .filter(stream -> addEnd(stream, producer, place))
                    .ifPresent(stream -> {
                        lowering.channelRules.registerEnd(stream, agent, producer, place);
                        streams(producer).add(lowering.channels.of(stream));
                    });
        }
    }

    /** Lowers the plain name of a temporal variable, which stands for the displaying agent's private copy. */
    Expr plainName(Temporal temporal, NameReference reference, Place place) {
        org.tactus.core.psyc.Agent.Output output = outputs.get(temporal);
        if (output != null) {
            return new Expr.Read(output.copy(), null, place);
        }
        lowering.channelRules.reportPlainName(temporal, reference, agent, place);
        return Lowering.invalid(place);
    }

    Expr history(HistoryAccess access, Place place) {
        Expr age = lowering.typing.integer(lowering.expressions.lower(access.getAge()));
        long back = Folding.constant(age).orElse(0);
        Temporal temporal =
                temporal(access, PsycPackage.Literals.HISTORY_ACCESS__VARIABLE).orElse(null);
        if (temporal == null) {
            return Lowering.invalid(place);
        }
        org.tactus.core.psyc.Agent.Input input = inputs.get(temporal);
        if (!lowering.channelRules.checkHistory(temporal, back, agent, input, place)) {
            return Lowering.invalid(place);
        }
        Expr samples = new Expr.Read(input.samples(), null, place);
        return new Expr.Index(samples, age, Types.target(samples.type()), place);
    }
}
