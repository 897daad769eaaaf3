package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What version 3.17 of the Language Server Protocol asks of any server. */
class ProtocolTest {
    private static final String GOOD = "program P { automaton A { initial state S; } }\n";
    private static final String BAD = GOOD.replace("initial ", "");
    private static final String URI = "untitled:a.argos";
    private static final String START = "{start:{line:0,character:0},end:{line:0,character:0}}";

    @TempDir
    Path folder;

    private LanguageClient client;

    @BeforeEach
    void start() throws IOException {
        client = new LanguageClient();
    }

    @AfterEach
    void stop() throws Exception {
        client.hangUp();
        status();
    }

    private int status() throws Exception {
        return client.status.get(1, TimeUnit.MINUTES);
    }

    private JsonElement initialize(String more) throws Exception {
        return client.ask("initialize", "{capabilities:{}" + more + "}");
    }

    private void open(String uri, String language, String text) throws IOException {
        client.tell(
                "textDocument/didOpen",
                "{textDocument:{uri:'" + uri + "',languageId:'" + language + "',version:1,text:"
                        + new JsonPrimitive(text) + "}}");
    }

    private void change(String range, String text) throws IOException {
        client.tell(
                "textDocument/didChange",
                "{textDocument:{uri:'" + URI + "',version:2},contentChanges:[{range:" + range + ",text:"
                        + new JsonPrimitive(text) + "}]}");
    }

    private JsonElement ask(String service, String uri, String more) throws Exception {
        return client.ask("textDocument/" + service, "{textDocument:{uri:'" + uri + "'}" + more + "}");
    }

    private static String at(String text, int offset) {
        String before = text.substring(0, offset);
        return ",position:{line:" + before.chars().filter(each -> each == '\n').count() + ",character:"
                + (offset - before.lastIndexOf('\n') - 1) + "}";
    }

    private static int code(JsonElement error) {
        assertTrue(error.isJsonObject() && error.getAsJsonObject().has("code"), error.toString());
        return error.getAsJsonObject().get("code").getAsInt();
    }

    @Test
    void nothingIsServedBeforeInitialize() throws Exception {
        open(URI, "argos", GOOD);
        assertEquals(-32002, code(ask("documentSymbol", URI, "")));
        assertEquals(-32002, code(client.ask("shutdown", null)));
        assertTrue(initialize("").getAsJsonObject().has("capabilities"));
        assertEquals(-32803, code(ask("documentSymbol", URI, "")), "the text was never opened");
        assertEquals(-32600, code(initialize("")));
        client.tell("exit", null);
        assertEquals(1, status());
    }

    @Test
    void exitNeedsNoInitialize() throws Exception {
        client.tell("exit", null);
        assertEquals(1, status());
    }

