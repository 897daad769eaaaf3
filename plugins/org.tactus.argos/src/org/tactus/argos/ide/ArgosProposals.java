package org.tactus.argos.ide;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tactus.argos.lowering.Parts;
import org.tactus.argos.model.ArgosPackage;
import org.tactus.argos.model.Named;
import org.tactus.argos.model.Run;
import org.tactus.xtext.ide.Caret;
import org.tactus.xtext.ide.Proposals;
import org.tactus.xtext.ide.Role;

/** Completion for Argos. A guard is offered the signals that it may test, and a transition the signals it may emit. */
public class ArgosProposals extends Proposals {
    private static final List<Template> TEMPLATES = List.of(
            new Template("import", "the programs of another file", "import \"${file}.argos\";${}"),
            new Template(
                    "program",
                    "a program with one automaton",
                    "program ${Name} {\n  input ${a};\n  output ${b};\n\n  automaton ${Main} {\n    initial state ${Idle};\n    ${}\n  }\n}"),
            new Template("timing", "react periodically", "timing sample period ${10} lag ${0} unit ${ms};${}"),
            new Template("timing", "react to inputs", "timing event period ${10} lag ${0} unit ${ms};${}"),
            new Template("automaton", "an automaton", "automaton ${Name} {\n  initial state ${Idle};\n  ${}\n}"),
            new Template("parallel", "processes that react together", "parallel {\n  ${}\n}"),
            new Template("local", "a local signal", "local ${name} {\n  ${}\n}"),
            new Template("unless", "freeze a process while a signal is present", "unless ${signal} {\n  ${}\n}"),
            new Template("state", "a state with a timer", "state ${Name} [${3} ${signal}];${}"),
            new Template("state", "a state with a process in it", "state ${Name} {\n  ${}\n}"));

    @Override
    public List<String> endings() {
        return List.of(";", " -> " + Caret.MARKER + ";", ");", "();", "];");
    }

    @Override
    protected List<Template> templates() {
        return TEMPLATES;
    }

    @Override
    protected void proposeTargets(EObject at, EReference reference, List<EObject> scope) {
        boolean emits = reference == ArgosPackage.Literals.TRANSITION__OUTPUTS;
        if (at instanceof Run run && reference == ArgosPackage.Literals.RUN__ARGUMENTS && run.getProgram() != null) {
            int index = (int) run.getArguments().stream()
                    .takeWhile(argument -> !argument.eIsProxy())
                    .count();
            emits = index >= Parts.inputs(run.getProgram()).size();
        }
        for (EObject target : scope) {
            Role role = ArgosView.roleOf(target);
            boolean runsItself = role == Role.PROGRAM && EcoreUtil.isAncestor(target, at);
            if (role != (emits ? Role.INPUT : Role.OUTPUT) && !runsItself) {
                String name = ((Named) target).getName();
                propose(name, name, role, ((ArgosView) view).detail(target), LIKELY);
            }
        }
    }

    @Override
    protected void proposeValues(EObject at, String attribute) {
        if (attribute.equals("unit")) {
            proposeWords(List.of("s", "ms", "us", "ns"));
        }
    }
}
