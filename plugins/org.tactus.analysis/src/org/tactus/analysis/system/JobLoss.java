package org.tactus.analysis.system;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.Task;

/** Says why a task may leave out a job. Each answer is a clause, and is empty if no job is left out. */
final class JobLoss {
    private final ResponseTimes responses;
    private final ReleaseWindows windows;
    private final boolean mayOverflow;

    JobLoss(ResponseTimes responses) {
        this.responses = responses;
        windows = responses.windows;
        mayOverflow = responses.mayOverflow();
    }

    /** Returns why a task may not send in each period of its window. */
    Optional<String> inAnyPeriod(Task task) {
        Optional<String> own = ofOfferedJob(task);
        Optional<BusSignal> trigger = task.on(Task.Control.TRIGGER);
        if (own.isPresent() || trigger.isEmpty()) {
            return own;
        }
        Task sender = windows.triggerOf(task);
        if (sender == null || windows.releasesOf(task).isEmpty()) {
            return Optional.of(
                    task.name() + " runs only when '" + trigger.get().name() + "' comes, which may be never");
        }
        return ofTrigger(sender, task).or(() -> inAnyPeriod(sender));
    }

    /** Returns why a job of the sender may not offer a job to the task that it triggers. */
    Optional<String> ofTrigger(Task sender, Task task) {
        BusSignal trigger = task.controls().get(Task.Control.TRIGGER);
        return trigger == sender.exception() || !sender.unit().alwaysSends(trigger)
                ? Optional.of(sender.name() + " may leave '" + trigger.name() + "' unsent, and then " + task.name()
                        + " does not run")
                : onBus(sender, task);
    }

    Optional<String> onBus(Task sender, Task listener) {
        return Optional.of("the bus may be full, and lose a message of " + sender.name())
                .filter(unused -> mayOverflow && sender.node() != listener.node());
    }

    /** Returns why a tick or an event may not lead to outputs. */
    Optional<String> ofOfferedJob(Task task) {
        for (Task.Control control :
                List.of(Task.Control.STOP, Task.Control.SUSPEND, Task.Control.RESET, Task.Control.START)) {
            if (task.on(control).isPresent()) {
                String signal = "'" + task.controls().get(control).name() + "'";
                return Optional.of(
                        control == Task.Control.START
                                ? task.name() + " waits for " + signal + ", which may never come"
                                : signal + " can " + control.name().toLowerCase(Locale.ROOT) + " " + task.name());
            }
        }
        if (mayBeLate(task)) {
            return Optional.of(task.name() + " may be late");
        }
        return Optional.of(task.name() + " may miss an event")
                .filter(unused -> task.kind() == Task.Kind.EVENT && responses.mayMiss(task));
    }

    private boolean mayBeLate(Task task) {
        if (task.kind() == Task.Kind.TERMINAL) {
            long due = task.times().offset() + task.times().deadline();
            return windows.runsOf(task).filter(runs -> runs.to() <= due).isEmpty();
        }
        long deadline = task.times().deadline();
        return responses.of(task) > (deadline == 0 ? Limits.ANALYSED_DATE : deadline);
    }
}
