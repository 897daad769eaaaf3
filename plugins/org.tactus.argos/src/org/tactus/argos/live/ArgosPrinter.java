package org.tactus.argos.live;

import static org.tactus.argos.model.ArgosPackage.Literals.ARGOS_FILE__IMPORTS;
import static org.tactus.argos.model.ArgosPackage.Literals.ARGOS_FILE__PROGRAMS;
import static org.tactus.argos.model.ArgosPackage.Literals.AUTOMATON__MEMBERS;
import static org.tactus.argos.model.ArgosPackage.Literals.CONJUNCTION__OPERANDS;
import static org.tactus.argos.model.ArgosPackage.Literals.DISJUNCTION__OPERANDS;
import static org.tactus.argos.model.ArgosPackage.Literals.IMPORT__MODEL;
import static org.tactus.argos.model.ArgosPackage.Literals.IMPORT__PATH;
import static org.tactus.argos.model.ArgosPackage.Literals.LOCAL__BODY;
import static org.tactus.argos.model.ArgosPackage.Literals.LOCAL__SIGNALS;
import static org.tactus.argos.model.ArgosPackage.Literals.NAMED__NAME;
import static org.tactus.argos.model.ArgosPackage.Literals.NEGATION__OPERAND;
import static org.tactus.argos.model.ArgosPackage.Literals.PARALLEL__PARTS;
import static org.tactus.argos.model.ArgosPackage.Literals.PORTS__LEVEL;
import static org.tactus.argos.model.ArgosPackage.Literals.PORTS__OUTPUT;
import static org.tactus.argos.model.ArgosPackage.Literals.PORTS__SIGNALS;
import static org.tactus.argos.model.ArgosPackage.Literals.PROGRAM__PORTS;
import static org.tactus.argos.model.ArgosPackage.Literals.PROGRAM__PROCESS;
import static org.tactus.argos.model.ArgosPackage.Literals.PROGRAM__RELATIONS;
import static org.tactus.argos.model.ArgosPackage.Literals.PROGRAM__TIMING;
import static org.tactus.argos.model.ArgosPackage.Literals.RELATION__SIGNALS;
import static org.tactus.argos.model.ArgosPackage.Literals.RUN__ARGUMENTS;
import static org.tactus.argos.model.ArgosPackage.Literals.RUN__PROGRAM;
import static org.tactus.argos.model.ArgosPackage.Literals.STATE__CHILD;
import static org.tactus.argos.model.ArgosPackage.Literals.STATE__INITIAL;
import static org.tactus.argos.model.ArgosPackage.Literals.STATE__TIMER;
import static org.tactus.argos.model.ArgosPackage.Literals.TEST__SIGNAL;
import static org.tactus.argos.model.ArgosPackage.Literals.TIMER__COUNT;
import static org.tactus.argos.model.ArgosPackage.Literals.TIMER__SIGNAL;
import static org.tactus.argos.model.ArgosPackage.Literals.TIMING__EVENT_DRIVEN;
import static org.tactus.argos.model.ArgosPackage.Literals.TIMING__LAG;
import static org.tactus.argos.model.ArgosPackage.Literals.TIMING__PERIOD;
import static org.tactus.argos.model.ArgosPackage.Literals.TIMING__UNIT;
import static org.tactus.argos.model.ArgosPackage.Literals.TRANSITION__GUARD;
import static org.tactus.argos.model.ArgosPackage.Literals.TRANSITION__OUTPUTS;
import static org.tactus.argos.model.ArgosPackage.Literals.TRANSITION__SOURCE;
import static org.tactus.argos.model.ArgosPackage.Literals.TRANSITION__TARGET;
import static org.tactus.argos.model.ArgosPackage.Literals.TRANSITION__TIMEOUT;
import static org.tactus.argos.model.ArgosPackage.Literals.TRUTH__VALUE;
import static org.tactus.argos.model.ArgosPackage.Literals.UNLESS__BODY;
import static org.tactus.argos.model.ArgosPackage.Literals.UNLESS__SIGNAL;

import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EReference;
import org.tactus.argos.model.ArgosFile;
import org.tactus.argos.model.Automaton;
import org.tactus.argos.model.Conjunction;
import org.tactus.argos.model.Disjunction;
import org.tactus.argos.model.Guard;
import org.tactus.argos.model.Import;
import org.tactus.argos.model.Local;
import org.tactus.argos.model.Negation;
import org.tactus.argos.model.Parallel;
import org.tactus.argos.model.Ports;
import org.tactus.argos.model.Program;
import org.tactus.argos.model.Relation;
import org.tactus.argos.model.Run;
import org.tactus.argos.model.Signal;
import org.tactus.argos.model.State;
import org.tactus.argos.model.Test;
import org.tactus.argos.model.Timer;
import org.tactus.argos.model.Timing;
import org.tactus.argos.model.Transition;
import org.tactus.argos.model.Truth;
import org.tactus.argos.model.Unless;
import org.tactus.argos.model.util.ArgosSwitch;
import org.tactus.xtext.live.CommonSyntax;
import org.tactus.xtext.live.ModelPrinter;

/** Prints each class of Argos's metamodel as the grammar reads it. */
final class ArgosPrinter extends ArgosSwitch<ModelPrinter> {
    private static final Pattern NUMBER = Pattern.compile("\\d+(\\.\\d+)?|\\.\\d+");

    private final ModelPrinter out;

    ArgosPrinter(ModelPrinter out) {
        this.out = out;
    }

    @Override
    public ModelPrinter caseArgosFile(ArgosFile file) {
        lines(ARGOS_FILE__IMPORTS);
        for (int index = 0; index < out.count(ARGOS_FILE__PROGRAMS); index++) {
            out.emptyLine().child(ARGOS_FILE__PROGRAMS, index);
        }
        return out;
    }

