package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class HostLanguageServerTest {
    private static final String HEADER =
            "typedef struct { int gain; } law_t;\n/** Gives <i>n</i> *twice*. */\nint law(law_t *state, int n);\n";
    private static final String SOURCE = "#include \"law.h\"\nint law(law_t *state, int n) { return 2 * n; }\n";
    private static final String MAIN =
            """
            #include "law.h"
            source ms;
            agent A { global { law_t *s; } body start {
            law(s, s->gain > 1);
            advance 1 with ms; } }
            """;

    @TempDir
    Path folder;

    private LanguageClient client;
    private String header;
    private String source;
    private String main;

    @BeforeEach
    void start() throws Exception {
        // The header lies outside the client's folder, where no client watches.
        header = Tools.write(folder.resolve("sdk"), "law.h", HEADER).toUri().toString();
        Path project = folder.resolve("project");
        Tools.write(project, "tactus.settings", "include = ../sdk\n");
        source = Tools.write(project, "law.c", SOURCE).toUri().toString();
        main = Tools.write(project, "main.psy", MAIN).toUri().toString();
        client = new LanguageClient();
        JsonElement answer = client.ask(
                "initialize",
                "{rootUri:'" + project.toUri() + "',capabilities:{textDocument:{signatureHelp:"
                        + "{signatureInformation:{parameterInformation:{labelOffsetSupport:true}}}}}}");
        assertHas("'signatureHelpProvider':{'triggerCharacters':['(',',']", answer);
        client.tell("initialized", "{}");
        open(main, MAIN);
        assertEquals(0, client.diagnostics(main).size());
    }

    @AfterEach
    void stop() throws Exception {
        client.hangUp();
        client.status.get(1, TimeUnit.MINUTES);
    }

    private void open(String uri, String text) throws IOException {
        client.tell(
                "textDocument/didOpen",
                "{textDocument:{uri:'" + uri + "',languageId:'',version:1,text:" + new JsonPrimitive(text) + "}}");
    }

    private JsonElement ask(String service, int character, String more) throws Exception {
        return client.ask(
                "textDocument/" + service,
                "{textDocument:{uri:'" + main + "'},position:{line:3,character:" + character + "}" + more + "}");
    }

    private static void assertHas(String part, JsonElement whole) {
        assertTrue(whole.toString().replace('"', '\'').contains(part), whole.toString());
    }

    @Test
    void aHostFunctionIsExplainedAndFound() throws Exception {
        assertHas("'kind':'plaintext'", ask("hover", 1, ""));
        assertHas("Gives <i>n</i> *twice*.", ask("hover", 1, ""));
        assertHas("'uri':'" + source + "','range':{'start':{'line':1,'character':4}", ask("definition", 1, ""));
        assertEquals(
                3,
                ask("references", 1, ",context:{includeDeclaration:true}")
                        .getAsJsonArray()
                        .size());
        assertEquals(
                1,
                ask("references", 1, ",context:{includeDeclaration:false}")
                        .getAsJsonArray()
                        .size());
        assertHas("belongs to the host C code", ask("rename", 1, ",newName:'rule'"));
        JsonElement help = ask("signatureHelp", 7, "");
        assertHas("'label':'int law(law_t *state, int n)'", help);
        assertHas("'parameters':[{'label':[8,20]},{'label':[22,27]}]", help);
        assertHas("'activeParameter':1", help);
        assertTrue(ask("signatureHelp", 0, "").isJsonNull());
    }

    @Test
    void anArrowOpensTheMembersAndAComparisonNothing() throws Exception {
        String trigger = ",context:{triggerKind:2,triggerCharacter:'>'}";
        assertHas("'detail':'int gain'", ask("completion", 10, trigger));
        assertEquals(0, ask("completion", 16, trigger).getAsJsonArray().size());
    }

    @Test
    void anUnsavedHeaderCountsUntilItIsClosed() throws Exception {
        open(header, HEADER.replace("gain", "grain"));
        assertHas("did you mean 'grain'?", client.diagnostics(main));
        client.tell("textDocument/didClose", "{textDocument:{uri:'" + header + "'}}");
        assertEquals(0, client.diagnostics(main).size());
    }

    @Test
    void anErrorInAnOpenCFileShowsInBothFiles() throws Exception {
        open(source, SOURCE.replace("int n", "float n"));
        assertHas("the C code has an error at law.", client.diagnostics(main));
        assertHas("psyc.host.mismatch", client.diagnostics(source));
    }

    @Test
    void changesOnDiskAreNoticedWithoutAWordFromTheClient() throws Exception {
        Path added = Tools.write(folder.resolve("project"), "more.c", "double law(void);\n");
        assertHas("the C code has an error at more.c:1", client.diagnostics(main));
        assertHas("psyc.host.mismatch", client.diagnostics(added.toUri().toString()));
        Files.delete(added);
        assertEquals(0, client.diagnostics(main).size());
        assertEquals(0, client.diagnostics(added.toUri().toString()).size());
        Tools.write(folder.resolve("sdk"), "law.h", HEADER.replace("gain", "grain"));
        assertHas("did you mean 'grain'?", client.diagnostics(main));
    }
}
