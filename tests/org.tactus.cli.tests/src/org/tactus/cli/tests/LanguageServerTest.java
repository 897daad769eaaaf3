package org.tactus.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LanguageServerTest {
    private static final String MAIN =
            """
            #include "app.psyh"
            agent A {
              body start {
                /* \ud83d\ude00 */ x = 1;
                advance 2 with c;
              }
            }
            """;

    @TempDir
    Path folder;

    private LanguageClient client;
    private String header;
    private String main;

    @BeforeEach
    void start() throws Exception {
        Path project = folder.resolve("my project");
        header = Tools.write(project, "app.psyh", "source ms tick 1 ms;\nclock c = 5 * ms;\ntemporal int x with c;\n")
                .toUri()
                .toString();
        main = Tools.write(project, "main.psy", "what is on disk does not count")
                .toUri()
                .toString();
        client = new LanguageClient();
        JsonElement answer = client.ask(
                "initialize",
                "{rootUri:'" + project.toUri()
                        + "',capabilities:{textDocument:{inlayHint:{},completion:{completionItem:{snippetSupport:true}}}}}");
        assertHas("'inlayHintProvider':true", answer);
        client.tell("initialized", "{}");
        open(main, MAIN);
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

    private void change(String range, String text) throws IOException {
        client.tell(
                "textDocument/didChange",
                "{textDocument:{uri:'" + main + "',version:2},contentChanges:[{range:" + range + ",text:"
                        + new JsonPrimitive(text) + "}]}");
    }

    private JsonElement ask(String service, String more) throws Exception {
        return client.ask("textDocument/" + service, "{textDocument:{uri:'" + main + "'}" + more + "}");
    }

    private static String at(int line, int character) {
        return ",position:{line:" + line + ",character:" + character + "}";
    }

    private static String range(int line, int from, int to) {
        return "{'start':{'line':" + line + ",'character':" + from + "},'end':{'line':" + line + ",'character':" + to
                + "}}";
    }

    private static void assertHas(String part, JsonElement whole) {
        assertTrue(whole.toString().replace('"', '\'').contains(part), whole.toString());
    }

    @Test
    void anErrorIsPublishedFixedAndCleared() throws Exception {
        // The emoji takes two of the protocol's columns.
        assertHas(
                "'range':" + range(3, 13, 14) + ",'severity':1,'code':'psyc.temporal.access'",
                client.diagnostics(main));
        JsonObject fix = ask("codeAction", ",range:" + range(3, 0, 0) + ",context:{diagnostics:[]}")
                .getAsJsonArray()
                .get(0)
                .getAsJsonObject();
        JsonObject edit = fix.getAsJsonObject("edit")
                .getAsJsonObject("changes")
                .getAsJsonArray(main)
                .get(0)
                .getAsJsonObject();
        change(edit.get("range").toString(), edit.get("newText").getAsString());
        assertEquals(0, client.diagnostics(main).size());
        assertHas(
                "'position':{'line':5,'character':21},'label':'lasts 10 ms, constraint 10 ms'",
                ask("inlayHint", ",range:{start:{line:0,character:0},end:{line:9,character:0}}"));

        assertTrue(client.ask("shutdown", null).isJsonNull());
        client.tell("exit", null);
        assertEquals(0, client.status.get(1, TimeUnit.MINUTES));
    }

    @Test
    void namesAreExplainedFoundAndRenamedAcrossFiles() throws Exception {
        assertHas("Period: 5 ticks of ms (5 ms)", ask("hover", at(4, 19)));
        assertHas("[{'uri':'" + header + "','range':" + range(1, 6, 7) + "}]", ask("definition", at(4, 19)));
        assertEquals(
                2,
                ask("references", at(4, 19) + ",context:{includeDeclaration:false}")
                        .getAsJsonArray()
                        .size());
        assertHas(range(4, 19, 20), ask("prepareRename", at(4, 20)));
        JsonElement renamed = ask("rename", at(4, 19) + ",newName:'fast'");
        assertHas("'" + main + "':[{'range':" + range(4, 19, 20) + ",'newText':'fast'}]", renamed);
        assertHas("'" + header + "':[{'range':" + range(1, 6, 7), renamed);
        assertHas("already declared", ask("rename", at(4, 19) + ",newName:'ms'"));
    }

    @Test
    void completionGivesNamesAndSnippets() throws Exception {
        assertHas("'range':" + range(4, 19, 20) + ",'newText':'c'", ask("completion", at(4, 20)));
        assertHas("'newText':'consult ${1:0} \\\\$ ${2:variable};$0'", ask("completion", at(2, 0)));
    }

    @Test
    void theStructureOfTheTextIsServed() throws Exception {
        assertHas("'children':[{'name':'start'", ask("documentSymbol", ""));
        assertHas("[{'startLine':1,'endLine':5},{'startLine':2,'endLine':4}]", ask("foldingRange", ""));
        assertHas(
                "[{'range':" + range(1, 8, 9) + "},{'range':" + range(6, 0, 1) + "}]",
                ask("documentHighlight", at(6, 1)));
        // The number sign, the word include, the header, and on the next line the keyword and the agent's name.
        assertHas("'data':[0,0,1,5,0,0,1,7,5,0,0,8,10,3,0,1,0,5,0,0,0,6,1,8,0,", ask("semanticTokens/full", ""));
        assertHas(
                "'range':" + range(2, 2, 2) + ",'newText':'// '",
                ask("codeAction", ",range:" + range(2, 0, 5) + ",context:{diagnostics:[]}"));
        change(range(4, 11, 12), "   ");
        assertHas(
                "[{'range':" + range(4, 11, 14) + ",'newText':' '}]",
                ask("formatting", ",options:{tabSize:8,insertSpaces:false}"));
    }

    @Test
    void anUnsavedHeaderCountsForItsUsersAndArgosIsServedToo() throws Exception {
        client.diagnostics(main);
        open(header, "source ms; temporal int x with ms;");
        assertHas("there is no clock named 'c'", client.diagnostics(main));
        open("untitled:new.argos", "program P { automaton A { state S; } }");
        assertHas("argos.state.initial", client.diagnostics("untitled:new.argos"));
    }

    @Test
    void wrongRequestsGetAnAnswerAndAClientThatLeavesEndsTheServer() throws Exception {
        assertTrue(ask("hover", at(400, 400)).isJsonNull());
        assertHas(
                "no such file",
                client.ask(
                        "textDocument/documentSymbol", "{textDocument:{uri:'" + main.replace("main", "gone") + "'}}"));
        change(range(4, 20, 21), "");
        assertHas("expected ';' after the advance", ask("formatting", ",options:{tabSize:2,insertSpaces:true}"));
        client.hangUp();
        assertEquals(1, client.status.get(1, TimeUnit.MINUTES));
    }
}
