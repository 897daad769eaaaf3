package org.tactus.ui.views;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.ide.IDE;
import org.tactus.codegen.host.Toolchain;
import org.tactus.compiler.Pipeline;
import org.tactus.compiler.Settings;
import org.tactus.compiler.Units;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.io.TextFiles;
import org.tactus.core.system.Finding;
import org.tactus.core.trace.InputTable;
import org.tactus.diagram.Graphs;
import org.tactus.diagram.Kind;
import org.tactus.diagram.draw.ActiveElements;
import org.tactus.diagram.graph.Vertex;
import org.tactus.diagram.timeline.Timeline;
import org.tactus.diagram.timeline.TimelineDrawing;
import org.tactus.diagram.timeline.Timelines;
import org.tactus.ide.Language;
import org.tactus.ide.Snapshot;
import org.tactus.run.CompiledRun;
import org.tactus.run.PsycExperiment;
import org.tactus.sim.psyc.PsycListener;

/** The Timeline view. It simulates the program in the active editor after each change, and steps through the result. */
public final class TimelineView extends PictureView {
    public static final String ID = "org.tactus.ui.timeline";

    private static final int FIELD_WIDTH = 90;

    /**
     * The result of a simulation. {@code states} is the graph of an Argos program, in which active states are found.
     */
    private record Simulated(Snapshot snapshot, Timeline timeline, Vertex states) {}

    private static final String SIMULATION = "Simulation";

    private final TimelineConsole console = new TimelineConsole();
    private Combo choice;

    /** The finding or simulation that the user has chosen to see, or null before any choice. */
    private String chosen;

    private Text until;
    private Combo inputs;
    private Button compile;
    private Label date;
    private TimelineCanvas canvas;
    private Simulated shown;
    private long cursor = Timeline.BEFORE;

