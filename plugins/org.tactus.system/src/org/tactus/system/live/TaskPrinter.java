package org.tactus.system.live;

import static org.tactus.system.model.TsysPackage.Literals.ACTOR__TRIGGER;
import static org.tactus.system.model.TsysPackage.Literals.ACTOR__UNITS;
import static org.tactus.system.model.TsysPackage.Literals.ACTOR__VARIABLES;
import static org.tactus.system.model.TsysPackage.Literals.ARGOS_RUN__INSTANCE;
import static org.tactus.system.model.TsysPackage.Literals.BUS__PROPERTIES;
import static org.tactus.system.model.TsysPackage.Literals.CONFIGURATION__MACHINES;
import static org.tactus.system.model.TsysPackage.Literals.CONFIGURATION__SWITCHES;
import static org.tactus.system.model.TsysPackage.Literals.CONTROLLER__CONFIGURATIONS;
import static org.tactus.system.model.TsysPackage.Literals.CONTROLLER__LOCALS;
import static org.tactus.system.model.TsysPackage.Literals.CONTROLLER__MACHINES;
import static org.tactus.system.model.TsysPackage.Literals.FORK__CHAIN;
import static org.tactus.system.model.TsysPackage.Literals.HANDLER__CROSSING;
import static org.tactus.system.model.TsysPackage.Literals.HANDLER__PERIOD;
import static org.tactus.system.model.TsysPackage.Literals.HANDLER__PROCESSOR;
import static org.tactus.system.model.TsysPackage.Literals.HANDLER__PROPERTIES;
import static org.tactus.system.model.TsysPackage.Literals.HANDLER__START;
import static org.tactus.system.model.TsysPackage.Literals.HANDLER__STATEMENTS;
import static org.tactus.system.model.TsysPackage.Literals.HANDLER__VARIABLES;
import static org.tactus.system.model.TsysPackage.Literals.HOST_CALL__FUNCTION;
import static org.tactus.system.model.TsysPackage.Literals.HOST_CALL__INPUTS;
import static org.tactus.system.model.TsysPackage.Literals.HOST_CALL__OUTPUTS;
import static org.tactus.system.model.TsysPackage.Literals.INSTANCE__ARGUMENTS;
import static org.tactus.system.model.TsysPackage.Literals.INSTANCE__PROGRAM;
import static org.tactus.system.model.TsysPackage.Literals.LOCALS__LOCALS;
import static org.tactus.system.model.TsysPackage.Literals.LOCAL__FILTER;
import static org.tactus.system.model.TsysPackage.Literals.LOCAL__SOURCE;
import static org.tactus.system.model.TsysPackage.Literals.MACHINE__INSTANCE;
import static org.tactus.system.model.TsysPackage.Literals.MACHINE__NONSTRICT;
import static org.tactus.system.model.TsysPackage.Literals.MUTEX__THREADS;
import static org.tactus.system.model.TsysPackage.Literals.NAMED__NAME;
import static org.tactus.system.model.TsysPackage.Literals.RUNNER__PROCESSOR;
import static org.tactus.system.model.TsysPackage.Literals.RUNNER__PROPERTIES;
import static org.tactus.system.model.TsysPackage.Literals.SEED__VALUE;
import static org.tactus.system.model.TsysPackage.Literals.SENSOR__PROPERTIES;
import static org.tactus.system.model.TsysPackage.Literals.SENSOR__STATE;
import static org.tactus.system.model.TsysPackage.Literals.SIGNALS__SIGNALS;
import static org.tactus.system.model.TsysPackage.Literals.SIGNALS__STATE;
import static org.tactus.system.model.TsysPackage.Literals.STATEMENTS__STATEMENTS;
import static org.tactus.system.model.TsysPackage.Literals.SWITCHING__SIGNAL;
import static org.tactus.system.model.TsysPackage.Literals.SWITCHING__TARGET;
import static org.tactus.system.model.TsysPackage.Literals.TRANSACTION__CHAIN;
import static org.tactus.system.model.TsysPackage.Literals.TRANSACTION__FORKS;
import static org.tactus.system.model.TsysPackage.Literals.TRANSACTION__PROPERTIES;
import static org.tactus.system.model.TsysPackage.Literals.VARIABLES__LOCAL;
import static org.tactus.system.model.TsysPackage.Literals.VARIABLES__VARIABLES;

import org.tactus.system.model.Actor;
import org.tactus.system.model.ArgosRun;
import org.tactus.system.model.Bus;
import org.tactus.system.model.Configuration;
import org.tactus.system.model.Controller;
import org.tactus.system.model.Fork;
import org.tactus.system.model.Handler;
import org.tactus.system.model.HostCall;
import org.tactus.system.model.Instance;
import org.tactus.system.model.Local;
import org.tactus.system.model.Locals;
import org.tactus.system.model.Machine;
import org.tactus.system.model.Mutex;
import org.tactus.system.model.Seed;
import org.tactus.system.model.Sensor;
import org.tactus.system.model.Signal;
import org.tactus.system.model.Signals;
import org.tactus.system.model.Statements;
import org.tactus.system.model.Switching;
import org.tactus.system.model.Transaction;
import org.tactus.system.model.Variable;
import org.tactus.system.model.Variables;
import org.tactus.system.model.util.TsysSwitch;
import org.tactus.xtext.live.ModelPrinter;

/** Prints signals, tasks and threads as the grammar reads them. */
final class TaskPrinter extends TsysSwitch<ModelPrinter> {
    private final TsysSyntax syntax;
    private final ModelPrinter out;

