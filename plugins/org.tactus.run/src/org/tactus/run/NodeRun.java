package org.tactus.run;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.core.system.TaskSet;
import org.tactus.core.trace.TraceRows;

/** Runs each node of a system as a process on the loopback interface, and merges the nodes' traces. */
final class NodeRun {
    /** The delay before date 0, which gives all processes time to start. */
    private static final Duration HEAD_START = Duration.ofSeconds(1);

    private NodeRun() {}

    /** Runs one command for each node, and returns the worst exit status. */
    static int run(TaskSet system, List<List<String>> commands, Scratch scratch, RunOutput output) throws IOException {
        List<String> shared = new ArrayList<>(addresses(system));
        shared.addAll(List.of(
                "--origin",
                BigDecimal.valueOf(Instant.now().plus(HEAD_START).toEpochMilli(), 3)
                        .toPlainString()));
        List<List<Row>> traces =
                commands.stream().<List<Row>>map(unused -> new ArrayList<>()).toList();
        List<FutureTask<Integer>> nodes = IntStream.range(0, commands.size())
                .mapToObj(i -> new FutureTask<>(() -> scratch.execute(
                        Stream.concat(commands.get(i).stream(), shared.stream()).toList(),
                        new PortOutput(() -> collecting(traces.get(i), i == 0)))))
                .toList();
        nodes.forEach(node -> new Thread(node).start());
        int status = 0;
        for (FutureTask<Integer> node : nodes) {
            status = Math.max(status, Scratch.await(node));
        }
        TraceRows joined = output.rows();
        traces.stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(Row::date))
                .forEach(row -> joined.row(row.date.toPlainString(), row.event, row.name, row.value));
        return status;
    }

    private record Row(BigDecimal date, String event, String name, String value) {}

    /** Each node reads the inputs for itself, so the events of the sensors are taken from one node only. */
    private static TraceRows collecting(List<Row> rows, boolean keepsSensors) {
        return (date, event, name, value) -> {
            if (keepsSensors || !event.equals("sense")) {
                rows.add(new Row(new BigDecimal(date), event, name, value));
            }
        };
    }

    /** Returns options that give each node a UDP port that is free now, so that two runs do not collide. */
    private static List<String> addresses(TaskSet system) throws IOException {
        List<DatagramSocket> held = new ArrayList<>();
        List<String> options = new ArrayList<>();
        InetAddress loopback = InetAddress.getByAddress(new byte[] {127, 0, 0, 1});
        try {
            for (TaskSet.Computer node : system.nodes()) {
                held.add(new DatagramSocket(0, loopback));
                options.addAll(List.of(
                        "--node",
                        node.name() + "=" + loopback.getHostAddress() + ":"
                                + held.get(node.index()).getLocalPort()));
            }
        } finally {
            held.forEach(DatagramSocket::close);
        }
        return options;
    }
}
