package org.tactus.system.amalthea;

/** The ways in which the result can differ from the model. */
enum Omission {
    INTERRUPT(true, "an interrupt service routine is left out, with its processor time"),
    NOT_PERIODIC(true, "a task without exactly one periodic stimulus is left out, with its processor time"),
    JITTER(true, "the jitter of a stimulus is left out"),
    NOT_PREEMPTIVE(true, "a task that is not preemptive becomes a preemptive agent, so it blocks no other"),
    WAITING(true, "the time spent waiting for a semaphore, an event or a server is left out"),
    UNKNOWN_ITEM(true, "an activity that Tactus does not know is left out, with any time that it takes"),
    LOOP(true, "a loop without a bound counts as one round"),
    UNBOUNDED(true, "a Gauss distribution without an upper bound counts as its mean plus six standard deviations"),
    NO_TICKS(true, "work without a figure for its core counts as nothing"),
    NO_WORK(true, "a task without ticks gets the smallest budget, 1 ns"),
    NO_FEATURE(true, "a need for a feature that the core lacks counts as one tick for each unit"),
    MEMORY(true, "the time of memory accesses and transfers is left out"),
    OVERHEAD(true, "the overhead of the operating system is left out"),
    ACCELERATOR(true, "a GPU or an accelerator is left out, or is taken for a core if a periodic task runs on it"),
    CHOSEN_CORE(true, "the model gives a task no single core, so the import has chosen one"),
    NO_DEPLOYMENT(true, "a task has no core with a frequency, so no agent is placed and no schedule is checked"),
    SEVERAL_ECUS(true, "the cores of several ECUs become one node, so the network takes no time"),
    SCHEDULER(true, "a scheduler is replaced by the node's policy, so the verdicts are not about that scheduler"),
    SAME_PRIORITY(true, "tasks of equal priority may run in another order than in the model"),
    CONSTRAINT(true, "a constraint of a kind that Tactus does not check is left out"),
    MINIMUM(true, "the minimum of a latency constraint is left out"),
    CHAIN_EVENT(true, "a latency constraint is left out, as an event of its chain is not in exactly one periodic task"),
    CHAIN_BROKEN(true, "a latency constraint is left out, as no label with a single writer links two of its events"),
    CHAIN_ASSUMED(false, "no labels link the tasks of a chain, so the import adds variables that do"),
    LONG_DEADLINE(false, "a deadline after the end of the period is shortened to the period"),
    SEVERAL_WRITERS(
            false,
            "a label with several writers becomes one variable for each periodic writer, and readers read them all"),
    HUGE_LABEL(false, "a label of over 4096 bytes becomes a variable of 8 bytes"),
    UNUSED_LABEL(false, "a label that no periodic task uses is left out"),
    UNUSED_RUNNABLE(false, "a runnable that no task calls is left out"),
    CHANNEL(false, "the data that passes through a channel is left out"),
    SIGNAL(false, "an activity that triggers, signals or ends a process is left out"),
    ACCESS(false, "an access that is neither a read nor a write is left out"),
    RIVAL_FILE(true, "a file that refers to this model is left out, as it also defines some of the model's names"),
    OTHER(false, "a part of the model that has no counterpart in Tactus is left out");

    /** Whether a timing verdict may be better than the model deserves. */
    final boolean affectsVerdicts;

    final String text;

    Omission(boolean affectsVerdicts, String text) {
        this.affectsVerdicts = affectsVerdicts;
        this.text = text;
    }
}
