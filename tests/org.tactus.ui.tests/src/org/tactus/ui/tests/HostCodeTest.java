package org.tactus.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationPresenter;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.swt.SWT;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorActionDefinitionIds;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactus.ui.editor.Completions;
import org.tactus.ui.editor.Hovers;
import org.tactus.ui.editor.TactusEditor;

/** The user's C in the workbench. */
class HostCodeTest {
    private static final String TYPES = "typedef struct { int gain; } law_t;\n";
    private static final String HEADER =
            "#include \"inc/types.h\"\n/** Gives <i>n</i> twice. */\nint law(law_t *state, int n);\n";
    private static final String SOURCE = "#include \"law.h\"\nint law(law_t *state, int n) { return 2 * n; }\n";
    private static final String MAIN =
            """
            #include "law.h"
            source ms;
            agent A { global { law_t s; } body start {
              law(&s, s.gain);
              advance 1 with ms; } }
            """;

    private Workspace workspace;

    @BeforeEach
    void createProject() throws CoreException {
        Workspace.setAutoBuilding(true);
        workspace = new Workspace();
        workspace.write("inc/types.h", TYPES);
        workspace.write("law.h", HEADER);
        workspace.write("law.c", SOURCE);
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

    private static boolean shows(TactusEditor editor, String part) {
        List<Annotation> all = new ArrayList<>();
        editor.viewer().getAnnotationModel().getAnnotationIterator().forEachRemaining(all::add);
        return all.stream()
                .anyMatch(each -> !each.isMarkedDeleted()
                        && String.valueOf(each.getText()).replace("\n", "").contains(part));
    }

    @Test
    void completionOffersTheMembersOfAHostStruct() throws Exception {
        workspace.write("inc/types.h", "typedef struct { int gain; float bias; } law_t;\n");
        TactusEditor editor = edit(MAIN.replace("s.gain", "s."), ");");
        User.command(ITextEditorActionDefinitionIds.CONTENT_ASSIST_PROPOSALS);
        assertEquals(List.of("bias - float bias", "gain - int gain"), User.choose("gain"));
        assertEquals(MAIN, User.textOf(editor));
    }

    @Test
    void aFunctionIsExplainedAndLeadsToItsCFile() throws Exception {
        TactusEditor editor = edit(MAIN, "law(");
        Hovers hovers = new Hovers();
        assertEquals(
                "int law(law_t *state, int n)\nDeclared at law.h:3, defined at law.c:2\n\nGives <i>n</i> twice.",
                hovers.getHoverInfo2(editor.viewer(), hovers.getHoverRegion(editor.viewer(), MAIN.indexOf("law("))));
        User.command("org.eclipse.ui.edit.text.open.hyperlink");
        ITextEditor opened = (ITextEditor) Workspace.page().getActiveEditor();
        assertEquals("law.c", opened.getTitle());
        assertEquals(
                SOURCE.indexOf("law("),
                ((ITextSelection) opened.getSelectionProvider().getSelection()).getOffset());
    }

    @Test
    void aParameterHintFollowsTheCaret() throws Exception {
        TactusEditor editor = edit(MAIN, "s.gain");
        int second = MAIN.indexOf("s.gain");
        Completions assist = new Completions();
        IContextInformation hint = assist.computeContextInformation(editor.viewer(), second)[0];
        String label = hint.getInformationDisplayString();
        assertEquals("int law(law_t *state, int n)", label);

        IContextInformationValidator validator = assist.getContextInformationValidator();
        validator.install(hint, editor.viewer(), second);
        assertTrue(validator.isContextInformationValid(MAIN.indexOf("&s")));
        assertFalse(validator.isContextInformationValid(MAIN.indexOf("advance")));
        TextPresentation styles = new TextPresentation();
        assertTrue(((IContextInformationPresenter) validator).updatePresentation(second, styles));
        List<String> bold = new ArrayList<>();
        styles.getAllStyleRangeIterator().forEachRemaining(range -> {
            if (range.fontStyle == SWT.BOLD) {
                bold.add(label.substring(range.start, range.start + range.length));
            }
        });
        assertEquals(List.of("int n"), bold);
    }

    @Test
    void anErrorInACFileComesAndGoesWithThatFile() throws Exception {
        TactusEditor editor = edit(MAIN, "agent");
        IFile added = workspace.write("more.c", "\ndouble law(void);\n");
        Workspace.await(
                "the C file is marked", () -> workspace.markers().equals(List.of("more.c:2:psyc.host.mismatch")));
        Workspace.await("the PsyC shows it", () -> shows(editor, "more.c:2"));
        added.delete(true, null);
        Workspace.await("it is gone", () -> workspace.markers().isEmpty() && !shows(editor, "more.c:2"));
    }

    @Test
    void aSavedNestedHeaderRebuildsItsUsers() throws Exception {
        workspace.write("main.psy", MAIN);
        Workspace.settle();
        workspace.write("inc/types.h", TYPES.replace("gain", "grain"));
        Workspace.await("the use is marked", () -> workspace.markers().stream()
                .anyMatch(marker -> marker.startsWith("main.psy:4:")));
        workspace.write("inc/types.h", TYPES);
        Workspace.await("the marker is gone", () -> workspace.markers().isEmpty());
    }

    @Test
    void anUnsavedHeaderRevalidatesItsUsers() throws Exception {
        TactusEditor editor = edit(MAIN, "agent");
        ITextEditor other = (ITextEditor) IDE.openEditor(
                Workspace.page(), workspace.project().getFile("inc/types.h"), "org.eclipse.ui.DefaultTextEditor");
        IDocument header = other.getDocumentProvider().getDocument(other.getEditorInput());
        header.set(TYPES.replace("gain", "grain"));
        Workspace.await("the use is wrong", () -> shows(editor, "grain"));
        header.set(TYPES);
        Workspace.await("the use is right", () -> !shows(editor, "grain"));
    }
}
