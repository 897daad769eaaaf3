package org.tactus.system.ide;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.psyc.Chain;
import org.tactus.system.model.AgentName;
import org.tactus.system.model.LatencyBound;
import org.tactus.system.model.Placement;
import org.tactus.system.model.TsysPackage;
import org.tactus.xtext.ide.Entity;
import org.tactus.xtext.ide.Occurrence;
import org.tactus.xtext.ide.ProgramView;
import org.tactus.xtext.ide.Role;

/** The agents, variables and Argos programs that a system imports, taken from the views of the imported programs. */
final class ImportedNames {
    private static final Set<Role> OFFERED =
            EnumSet.of(Role.AGENT, Role.BODY, Role.LABEL, Role.TEMPORAL, Role.INPUT, Role.OUTPUT);

    private final List<Entity> declared;

    ImportedNames(List<ProgramView> views) {
        declared = views.stream().flatMap(ImportedNames::offeredBy).toList();
    }

    /** Returns the entities that an import offers. Of an Argos file's programs, only the main program is offered. */
    private static Stream<Entity> offeredBy(ProgramView view) {
        List<Entity> all = view.occurrences().all().stream()
                .filter(Occurrence::isDeclaration)
                .map(Occurrence::entity)
                .toList();
        Optional<Entity> main = all.stream()
                .filter(entity -> entity.role() == Role.PROGRAM
                        && EcoreUtil.isAncestor(view.places().roots().get(0), (EObject) entity.model()))
                .reduce((first, last) -> last);
        return Stream.concat(main.stream(), all.stream().filter(entity -> OFFERED.contains(entity.role())));
    }

    List<Entity> programs() {
        return declared.stream().filter(entity -> entity.role() == Role.PROGRAM).toList();
    }

    /** Returns the names of the agents whose labels can stand in an element. */
    static List<String> agentsMeantAt(EObject element) {
        Placement placement = EcoreUtil2.getContainerOfType(element, Placement.class);
        List<AgentName> names = element instanceof AgentName name
                ? List.of(name)
                : placement == null ? List.of() : placement.getAgents();
        return names.stream().map(AgentName::getAgent).toList();
    }

    List<Entity> agents() {
        return declared.stream().filter(entity -> entity.role() == Role.AGENT).toList();
    }

    Optional<Entity> agent(String name) {
        return agents().stream().filter(agent -> agent.name().equals(name)).findFirst();
    }

    List<Entity> temporals() {
        return declared.stream()
                .filter(entity -> entity.role() == Role.TEMPORAL)
                .toList();
    }

    List<Entity> labelsOf(String name) {
        return inside(agent(name)).stream()
                .filter(entity -> entity.role() != Role.BODY)
                .toList();
    }

    /** Returns the labels of an agent, and then its bodies. */
    List<Entity> modesOf(String name) {
        return Stream.concat(
                        labelsOf(name).stream(),
                        inside(agent(name)).stream().filter(entity -> entity.role() == Role.BODY))
                .toList();
    }

    /** Returns the agent that a name stands for or, in a chain of variables, the variable. */
    Optional<Entity> meantBy(AgentName name) {
        boolean isVariable = name.eContainingFeature() == TsysPackage.Literals.LATENCY_BOUND__CHAIN
                && Chain.namesVariables(
                        ((LatencyBound) name.eContainer())
                                .getChain().stream().map(AgentName::getAgent).toList(),
                        each -> agent(each).isPresent(),
                        each -> temporal(each).isPresent());
        return isVariable ? temporal(name.getAgent()) : agent(name.getAgent());
    }

    private Optional<Entity> temporal(String name) {
        return temporals().stream()
                .filter(variable -> variable.name().equals(name))
                .findFirst();
    }

    List<Entity> portsOf(String name) {
        return inside(programs().stream()
                .filter(program -> program.name().equals(name))
                .findFirst());
    }

    private List<Entity> inside(Optional<Entity> owner) {
        return owner.stream()
                .flatMap(outer -> declared.stream()
                        .filter(each ->
                                each != outer && EcoreUtil.isAncestor((EObject) outer.model(), (EObject) each.model())))
                .toList();
    }
}
