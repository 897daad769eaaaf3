package org.tactus.sim.system;

import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;

/** The five interface automata of Angelov, Zhou and Sierszecki, Figures 5 to 7. */
final class ActorInterface extends InterfaceAutomaton {
    ActorInterface(Task task, SignalBus bus, HostRuns host) {
        super(task, bus, host);
    }

    @Override
    void takeOutputs() {
        if (task.holdsOutputs() ? due != bus.now : job != Job.READY) {
            return;
        }
        due = TaskSet.NEVER;
        if (job == Job.READY) {
            row(TraceEventKind.OUTPUT);
            produce();
            return;
        }
        row(TraceEventKind.VIOLATION);
        job = Job.NONE;
        next = task.kind() == Task.Kind.PERIODIC ? TaskSet.NEVER : next;
        raise();
    }

    @Override
    void takeInputs() {
        boolean isTriggered = heard.contains(Task.Control.TRIGGER);
        if (task.kind() == Task.Kind.TERMINAL) {
            if (ticks()) {
                row(TraceEventKind.SYNC);
                due = bus.now + times.deadline();
            }
            offer(isTriggered, due != TaskSet.NEVER && job == Job.NONE);
        } else {
            startOrStop();
            boolean isReleased = offer(ticks() || isTriggered, job == Job.NONE);
            due = isReleased && task.holdsOutputs() ? bus.now + times.deadline() : due;
        }
        heard.clear();
    }

    private void startOrStop() {
        if (next == TaskSet.NEVER && heard.contains(Task.Control.START)) {
            row(TraceEventKind.START);
            next = bus.now + times.offset();
        } else if (next != TaskSet.NEVER && heard.contains(Task.Control.STOP)) {
            row(TraceEventKind.STOP);
            job = Job.NONE;
            due = TaskSet.NEVER;
            next = TaskSet.NEVER;
        }
    }

    private boolean offer(boolean hasEvent, boolean isFree) {
        if (hasEvent) {
            row(isFree ? TraceEventKind.RELEASE : TraceEventKind.MISSED);
        }
        if (hasEvent && isFree) {
            release();
        }
        return hasEvent && isFree;
    }
}
