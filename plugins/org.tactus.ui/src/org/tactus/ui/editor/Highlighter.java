package org.tactus.ui.editor;

import java.util.Locale;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.tactus.ide.Highlighting;

/** Paints {@link Highlighting} in the Generic Editor, in the colours of the workbench's theme. */
public final class Highlighter extends PresentationReconciler {
    public Highlighter() {
        Painter painter = new Painter();
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    }

    private static final class Painter implements IPresentationDamager, IPresentationRepairer {
        private IDocument document;

        @Override
        public void setDocument(IDocument document) {
            this.document = document;
        }

        /** One character can open a comment or make a name a type, so an edit may recolour anything. */
        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
            return partition;
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            int end = damage.getOffset() + damage.getLength();
            presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
            String text = document.get();
            for (Highlighting.Span span :
                    OpenTexts.isArgos(document) ? Highlighting.ofArgos(text) : Highlighting.ofPsyc(text)) {
                int from = Math.max(span.offset(), damage.getOffset());
                int to = Math.min(span.offset() + span.length(), end);
                if (from < to) {
                    presentation.addStyleRange(range(from, to - from, span.style()));
                }
            }
        }

        private static StyleRange range(int offset, int length, Highlighting.Style style) {
            String colour = "org.tactus.ui.colour." + style.name().toLowerCase(Locale.ROOT);
            boolean bold = style == Highlighting.Style.TEMPORAL || style == Highlighting.Style.KEYWORD;
            return new StyleRange(
                    offset, length, JFaceResources.getColorRegistry().get(colour), null, bold ? SWT.BOLD : SWT.NORMAL);
        }
    }
}
