package org.tactus.ui.editor;

import java.nio.file.Path;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextHoverExtension2;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.ide.Caret;
import org.tactus.xtext.ide.Note;

/** Explains the element under the mouse. Eclipse calls this class off the UI thread. */
public final class Hovers implements ITextHover, ITextHoverExtension, ITextHoverExtension2 {
    @Override
    public IRegion getHoverRegion(ITextViewer viewer, int offset) {
        Place word = Caret.at(new SourceFile(Path.of(""), viewer.getDocument().get()), offset)
                .word();
        return new Region(word.offset(), word.length());
    }

    @Override
    public Object getHoverInfo2(ITextViewer viewer, IRegion region) {
        return LiveModel.current(viewer.getDocument())
                .hover(region.getOffset())
                .map(Note::text)
                .orElse(null);
    }

    @Override
    @Deprecated
    public String getHoverInfo(ITextViewer viewer, IRegion region) {
        return (String) getHoverInfo2(viewer, region);
    }

    /** Returns the creator of a hover without a presenter, because a presenter would read the user's text as HTML. */
    @Override
    public IInformationControlCreator getHoverControlCreator() {
        return parent -> new DefaultInformationControl(parent, (DefaultInformationControl.IInformationPresenter) null);
    }
}
