package org.tactus.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class EditorTest {
    private Workspace workspace;

    @BeforeEach
    void createProject() throws CoreException {
        Workspace.setAutoBuilding(true);
        workspace = new Workspace();
    }

    @AfterEach
    void reset() throws Exception {
        Workspace.reset();
    }

    private static ITextEditor open(IFile file) throws CoreException {
        return (ITextEditor) IDE.openEditor(Workspace.page(), file);
    }

    private static StyledText widget(ITextEditor editor) {
        return (StyledText) editor.getAdapter(Control.class);
    }

    /** Selects some text and types over it, key by key. */
    private static void type(ITextEditor editor, String over, String keys) {
        StyledText widget = widget(editor);
        int start = widget.getText().indexOf(over);
        widget.setSelection(start, start + over.length());
        for (char key : keys.toCharArray()) {
            Event event = new Event();
            event.character = key;
            event.keyCode = key;
            widget.notifyListeners(SWT.KeyDown, event);
        }
    }

    /** Returns where the keyword is. */
    private static int awaitBold(StyledText widget, String keyword) throws Exception {
        int offset = widget.getText().indexOf(keyword);
        Workspace.await(
                "the keyword is bold",
                () -> widget.getStyleRangeAtOffset(offset) != null
                        && widget.getStyleRangeAtOffset(offset).fontStyle == SWT.BOLD);
        return offset;
    }

    /** The errors that the editor underlines, as "text: code". */
    private static List<String> underlined(ITextEditor editor) {
        IAnnotationModel model = editor.getDocumentProvider().getAnnotationModel(editor.getEditorInput());
        List<String> shown = new ArrayList<>();
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation.getType().endsWith(".error") && !annotation.isMarkedDeleted()) {
                Position position = model.getPosition(annotation);
                shown.add(widget(editor).getTextRange(position.offset, position.length) + ": "
                        + annotation.getText().replaceAll("(?s).*\\[|]", ""));
            }
        });
        return shown;
    }

    @Test
    void anErrorIsTypedSeenMendedAndSavedIntoCThatRuns() throws Exception {
        ITextEditor editor = open(workspace.write("main.psy", Workspace.VALID));
        Path generated = workspace.onDisk("src-gen/main_psy.c");
        Workspace.await("the first build is done", () -> Files.exists(generated));
        String before = Files.readString(generated);

        type(editor, "1", "0");
        Workspace.await("the error is underlined", () -> underlined(editor).equals(List.of("0: psyc.advance.count")));
        assertTrue(editor.isDirty());
        assertEquals(List.of(), workspace.markers());

        editor.doSave(new NullProgressMonitor());
        Workspace.await(
                "the error is a marker", () -> workspace.markers().equals(List.of("main.psy:4:psyc.advance.count")));
        Workspace.await("it is underlined once", () -> underlined(editor).size() == 1);
        assertEquals(before, Files.readString(generated));

        type(editor, "0", "25");
        Workspace.await("the underline is gone", () -> underlined(editor).isEmpty());
        editor.doSave(new NullProgressMonitor());
        Workspace.await("the marker is gone", () -> workspace.markers().isEmpty());
        Workspace.settle();
        assertTrue(Files.readString(workspace.onDisk("src-gen/main.xml")).contains("due_A = 25"));
        Workspace.execute(generated.getParent(), "make", "CFLAGS=-std=c99 -Wall -Wextra -pedantic -Werror");
        assertEquals(
                "date,event,name,value\n0,action,A,25\n25,action,A,50\n",
                Workspace.execute(generated.getParent(), "./main_sim", "--until", "30"));
    }

    @Test
    void anArgosFileIsCheckedAsItIsTypedAndSavedIntoCAndUppaal() throws Exception {
        ITextEditor editor = open(workspace.write("part.argos", Workspace.ARGOS));
        awaitBold(widget(editor), "automaton");
        type(editor, "/ y;", "/ y; S -> S;");
        Workspace.await("the overlap is underlined", () -> underlined(editor)
                .equals(List.of("S -> S;: argos.nondeterministic")));
        type(editor, "S -> S on x / y; S -> S;", "state Late; S -> Late on x; Late -> S / y;");
        Workspace.await("the underline is gone", () -> underlined(editor).isEmpty());
        editor.doSave(new NullProgressMonitor());
        Path output = workspace.onDisk("src-gen/part");
        Workspace.await(
                "it is generated",
                () -> Files.exists(output.resolve("part.xml"))
                        && Files.readString(output.resolve("part.xml")).contains("Late"));
        Workspace.settle();
        Workspace.execute(output, "make", "CFLAGS=-std=c99 -Wall -Wextra -pedantic -Werror");
        Files.writeString(output.resolve("in.csv"), "date,signal\n0,x\n");
        assertEquals(
                "date,event,name,value\n0,react,Part,x\n1,react,Part,\n1,emit,y,\n",
                Workspace.execute(output, "./part_sim", "--until", "2", "--inputs", "in.csv"));
    }

    @Test
    void aLongMessageIsBrokenIntoLinesThatFitAHover() throws Exception {
        IFile file = workspace.write("part.argos", Workspace.ARGOS.replace("/ y;", "/ y; S -> S;"));
        Workspace.await("the error is a marker", () -> workspace.markers().size() == 1);
        String text = file.findMarkers(IMarker.PROBLEM, true, 0)[0].getAttribute(IMarker.MESSAGE, "");
        assertTrue(text.lines().count() > 1 && text.lines().allMatch(line -> line.length() <= 81), text);
        assertTrue(text.replace("\n", "").contains("are both enabled and have different effects"), text);
    }

    @Test
    void typingIsCheckedAgainstTheOtherFilesOfTheFolder() throws Exception {
        workspace.write("clocks.psy", "source ms;\n");
        ITextEditor editor = open(workspace.write("agent.psy", Workspace.VALID.replace("source ms;", "")));
        type(editor, "ms", "slow");
        Workspace.await("the clock is unknown", () -> underlined(editor).equals(List.of("slow: psyc.name.unknown")));
        workspace.write("clocks.psy", "source ms;\nclock slow = 5 * ms;\n");
        Workspace.await("the clock is known", () -> underlined(editor).isEmpty());
    }

    @Test
    void wordsAreColouredByTheirRoleAsTheyAreTyped() throws Exception {
        ITextEditor editor = open(workspace.write("main.psy", Workspace.VALID));
        StyledText widget = widget(editor);
        int advance = awaitBold(widget, "advance");
        assertNotEquals(
                widget.getStyleRangeAtOffset(advance).foreground,
                widget.getStyleRangeAtOffset(widget.getText().indexOf('1')).foreground);
        type(editor, "1 with ms", "= 1");
        Workspace.await(
                "the variable is plain",
                () -> widget.getStyleRangeAtOffset(advance) == null
                        || widget.getStyleRangeAtOffset(advance).fontStyle == SWT.NORMAL);
    }

    @Test
    void aFilePastALimitIsMarkedAndCanBeMended() throws Exception {
        String nested = "(".repeat(50_000) + "\n1\n" + ")".repeat(50_000);
        String doubling = IntStream.range(0, 60)
                .mapToObj(i -> "#define M" + (i + 1) + " M" + i + " M" + i + "\n")
                .collect(Collectors.joining());
        String clocks = IntStream.range(0, 100_000)
                .mapToObj(i -> "clock c" + (i + 1) + " = c" + i + ";\n")
                .collect(Collectors.joining());
        for (String text : List.of("const int x = " + nested + ";", doubling + "M60", "source c0;\n" + clocks)) {
            ITextEditor editor = open(workspace.write("main.psy", text));
            Workspace.await(
                    "the limit is a marker",
                    () -> workspace.markers().toString().matches(".main.psy:\\d+:input.limit."));
            editor.getDocumentProvider().getDocument(editor.getEditorInput()).set(Workspace.VALID);
            editor.doSave(new NullProgressMonitor());
            Workspace.await(
                    "it is mended",
                    () -> workspace.markers().isEmpty() && underlined(editor).isEmpty());
            Workspace.page().closeEditor(editor, false);
        }
    }
}
