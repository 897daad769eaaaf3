package org.tactus.system.lowering;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.system.Task;
import org.tactus.system.model.Actor;
import org.tactus.system.model.Fork;
import org.tactus.system.model.Property;
import org.tactus.system.model.Runner;
import org.tactus.system.model.Transaction;
import org.tactus.system.model.TsysPackage;

/** Works out the interface automaton and the timing of each task. */
final class ReleaseLowering {
    private final Lowering lowering;
    private final Map<Actor, Transaction> transactions = new HashMap<>();

    /** The actors that trigger another actor of their transaction. */
    private final Set<Actor> followed = new HashSet<>();

    /** The kind of a task's interface automaton, with the task's times. */
    record Choice(Task.Kind kind, Task.Pattern times) {}

    ReleaseLowering(Lowering lowering) {
        this.lowering = lowering;
        DuplicateCheck once = new DuplicateCheck(lowering.diagnostics);
        for (Transaction transaction : lowering.all(Transaction.class)) {
            if (Lowering.property(transaction.getProperties(), "period").isEmpty()) {
                lowering.diagnostics.report(
                        Problem.PROPERTY_MISSING,
                        lowering.places.ofName(transaction),
                        "transaction " + transaction.getName(),
                        "a period, as in 'period 20 ms;'");
            }
            for (TransactionStep step : TransactionStep.of(transaction, lowering.places)) {
                if (once.claim(
                        step.actor(), "the transaction of " + step.actor().getName(), step.place())) {
                    transactions.put(step.actor(), transaction);
                    followed.add(step.before());
                }
            }
            checkForks(transaction);
        }
    }

    private void checkForks(Transaction transaction) {
        Set<Actor> earlier = new HashSet<>(transaction.getChain());
        for (Fork fork : transaction.getForks()) {
            if (!earlier.contains(fork.getChain().get(0))) {
                lowering.diagnostics.report(
                        Problem.TRANSACTION_CHAIN,
                        lowering.places.of(fork, TsysPackage.Literals.FORK__CHAIN, 0),
                        "a further path starts at an actor of an earlier path, such as "
                                + transaction.getChain().get(0).getName());
            }
            earlier.addAll(fork.getChain());
        }
    }

    /** Returns the times that the properties declare, such as the period, the offset and the deadline. */
    Task.Pattern timesOf(List<Property> properties) {
        long period = lowering.time(properties, "period");
        long deadline = lowering.time(properties, "deadline");
        if (period > 1 && deadline > period) {
            refuse(properties, "a deadline is at most the period, as one run ends before the next starts", "deadline");
        }
        long offset = Lowering.property(properties, "offset")
                .map(each -> lowering.time(each.getQuantity(), 0))
                .orElse(0L);
        return new Task.Pattern(
                period,
                offset,
                deadline,
                lowering.time(properties, "resolution"),
                lowering.time(properties, "spacing"));
    }

    Choice of(Runner runner) {
        List<Property> properties = runner.getProperties();
        Task.Pattern own = timesOf(properties);
        Task.Pattern periodic =
                new Task.Pattern(own.period(), own.offset(), own.deadline() == 0 ? own.period() : own.deadline(), 0, 0);
        if (!(runner instanceof Actor actor)) {
            if (own.period() > 0) {
                refuse(
                        properties,
                        "'%s' is for the general loop, and a period makes this one periodic",
                        "resolution",
                        "spacing");
            } else {
                refuse(properties, "'%s' needs a period", "offset");
            }
            return new Choice(Task.Kind.CONTROLLER, own.period() > 0 ? periodic : own);
        }
        Transaction transaction = transactions.get(actor);
        if (actor.getTrigger() == null && transaction == null) {
            if (own.period() == 0) {
                lowering.diagnostics.report(
                        Problem.PROPERTY_MISSING,
                        lowering.places.ofName(actor),
                        "actor " + actor.getName(),
                        "something to release it: a period, 'when SIGNAL' after its node, or the first place in a transaction");
            }
            return new Choice(Task.Kind.PERIODIC, periodic);
        }
        refuse(
                properties,
                "'%s' is for a periodic actor, and an event releases this one",
                "period",
                "offset",
                "start",
                "stop");
        return transaction == null ? new Choice(Task.Kind.EVENT, own) : inTransaction(actor, own, transaction);
    }

    private Choice inTransaction(Actor actor, Task.Pattern own, Transaction transaction) {
        Task.Pattern shared = timesOf(transaction.getProperties());
        List<Actor> chain = transaction.getChain();
        if (!followed.contains(actor) && shared.deadline() > 0) {
            refuse(
                    actor.getProperties(),
                    "the last actor of a transaction inherits its %s; remove this one",
                    "deadline");
            return new Choice(Task.Kind.TERMINAL, shared);
        }
        return new Choice(
                Task.Kind.EVENT,
                actor == chain.get(0) ? new Task.Pattern(shared.period(), shared.offset(), own.deadline(), 0, 0) : own);
    }

    private void refuse(List<Property> properties, String why, String... keys) {
        properties.stream()
                .filter(each -> List.of(keys).contains(each.getKey()))
                .forEach(each -> lowering.diagnostics.report(
                        Problem.PROPERTY_MISPLACED, lowering.places.of(each), why.formatted(each.getKey())));
    }
}
