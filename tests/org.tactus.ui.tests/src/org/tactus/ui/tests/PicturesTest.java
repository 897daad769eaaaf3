package org.tactus.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tactus.diagram.draw.SceneDrawing;
import org.tactus.diagram.scene.Point;
import org.tactus.diagram.scene.Rect;
import org.tactus.diagram.scene.Scene;
import org.tactus.diagram.timeline.TimelineDrawing;
import org.tactus.ui.editor.TactusEditor;
import org.tactus.ui.views.DiagramView;
import org.tactus.ui.views.TimelineView;

/** The Diagram and Timeline views, in a workbench without Sirius. */
class PicturesTest {
    private static final String TOGGLE =
            """
            program P { input x; timing sample period 10 lag 2;
              automaton A {
                initial state Off;
                state On { automaton B { initial state Inner; } }
                Off -> On on x;
              }
            }
            """;

    private Workspace workspace;
    private DiagramView diagram;
    private TimelineView timeline;

    @BeforeEach
    void showViews() throws Exception {
        assertNull(Platform.getBundle("org.eclipse.sirius"));
        workspace = new Workspace();
        PlatformUI.getWorkbench()
                .showPerspective("org.tactus.ui.perspective", Workspace.page().getWorkbenchWindow());
        diagram = (DiagramView) Workspace.page().showView(DiagramView.ID);
        timeline = (TimelineView) Workspace.page().showView(TimelineView.ID);
    }

    @AfterEach
    void reset() throws Exception {
        Workspace.page().hideView(diagram);
        Workspace.page().hideView(timeline);
        Workspace.reset();
    }

    private static <T extends Control> List<T> widgets(IViewPart view, Class<T> kind) {
        return User.all(view.getAdapter(Composite.class), kind);
    }

    private static void press(IViewPart view, String action) {
        ((ActionContributionItem)
                        view.getViewSite().getActionBars().getToolBarManager().find(action))
                .getAction()
                .run();
    }

    private static void click(IViewPart view, Point point) {
        for (int type : new int[] {SWT.MouseDown, SWT.MouseUp}) {
            Event event = new Event();
            event.x = (int) point.x();
            event.y = (int) point.y();
            event.button = 1;
            event.count = 1;
            widgets(view, Canvas.class).get(0).notifyListeners(type, event);
        }
    }

    private void click(Rect bounds) {
        click(diagram, diagram.onCanvas(new Point(bounds.x() + bounds.width() / 2, bounds.y() + bounds.height() / 2)));
    }

    private Optional<Scene.Box> box(String title) {
        return Stream.ofNullable(diagram.drawing())
                .map(SceneDrawing::scene)
                .flatMap(scene -> scene.boxes().stream())
                .filter(box -> box.vertex().title.text().equals(title))
                .findFirst();
    }

    private Scene.Box awaitBox(String title) throws Exception {
        Workspace.await(title + " is drawn", () -> box(title).isPresent());
        return box(title).orElseThrow();
    }

    private static String selected(TactusEditor editor) {
        return ((ITextSelection) editor.getSelectionProvider().getSelection()).getText();
    }

    @Test
    void followsTheEditorAndKeepsTheLastGoodPicture() throws Exception {
        TactusEditor editor = User.open(workspace.write("a.argos", TOGGLE), "Off");
        awaitBox("Inner");
        editor.viewer().getDocument().set(TOGGLE.replace("Inner", "Deep"));
        awaitBox("Deep");
        editor.viewer().getDocument().set(TOGGLE.replace("Inner;", ""));
        Workspace.await("it says so", () -> widgets(diagram, Label.class).stream()
                .anyMatch(label -> label.getText().contains("last good picture")));
        assertTrue(box("Deep").isPresent());

        User.open(workspace.write("b.psy", Workspace.VALID), "source");
        awaitBox("A");
        Combo kinds = widgets(diagram, Combo.class).get(0);
        kinds.select(kinds.indexOf("Unfolded agents"));
        kinds.notifyListeners(SWT.Selection, new Event());
        awaitBox("action #0");
    }

