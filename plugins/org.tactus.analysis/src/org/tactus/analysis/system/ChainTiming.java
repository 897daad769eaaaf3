package org.tactus.analysis.system;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.LongSupplier;
import java.util.stream.IntStream;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.system.BusSignal;
import org.tactus.core.system.Task;
import org.tactus.core.system.TaskSet;

/**
 * Bounds the reaction time and the data age of a chain. If every task runs in each period, it goes back from each job of
 * the last task in a hyperperiod to the oldest read that the job may rest on. Otherwise it adds up the longest waits.
 */
final class ChainTiming {
    private static final long MOST_STEPS = 5_000_000;

    private final TaskSet system;
    private final ResponseTimes responses;
    private final ReleaseWindows windows;
    private final JobLoss loss;
    private final List<ChainFlow.Stage> stages;

    /** A time, or the reason why there is no bound. */
    private record Span(long time, String why) {
        static Span of(long time) {
            return new Span(Math.min(time, Limits.ANALYSED_DATE), null);
        }

        static Span unless(Optional<String> why, LongSupplier time) {
            return why.map(reason -> new Span(0, reason)).orElseGet(() -> of(time.getAsLong()));
        }

        Span plus(Span other) {
            return why != null ? this : other.why != null ? other : of(time + other.time);
        }

        TaskChains.Figure figure(List<ChainWay.Visit> visits) {
            return why == null && time < Limits.ANALYSED_DATE
                    ? new TaskChains.Figure(time, true, "", new ChainWay(0, visits))
                    : new TaskChains.Figure(
                            TaskSet.NEVER, why != null, why == null ? "it may exceed 9 years" : why, null);
        }
    }

    /** A stage whose task runs in each period. {@code inStep} says that its job k reads job k of the stage before. */
    private record Clocked(TaskSet.Window reads, TaskSet.Window sends, int lag, long bus, boolean inStep) {}

    ChainTiming(TaskSet system, ResponseTimes responses, JobLoss loss, List<ChainFlow.Stage> stages) {
        this.system = system;
        this.responses = responses;
        this.loss = loss;
        this.stages = stages;
        windows = responses.windows;
    }

    TaskChains.Figures figures() {
        Span reaction = Span.of(0);
        Span age = Span.of(0);
        List<ChainWay.Visit> reactionWay = new ArrayList<>();
        List<ChainWay.Visit> ageWay = new ArrayList<>();
        for (int i = 0; i < stages.size(); i++) {
            ChainFlow.Stage stage = stages.get(i);
            Task task = stage.task();
            int lag = stage.passage().jobs();
            Span inside = Span.of(responses.busyTimeOf(task))
                    .plus(lag == 0 ? Span.of(0) : Span.unless(absenceOf(task), () -> lagTime(task, lag)));
            Span read = reaction.plus(untilRead(i)).plus(Span.unless(loss.ofOfferedJob(task), () -> 0));
            reaction = read.plus(inside);
            reactionWay.add(new ChainWay.Visit(stage, read.time, reaction.time));
            read = age.plus(i == 0 ? Span.of(0) : sinceSent(i));
            age = read.plus(inside);
            ageWay.add(new ChainWay.Visit(stage, read.time, age.time));
        }
        TaskChains.Figures summed = new TaskChains.Figures(reaction.figure(reactionWay), age.figure(ageWay));
        if (reaction.why == null
                && age.why == null
                && reaction.time < Limits.ANALYSED_DATE
                && stages.stream().allMatch(stage -> absenceOf(stage.task()).isEmpty())) {
            return byJobs(summed);
        }
        return summed;
    }

    private Optional<String> absenceOf(Task task) {
        return loss.inAnyPeriod(task)
                .or(() ->
                        windows.runsOf(task).isEmpty() ? Optional.of(task.name() + " may be late") : Optional.empty());
    }

    private long lagTime(Task task, int jobs) {
        TaskSet.Window window = windows.releasesOf(task).orElseThrow();
        return ResponseTimes.plus(window.width(), jobs, window.period());
    }

    private long busBefore(int stage) {
        return stage == 0
                ? 0
                : system.latencyBetween(
                                stages.get(stage - 1).task(), stages.get(stage).task())
                        .worst();
    }

    /** Returns whether a stage is released by the stage before, and all its links have arrived by then. */
    private boolean isDirect(int index) {
        ChainFlow.Stage stage = stages.get(index);
        Optional<BusSignal> trigger = stage.task().on(Task.Control.TRIGGER);
        boolean isOnlyLink =
                trigger.filter(signal -> stage.links().equals(List.of(signal))).isPresent();
        if (index == 0) {
            return isOnlyLink;
        }
        Task before = stages.get(index - 1).task();
        return trigger.filter(before.unit().outputs()::contains).isPresent()
                && (isOnlyLink || system.latencyBetween(before, stage.task()).spread() == 0);
    }

    /** Returns the longest time from a new value until the stage reads it. */
    private Span untilRead(int index) {
        Task task = stages.get(index).task();
        Task before = index == 0 ? null : stages.get(index - 1).task();
        if (isDirect(index) && (before != null || absenceOf(task).isPresent())) {
            return Span.unless(
                    before == null ? Optional.empty() : loss.ofTrigger(before, task), () -> busBefore(index));
        }
        return Span.unless(
                absenceOf(task).or(() -> before == null ? Optional.empty() : loss.onBus(before, task)),
                () -> busBefore(index)
                        + Math.max(
                                lagTime(task, 1),
                                windows.releasesOf(task).orElseThrow().to()));
    }

