package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertNotNull;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.tactus.cli.Main;

/** Speaks the protocol's bytes to {@code tactus lsp}, with nothing of the library that the server uses. */
final class LanguageClient {
    private static final int PATIENCE_SECONDS = 60;

    final CompletableFuture<Integer> status;

    private final OutputStream requests;
    private final BlockingQueue<JsonObject> received = new LinkedBlockingQueue<>();
    private final List<JsonObject> unread = new ArrayList<>();
    private int lastId;

    LanguageClient() throws IOException {
        Pipe in = Pipe.open();
        Pipe out = Pipe.open();
        requests = Channels.newOutputStream(in.sink());
        status = CompletableFuture.supplyAsync(
                () -> Main.run(
                        new String[] {"lsp"},
                        Channels.newInputStream(in.source()),
                        Channels.newOutputStream(out.sink()),
                        System.err,
                        Map.of()),
                work -> start(work));
        start(() -> read(Channels.newInputStream(out.source())));
    }

    private static void start(Runnable work) {
        Thread thread = new Thread(work);
        thread.setDaemon(true);
        thread.start();
    }

    private void read(InputStream in) {
        try {
            StringBuilder header = new StringBuilder();
            for (int next = in.read(); next >= 0; next = in.read()) {
                if (header.append((char) next).toString().endsWith("\r\n\r\n")) {
                    int length = Integer.parseInt(header.toString().replaceFirst("^Content-Length: (\\d+)\\s+", "$1"));
                    received.add(JsonParser.parseString(new String(in.readNBytes(length), StandardCharsets.UTF_8))
                            .getAsJsonObject());
                    header.setLength(0);
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The parameters may have single quotes. */
    void tell(String method, String parameters) throws IOException {
        send("", method, parameters);
    }

    private void send(String id, String method, String parameters) throws IOException {
        byte[] body = JsonParser.parseString("{jsonrpc:'2.0'," + id + "method:'" + method + "'"
                        + (parameters == null ? "" : ",params:" + parameters) + "}")
                .toString()
                .getBytes(StandardCharsets.UTF_8);
        requests.write(("Content-Length: " + body.length + "\r\n\r\n").getBytes(StandardCharsets.US_ASCII));
        requests.write(body);
    }

    /** The result, or else the error. */
    JsonElement ask(String method, String parameters) throws Exception {
        int id = ++lastId;
        send("id:" + id + ",", method, parameters);
        JsonObject answer =
                await(message -> !message.has("method") && message.get("id").getAsInt() == id);
        return answer.has("error") ? answer.get("error") : answer.get("result");
    }

    /** The next list for a file. */
    JsonArray diagnostics(String uri) throws InterruptedException {
        return await(message -> message.has("params")
                        && message.getAsJsonObject("params").has("diagnostics")
                        && message.getAsJsonObject("params")
                                .get("uri")
                                .getAsString()
                                .equals(uri))
                .getAsJsonObject("params")
                .getAsJsonArray("diagnostics");
    }

    private JsonObject await(Predicate<JsonObject> wanted) throws InterruptedException {
        while (unread.stream().noneMatch(wanted)) {
            JsonObject next = received.poll(PATIENCE_SECONDS, TimeUnit.SECONDS);
            assertNotNull(next, "the server fell silent after " + unread);
            unread.add(next);
        }
        JsonObject found = unread.stream().filter(wanted).findFirst().orElseThrow();
        unread.remove(found);
        return found;
    }

    /** How many messages have come that nothing has asked for. */
    int unasked() {
        return unread.size() + received.size();
    }

    void hangUp() throws IOException {
        requests.close();
    }
}
