package org.tactus.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.lang.reflect.Field;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.source.inlined.AbstractInlinedAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ltk.core.refactoring.RefactoringCore;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.eclipse.ui.views.contentoutline.ContentOutline;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tactus.core.io.TextFiles;
import org.tactus.ide.Highlighting;
import org.tactus.ui.editor.Hovers;
import org.tactus.ui.editor.TactusEditor;

/** The editor services, each reached through the command and the widgets that a user reaches it by. */
class ServicesTest {
    private static final String HEADER = "source ms tick 1 ms;\nclock slow = 20 * ms;\ntemporal int speed with slow;\n";
    private static final String MAIN =
            """
            #include "app.psyh"
            agent A {
              body start {
                advance 2 with slow;
              }
            }
            """;

    private Workspace workspace;
    private IFile header;

    @BeforeEach
    void createProject() throws CoreException {
        Workspace.setAutoBuilding(true);
        workspace = new Workspace();
        header = workspace.write("app.psyh", HEADER);
    }

    @AfterEach
    void reset() throws Exception {
        Workspace.reset();
    }

    private TactusEditor edit(String text, String at) throws Exception {
        IFile file = workspace.write("main.psy", text);
        Workspace.settle();
        return User.open(file, at);
    }

    @Test
    void completionOffersTheClocksOfTheHeader() throws Exception {
        TactusEditor editor = edit(MAIN.replace("slow;", ";"), ";");
        User.command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
        assertEquals(List.of("ms", "slow - 20 * ms"), User.choose("slow"));
        assertEquals(MAIN, User.textOf(editor));
    }