    TaskPrinter(TsysSyntax syntax) {
        this.syntax = syntax;
        this.out = syntax.out;
    }

    @Override
    public ModelPrinter caseBus(Bus bus) {
        return out.word("bus").block(BUS__PROPERTIES);
    }

    @Override
    public ModelPrinter caseSeed(Seed seed) {
        out.word("seed").child(SEED__VALUE);
        return syntax.end();
    }

    @Override
    public ModelPrinter caseSignals(Signals signals) {
        syntax.flag(SIGNALS__STATE, "state").word("signal");
        syntax.commas(SIGNALS__SIGNALS);
        return syntax.end();
    }

    @Override
    public ModelPrinter caseSignal(Signal signal) {
        return syntax.initialised(signal);
    }

    @Override
    public ModelPrinter caseSensor(Sensor sensor) {
        if (sensor.eContainer() instanceof Signals) {
            out.fault(null, "a sensor must be a member of the system");
        }
        syntax.flag(SENSOR__STATE, "state").word("sensor");
        syntax.initialised(sensor);
        return syntax.blockOrEnd(SENSOR__PROPERTIES);
    }

    @Override
    public ModelPrinter caseTransaction(Transaction transaction) {
        syntax.named("transaction").tight().word(":");
        syntax.chain(TRANSACTION__CHAIN);
        for (int index = 0; index < out.count(TRANSACTION__FORKS); index++) {
            out.tight().word(",").child(TRANSACTION__FORKS, index);
        }
        return out.block(TRANSACTION__PROPERTIES);
    }

    @Override
    public ModelPrinter caseFork(Fork fork) {
        return syntax.chain(FORK__CHAIN);
    }

    @Override
    public ModelPrinter caseActor(Actor actor) {
        syntax.named("actor").word("on").reference(RUNNER__PROCESSOR);
        syntax.optional("when", ACTOR__TRIGGER);
        return syntax.block(RUNNER__PROPERTIES, ACTOR__VARIABLES, ACTOR__UNITS);
    }

    @Override
    public ModelPrinter caseVariables(Variables variables) {
        // Only a thread has local variables.
        out.word(variables.eContainer() instanceof Handler && out.has(VARIABLES__LOCAL) ? "local" : "state");
        syntax.commas(VARIABLES__VARIABLES);
        return syntax.end();
    }

    @Override
    public ModelPrinter caseVariable(Variable variable) {
        return syntax.initialised(variable);
    }

    @Override
    public ModelPrinter caseStatements(Statements statements) {
        return out.word("do").block(STATEMENTS__STATEMENTS);
    }

    @Override
    public ModelPrinter caseArgosRun(ArgosRun run) {
        out.word("run").child(ARGOS_RUN__INSTANCE);
        return syntax.end();
    }

    @Override
    public ModelPrinter caseHostCall(HostCall call) {
        out.word("call");
        syntax.name(HOST_CALL__FUNCTION);
        syntax.arguments(HOST_CALL__INPUTS);
        syntax.optional("->", HOST_CALL__OUTPUTS);
        return syntax.end();
    }

    @Override
    public ModelPrinter caseInstance(Instance instance) {
        syntax.name(INSTANCE__PROGRAM);
        return syntax.arguments(INSTANCE__ARGUMENTS);
    }

    @Override
    public ModelPrinter caseController(Controller controller) {
        syntax.named("controller").word("on").reference(RUNNER__PROCESSOR);
        return syntax.block(RUNNER__PROPERTIES, CONTROLLER__LOCALS, CONTROLLER__MACHINES, CONTROLLER__CONFIGURATIONS);
    }

    @Override
    public ModelPrinter caseLocals(Locals locals) {
        out.word("local");
        syntax.commas(LOCALS__LOCALS);
        return syntax.end();
    }

    @Override
    public ModelPrinter caseLocal(Local local) {
        syntax.name(NAMED__NAME);
        if (out.has(LOCAL__FILTER)) {
            out.word("=");
            syntax.oneOf(LOCAL__FILTER, "rising", "falling", "delay");
            syntax.open().reference(LOCAL__SOURCE);
            syntax.close();
        }
        return out;
    }

    @Override
    public ModelPrinter caseMachine(Machine machine) {
        syntax.flag(MACHINE__NONSTRICT, "nonstrict");
        syntax.named("machine").word("=").child(MACHINE__INSTANCE);
        return syntax.end();
    }

    @Override
    public ModelPrinter caseConfiguration(Configuration configuration) {
        syntax.named("configuration");
        return syntax.block(CONFIGURATION__MACHINES, CONFIGURATION__SWITCHES);
    }

    @Override
    public ModelPrinter caseSwitching(Switching switching) {
        out.word("switch").word("to").reference(SWITCHING__TARGET).word("when").reference(SWITCHING__SIGNAL);
        return syntax.end();
    }

    @Override
    public ModelPrinter caseHandler(Handler thread) {
        syntax.named("thread").word("on").reference(HANDLER__PROCESSOR);
        if (out.has(HANDLER__CROSSING)) {
            syntax.optional("when", HANDLER__CROSSING);
        } else if (out.has(HANDLER__PERIOD)) {
            syntax.optional("every", HANDLER__PERIOD);
            syntax.optional("from", HANDLER__START);
        } else {
            syntax.optional("at", HANDLER__START);
        }
        return syntax.block(HANDLER__PROPERTIES, HANDLER__VARIABLES, HANDLER__STATEMENTS);
    }

    @Override
    public ModelPrinter caseMutex(Mutex mutex) {
        out.word("mutex");
        syntax.open().reference(MUTEX__THREADS);
        syntax.close();
        return syntax.end();
    }
}
