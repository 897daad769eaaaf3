package org.tactus.system.ide;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.core.plant.Dynamics;
import org.tactus.core.system.RealArithmetic;
import org.tactus.system.lowering.Causality;
import org.tactus.system.lowering.Lowering;
import org.tactus.system.lowering.NodeRules;
import org.tactus.system.model.Actor;
import org.tactus.system.model.Element;
import org.tactus.system.model.HostCall;
import org.tactus.system.model.Named;
import org.tactus.system.model.Node;
import org.tactus.system.model.Runner;
import org.tactus.system.model.SystemBlock;
import org.tactus.xtext.ide.Proposals;
import org.tactus.xtext.ide.Role;

/** Completion for a system. The proposals include the imported agents, labels and programs. */
public class TsysProposals extends Proposals {
    private static final List<Template> TEMPLATES = List.of(
            new Template("import", "a PsyC file", "import \"${file}.psy\";${}"),
            new Template("system", "a system with one processor", "system ${Name} {\n  node ${cpu};\n  ${}\n}"),
            new Template("node", "a node with two cores", "node ${cpu} {\n  core ${first};\n  core ${second};\n}${}"),
            new Template("agent", "place an agent", "agent ${Name} on ${cpu} { budget ${1} ${ms}; }${}"),
            new Template(
                    "budget", "take budgets from measurements", "budget measured \"${times}.csv\" margin ${20}%;${}"),
            new Template("import", "an Argos file", "import \"${file}.argos\";${}"),
            new Template("bus", "join the nodes", "bus { latency ${1} ${ms}; }${}"),
            new Template("sensor", "an event from outside", "sensor ${name} { period ${50} ${ms}; }${}"),
            new Template(
                    "actor",
                    "a periodic actor",
                    "actor ${Name} on ${cpu} {\n  period ${10} ms;\n  execution ${1} ms;\n  do { ${} }\n}"),
            new Template(
                    "actor",
                    "an event-driven actor",
                    "actor ${Name} on ${cpu} when ${event} {\n  execution ${1} ms;\n  do { ${} }\n}"),
            new Template(
                    "transaction",
                    "actors under one deadline",
                    "transaction ${Name}: ${First} -> ${Last} { period ${20} ms; deadline ${15} ms; }${}"),
            new Template(
                    "controller",
                    "an execution machine",
                    "controller ${Name} on ${cpu} {\n  period ${10} ms;\n  execution ${1} ms;\n  ${}\n}"),
            new Template(
                    "plant",
                    "a differential equation",
                    "plant ${Name} {\n  actuator ${u} = 0;\n  state x = 0;\n  der(x) = ${};\n}"),
            new Template(
                    "thread",
                    "a handler of a crossing",
                    "thread ${Name} on ${cpu} when rising(${Plant.x}, ${1}) { ${} }"),
            new Template("thread", "a periodic thread", "thread ${Name} on ${cpu} every ${10} ms { ${} }"),
            new Template("fault", "a disturbance", "fault ${Name} on ${target} { stuck at ${0}; from ${1} s; }${}"),
            new Template("machine", "an Argos program", "machine ${Name} = ${Program}(${signals});${}"),
            new Template(
                    "require", "bound a reaction time", "require max_reaction(${First}, ${Last}) <= ${100} ${ms};${}"),
            new Template("require", "bound a data age", "require max_age(${First}, ${Last}) <= ${100} ${ms};${}"),
            new Template(
                    "require", "keep two actions apart", "require exclusive(${One}.${label}, ${Other}.${action});${}"));

    @Override
    public List<String> endings() {
        return List.of(
                ";",
                " {}",
                " 1 s;",
                " on x {}",
                ") <= 1 s;",
                ");",
                ", x.x);",
                ".x);",
                ".x;",
                ".x, x.x);",
                " = 0;",
                "();",
                " when x;",
                " -> x {}");
    }

    @Override
    protected List<Template> templates() {
        return TEMPLATES;
    }