    @Test
    void nothingIsServedAfterShutdown() throws Exception {
        initialize("");
        assertTrue(client.ask("shutdown", null).isJsonNull());
        open(URI, "argos", BAD);
        assertEquals(-32600, code(ask("documentSymbol", URI, "")));
        assertEquals(-32600, code(client.ask("shutdown", null)));
        assertEquals(-32600, code(initialize("")));
        client.tell("exit", null);
        assertEquals(0, status());
        assertEquals(0, client.unasked());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theServerEndsWithItsEditor(boolean isGoneAlready) throws Exception {
        Process editor = new ProcessBuilder("cat").start();
        if (isGoneAlready) {
            editor.getOutputStream().close();
            editor.waitFor();
        }
        assertTrue(initialize(",processId:" + editor.pid()).getAsJsonObject().has("capabilities"));
        if (!isGoneAlready) {
            open(URI, "argos", BAD);
            assertEquals(1, client.diagnostics(URI).size());
            editor.getOutputStream().close();
        }
        assertEquals(1, status());
    }

    @Test
    void wrongRequestsGetTheirOwnCodes() throws Exception {
        assertEquals(-32602, code(client.ask("initialize", null)));
        initialize("");
        open(URI, "argos", GOOD);
        assertEquals(-32601, code(client.ask("$/unknown", "{}")));
        assertEquals(-32601, code(client.ask("unknown", "{}")));
        assertEquals(-32601, code(client.ask("workspace/symbol", "{query:''}")));
        assertEquals(-32601, code(ask("moniker", URI, at(GOOD, 0))));
        assertEquals(-32602, code(client.ask("textDocument/hover", "{}")));
        assertEquals(-32602, code(ask("hover", URI, "")));
        assertEquals(-32602, code(ask("rename", URI, at(GOOD, 8))));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChangeMayBringAByteOrderMark(boolean isRanged) throws Exception {
        initialize("");
        open(URI, "argos", GOOD);
        client.diagnostics(URI);
        change(isRanged ? START : "null", isRanged ? "\ufeff" : "\ufeff" + GOOD);
        assertEquals("[]", client.diagnostics(URI).toString());
        assertEquals(
                "{\"start\":{\"line\":0,\"character\":9},\"end\":{\"line\":0,\"character\":10}}",
                ask("prepareRename", URI, at(GOOD, 9)).toString());
        String edits =
                ask("formatting", URI, ",options:{tabSize:2,insertSpaces:true}").toString();
        assertTrue(edits.startsWith("[") && !edits.contains("{\"line\":0,\"character\":0}"), edits);
    }

    @Test
    void untitledTextsStayApartAndMayChangeTheirLanguage() throws Exception {
        initialize("");
        open("untitled:a-b", "argos", GOOD);
        open("untitled:a_b", "argos", GOOD.replace(" P ", " Q "));
        assertTrue(ask("documentSymbol", "untitled:a-b", "").toString().contains("\"name\":\"P\""));
        client.tell("textDocument/didClose", "{textDocument:{uri:'untitled:a-b'}}");
        open("untitled:a-b", "psyc", "source ms;");
        assertTrue(ask("documentSymbol", "untitled:a-b", "").toString().contains("\"name\":\"ms\""));
    }

    @Test
    void aFileOpenThroughALinkIsEditedOnceUnderItsOwnUri() throws Exception {
        Path library = Tools.write(folder, "lib.argos", "what is on disk does not count");
        String link = Files.createSymbolicLink(folder.resolve("link.argos"), library)
                .toUri()
                .toString();
        String user = Tools.write(folder, "user.argos", "import \"lib.argos\";\nprogram U { run P(); }\n")
                .toUri()
                .toString();
        initialize(",rootUri:'" + folder.toUri() + "'");
        open(link, "argos", GOOD);
        JsonObject changes = ask("rename", link, at(GOOD, 8) + ",newName:'Q'")
                .getAsJsonObject()
                .getAsJsonObject("changes");
        assertEquals(Set.of(link, user), changes.keySet());
        assertEquals(1, changes.getAsJsonArray(link).size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"analog", "digital"})
    void aCoreIsCompleted(String core) throws Exception {
        Path file = Tools.ROOT.resolve("examples/radio/radio.tsys");
        String text = Files.readString(file);
        initialize("");
        JsonElement items = ask("completion", file.toUri().toString(), at(text, text.indexOf("on " + core) + 4));
        assertTrue(items.toString().contains("\"label\":\"" + core + "\""), items.toString());
    }

    @Test
    void completionAnswersAtEveryWordOfASystem() throws Exception {
        Path file = Tools.ROOT.resolve("examples/radio/radio.tsys");
        String text = Files.readString(file);
        initialize("");
        List<MatchResult> words =
                Pattern.compile("\\w+").matcher(text).results().toList();
        for (MatchResult word : words) {
            JsonElement items = ask("completion", file.toUri().toString(), at(text, word.start()));
            assertTrue(items.isJsonArray(), word.start() + ": " + items);
        }
    }
}
