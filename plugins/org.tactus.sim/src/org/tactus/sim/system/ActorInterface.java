package org.tactus.sim.system;

import org.tactus.core.system.Activity;
import org.tactus.core.system.TaskSet;

/** The five interface automata of Angelov, Zhou and Sierszecki, Figures 5 to 7. */
final class ActorInterface extends Interface {
    ActorInterface(Activity task, SignalBus bus) {
        super(task, bus);
    }

    @Override
    void takeOutputs() {
        if (task.holdsOutputs() ? due != bus.now : job != Job.READY) {
            return;
        }
        due = TaskSet.NEVER;
        if (job == Job.READY) {
            row(Happening.OUTPUT);
            produce();
            return;
        }
        row(Happening.VIOLATION);
        job = Job.NONE;
        next = task.kind() == Activity.Kind.PERIODIC ? TaskSet.NEVER : next;
        raise();
    }

    @Override
    void takeInputs() {
        boolean isTriggered = heard.contains(Activity.Control.TRIGGER);
        if (task.kind() == Activity.Kind.TERMINAL) {
            if (ticks()) {
                row(Happening.SYNC);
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
        if (next == TaskSet.NEVER && heard.contains(Activity.Control.START)) {
            row(Happening.START);
            next = bus.now + times.offset();
        } else if (next != TaskSet.NEVER && heard.contains(Activity.Control.STOP)) {
            row(Happening.STOP);
            job = Job.NONE;
            due = TaskSet.NEVER;
            next = TaskSet.NEVER;
        }
    }

    private boolean offer(boolean hasEvent, boolean isFree) {
        if (hasEvent) {
            row(isFree ? Happening.RELEASE : Happening.MISSED);
        }
        if (hasEvent && isFree) {
            release();
        }
        return hasEvent && isFree;
    }
}