    @Test
    void aTemplateSelectsItsFirstField() throws Exception {
        TactusEditor editor = edit(MAIN.replace("  body", "  con\n  body"), "\n  body");
        User.command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
        User.choose("consult - ");
        assertEquals(MAIN.replace("  body", "  consult 0 $ variable;\n  body"), User.textOf(editor));
        assertEquals("0", editor.viewer().getTextWidget().getSelectionText());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aQuickFixIsOfferedOnceWhetherOrNotTheErrorIsSaved(boolean saved) throws Exception {
        String wrong = MAIN.replace("advance", "(void)$[1]speed; advance");
        TactusEditor editor = edit(saved ? wrong : MAIN, "agent");
        if (!saved) {
            editor.viewer().getDocument().set(wrong);
        }
        editor.selectAndReveal(wrong.indexOf("speed"), 0);
        User.command(ITextEditorActionDefinitionIds.QUICK_ASSIST);
        assertEquals(List.of("Add 'consult 1 $ speed;'"), User.choose("Add"));
        assertEquals(wrong.replace("  body", "  consult 1 $ speed;\n  body"), User.textOf(editor));
        editor.doSave(null);
        Workspace.await("the marker is gone", () -> workspace.markers().isEmpty());
    }

    @Test
    void aNameLeadsToItsDeclarationInTheHeader() throws Exception {
        edit(MAIN, "slow");
        User.command("org.eclipse.ui.edit.text.open.hyperlink");
        TactusEditor opened = (TactusEditor) Workspace.page().getActiveEditor();
        assertEquals("app.psyh", opened.getTitle());
        assertEquals(new Point(HEADER.indexOf("slow"), 4), opened.viewer().getSelectedRange());
    }

    @Test
    void referencesAreListedInTheSearchView() throws Exception {
        edit(MAIN, "slow");
        User.command("org.eclipse.ui.genericeditor.findReferences");
        Control window = Workspace.page().getWorkbenchWindow().getShell();
        Workspace.await("they are listed", () -> User.all(window, Table.class).stream()
                .map(table ->
                        Arrays.stream(table.getItems()).map(TableItem::getText).toList())
                .anyMatch(List.of(
                        "app.psyh:2   clock slow = 20 * ms;",
                        "app.psyh:3   temporal int speed with slow;",
                        "main.psy:4   advance 2 with slow;")::equals));
    }

    @Test
    void renameChangesAnUnsavedEditorAndAClosedFileAndCanBeUndone() throws Exception {
        TactusEditor editor = edit(MAIN, "slow");
        editor.viewer().getDocument().replace(0, 0, "// unsaved\n");
        User.inDialog(() -> command("org.tactus.ui.rename"), dialog -> {
            User.all(dialog, Text.class).stream()
                    .filter(field -> field.getText().equals("slow"))
                    .findFirst()
                    .orElseThrow()
                    .setText("c20ms");
            User.press(dialog, "OK");
        });
        assertEquals("// unsaved\n" + MAIN.replace("slow", "c20ms"), User.textOf(editor));
        assertEquals(HEADER.replace("slow", "c20ms"), header.readString());
        User.inDialog(
                () -> {
                    RefactoringCore.getUndoManager().performUndo(null, new NullProgressMonitor());
                    return null;
                },
                dialog -> User.press(dialog, "OK"));
        assertEquals(HEADER, header.readString());
    }

    private static Object command(String id) throws Exception {
        User.command(id);
        return id;
    }

    @Test
    void formatAndToggleCommentAreOneUndoEach() throws Exception {
        String squeezed = MAIN.replace("  ", "").replace("2 with", "2   with");
        TactusEditor editor = edit(squeezed, "advance");
        User.command("org.tactus.ui.format");
        assertEquals(MAIN, User.textOf(editor));
        editor.selectAndReveal(MAIN.indexOf("advance"), 0);
        User.command("org.tactus.ui.toggleComment");
        assertEquals(MAIN.replace("advance", "// advance"), User.textOf(editor));
        editor.viewer().getTextOperationTarget().doOperation(ITextOperationTarget.UNDO);
        editor.viewer().getTextOperationTarget().doOperation(ITextOperationTarget.UNDO);
        assertEquals(squeezed, User.textOf(editor));
    }

    @Test
    void theOutlineTheFoldsAndTheBracketsFollowTheText() throws Exception {
        TactusEditor editor = edit(MAIN, "{");
        ContentOutline view =
                (ContentOutline) Workspace.page().showView(IPageLayout.ID_OUTLINE, null, IWorkbenchPage.VIEW_VISIBLE);
        Tree tree = (Tree) view.getCurrentPage().getControl();
        Workspace.await(
                "there is an outline",
                () -> tree.getItemCount() == 1 && tree.getItem(0).getText().equals("A"));
        ((IContentOutlinePage) view.getCurrentPage())
                .setSelection(new StructuredSelection(tree.getItem(0).getItem(0).getData()));
        assertEquals("start", editor.viewer().getTextWidget().getSelectionText());

        editor.selectAndReveal(MAIN.indexOf("{") + 1, 0);
        User.command("org.eclipse.ui.genericeditor.gotoMatchingBracket");
        assertEquals(MAIN.lastIndexOf("}"), editor.viewer().getSelectedRange().x, 1);

        ((ProjectionViewer) editor.viewer()).doOperation(ProjectionViewer.COLLAPSE_ALL);
        assertEquals(
                "#include \"app.psyh\"\nagent A {\n",
                editor.viewer().getTextWidget().getText());
    }

    @Test
    void timingShowsInHoversMiningsAndColours() throws Exception {
        TactusEditor editor = edit(MAIN, "agent");
        StyledText widget = editor.viewer().getTextWidget();
        int clock = MAIN.indexOf("slow");
        Color colour = JFaceResources.getColorRegistry().get("org.tactus.ui.colour.clock");
        Workspace.await(
                "the clock has its colour",
                () -> widget.getStyleRangeAtOffset(clock) != null
                        && colour.equals(widget.getStyleRangeAtOffset(clock).foreground));
        Hovers hovers = new Hovers();
        assertTrue(hovers.getHoverInfo2(editor.viewer(), hovers.getHoverRegion(editor.viewer(), clock + 2))
                .toString()
                .contains("First ticks: 0, 20, 40"));
        Workspace.await(
                "the advance has a mining", () -> minings(editor).equals(List.of("lasts 40 ms, constraint 40 ms")));
        workspace.write("app.psyh", HEADER.replace("20", "5"));
        Workspace.await(
                "it follows the header", () -> minings(editor).equals(List.of("lasts 10 ms, constraint 10 ms")));
    }

    private static List<String> minings(TactusEditor editor) {
        List<String> texts = new ArrayList<>();
        editor.viewer().getAnnotationModel().getAnnotationIterator().forEachRemaining(annotation -> {
            if (annotation instanceof AbstractInlinedAnnotation && !annotation.isMarkedDeleted()) {
                try {
                    Field field = annotation.getClass().getDeclaredField("fMinings");
                    field.setAccessible(true);
                    ((List<?>) field.get(annotation))
                            .forEach(mining ->
                                    texts.add(((ICodeMining) mining).getLabel().strip()));
                } catch (ReflectiveOperationException e) {
                    throw new AssertionError("the platform has no API for what a mining shows", e);
                }
            }
        });
        return texts;
    }

    @Test
    void theDarkThemeHasALightShadeOfEveryColour() throws IOException {
        String css = Files.readString(Path.of(System.getProperty("tactus.root"), "plugins/org.tactus.ui/css/dark.css"));
        Set<String> colours = JFaceResources.getColorRegistry().getKeySet().stream()
                .filter(key -> key.startsWith("org.tactus."))
                .collect(Collectors.toSet());
        assertEquals(Highlighting.Style.values().length, colours.size());
        for (String colour : colours) {
            Matcher shade = Pattern.compile(colour + "=(\\d+),(\\d+),(\\d+)").matcher(css);
            assertTrue(
                    shade.find()
                            && IntStream.of(1, 2, 3)
                                            .map(i -> Integer.parseInt(shade.group(i)))
                                            .sum()
                                    > 400,
                    colour);
        }
    }

    @ParameterizedTest
    @CsvSource({"windows-1252,false", "UTF-16LE,true", "UTF-16BE,true", "UTF-8,true"})
    void aFileOpensInItsOwnEncodingAndSavesWhole(String charset, boolean marked) throws Exception {
        String text = "// \u00e9t\u00e9 \u2013 20 \u00b0C\r\n"
                + MAIN.replace("2", "0").replace("\n", "\r\n");
        IFile file = workspace.project().getFile("main.psy");
        file.write(((marked ? "\ufeff" : "") + text).getBytes(charset), true, false, false, null);
        Workspace.await("the error is a marker", () -> workspace.markers().size() == 1);
        TactusEditor editor = User.open(file, "agent");
        assertEquals(text, User.textOf(editor));
        int at = file.findMarkers(IMarker.PROBLEM, true, 0)[0].getAttribute(IMarker.CHAR_START, 0);
        editor.viewer().getDocument().replace(at, 1, "3");
        editor.doSave(null);
        assertEquals(
                text.replace("advance 0", "advance 3"),
                TextFiles.read(workspace.onDisk("main.psy")).text());
    }
}
