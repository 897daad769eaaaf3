package org.tactus.sim.plant;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.plant.CoSimulationModel;
import org.tactus.core.program.DeepStack;
import org.tactus.core.program.SystemModel;
import org.tactus.core.system.SensorEvent;
import org.tactus.sim.c.HostListener;
import org.tactus.sim.system.HostRuns;
import org.tactus.sim.system.SystemSimulation;
import org.tactus.sim.system.TraceEventKind;

/**
 * Runs plants together with their controllers (Verhoef and others, Definition 7). The solver advances to the next date
 * at which anything discrete happens, or stops earlier at a crossing. At a date, threads commit first. Then crossings
 * fire, plants are sampled, and threads, agents, Argos programs and tasks act. These steps repeat in that order until
 * no work is left at the date.
 */
public final class CoSimulation {
    private static final int ZENO_ROUNDS = 10_000;

    private final SystemModel system;
    private final EventQueue eventQueue;
    private final Plants plants;
    private final Threads threads;
    private final List<Participant> participants;

    private CoSimulation(
            SystemModel system,
            List<SensorEvent> inputs,
            TraceEventKind.Listener listener,
            Sampling sampling,
            Consumer<Diagnostic> warnings,
            HostListener host) {
        this.system = system;
        CoSimulationModel coSimulation = system.coSimulation();
        eventQueue = new EventQueue(listener);
        FaultInjector faultInjector = new FaultInjector(coSimulation.faults(), eventQueue);
        plants = new Plants(coSimulation, eventQueue, faultInjector, sampling);
        threads = new Threads(coSimulation, eventQueue, plants, faultInjector);
        participants = new ArrayList<>(List.of(plants, eventQueue, threads));
        Agents agents = system.deployment() == null
                ? null
                : new Agents(system.deployment().application(), eventQueue, warnings, host);
        Optional.ofNullable(agents).ifPresent(participants::add);
        List<Reaction> reactions = coSimulation.programs().stream()
                .map(program -> new Reaction(program, eventQueue))
                .toList();
        participants.addAll(reactions);
        SystemSimulation tasks = system.tasks() == null
                ? null
                : new SystemSimulation(
                        system.tasks(), new HostRuns(system.tasks(), warnings, host, false), listener, warnings);
        if (tasks != null) {
            inputs.forEach(input -> eventQueue.at(input.date(), () -> tasks.sense(input)));
            participants.add(new Tasks(tasks, eventQueue));
        }
        new Wiring(system, eventQueue, faultInjector, plants, agents, reactions, tasks).connectAll();
    }

    /** Simulates a system that has tasks or a co-simulation model. An error in the model throws a diagnostic. */
    public static void run(
            SystemModel system,
            List<SensorEvent> inputs,
            long end,
            TraceEventKind.Listener listener,
            Sampling sampling,
            Consumer<Diagnostic> warnings,
            HostListener host) {
        // The calls of C functions nest on Java's stack.
        DeepStack.call(() -> {
            if (system.coSimulation() == null) {
                HostRuns functions = new HostRuns(system.tasks(), warnings, host, true);
                new SystemSimulation(system.tasks(), functions, listener, warnings).run(inputs, end);
            } else {
                new CoSimulation(system, inputs, listener, sampling, warnings, host).runUntil(end);
            }
            return system;
        });
    }

    private void runUntil(long end) {
        for (int rounds = 0; eventQueue.now < end; rounds++) {
            if (rounds > ZENO_ROUNDS) {
                throw eventQueue.stop(
                        Problem.ZENO,
                        system.place(),
                        "the controllers and the plants keep answering each other, and no time passes; let one of them take time");
            }
            threads.elapse();
            participants.forEach(Participant::step);
            long next = end;
            for (Participant participant : participants) {
                next = Math.min(next, participant.nextDate());
            }
            if (next > eventQueue.now) {
                plants.integration.advanceTowards(next);
                rounds = 0;
            }
        }
    }

    private record Tasks(SystemSimulation simulation, EventQueue eventQueue) implements Participant {
        @Override
        public long nextDate() {
            return simulation.nextDate();
        }

        @Override
        public void step() {
            if (nextDate() == eventQueue.now) {
                simulation.step(eventQueue.now);
            }
        }
    }
}
