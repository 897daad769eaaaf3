package org.tactus.sim.system;

import java.util.stream.IntStream;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;

/** The execution loop of André, Boulanger and Girault, with its monitors. A reaction is never cut short. */
final class ControllerInterface extends InterfaceAutomaton {
    private enum Mode {
        RUNNING,
        SUSPENDED,
        STOPPED
    }

    private Mode mode = Mode.RUNNING;
    private boolean wantsInstant;
    private boolean wantsReset;
    private boolean hasFault;

    ControllerInterface(Task task, SignalBus bus, HostRuns host) {
        super(task, bus, host);
    }

    @Override
    void monitor(TraceEventKind event, String name, String value) {
        super.monitor(event, name, value);
        hasFault |= event != TraceEventKind.RECONFIGURE;
    }

    @Override
    void hear(BusSignal signal, double value) {
        int input = inputs.indexOf(signal);
        if (input >= 0 && !signal.hasState() && value != 0 && fresh.get(input) && mode == Mode.RUNNING) {
            monitor(TraceEventKind.OVERWRITTEN, task.name(), signal.name());
        }
        super.hear(signal, value);
    }

    @Override
    void takeOutputs() {
        if (job == Job.READY) {
            due = TaskSet.NEVER;
            row(TraceEventKind.END);
            produce();
            if (hasFault) {
                hasFault = false;
                raise();
            }
        } else if (due == bus.now) {
            due = TaskSet.NEVER;
            monitor(TraceEventKind.LASTING, task.name(), "");
        }
    }

    @Override
    void takeInputs() {
        wantsReset |= obey(Task.Control.RESET, true, Mode.RUNNING, TraceEventKind.RESET);
        obey(Task.Control.RESUME, mode == Mode.SUSPENDED, Mode.RUNNING, TraceEventKind.RESUME);
        obey(Task.Control.SUSPEND, mode == Mode.RUNNING, Mode.SUSPENDED, TraceEventKind.SUSPEND);
        obey(Task.Control.STOP, mode != Mode.STOPPED, Mode.STOPPED, TraceEventKind.STOP);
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

    private boolean obey(Task.Control control, boolean applies, Mode then, TraceEventKind event) {
        boolean isObeyed = applies && heard.contains(control);
        if (isObeyed) {
            row(event);
            mode = then;
        }
        return isObeyed;
    }

    private void begin() {
        if (wantsReset) {
            ((MachineRun) unit).reset();
        }
        wantsReset = false;
        wantsInstant = false;
        due = times.deadline() == 0 ? TaskSet.NEVER : bus.now + times.deadline();
        row(TraceEventKind.BEGIN);
        release();
        IntStream.range(0, latch.length)
                .filter(i -> latch[i] != 0)
                .forEach(i ->
                        bus.row(TraceEventKind.READ, task.name(), inputs.get(i).name()));
    }
}
