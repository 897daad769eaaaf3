package org.tactus.analysis.system;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongUnaryOperator;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;

/**
 * Bounds one task by the busy periods that the offsets allow (Tindell; Palencia and González Harbour). In the worst case
 * a busy period starts at the latest release of some job, so each such date of a hyperperiod is tried. Tasks without a
 * window count with their arrival curves.
 */
final class BusyPeriods {
    private static final int STEPS = 1000;
    private static final int MOST_JOBS = 10_000;

    /** The jobs of a hyperperiod times the square of a node's tasks stay below this number, to keep a check quick. */
    private static final int EFFORT = 1_000_000;

    private final Task task;
    private final ResponseTimes responses;
    private final ReleaseWindows windows;
    private final TaskSet.Window own;
    private final List<Rival> clocked = new ArrayList<>();
    private final List<Task> free = new ArrayList<>();
    private long hyperperiod;

    /** The longest response, and the latest finish in the first period of the task's window. */
    record Bound(long response, long finish) {
        static final Bound NONE = new Bound(TaskSet.NEVER, TaskSet.NEVER);
    }

    /** The order between job k of a rival and job k of the task. */
    private enum Order {
        BEFORE,
        SAME,
        AFTER,
        ANY
    }

    private record Rival(Task task, TaskSet.Window window, Order order) {
        long firstFrom(long date) {
            return -Math.floorDiv(window.to() - date, window.period());
        }

        long lastBefore(long date) {
            return Math.floorDiv(date - 1 - window.from(), window.period());
        }
    }

    BusyPeriods(Task task, List<Task> neighbours, ResponseTimes responses) {
        this.task = task;
        this.responses = responses;
        windows = responses.windows;
        own = windows.releasesOf(task).orElse(null);
        hyperperiod = own == null ? 1 : own.period();
        long mostJobs = Math.min(MOST_JOBS, EFFORT / neighbours.size() / neighbours.size());
        List<Task> ancestors = own == null ? List.of() : windows.ancestorsOf(task);
        long jobs = 0;
        for (Task other : neighbours) {
            if (other.priority() < task.priority() || own == null && other == task) {
                continue;
            }
            TaskSet.Window window = windows.releasesOf(other).orElse(null);
            if (window == null || own == null && other.priority() == task.priority()) {
                free.add(other);
                continue;
            }
            long longer = commonPeriod(hyperperiod, window.period());
            double more = (double) jobs * (longer / hyperperiod) + longer / window.period();
            if (longer < Limits.ANALYSED_DATE && (more <= mostJobs || own != null && window.period() == own.period())) {
                hyperperiod = longer;
                jobs = (long) more;
                clocked.add(new Rival(other, window, orderOf(other, ancestors)));
            } else {
                free.add(other);
            }
        }
    }

    /** Returns the least common multiple, or the last date if that is smaller. */
    static long commonPeriod(long first, long second) {
        long factor = first
                / BigInteger.valueOf(first).gcd(BigInteger.valueOf(second)).longValue();
        return factor > Limits.ANALYSED_DATE / second ? Limits.ANALYSED_DATE : factor * second;
    }

    private Order orderOf(Task other, List<Task> ancestors) {
        if (other == task) {
            return Order.SAME;
        }
        if (ancestors.stream().anyMatch(each -> each == other)) {
            return Order.BEFORE;
        }
        List<Task> above = windows.ancestorsOf(other);
        responses.spend(task, above.size() + ancestors.size());
        return own != null && above.stream().anyMatch(each -> each == task) ? Order.AFTER : Order.ANY;
    }

    /** Returns no bound where a busy period does not end, or where the search would take too long. */
    Bound find() {
        if (clocked.isEmpty()) {
            return Bound.NONE;
        }
        Rival head = own == null ? null : new Rival(task, headOfRun(), Order.SAME);
        Bound worst = new Bound(0, 0);
        for (Rival rival : clocked) {
            long period = rival.window.period();
            for (long start = rival.window.to() % period; start < hyperperiod; start += period) {
                Bound bound = own == null ? fromAnyRelease(start) : fromJobsAfter(start, head);
                if (bound.response == TaskSet.NEVER) {
                    return Bound.NONE;
                }
                worst = new Bound(Math.max(worst.response, bound.response), Math.max(worst.finish, bound.finish));
            }
        }
        return worst;
    }

