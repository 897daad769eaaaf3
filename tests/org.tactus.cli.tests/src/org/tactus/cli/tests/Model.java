package org.tactus.cli.tests;

import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** A random program as the tests know it. It shares nothing with Tactus's own model. */
record Model(List<Rhythm> clocks, List<Signal> signals, List<Fifo> streams, List<Agent> agents, List<Row> inputs) {
    /** A clock; a source has no parent. */
    record Rhythm(String name, Rhythm parent, int factor, int offset) {
        Rhythm source() {
            return parent == null ? this : parent.source();
        }
    }

    record Signal(String name, int initial, Rhythm clock) {}

    record Fifo(String name, int capacity) {}

    /** A line of the inputs file; a tick has no value. */
    record Row(int date, String signal, Integer value) {}

    record Agent(
            String name,
            int start,
            Rhythm clock,
            List<Signal> displays,
            Map<Signal, Integer> consults,
            List<Fifo> pushes,
            List<Fifo> pops,
            List<List<Command>> bodies) {}

    /** What an expression can see. */
    interface Scope {
        int variable(String name);

        int sample(Signal signal, int age);

        int available(Fifo stream);
    }

    /** An expression, as text and as its meaning. */
    record Term(String text, ToIntFunction<Scope> value) {}

    sealed interface Command {}

    record Assign(String name, Term value, boolean declares) implements Command {}

    record Branch(Term condition, List<Command> then, List<Command> otherwise) implements Command {}

    /** A for that counts a new variable up to a bound, or with a condition a bounded while. */
    record Repeat(String counter, int bound, Term condition, List<Command> body) implements Command {}

    /** Its sections are labelled 0, 1, and so on, and fall through unless they break. */
    record Select(Term value, List<List<Command>> sections) implements Command {}

    record Wait(int count, Rhythm clock) implements Command {}

    record Send(Fifo stream, Term value) implements Command {}

    record Receive(Fifo stream, String into) implements Command {}

    /** next, jump, endbody, break or continue. Only the first two have a body. */
    record Go(String word, int body) implements Command {}

    static String bodyName(int index) {
        return index == 0 ? "start" : "b" + index;
    }

    String inputsText() {
        return inputs.stream()
                .map(row -> row.date + "," + row.signal + "," + (row.value == null ? "" : row.value) + "\n")
                .collect(Collectors.joining("", "date,signal,value\n", ""));
    }

    String text() {
        StringBuilder out = new StringBuilder();
        clocks.forEach(clock -> out.append(
                clock.parent == null
                        ? "source %s;\n".formatted(clock.name)
                        : "clock %s = %d * %s + %d;\n"
                                .formatted(clock.name, clock.factor, clock.parent.name, clock.offset)));
        signals.forEach(each ->
                out.append("temporal int %s = %d with %s;\n".formatted(each.name, each.initial, each.clock.name)));
        streams.forEach(each -> out.append("stream int %s capacity %d;\n".formatted(each.name, each.capacity)));
        for (Agent agent : agents) {
            out.append("agent %s (starttime %d with %s) {\n  global { int g0 = 1, g1; }\n"
                    .formatted(agent.name, agent.start, agent.clock.name));
            agent.displays.forEach(each -> out.append("  display %s : all;\n".formatted(each.name)));
            agent.consults.forEach((each, depth) -> out.append("  consult %d $ %s;\n".formatted(depth, each.name)));
            agent.pushes.forEach(each -> out.append("  pushto { %s; }\n".formatted(each.name)));
            agent.pops.forEach(each -> out.append("  popfrom { %s; }\n".formatted(each.name)));
            for (int i = 0; i < agent.bodies.size(); i++) {
                out.append(("body " + bodyName(i) + " " + block(agent.bodies.get(i))).indent(2));
            }
            out.append("}\n");
        }
        return out.toString();
    }

    private static String block(List<Command> commands) {
        return commands.stream().map(command -> text(command).indent(2)).collect(Collectors.joining("", "{\n", "}"));
    }

    private static String text(Command command) {
        if (command instanceof Assign assign) {
            return (assign.declares ? "int " : "") + assign.name + " = " + assign.value.text + ";";
        }
        if (command instanceof Branch branch) {
            return "if (" + branch.condition.text + ") " + block(branch.then)
                    + (branch.otherwise.isEmpty() ? "" : " else " + block(branch.otherwise));
        }
        if (command instanceof Repeat loop) {
            return (loop.condition == null
                            ? "for (int %1$s = 0; %1$s < %2$d; %1$s++) ".formatted(loop.counter, loop.bound)
                            : "while (%s) [%d] ".formatted(loop.condition.text, loop.bound))
                    + block(loop.body);
        }
        if (command instanceof Select select) {
            return IntStream.range(0, select.sections.size())
                    .mapToObj(i -> "case " + i + ": " + block(select.sections.get(i)) + "\n")
                    .collect(Collectors.joining("", "switch (" + select.value.text + ") {\n", "}"));
        }
        if (command instanceof Wait wait) {
            return "advance " + wait.count + " with " + wait.clock.name + ";";
        }
        if (command instanceof Send send) {
            return "push(" + send.stream.name + ", " + send.value.text + ");";
        }
        if (command instanceof Receive receive) {
            return "pop(" + receive.stream.name + ", &" + receive.into + ");";
        }
        Go go = (Go) command;
        return go.word + (go.body < 0 ? "" : " " + bodyName(go.body)) + ";";
    }
}