    @Test
    void linksTheSelectionBothWaysAndCollapses() throws Exception {
        TactusEditor editor = User.open(workspace.write("a.argos", TOGGLE), "program");
        click(awaitBox("Inner").bounds());
        assertEquals("Inner", selected(editor));
        Workspace.page().activate(editor);
        editor.selectAndReveal(TOGGLE.indexOf("on x"), 1);
        Workspace.await(
                "the arrow is selected",
                () -> diagram.drawing().selected() != null
                        && diagram.drawing().selected().text().equals("Off -> On on x;"));
        click(awaitBox("On").toggle());
        Workspace.await("it is collapsed", () -> box("Inner").isEmpty());
    }

    @Test
    void anOverloadIsAMarkerAndAWindowOnTheTimeline() throws Exception {
        String program = Workspace.VALID.replace("source ms;", "source ms tick 1 ms;");
        workspace.write("a.psy", program);
        User.open(
                workspace.write("s.tsys", "import \"a.psy\";\nsystem S {\nnode n;\nagent A on n { budget 2 ms; }\n}"),
                "node");
        Workspace.settle();
        assertEquals(List.of("s.tsys:3:system.schedule.overload"), workspace.markers());
        awaitBox("node n");
        Callable<String> firstLane = () -> timeline.drawing()
                .map(drawing -> drawing.timeline().lanes().get(0).name)
                .orElse("");
        Workspace.await("the window is shown", () -> firstLane.call().equals("window"));

        Combo choice = widgets(timeline, Combo.class).get(0);
        choice.select(choice.indexOf("Simulation"));
        choice.notifyListeners(SWT.Selection, new Event());
        Workspace.await("it is simulated", () -> firstLane.call().equals("ms"));

        workspace.write("a.psy", program.replace("advance 1", "advance 2"));
        Workspace.settle();
        assertEquals(List.of(), workspace.markers());
        assertTrue(Files.readString(workspace.onDisk("src-gen/s_system/tactus_schedule.h"))
                .contains("{ 2000000u, 0 }"));
    }

    @Test
    void zoomsAndFits() throws Exception {
        User.open(workspace.write("a.argos", TOGGLE), "program");
        awaitBox("Inner");
        Supplier<Double> scale = () -> diagram.onCanvas(new Point(1, 0)).x()
                - diagram.onCanvas(new Point(0, 0)).x();
        double fitted = scale.get();
        press(diagram, "zoom_in");
        assertEquals(1.25 * fitted, scale.get(), 1e-6);
        press(diagram, "fit");
        assertEquals(fitted, scale.get(), 1e-6);

        Workspace.await("it is simulated", () -> timeline.drawing().isPresent());
        press(timeline, "zoom_in");
        assertEquals(
                40 / 1.25,
                timeline.drawing().map(drawing -> drawing.to() - drawing.from()).orElseThrow(),
                1e-6);
    }

    @Test
    void steppingLightsUpTheStates() throws Exception {
        workspace.write("inputs.csv", "date,signal\n3,x\n");
        User.open(workspace.write("a.argos", TOGGLE), "program");
        awaitBox("Inner");
        Workspace.await("it is simulated", () -> timeline.drawing().isPresent());
        List<String> seen = new ArrayList<>();
        for (String step : List.of("step_forward", "step_forward", "step_forward", "step_back")) {
            press(timeline, step);
            seen.add(diagram.drawing().active().stream()
                    .map(state -> state.title.text())
                    .sorted()
                    .collect(Collectors.joining(" ")));
        }
        assertEquals(List.of("Off", "Off", "Inner On", "Off"), seen);
    }

    @Test
    void aClickOnAnIntervalReachesItsAdvance() throws Exception {
        TactusEditor editor = User.open(workspace.write("a.psy", Workspace.VALID), "source");
        Workspace.await("it is simulated", () -> timeline.drawing().isPresent());
        TimelineDrawing drawing = timeline.drawing().orElseThrow();
        click(
                timeline,
                new Point(drawing.left() + 20, TimelineDrawing.AXIS_HEIGHT + 1.5 * TimelineDrawing.LANE_HEIGHT));
        assertEquals("advance 1 with ms;", selected(editor));
        List<String> types = new ArrayList<>();
        editor.viewer()
                .getAnnotationModel()
                .getAnnotationIterator()
                .forEachRemaining(each -> types.add(each.getType()));
        assertTrue(types.contains("org.tactus.ui.active"), types.toString());
    }
}