    /**
     * Returns the releases of the first actor of those that hand the processor on to the task without a pause. They all
     * lie in one busy period, so a rival's job delays them only once.
     */
    private TaskSet.Window headOfRun() {
        TaskSet.Window head = own;
        for (Task ancestor : windows.ancestorsOf(task)) {
            if (ancestor.node() != task.node() || ancestor.priority() < task.priority() || ancestor.holdsOutputs()) {
                break;
            }
            head = windows.releasesOf(ancestor).orElseThrow();
        }
        return head;
    }

    /** A task without a window may be released at the start of any busy period. */
    private Bound fromAnyRelease(long start) {
        return new Bound(settle(length -> task.worst() + allWork(start, length)), TaskSet.NEVER);
    }

    private Bound fromJobsAfter(long start, Rival head) {
        long busy = settle(length -> allWork(start, length));
        if (busy == TaskSet.NEVER) {
            return Bound.NONE;
        }
        long response = 0;
        long finish = 0;
        for (long next = head.firstFrom(start); next <= head.lastBefore(start + busy); next++) {
            long job = next;
            long length = settle(each -> task.worst() + workAhead(job, start, each, false));
            if (length == TaskSet.NEVER) {
                return Bound.NONE;
            }
            long end = start + length - job * own.period();
            long withoutEarlier = task.worst() + workAhead(job, start, length, true);
            finish = Math.max(finish, end);
            response = Math.max(response, Math.min(end - own.from(), withoutEarlier));
        }
        return new Bound(response, finish);
    }

    /** Returns the shortest length of time that holds all the work which arrives in it. */
    private long settle(LongUnaryOperator work) {
        long length = 1;
        for (int step = 0; step < STEPS && length < Limits.ANALYSED_DATE; step++) {
            if (!responses.spend(task, clocked.size() + free.size())) {
                break;
            }
            long needed = work.applyAsLong(length);
            if (needed <= length) {
                return length;
            }
            length = needed;
        }
        return TaskSet.NEVER;
    }

    private long freeWork(long length) {
        long work = responses.interfaceWork(task, length);
        for (Task other : free) {
            long count = responses.releasesOf(other).countIn(length);
            // The busy period of a task without a window holds only more urgent work, and then one job of each equal.
            boolean once = own == null && other.priority() == task.priority();
            work = ResponseTimes.plus(work, once ? Math.min(1, count) : count, other.worst());
        }
        return work;
    }

    private long allWork(long start, long length) {
        long work = freeWork(length);
        for (Rival rival : clocked) {
            long count = rival.lastBefore(start + length) - rival.firstFrom(start) + 1;
            work = ResponseTimes.plus(work, Math.max(0, count), rival.task.worst());
        }
        return work;
    }

    /**
     * Returns the work of a busy period that can run before a job of the task has finished. With {@code afterRelease},
     * it leaves out the jobs that are known to be over when that job is released.
     */
    private long workAhead(long job, long start, long length, boolean afterRelease) {
        long work = freeWork(length);
        for (Rival rival : clocked) {
            long first = rival.firstFrom(start);
            long last = rival.lastBefore(start + length);
            if (rival.task.priority() == task.priority()) {
                last = Math.min(last, rival.lastBefore(own.to() + job * own.period() + 1));
            }
            if (rival.order == Order.SAME || rival.order == Order.AFTER) {
                last = Math.min(last, job - 1);
            }
            if (afterRelease && (rival.order == Order.SAME || rival.order == Order.BEFORE)) {
                first = Math.max(first, job + 1);
            }
            work = ResponseTimes.plus(work, Math.max(0, last - first + 1), rival.task.worst());
        }
        return work;
    }
}
