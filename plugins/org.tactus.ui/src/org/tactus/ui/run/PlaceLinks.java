package org.tactus.ui.run;

import java.io.File;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.console.IPatternMatchListener;
import org.eclipse.ui.console.PatternMatchEvent;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.texteditor.ITextEditor;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.ui.Resources;

/** Turns the places in the console's messages into links. */
record PlaceLinks(TextConsole console) implements IPatternMatchListener {
    private static final Pattern PLACE = Pattern.compile("^([^\r\n]+?):(\\d{1,9}):\\d+(?=: )", Pattern.MULTILINE);

    @Override
    public void matchFound(PatternMatchEvent event) {
        try {
            Matcher place = PLACE.matcher(console.getDocument().get(event.getOffset(), event.getLength()) + ": ");
            if (place.find() && new File(place.group(1)).isFile()) {
                console.addHyperlink(
                        new Link(Path.of(place.group(1)), Integer.parseInt(place.group(2))),
                        event.getOffset(),
                        event.getLength());
            }
        } catch (BadLocationException e) {
            Platform.getLog(getClass()).info("A message left the console before it became a link.");
        }
    }

    @Override
    public String getPattern() {
        return PLACE.pattern();
    }

    @Override
    public int getCompilerFlags() {
        return PLACE.flags();
    }

    @Override
    public String getLineQualifier() {
        return ": (error|warning)";
    }

    @Override
    public void connect(TextConsole unused) {
        // The constructor has already received the console.
    }

    @Override
    public void disconnect() {
        // There is nothing to release.
    }

    private record Link(Path file, int line) implements org.eclipse.ui.console.IHyperlink {
        @Override
        public void linkActivated() {
            try {
                ITextEditor editor = Resources.reveal(file, 0, 0);
                SourceFile text = new SourceFile(
                        file,
                        editor.getDocumentProvider()
                                .getDocument(editor.getEditorInput())
                                .get());
                editor.selectAndReveal(
                        text.lineStart(Math.max(
                                1, Math.min(line, text.lineOf(text.text().length())))),
                        0);
            } catch (CoreException e) {
                Resources.complain(e);
            }
        }

        @Override
        public void linkEntered() {
            // The console itself highlights the link.
        }

        @Override
        public void linkExited() {
            // The console itself removes the highlight.
        }
    }
}
