package org.tactus.core.system;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.host.HostProgram;
import org.tactus.core.time.PhysicalTime;

/**
 * The actors and the controllers of a system, with their signals. Lists are in declaration order.
 *
 * @param latency the latency of the bus
 * @param host the C files in which the actors' functions are defined
 * @param bounds the results of the analysis, or null until the analysis has run
 */
public record TaskSet(
        List<Computer> nodes,
        List<BusSignal> signals,
        List<Task> tasks,
        List<Chain> transactions,
        List<ChainBound> requirements,
        BusLatency latency,
        long seed,
        HostProgram host,
        Bounds bounds) {
    /** A node. */
    public record Computer(int index, String name, Place place) {}

    /** The shortest and the longest time that a message spends on the bus. Both are 0 when there is no bus. */
    public record BusLatency(long best, long worst) {
        public static final BusLatency NONE = new BusLatency(0, 0);

        public long spread() {
            return worst - best;
        }

        @Override
        public String toString() {
            return (best == worst ? "" : PhysicalTime.decimal(best) + " to ") + PhysicalTime.decimal(worst);
        }
    }

    /** The dates from {@code from} to {@code to}, and the same dates in each later period. */
    public record Window(long period, long from, long to) {
        public long width() {
            return to - from;
        }

        public Window later(long least, long most) {
            return new Window(period, from + least, to + most);
        }
    }

    /**
     * A transaction. Its actors form a tree, in which the sender of an actor's trigger stands before that actor. The
     * deadline is 0 if the transaction has none.
     */
    public record Chain(String name, List<Task> actors, long period, long deadline, Place place) {}

    /**
     * The bounds that the analysis has found, by the index of the task or the signal. An entry is {@link #NEVER} where
     * there is no bound or no message.
     *
     * @param responses the longest time from a task's release until it has finished
     * @param gaps the shortest time between two messages of a signal
     * @param windows the dates between which each job runs, for the actors of which that says more than the response
     */
    public record Bounds(List<Long> responses, List<Long> gaps, Map<Integer, Window> windows) {}

    public static final long NEVER = Long.MAX_VALUE;

    public TaskSet with(Bounds found) {
        return new TaskSet(nodes, signals, tasks, transactions, requirements, latency, seed, host, found);
    }

    public TaskSet linked(HostProgram program) {
        return new TaskSet(nodes, signals, tasks, transactions, requirements, latency, seed, program, bounds);
    }

    /** Returns the unit of each actor that calls a C function. */
    public List<ProcessingUnit.HostFunction> calls() {
        return tasks.stream()
                .map(Task::unit)
                .filter(ProcessingUnit.HostFunction.class::isInstance)
                .map(ProcessingUnit.HostFunction.class::cast)
                .toList();
    }

    public Optional<Task> senderOf(BusSignal signal) {
        return tasks.stream()
                .filter(task -> task.sends().anyMatch(sent -> sent == signal))
                .findFirst();
    }

    public List<Task> listenersOf(BusSignal signal) {
        return tasks.stream()
                .filter(task -> task.hears().anyMatch(heard -> heard == signal))
                .toList();
    }

    /** Returns the nodes whose tasks listen to a signal, in the order of their indices. */
    public List<Computer> audienceOf(BusSignal signal) {
        return listenersOf(signal).stream()
                .map(Task::node)
                .distinct()
                .sorted(Comparator.comparingInt(Computer::index))
                .toList();
    }

    /** Returns the latency that a signal has on its way to a task. */
    public BusLatency latencyBetween(Task sender, Task listener) {
        return sender.node() == listener.node() ? BusLatency.NONE : latency;
    }

    /** Returns the pseudo-random execution time of a task's job, by number. The generated C draws the same times. */
    public long executionOf(Task task, long job) {
        return draw((seed * tasks.size() + task.index() << 32) + job + 1, task.best(), task.worst());
    }

    /** Returns the pseudo-random latency of a message, by its date. The generated C draws the same times. */
    public long latencyOf(BusSignal signal, Computer to, long date) {
        long route = (seed * signals.size() + signal.index()) * nodes.size() + to.index();
        return draw(~route * 0xd1342543de82ef95L + date, latency.best, latency.worst);
    }

    /** This is the SplitMix64 generator of Steele, Lea and Flood. */
    private static long draw(long key, long least, long most) {
        long bits = key * 0x9e3779b97f4a7c15L;
        bits = (bits ^ bits >>> 30) * 0xbf58476d1ce4e5b9L;
        bits = (bits ^ bits >>> 27) * 0x94d049bb133111ebL;
        return least + Long.remainderUnsigned(bits ^ bits >>> 31, most - least + 1);
    }
}
