package org.tactus.sim.system;

import java.util.stream.IntStream;
import org.tactus.core.system.Activity;
import org.tactus.core.system.Broadcast;
import org.tactus.core.system.TaskSet;

/** The execution loop of André, Boulanger and Girault, with its monitors. A reaction is never cut short. */
final class ControllerInterface extends Interface {
    private enum Mode {
        RUNNING,
        SUSPENDED,
        STOPPED
    }

    private Mode mode = Mode.RUNNING;
    private boolean wantsInstant;
    private boolean wantsReset;
    private boolean hasFault;

    ControllerInterface(Activity task, SignalBus bus) {
        super(task, bus);
    }

    @Override
    void monitor(Happening event, String name, String value) {
        super.monitor(event, name, value);
        hasFault |= event != Happening.RECONFIGURE;
    }

    @Override
    void hear(Broadcast signal, double value) {
        int input = inputs.indexOf(signal);
        if (input >= 0 && !signal.hasState() && value != 0 && fresh.get(input) && mode == Mode.RUNNING) {
            monitor(Happening.OVERWRITTEN, task.name(), signal.name());
        }
        super.hear(signal, value);
    }

    @Override
    void takeOutputs() {
        if (job == Job.READY) {
            due = TaskSet.NEVER;
            row(Happening.END);
            produce();
            if (hasFault) {
                hasFault = false;
                raise();
            }
        } else if (due == bus.now) {
            due = TaskSet.NEVER;
            monitor(Happening.LASTING, task.name(), "");
        }
    }

    @Override
    void takeInputs() {
        wantsReset |= obey(Activity.Control.RESET, true, Mode.RUNNING, Happening.RESET);
        obey(Activity.Control.RESUME, mode == Mode.SUSPENDED, Mode.RUNNING, Happening.RESUME);
        obey(Activity.Control.SUSPEND, mode == Mode.RUNNING, Mode.SUSPENDED, Happening.SUSPEND);
        obey(Activity.Control.STOP, mode != Mode.STOPPED, Mode.STOPPED, Happening.STOP);
        heard.clear();
        if (mode != Mode.RUNNING) {
            fresh.clear();
        }
        if (times.period() == 0) {
            boolean hasEvent =
                    fresh.stream().anyMatch(input -> !inputs.get(input).hasState());
            next = hasEvent && !wantsInstant
                    ? bus.now + Math.floorMod(-bus.now, Math.max(1, times.resolution()))
                    : TaskSet.NEVER;
        }
        wantsInstant = (ticks() || wantsInstant) && mode == Mode.RUNNING;
        if (wantsInstant && job == Job.NONE) {
            begin();
        }
    }

    private boolean obey(Activity.Control control, boolean applies, Mode then, Happening event) {
        boolean isObeyed = applies && heard.contains(control);
        if (isObeyed) {
            row(event);
            mode = then;
        }
        return isObeyed;
    }

    private void begin() {
        if (wantsReset) {
            ((MachineryRun) unit).reset();
        }
        wantsReset = false;
        wantsInstant = false;
        due = times.deadline() == 0 ? TaskSet.NEVER : bus.now + times.deadline();
        row(Happening.BEGIN);
        release();
        IntStream.range(0, latch.length)
                .filter(i -> latch[i] != 0)
                .forEach(i -> bus.row(Happening.READ, task.name(), inputs.get(i).name()));
    }
}