    @Override
    protected void proposeTargets(EObject at, EReference reference, List<EObject> scope) {
        Optional<String> owner = ownerBeforeCaret();
        if (owner.isPresent()) {
            proposeNamesIn(owner.get());
            return;
        }
        for (EObject target : scope) {
            if (!(target instanceof Node node) || node.getCores().isEmpty()) {
                String name = ((Named) target).getName();
                propose(name, name, TsysView.roleOf(target), TsysView.kindOf(target), LIKELY);
            }
        }
    }

    /**
     * Returns the name before the dot at the caret. It searches the text, as the parser may lose an unfinished line.
     */
    private Optional<String> ownerBeforeCaret() {
        return Pattern.compile("(\\w+)\\s*\\.\\s*$")
                .matcher(caret.lineBefore())
                .results()
                .map(match -> match.group(1))
                .findFirst();
    }

    private List<String> agentsMeantAt(EObject at) {
        return ownerBeforeCaret().map(List::of).orElseGet(() -> ImportedNames.agentsMeantAt(at));
    }

    /** Proposes the agents. In a chain it proposes the temporal variables too, unless the first name has decided. */
    private void proposeAgents(ImportedNames names) {
        Matcher chain = Pattern.compile(".*max_(?:reaction|age)\\s*\\(\\s*(?:(\\w+)\\s*,)?[^)]*")
                .matcher(caret.lineBefore());
        boolean inChain = chain.matches();
        String first = inChain ? chain.group(1) : null;
        if (first == null || names.agent(first).isPresent()) {
            names.agents().forEach(agent -> propose(agent, "agent", LIKELY));
        }
        if (inChain && (first == null || names.agent(first).isEmpty())) {
            names.temporals().forEach(variable -> propose(variable, "temporal variable", LIKELY));
        }
    }

    private void proposeNamesIn(String owner) {
        ((TsysView) view)
                .namesIn(owner).stream()
                        .filter(entity -> entity.role() != Role.PROCESSOR
                                && !(entity.model() instanceof SystemBlock || entity.model() instanceof Element))
                        .forEach(entity -> propose(entity, "", LIKELY));
    }

    @Override
    protected void proposeValues(EObject at, String attribute) {
        ImportedNames names = ((TsysView) view).imported();
        switch (attribute) {
            case "agent" -> {
                proposeAgents(names);
                ((TsysView) view)
                        .namesIn(null).stream()
                                .filter(entity -> entity.model() instanceof Runner
                                        && caret.lineBefore().contains("max_"))
                                .forEach(task -> propose(task, "task", LIKELY));
            }
            case "label" -> agentsMeantAt(at).stream()
                    .flatMap(agent -> (caret.lineBefore().matches(".*<=[^;]*")
                                    ? names.modesOf(agent)
                                    : names.labelsOf(agent))
                            .stream())
                    .forEach(label -> propose(label, label.role() == Role.BODY ? "body" : "action", LIKELY));
            case "program" -> names.programs().forEach(program -> propose(program, "Argos program", LIKELY));
            case "function" -> proposeWords(
                    at instanceof HostCall
                            ? List.of()
                            : RealArithmetic.functions(EcoreUtil2.getContainerOfType(at, Actor.class) != null));
            case "member" -> proposeNamesIn(ownerBeforeCaret().orElse(null));
            case "kind" -> proposeWords(caret.lineBefore().matches(".*=\\s*") ? Causality.elementKinds() : List.of());
            case "unit" -> proposeWords(
                    caret.lineBefore().matches(".*speed[^;]*")
                            ? List.of("Hz", "kHz", "MHz", "GHz")
                            : List.of("s", "ms", "us", "ns"));
            case "word" -> proposeWords(
                    caret.lineBefore().matches(".*method\\s*")
                            ? Lowering.wordsOf(Dynamics.Method.values())
                            : NodeRules.POLICIES);
            default -> proposeWords(List.of());
        }
    }
}
