package org.tactus.system.ide;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.tactus.system.lowering.DeploymentLowering;
import org.tactus.system.model.Named;
import org.tactus.system.model.Node;
import org.tactus.xtext.ide.Proposals;

/** Completion for a system. It offers the agents and the labels of the imported application. */
public class TsysProposals extends Proposals {
    private static final List<Template> TEMPLATES = List.of(
            new Template("import", "a PsyC file", "import \"${file}.psy\";${}"),
            new Template("system", "a system with one processor", "system ${Name} {\n  node ${cpu};\n  ${}\n}"),
            new Template("node", "a node with two cores", "node ${cpu} {\n  core ${first};\n  core ${second};\n}${}"),
            new Template("agent", "place an agent", "agent ${Name} on ${cpu} { budget ${1} ${ms}; }${}"),
            new Template(
                    "require", "bound a reaction time", "require max_reaction(${First}, ${Last}) <= ${100} ${ms};${}"),
            new Template("require", "bound a data age", "require max_age(${First}, ${Last}) <= ${100} ${ms};${}"),
            new Template(
                    "require", "keep two actions apart", "require exclusive(${One}.${label}, ${Other}.${action});${}"));

    @Override
    public List<String> endings() {
        return List.of(";", " {}", " 1 s;", " on x {}", ") <= 1 s;", ");", ", x.x);", ".x);", ".x, x.x);");
    }

    @Override
    protected List<Template> templates() {
        return TEMPLATES;
    }

    @Override
    protected void proposeTargets(EObject at, EReference reference, List<EObject> scope) {
        for (EObject target : scope) {
            if (!(target instanceof Node node) || node.getCores().isEmpty()) {
                String name = ((Named) target).getName();
                propose(name, name, TsysView.roleOf(target), TsysView.kindOf(target), LIKELY);
            }
        }
    }

    /** The parser may have lost an unfinished line. */
    private List<String> agentsMeantAt(EObject at) {
        Matcher owner = Pattern.compile("(\\w+)\\s*\\.\\s*$").matcher(caret.lineBefore());
        return owner.find() ? List.of(owner.group(1)) : ImportedNames.agentsMeantAt(at);
    }

    @Override
    protected void proposeValues(EObject at, String attribute) {
        ImportedNames names = ((TsysView) view).imported();
        switch (attribute) {
            case "agent" -> names.agents().forEach(agent -> propose(agent, "agent", LIKELY));
            case "label" -> agentsMeantAt(at).stream()
                    .flatMap(agent -> names.labelsOf(agent).stream())
                    .forEach(label -> propose(label, "action", LIKELY));
            case "unit" -> proposeWords(List.of("s", "ms", "us", "ns"));
            case "word" -> proposeWords(DeploymentLowering.POLICIES);
            default -> proposeWords(List.of());
        }
    }
}
