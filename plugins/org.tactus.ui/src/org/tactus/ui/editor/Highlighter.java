package org.tactus.ui.editor;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Color;
import org.tactus.ide.Highlighting;

/**
 * Paints {@link Highlighting} in the colours of the workbench's theme. Tokens are coloured at each keystroke. Names get
 * their colours from the last check without a syntax error, and those colours move with the text until the next such
 * check.
 */
public final class Highlighter extends PresentationReconciler {
    private static final String COLOUR = "org.tactus.ui.colour.";
    private static final Set<Highlighting.Style> BOLD =
            EnumSet.of(Highlighting.Style.TEMPORAL, Highlighting.Style.KEYWORD, Highlighting.Style.UNIT);

    private final IPropertyChangeListener onTheme = event -> {
        if (event.getProperty().startsWith(COLOUR)) {
            this.viewer.invalidateTextPresentation();
        }
    };
    private ITextViewer viewer;
    private DocumentFollower follower;
    private List<Highlighting.Span> names = List.of();

    public Highlighter() {
        Painter painter = new Painter();
        setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
    }

    @Override
    public void install(ITextViewer textViewer) {
        super.install(textViewer);
        viewer = textViewer;
        JFaceResources.getColorRegistry().addListener(onTheme);
        follower = new DocumentFollower(viewer, findings -> {
            if (!names.equals(findings.colours()) && (findings.isWhole() || names.isEmpty())) {
                names = findings.colours();
                viewer.invalidateTextPresentation();
            }
        });
    }

    @Override
    public void uninstall() {
        follower.dispose();
        JFaceResources.getColorRegistry().removeListener(onTheme);
        super.uninstall();
    }

    private final class Painter implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
        private IDocument document;

        @Override
        public void setDocument(IDocument next) {
            if (document != null) {
                document.removePrenotifiedDocumentListener(this);
            }
            document = next;
            if (next != null) {
                next.addPrenotifiedDocumentListener(this);
            }
        }

        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
            int end = event.getOffset() + event.getLength();
            int shift = (event.getText() == null ? 0 : event.getText().length()) - event.getLength();
            names = names.stream()
                    .filter(span -> span.offset() + span.length() < event.getOffset() || span.offset() > end)
                    .map(span -> span.offset() > end
                            ? new Highlighting.Span(span.offset() + shift, span.length(), span.style())
                            : span)
                    .toList();
        }

        @Override
        public void documentChanged(DocumentEvent event) {
            // The spans of the names were already moved before the change.
        }

        /**
         * Returns the region to repaint. One character can open a comment or make a name a type, so an edit may
         * recolour anything. In a huge text, only the edited region is repainted.
         */
        @Override
        public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
            return LiveModel.isHuge(document.getLength())
                    ? new Region(
                            event.getOffset(),
                            event.getText() == null ? 0 : event.getText().length())
                    : partition;
        }

        @Override
        public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
            int end = damage.getOffset() + damage.getLength();
            presentation.setDefaultStyleRange(new StyleRange(damage.getOffset(), damage.getLength(), null, null));
            if (LiveModel.isHuge(document.getLength())) {
                return;
            }
            Map<Highlighting.Style, Color> colours = new EnumMap<>(Highlighting.Style.class);
            for (Highlighting.Span span :
                    Highlighting.merge(Highlighting.of(OpenTexts.languageOf(document), document.get()), names)) {
                int from = Math.max(span.offset(), damage.getOffset());
                int to = Math.min(span.offset() + span.length(), end);
                if (from < to) {
                    Color colour = colours.computeIfAbsent(span.style(), style -> JFaceResources.getColorRegistry()
                            .get(COLOUR + style.name().toLowerCase(Locale.ROOT)));
                    presentation.addStyleRange(new StyleRange(
                            from, to - from, colour, null, BOLD.contains(span.style()) ? SWT.BOLD : SWT.NORMAL));
                }
            }
        }
    }
}