    @Override
    public ModelPrinter caseImport(Import reference) {
        // The path says in the text what the link to the model says.
        out.has(IMPORT__MODEL);
        return end(CommonSyntax.string(out.word("import"), IMPORT__PATH, reference.getPath()));
    }

    @Override
    public ModelPrinter caseProgram(Program program) {
        name(out.word("program")).word("{").indent(1);
        lines(PROGRAM__PORTS);
        lines(PROGRAM__RELATIONS);
        lines(PROGRAM__TIMING);
        return out.line().child(PROGRAM__PROCESS).indent(-1).line().word("}");
    }

    @Override
    public ModelPrinter casePorts(Ports ports) {
        if (out.has(PORTS__OUTPUT)) {
            out.word("output");
        } else if (out.word("input").has(PORTS__LEVEL)) {
            out.word("level");
        }
        return end(commas(PORTS__SIGNALS));
    }

    @Override
    public ModelPrinter caseSignal(Signal signal) {
        return name(out);
    }

    @Override
    public ModelPrinter caseRelation(Relation relation) {
        return end(out.word("exclusive").reference(RELATION__SIGNALS));
    }

    @Override
    public ModelPrinter caseTiming(Timing timing) {
        out.word("timing").word(out.has(TIMING__EVENT_DRIVEN) ? "event" : "sample");
        CommonSyntax.decimal(out.word("period"), TIMING__PERIOD, timing.getPeriod(), NUMBER);
        CommonSyntax.decimal(out.word("lag"), TIMING__LAG, timing.getLag(), NUMBER);
        if (out.has(TIMING__UNIT)) {
            out.word("unit").value(TIMING__UNIT, CommonSyntax::isWord);
        }
        return end(out);
    }

    @Override
    public ModelPrinter caseAutomaton(Automaton automaton) {
        return name(out.word("automaton")).block(AUTOMATON__MEMBERS);
    }

    @Override
    public ModelPrinter caseParallel(Parallel parallel) {
        return braces(out.word("parallel"), PARALLEL__PARTS);
    }

    @Override
    public ModelPrinter caseLocal(Local local) {
        out.word("local");
        return braces(commas(LOCAL__SIGNALS), LOCAL__BODY);
    }

    @Override
    public ModelPrinter caseUnless(Unless unless) {
        return braces(out.word("unless").reference(UNLESS__SIGNAL), UNLESS__BODY);
    }

    @Override
    public ModelPrinter caseRun(Run run) {
        out.word("run").reference(RUN__PROGRAM).tight().word("(").tight();
        if (out.has(RUN__ARGUMENTS)) {
            out.reference(RUN__ARGUMENTS);
        }
        return end(out.tight().word(")"));
    }

    @Override
    public ModelPrinter caseState(State state) {
        if (out.has(STATE__INITIAL)) {
            out.word("initial");
        }
        name(out.word("state")).children(STATE__TIMER, null);
        return out.has(STATE__CHILD) ? out.block(STATE__CHILD) : end(out);
    }

    @Override
    public ModelPrinter caseTimer(Timer timer) {
        CommonSyntax.decimal(out.word("[").tight(), TIMER__COUNT, timer.getCount(), NUMBER);
        return out.reference(TIMER__SIGNAL).tight().word("]");
    }

    @Override
    public ModelPrinter caseTransition(Transition transition) {
        out.reference(TRANSITION__SOURCE).word("->").reference(TRANSITION__TARGET);
        if (out.has(TRANSITION__GUARD)) {
            out.word("on").child(TRANSITION__GUARD);
        } else if (out.has(TRANSITION__TIMEOUT)) {
            out.word("timeout");
        }
        if (out.has(TRANSITION__OUTPUTS)) {
            out.word("/").reference(TRANSITION__OUTPUTS);
        }
        return end(out);
    }

    @Override
    public ModelPrinter caseTest(Test test) {
        return out.reference(TEST__SIGNAL);
    }

    @Override
    public ModelPrinter caseTruth(Truth truth) {
        return out.word(out.has(TRUTH__VALUE) ? "true" : "false");
    }

    @Override
    public ModelPrinter caseNegation(Negation negation) {
        return out.word("!").tight().child(NEGATION__OPERAND);
    }

    @Override
    public ModelPrinter caseConjunction(Conjunction all) {
        boolean inBrackets = all.eContainer() instanceof Negation || all.eContainer() instanceof Conjunction;
        return operands(CONJUNCTION__OPERANDS, "&", inBrackets);
    }

    @Override
    public ModelPrinter caseDisjunction(Disjunction any) {
        return operands(DISJUNCTION__OPERANDS, "|", any.eContainer() instanceof Guard);
    }

    private ModelPrinter operands(EReference operands, String operator, boolean inBrackets) {
        if (inBrackets) {
            out.word("(").tight();
        }
        CommonSyntax.twoOrMore(out, operands)
                .separated(operands, null, index -> (index == 0 ? out : out.word(operator)).child(operands, index));
        return inBrackets ? out.tight().word(")") : out;
    }

    private void lines(EReference children) {
        for (int index = 0; index < out.count(children); index++) {
            out.line().child(children, index);
        }
    }

    private ModelPrinter commas(EReference children) {
        return out.separated(children, ",", index -> out.child(children, index));
    }

    /** Prints a block that must not be empty. */
    private static ModelPrinter braces(ModelPrinter out, EReference children) {
        return out.has(children) ? out.block(children) : out.child(children);
    }

    private static ModelPrinter name(ModelPrinter out) {
        return out.value(
                NAMED__NAME, name -> CommonSyntax.isWord(name) && !name.equals("true") && !name.equals("false"));
    }

    private static ModelPrinter end(ModelPrinter out) {
        return out.tight().word(";");
    }
}
