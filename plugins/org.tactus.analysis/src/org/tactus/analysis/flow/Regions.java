package org.tactus.analysis.flow;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.Initial;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.flow.Exposure;
import org.tactus.core.host.Definition;
import org.tactus.core.host.HostProgram;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.Agent;

/** Gives each variable of an agent, and each object of the C code that the agent uses, its region. */
final class Regions {
    private final Agent agent;
    private final Memory memory;
    private final Evaluator evaluator;
    private final HostProgram program;
    private final HostReach reach;
    private final Set<Variable> exposed;
    private final Map<Variable, Initial> constants = new HashMap<>();
    private final Map<Local, Region> variables = new HashMap<>();
    private final Map<Definition, Region> statics = new IdentityHashMap<>();
    private final List<Region> inOrder = new ArrayList<>();
    private final Map<String, Region> undefined = new HashMap<>();

    /** A variable in one of the calls that are active. The agent's own code has the depth 0. */
    private record Local(Variable variable, int depth) {}

    Regions(Application application, Agent agent, HostReach reach, Memory memory, Evaluator evaluator) {
        this.agent = agent;
        this.memory = memory;
        this.evaluator = evaluator;
        this.reach = reach;
        program = application.host().program();
        exposed = Exposure.of(agent.behaviour(), agent.globals());
        application.constants().forEach(constant -> constants.put(constant.variable(), constant.value()));
        for (Agent.Input input : agent.inputs()) {
            Region samples = memory.newRegion(
                    input.variable().name(),
                    Region.Kind.SAMPLES,
                    input.variable().type());
            samples.input = input;
            variables.put(new Local(input.samples(), 0), samples);
        }
    }

    Region of(Variable variable, int calls) {
        Local key = new Local(variable, variable.isLocal() ? calls : 0);
        Region region = variables.get(key);
        if (region == null) {
            Region.Kind kind =
                    switch (variable.storage()) {
                        case AUTOMATIC -> Region.Kind.TEMPORARY;
                        case DISPLAYED -> Region.Kind.DISPLAYED;
                        case CONSTANT -> Region.Kind.CONSTANT;
                        default -> Region.Kind.KEPT;
                    };
            region = memory.newRegion(variable.name(), kind, variable.type());
            region.isUnsteady = exposed.contains(variable);
            variables.put(key, region);
            if (constants.containsKey(variable)) {
                start(region, variable.type(), constants.get(variable), variable.place());
            }
        }
        return region;
    }

    /** Returns the region of an object that the C code names. Code that Tactus cannot read may use an external one. */
    Region of(Expr.Host name) {
        Region region = program.definitionOf(name).orElse(null) instanceof Definition.Data data
                ? of(data)
                : undefined.computeIfAbsent(name.name(), key -> {
                    Region unknown = memory.newRegion(key, Region.Kind.STATIC, name.type());
                    unknown.isUnsteady = true;
                    unknown.sharing = Cause.hidden("Tactus has no definition of " + key, name.place());
                    return unknown;
                });
        if (name.symbol() == null || name.symbol().isExternal()) {
            memory.tracking.escape(region);
        }
        return region;
    }

    Region of(Definition.Data data) {
        Region region = statics.get(data);
        if (region == null) {
            boolean isConstant = data.type().isConst() && !Types.isVolatile(data.type());
            region = memory.newRegion(data.name(), isConstant ? Region.Kind.CONSTANT : Region.Kind.STATIC, data.type());
            statics.put(data, region);
            inOrder.add(region);
            if (!isConstant) {
                region.sharing = reach.otherUser(data, agent)
                        .map(other -> Cause.hidden(other + " uses " + data.name() + " too", data.place()))
                        .orElse(null);
            }
            if (isConstant
                    || reach.from(List.copyOf(program.constructors())).stream().noneMatch(each -> each == data)) {
                start(region, data.type(), data.value(), data.place());
            }
        }
        return region;
    }

    /** Returns the static objects that the agent has used so far. */
    List<Region> statics() {
        return List.copyOf(inOrder);
    }

    /** Records the value that an object has before the first action. */
    void start(Region region, CType type, Initial value, Place place) {
        State scratch = new State();
        Region copy = memory.newRegion(region.name, Region.Kind.TEMPORARY, type);
        evaluator.initialiser.initialise(scratch, copy, type, value, place);
        for (Region.Slot slot : region.isUnsteady ? List.<Region.Slot>of() : copy.slots()) {
            memory.initial.put(
                    new Region.Slot(region, slot.part()),
                    memory.get(scratch, slot).known());
        }
    }
}
