package org.tactus.ui.editor;

import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.tactus.compiler.Units;
import org.tactus.core.diagnostics.Place;
import org.tactus.ide.Snapshot;
import org.tactus.ui.Resources;

/** Leads from a name to its declaration, and from an include or an import to its file. */
public final class Hyperlinks extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
        // Every Generic Editor calls this detector, even for a file that is not a Tactus source.
        if (!Units.isSource(OpenTexts.pathOf(viewer.getDocument()).getFileName().toString())
                || FileBuffers.getTextFileBufferManager().getTextFileBuffer(viewer.getDocument()) == null) {
            return null;
        }
        Snapshot snapshot = LiveModel.current(viewer.getDocument());
        return snapshot.definition(region.getOffset())
                .map(target -> new IHyperlink[] {
                    new Link(
                            snapshot.occurrenceAt(region.getOffset())
                                    .orElseThrow()
                                    .place(),
                            target)
                })
                .orElse(null);
    }

    private record Link(Place name, Place target) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(name.offset(), name.length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            try {
                Resources.reveal(target.file().path(), target.offset(), target.length());
            } catch (CoreException e) {
                Resources.complain(e);
            }
        }
    }
}