    @Override
    void createControls(Composite bar) {
        choice = new Combo(bar, SWT.READ_ONLY);
        choice.setToolTipText("The simulation, or the witness of a finding");
        choice.addListener(SWT.Selection, event -> {
            chosen = choice.getText();
            cursor = Timeline.BEFORE;
            refresh();
        });
        GridDataFactory.swtDefaults().hint(3 * FIELD_WIDTH, SWT.DEFAULT).applyTo(choice);
        new Label(bar, SWT.NONE).setText("Until");
        until = new Text(bar, SWT.BORDER);
        until.setMessage("automatic");
        until.addListener(SWT.DefaultSelection, event -> refresh());
        GridDataFactory.swtDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(until);
        new Label(bar, SWT.NONE).setText("Inputs");
        inputs = new Combo(bar, SWT.READ_ONLY);
        inputs.addListener(SWT.Selection, event -> refresh());
        compile = new Button(bar, SWT.PUSH);
        compile.setText("Run the C");
        compile.setToolTipText("Compiles and runs the saved files, for C that the simulator cannot run");
        compile.addListener(SWT.Selection, event -> {
            if (good != null
                    && IDE.saveAllEditors(
                            new IResource[] {ResourcesPlugin.getWorkspace().getRoot()}, true)) {
                simulate(true);
            }
        });
        date = new Label(bar, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .applyTo(date);
        action("Step Back", "step_back", () -> step(false));
        action("Step Forward", "step_forward", () -> step(true));
    }

    @Override
    Picture createPicture(Composite parent) {
        canvas = new TimelineCanvas(parent, hit -> {
            if (hit.event() != null) {
                moveTo(hit.event().start());
            }
            reveal(hit.event() == null ? hit.lane().place : hit.event().place());
        });
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_LEFT || event.keyCode == SWT.ARROW_RIGHT) {
                event.doit = false;
                step(event.keyCode == SWT.ARROW_RIGHT);
            }
        });
        return canvas;
    }

    @Override
    String title() {
        return Kind.TIMELINE.title + " of " + editor.getTitle();
    }

    @Override
    void editorChanged() {
        boolean hasFolder = editor != null && Files.isDirectory(editor.path().getParent());
        inputs.setItems("none");
        (hasFolder
                        ? Units.filesIn(editor.path().getParent(), name -> name.toLowerCase(Locale.ROOT)
                                .endsWith(".csv"))
                        : List.<Path>of())
                .forEach(file -> inputs.add(file.getFileName().toString()));
        inputs.setData(hasFolder ? editor.path().getParent() : null);
        inputs.select(Math.max(0, inputs.indexOf("inputs.csv")));
        inputs.requestLayout();
        until.setText("");
        chosen = null;
        offer(List.of());
        compile.setEnabled(hasFolder && Language.of(editor.path()) == Language.PSYC);
        cursor = Timeline.BEFORE;
        present(null);
    }

    /** Shows a witness or a simulation. It never runs the project's C natively, which only the button may do. */
    @Override
    void update() {
        Snapshot snapshot = good;
        offer(Timelines.witnessed(snapshot.checked()))
                .ifPresentOrElse(
                        finding -> inBackground(cancelled -> Timelines.of(finding.witness()), result -> {
                            present(result.map(timeline -> new Simulated(snapshot, timeline, Vertex.root()))
                                    .orElse(null));
                            tell((finding.holds() ? "This holds: " : "This fails: ") + finding.text());
                        }),
                        () -> simulate(false));
    }

    /**
     * Lists the findings to choose from, and returns the finding to show. Until the user chooses, the first finding
     * that fails is shown.
     */
    private Optional<Finding> offer(List<Finding> findings) {
        Optional<Finding> wanted = findings.stream()
                .filter(each -> chosen == null ? !each.holds() : each.subject().equals(chosen))
                .findFirst();
        choice.setItems(Stream.concat(Stream.of(SIMULATION), findings.stream().map(Finding::subject))
                .toArray(String[]::new));
        choice.select(choice.indexOf(wanted.map(Finding::subject).orElse(SIMULATION)));
        ((GridData) choice.getLayoutData()).exclude = findings.isEmpty();
        choice.setVisible(!findings.isEmpty());
        choice.requestLayout();
        until.setEnabled(wanted.isEmpty());
        inputs.setEnabled(wanted.isEmpty());
        return wanted;
    }

    private void simulate(boolean compiled) {
        Snapshot snapshot = good;
        String end = until.getText().strip();
        Path table = inputs.getSelectionIndex() > 0 ? ((Path) inputs.getData()).resolve(inputs.getText()) : null;
        inBackground(
                cancelled -> {
                    List<InputTable.Row> rows = table == null ? List.of() : InputTable.read(TextFiles.read(table));
                    Timeline timeline = Timelines.of(
                            snapshot.checked(),
                            rows,
                            end,
                            compiled ? (experiment, listener) -> run(snapshot, experiment, listener) : null,
                            cancelled);
                    boolean isArgos = Language.of(snapshot.file().path()) == Language.ARGOS;
                    return new Simulated(
                            snapshot,
                            timeline,
                            isArgos ? Graphs.of(Kind.AUTOMATA, snapshot.checked(), null) : Vertex.root());
                },
                result -> present(result.orElse(null)));
    }

    private static void run(Snapshot snapshot, PsycExperiment experiment, PsycListener listener) {
        Toolchain tools = new Toolchain(System.getenv());
        try {
            new CompiledRun(new Pipeline(Settings.DEFAULT), snapshot.unit(), snapshot.checked(), tools)
                    .events(experiment, listener);
        } catch (UncheckedIOException e) {
            String start = e.getCause().getMessage().lines().limit(3).collect(Collectors.joining("\n"));
            throw new UncheckedIOException(start, e.getCause());
        }
    }

    private void present(Simulated next) {
        shown = next;
        canvas.show(next == null ? null : next.timeline);
        moveTo(next == null || cursor >= next.timeline.end() ? Timeline.BEFORE : cursor);
        console.show(next == null ? Timeline.Remarks.NONE : next.timeline.remarks());
        if (next != null) {
            next.timeline
                    .stop()
                    .or(() -> next.timeline.remarks().warnings().stream().findFirst())
                    .ifPresent(problem -> tell(
                            describe(problem)
                                    + (problem.problem() == Problem.NEEDS_HOST && compile.isEnabled()
                                            ? ". Run the C draws the timeline of the compiled program."
                                            : ""),
                            problem.place()));
        }
    }

    /** Returns the drawing on show, if there is one. */
    public Optional<TimelineDrawing> drawing() {
        return canvas.drawing();
    }

    private void step(boolean forwards) {
        if (shown != null) {
            moveTo(forwards ? shown.timeline.after(cursor) : shown.timeline.before(cursor));
        }
    }

    private void moveTo(long next) {
        cursor = next;
        canvas.setCursorDate(next);
        boolean isOn = shown != null && next != Timeline.BEFORE;
        date.setText(isOn ? "At date " + shown.timeline.dates().apply(next) : "");
        ActiveElements active = isOn ? shown.timeline.activeAt().apply(next) : ActiveElements.NONE;
        Stream<Place> states =
                isOn ? active.activeIn(shown.states).stream().map(state -> state.title.place()) : Stream.empty();
        ActiveHighlights.show(
                isOn ? shown.snapshot : null,
                active,
                Stream.concat(active.advances().stream(), states).distinct().toList(),
                getSite().getPage());
    }

    @Override
    public void dispose() {
        ActiveHighlights.show(null, ActiveElements.NONE, List.of(), getSite().getPage());
        console.show(Timeline.Remarks.NONE);
        super.dispose();
    }
}
