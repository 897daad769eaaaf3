package org.tactus.cli;

import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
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

/** Runs each node of a system as a process on loopback, and joins their traces. */
final class NodeRun {
    /** For all processes to be up at date 0. */
    private static final Duration HEAD_START = Duration.ofSeconds(1);

    private NodeRun() {}

    /** There is a command for each node. Returns the worst status. */
    static int run(TaskSet system, List<List<String>> commands, Scratch scratch, Writer out) throws IOException {
        List<String> shared = new ArrayList<>(addresses(system));
        shared.addAll(List.of(
                "--origin",
                BigDecimal.valueOf(Instant.now().plus(HEAD_START).toEpochMilli(), 3)
                        .toPlainString()));
        List<StringWriter> traces =
                commands.stream().map(unused -> new StringWriter()).toList();
        List<FutureTask<Integer>> nodes = IntStream.range(0, commands.size())
                .mapToObj(i -> new FutureTask<>(() -> scratch.execute(
                        Stream.concat(commands.get(i).stream(), shared.stream()).toList(), traces.get(i))))
                .toList();
        nodes.forEach(node -> new Thread(node).start());
        int status = 0;
        for (FutureTask<Integer> node : nodes) {
            status = Math.max(status, Scratch.await(node));
        }
        out.write("date,event,name,value\n");
        // Each node reads the inputs for itself.
        Stream<String> rows = IntStream.range(0, traces.size()).boxed().flatMap(i -> traces.get(i)
                .toString()
                .lines()
                .skip(1)
                .filter(row -> row.contains(",") && (i == 0 || !row.contains(",sense,"))));
        for (String row : rows.sorted(
                        Comparator.comparing(each -> new BigDecimal(each.substring(0, each.indexOf(',')))))
                .toList()) {
            out.write(row + "\n");
        }
        return status;
    }

    /** Ports that are free now, so that two runs do not meet. */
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
