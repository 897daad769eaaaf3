package org.tactus.psyc.lowering;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.flow.OverwriteCheck;
import org.tactus.core.host.HostProgram;
import org.tactus.core.program.Application;
import org.tactus.core.psyc.HostInterface;
import org.tactus.core.time.Clock;
import org.tactus.core.time.Derivation;
import org.tactus.psyc.host.HostCode;
import org.tactus.psyc.model.AbstractClock;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.Channel;
import org.tactus.psyc.model.Declaration;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.FunctionSuffix;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.PsycFile;
import org.tactus.psyc.model.Specifier;
import org.tactus.psyc.model.Temporal;
import org.tactus.psyc.preprocessor.Directives;
import org.tactus.psyc.scoping.Declarators;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.psyc.scoping.Namespace;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Places;

/** Checks the parsed files of an application, and lowers them to the intermediate form. */
public final class ApplicationLowering {
    private final List<PsycFile> files;
    private final Diagnostics diagnostics;
    private final Lowering lowering;

    private final Map<Agent, org.tactus.core.psyc.Agent> loweredAgents = new HashMap<>();

    /** Creates a lowering. Without the host C, which may be null, every name that PsyC does not declare is opaque. */
    public ApplicationLowering(List<PsycFile> files, Places places, HostCode host, Diagnostics diagnostics) {
        this.files = files;
        this.diagnostics = diagnostics;
        this.lowering = new Lowering(places, host, diagnostics);
    }

    /** Returns the lowered form of a clock, or nothing if the clock has errors. */
    public Optional<Clock> clock(AbstractClock clock) {
        return lowering.clocks.of(clock);
    }

    /** Returns the lowered form of an agent, or nothing if the agent has errors. */
    public Optional<org.tactus.core.psyc.Agent> loweredAgent(Agent agent) {
        return Optional.ofNullable(loweredAgents.get(agent));
    }

    /** Returns the application, or nothing when there are errors. */
    public Optional<Application> lower(String name, Directives directives, boolean strict, Runnable checkpoint) {
        files.forEach(file -> Elements.in(file, Named.class).forEach(this::reportDuplicate));
        files.forEach(file -> Attributes.check(file, lowering));
        elements(Declaration.class).forEach(lowering.declarations::lower);
        lowering.host.compareTypedefs();
        List<Derivation> clocks = lowering.clocks.lowerAll(elements(AbstractClock.class));
        elements(Channel.class).forEach(lowering.channels::lower);
        elements(Agent.class).forEach(lowering.channelRules::registerDisplays);
        List<org.tactus.core.psyc.Agent> agents = new ArrayList<>();
        for (Agent agent : elements(Agent.class)) {
            checkpoint.run();
            lowering.agent = new AgentLowering(lowering, agent);
            lowering.agent.lower(agents.size()).ifPresent(lowered -> {
                agents.add(lowered);
                if (lowering.agent.advanceRules().checkProgress(lowered, strict)) {
                    loweredAgents.put(agent, lowered);
                }
            });
        }
        StateRules.check(agents, lowering);
        if (diagnostics.hasErrors()) {
            return Optional.empty();
        }
        // These warnings would mislead in a program that has errors.
        agents.forEach(agent -> OverwriteCheck.check(agent, diagnostics));
        lowering.clocks.reportUnused(elements(AbstractClock.class));
        lowering.channelRules.reportUnreadStreams();
        HostInterface host = new HostInterface(
                lowering.host.prelude(),
                List.copyOf(directives.hostFolders()),
                lowering.declarations.hostDeclarations(),
                lowering.host.implied(),
                lowering.functions.definitions(),
                lowering.hostNames,
                HostProgram.EMPTY);
        return Optional.of(new Application(
                name,
                lowering.clocks.sources(),
                clocks,
                lowering.definedTypes,
                lowering.declarations.constants(),
                host,
                lowering.channels.temporals(),
                lowering.channels.streams(),
                agents));
    }

    private <T> List<T> elements(Class<T> kind) {
        return files.stream()
                .flatMap(file -> EcoreUtil2.typeSelect(file.getElements(), kind).stream())
                .toList();
    }

    private void reportDuplicate(Named named) {
        Named original = NameIndex.original(named);
        // A row of an inputs file names a source or a temporal variable, so the names of the two kinds must differ too.
        if (named instanceof Temporal
                && NameIndex.findInApplication(named.eResource(), Namespace.CLOCK, named.getName())
                        instanceof org.tactus.psyc.model.Source source) {
            original = source;
        }
        Declarator definition = named instanceof Declarator declarator ? NameIndex.definitionOf(declarator) : null;
        if (definition != null && original instanceof Declarator first && NameIndex.definitionOf(first) != null) {
            // A function has one definition, and Functions compares its other declarations with that.
            original = Declarators.isDefinition(named) ? definition : named;
        }
        if (original != named && !(declaresHost(original) && declaresHost(named))) {
            Place place = lowering.places.ofName(named);
            Place first = lowering.places.ofName(original);
            if (place.file() == first.file()
                    && place.offset() == first.offset()
                    && named.eResource() != original.eResource()) {
                diagnostics.report(Problem.INCLUDE_DIFFERS, place, named.getName());
            } else {
                diagnostics.report(Problem.DUPLICATE_NAME, place, named.getName(), first.seenFrom(place));
            }
        }
    }

    /** C allows the declaration of a host function or an extern variable to be repeated. */
    private static boolean declaresHost(Named named) {
        if (!(named instanceof Declarator declarator)
                || Declarators.declarationOf(declarator) == null
                || Declarators.isDefinition(named)) {
            return false;
        }
        List<Specifier> specifiers = Declarators.declarationOf(declarator).getSpecifiers();
        return Declarators.has(specifiers, "extern")
                || !Declarators.has(specifiers, "typedef")
                        && declarator.getSuffixes().stream().anyMatch(FunctionSuffix.class::isInstance);
    }
}
