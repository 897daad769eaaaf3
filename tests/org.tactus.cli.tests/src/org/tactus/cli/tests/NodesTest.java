package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Each node as a process of its own, on loopback and under the thread sanitizer. */
@Isolated
@Tag("slow")
class NodesTest {
    private static final String FLAGS = "-Wall -Wextra -pedantic -Werror -O1 -g -fsanitize=thread";
    private static final int HASHED = 28;

    @TempDir
    Path folder;

    private static List<String> values(String trace) {
        return trace.lines()
                .filter(row -> row.contains(",send,"))
                .map(row -> row.contains(",drive,") ? row : row.replaceFirst(".*?,", ""))
                .toList();
    }

    /** Slowed down so that a message has 80 ms to arrive. The outputs of the transaction also keep their dates. */
    @Test
    void threeProcessesProduceTheSimulatorsValues() {
        Path example = Tools.ROOT.resolve("examples/transaction/transaction.tsys");
        Path inputs = Tools.write(folder, "inputs.csv", "date,signal,value\n0.295,setpoint,2\n");
        Result real = Tools.tactusWithFlags(
                "-Wall -Wextra -pedantic -Werror",
                "run",
                example,
                "--until",
                "0.6",
                "--inputs",
                inputs,
                "--port",
                "posix",
                "--slowdown",
                8);
        assertEquals(
                values(Tools.tactus("simulate", example, "--until", "0.6", "--inputs", inputs)
                        .output()),
                values(real.output()),
                real.out());
        assertEquals(18, values(real.out()).size());
    }

    private Path build(String members, String drivers) {
        Tools.tactus("build", Systems.write(folder, members), "--target", "posix", "-o", folder.resolve("out"));
        Tools.write(folder.resolve("out"), "drivers.c", "#include \"tactus_node.h\"\n" + drivers);
        Tools.execute(
                        folder.resolve("out"),
                        "make",
                        "-f",
                        "posix.mk",
                        "CC=" + Tools.CC,
                        "CFLAGS=" + FLAGS,
                        "DRIVERS=drivers.c",
                        "s_system_node_b")
                .output();
        return folder.resolve("out/s_system_node_b");
    }

    private static byte[] message(int fingerprint, int signal, int sequence, long milliseconds, double value) {
        ByteBuffer bytes = ByteBuffer.allocate(HASHED + Integer.BYTES)
                .putInt(fingerprint)
                .putInt(signal)
                .putInt(sequence)
                .putLong(milliseconds * Systems.MS)
                .putDouble(value);
        int hash = 0x811c9dc5;
        for (int i = 0; i < HASHED; i++) {
            hash = (hash ^ bytes.get(i) & 0xff) * 0x01000193;
        }
        return bytes.putInt(hash).array();
    }

    /** Those with the value 666 must have no effect. */
    private static List<byte[]> goodAndBad(int own) {
        byte[] damaged = message(own, 0, 2, 1900, 666);
        damaged[21] ^= 1;
        return List.of(
                message(own, 0, 1, 0, 666),
                new byte[] {1, 2, 3},
                damaged,
                message(own + 1, 0, 2, 1900, 666),
                message(own, 7, 2, 1900, 666),
                message(own, 1, 2, 1900, 666),
                message(own, 0, 2, 99_000, 666),
                Arrays.copyOf(message(own, 0, 2, 1900, 666), 40),
                message(own, 0, 2, 2000, 1),
                message(own, 0, 2, 2000, 666),
                message(own, 0, 4, 2300, 2));
    }