    /** Returns the longest time since the stage before has sent the value that a stage reads. */
    private Span sinceSent(int index) {
        Task before = stages.get(index - 1).task();
        Optional<String> lost = loss.onBus(before, stages.get(index).task());
        if (isDirect(index)) {
            return Span.unless(lost, () -> busBefore(index));
        }
        return Span.unless(lost.or(() -> absenceOf(before)), () -> {
            TaskSet.Window sent = windows.outputsOf(before).orElseThrow();
            return busBefore(index) + sent.period() + sent.width();
        });
    }

    private Clocked clocked(int index) {
        Task task = stages.get(index).task();
        Task before = index == 0 ? null : stages.get(index - 1).task();
        boolean followsOnNode = before != null
                && before.node() == task.node()
                && windows.ancestorsOf(task).stream().anyMatch(each -> each == before);
        return new Clocked(
                windows.releasesOf(task).orElseThrow(),
                windows.outputsOf(task).orElseThrow(),
                stages.get(index).passage().jobs(),
                busBefore(index),
                before != null && isDirect(index) || followsOnNode);
    }

    /** Takes the sums of the longest waits, which stand if the hyperperiod is too long. */
    private TaskChains.Figures byJobs(TaskChains.Figures summed) {
        List<Clocked> chain =
                IntStream.range(0, stages.size()).mapToObj(this::clocked).toList();
        TaskSet.Window last = chain.get(chain.size() - 1).sends;
        long hyperperiod = chain.stream().mapToLong(each -> each.reads.period()).reduce(1, BusyPeriods::commonPeriod);
        long jobs = hyperperiod / last.period();
        if (hyperperiod == Limits.ANALYSED_DATE || jobs > MOST_STEPS / chain.size()) {
            return summed;
        }
        long first = firstAnswer(chain, summed.reaction().time() / last.period() + 1);
        long age = -1;
        long oldest = first;
        for (long job = first; job < first + jobs; job++) {
            long since = last.to() + job * last.period() - readOf(chain, job);
            if (since > age) {
                age = since;
                oldest = job;
            }
        }
        long read = readOf(chain, oldest);
        // An input that just misses this read waits at least for the next job.
        boolean isStartSlowest = last.to() + first * last.period() > age + last.period();
        return new TaskChains.Figures(
                lesser(summed.reaction(), isStartSlowest ? wayTo(chain, first, 0) : wayTo(chain, oldest + 1, read)),
                lesser(summed.age(), wayTo(chain, oldest, read)));
    }

    private static TaskChains.Figure lesser(TaskChains.Figure summed, ChainWay way) {
        long time = way.visits().get(way.visits().size() - 1).send() - way.from();
        return time <= summed.time() && time < Limits.ANALYSED_DATE
                ? new TaskChains.Figure(time, true, "", way)
                : summed;
    }

    /** Returns the way of the value on which a job of the last task rests. */
    private ChainWay wayTo(List<Clocked> chain, long lastJob, long from) {
        ChainWay.Visit[] visits = new ChainWay.Visit[chain.size()];
        long job = lastJob;
        for (int i = chain.size() - 1; i >= 0; i--) {
            Clocked stage = chain.get(i);
            long send = stage.sends.to() + job * stage.sends.period();
            job -= stage.lag;
            long read = stage.reads.from() + job * stage.reads.period();
            if (i > 0) {
                TaskSet.Window sent = chain.get(i - 1).sends;
                job = sourceOf(stage, job, sent);
                // A job that is triggered late also reads late.
                read = Math.min(send, Math.max(read, sent.to() + job * sent.period() + stage.bus));
            }
            visits[i] = new ChainWay.Visit(stages.get(i), read, send);
        }
        return new ChainWay(from, List.of(visits));
    }

    /** Returns the oldest job of the stage before whose value a job of a stage may read. */
    private static long sourceOf(Clocked stage, long job, TaskSet.Window sent) {
        long read = stage.reads.from() + job * stage.reads.period();
        long arrived = Math.floorDiv(read - stage.bus - sent.to(), sent.period());
        return stage.inStep ? Math.max(job, arrived) : arrived;
    }

    /** Returns the first job of the last task that surely rests on a read of the first task. */
    private static long firstAnswer(List<Clocked> chain, long guess) {
        long high = guess;
        while (readOf(chain, high) < 0) {
            high *= 2;
        }
        long low = 0;
        while (low < high) {
            long middle = (low + high) / 2;
            if (readOf(chain, middle) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Returns the earliest date of the read on which a job of the last task rests, or -1 if there may be none yet. */
    private static long readOf(List<Clocked> chain, long lastJob) {
        long job = lastJob;
        for (int i = chain.size() - 1; ; i--) {
            Clocked stage = chain.get(i);
            job -= stage.lag;
            long read = stage.reads.from() + job * stage.reads.period();
            if (job < 0 || i == 0) {
                return job < 0 ? -1 : read;
            }
            job = sourceOf(stage, job, chain.get(i - 1).sends);
        }
    }
}
