package org.tactus.ui.views;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleManager;
import org.eclipse.ui.console.MessageConsole;
import org.eclipse.ui.console.MessageConsoleStream;
import org.tactus.core.diagnostics.DiagnosticFormat;
import org.tactus.diagram.timeline.Timeline;
import org.tactus.ui.Icons;

/** Shows what the Timeline view's simulation has printed and warned of. The console never takes the focus. */
final class TimelineConsole {
    private MessageConsole console;
    private String shown = "";

    /** Replaces the console's text. There is no console while there is nothing to show. */
    void show(Timeline.Remarks remarks) {
        String text = remarks.warnings().stream().map(DiagnosticFormat::text).collect(Collectors.joining())
                + remarks.printed();
        if (text.equals(shown)) {
            return;
        }
        shown = text;
        IConsoleManager consoles = ConsolePlugin.getDefault().getConsoleManager();
        if (console != null) {
            consoles.removeConsoles(new IConsole[] {console});
            console = null;
        }
        if (!text.isEmpty()) {
            console = new MessageConsole(
                    "Timeline", null, Icons.descriptor("simulate"), StandardCharsets.UTF_8.name(), true);
            consoles.addConsoles(new IConsole[] {console});
            MessageConsoleStream stream = console.newMessageStream();
            // The stream waits for the UI thread when its buffer is full, so it is written from another thread.
            Job.createSystem("Printing", (ICoreRunnable) monitor -> write(stream, text))
                    .schedule();
        }
    }

    private static void write(MessageConsoleStream stream, String text) {
        try (stream) {
            stream.write(text);
        } catch (IOException e) {
            // A later simulation has replaced the console.
        }
    }
}