    /** The test stands in for node a. All is sent between 2.1 s and 4 s of node b's time. */
    @Test
    void aLateLostOrMalformedMessageIsReportedAndDoesNoHarm() throws Exception {
        Path program = build(
                """
                node a; node b; bus { latency 2 s; } signal x, y;
                actor A on a { period 1 s; execution 1 ms; do { x = 1; } }
                actor B on b when x { execution 1 ms; do { y = x; } }
                """,
                "");
        Matcher declared =
                Pattern.compile("fingerprint = (\\d+)").matcher(Files.readString(program.resolveSibling("s_system.c")));
        int own = Integer.parseUnsignedInt(
                declared.results().findFirst().orElseThrow().group(1));
        InetAddress loopback = InetAddress.getByName("127.0.0.1");
        try (DatagramSocket a = new DatagramSocket(0, loopback);
                DatagramSocket stranger = new DatagramSocket(0, loopback)) {
            int port;
            try (DatagramSocket free = new DatagramSocket(0, loopback)) {
                port = free.getLocalPort();
            }
            long origin = System.currentTimeMillis() + 1000;
            CompletableFuture<Result> node = CompletableFuture.supplyAsync(() -> RealTime.sanitized(
                    program,
                    "--until",
                    "4.6",
                    "--origin",
                    BigDecimal.valueOf(origin, 3),
                    "--node",
                    "a=127.0.0.1:" + a.getLocalPort(),
                    "--node",
                    "b=127.0.0.1:" + port));
            Thread.sleep(origin + 2100 - System.currentTimeMillis());
            stranger.send(new DatagramPacket(message(own, 0, 1, 1900, 666), HASHED + Integer.BYTES, loopback, port));
            for (byte[] each : goodAndBad(own)) {
                a.send(new DatagramPacket(each, each.length, loopback, port));
            }
            String trace = node.get().output();
            assertEquals(
                    "malformed late" + " malformed".repeat(7) + " late lost",
                    trace.lines()
                            .map(row -> row.split(",")[1])
                            .filter(event -> event.matches("malformed|late|lost"))
                            .collect(Collectors.joining(" ")),
                    trace);
            assertEquals(List.of("send,y,1", "send,y,2"), values(trace));
            assertTrue(trace.contains("\n4,release,B,") && trace.contains("\n4.3,release,B,"), trace);
        }
    }

    /** Slow's first job outlasts its deadline, and Quick must preempt it. A driver senses, and sees what is sent. */
    @Test
    void aViolationInRealTimeRaisesItsException() {
        Tools.write(
                folder,
                "slow.c",
                """
                #include <time.h>
                void slow(const double *in, double *out) { (void)in; out[0] = 666; nanosleep(&(struct timespec){ 0, 700000000 }, 0); }
                """);
        Path program = build(
                """
                node b; sensor button { period 1 s; } signal result, alarm, echo;
                actor Slow on b { period 400 ms; execution 1 ms; exception alarm; call slow() -> result; }
                actor Quick on b when button { priority 1; execution 1 ms; do { echo = button; } }
                """,
                """
                #include <pthread.h>
                #include <stdio.h>
                #include <time.h>
                #include "s_system.h"
                static void *press(void *unused) { nanosleep(&(struct timespec){ 0, 100000000 }, 0); tactus_node_sense(tsys_signal_button, 7); return unused; }
                void tactus_on_node_start(void) { pthread_t thread; pthread_create(&thread, 0, press, 0); pthread_detach(thread); }
                void tactus_on_send(const char *signal, double value) { fprintf(stderr, "[%s %g]", signal, value); }
                """);
        Result result = RealTime.sanitized(program, "--until", 1);
        assertTrue(
                result.output().endsWith("0.4,violation,Slow,\n0.4,send,alarm,1\n")
                        && result.err().contains("[echo 7][alarm 1]"),
                result.toString());
        assertEquals(2, RealTime.sanitized(program, "--node", "b=localhost:1").status());
    }

    @Test
    void aLatencyRangeDeliversEachValueInRealTime() {
        Path system = Systems.write(
                folder,
                """
                node a; node b; bus { latency 20 ms to 120 ms; } signal x, drive;
                transaction T: A -> B { period 300 ms; deadline 250 ms; }
                actor A on a { execution 1 ms; state n; do { n = n + 1; x = n; } }
                actor B on b when x { execution 1 ms; do { drive = 2 * x; } }
                """);
        String real = Tools.tactusWithFlags(
                        "-Wall -Wextra -pedantic -Werror",
                        "run",
                        system,
                        "--until",
                        "0.88",
                        "--port",
                        "posix",
                        "--slowdown",
                        2)
                .output();
        assertEquals(
                "250000000 drive=2, 550000000 drive=4, 850000000 drive=6", Systems.rows(real, "drive", "send"), real);
        assertEquals("", Systems.rows(real, ".*", "late|lost|malformed"));
    }
}
