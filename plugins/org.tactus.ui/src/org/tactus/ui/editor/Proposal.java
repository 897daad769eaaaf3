package org.tactus.ui.editor;

import java.util.Objects;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.util.TextRegion;
import org.tactus.ui.Icons;
import org.tactus.xtext.ide.Proposals;
import org.tactus.xtext.ide.Role;

/** One entry of content assist. In a template, Tab goes from field to field. */
record Proposal(ContentAssistEntry entry, int start)
        implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
    @Override
    public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
        IDocument document = viewer.getDocument();
        try {
            document.replace(start, offset - start, entry.getProposal());
            if (!entry.getEditPositions().isEmpty()) {
                LinkedModeModel fields = new LinkedModeModel();
                for (TextRegion field : entry.getEditPositions()) {
                    LinkedPositionGroup group = new LinkedPositionGroup();
                    group.addPosition(new LinkedPosition(document, field.getOffset(), field.getLength()));
                    fields.addGroup(group);
                }
                fields.forceInstall();
                LinkedModeUI tabs = new EditorLinkedModeUI(fields, viewer);
                tabs.setExitPosition(viewer, entry.getEscapePosition(), 0, Integer.MAX_VALUE);
                tabs.enter();
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException("a proposal was validated at this offset", e);
        }
    }

    @Override
    public void apply(IDocument document) {
        throw new UnsupportedOperationException("content assist applies a proposal to a viewer");
    }

    @Override
    public Point getSelection(IDocument document) {
        return entry.getEditPositions().stream()
                .findFirst()
                .map(field -> new Point(field.getOffset(), field.getLength()))
                .orElse(new Point(
                        entry.getEscapePosition() == null
                                ? start + entry.getProposal().length()
                                : entry.getEscapePosition(),
                        0));
    }

    /** Returns whether the proposal still matches the typed text, so that the list narrows as the user types on. */
    @Override
    public boolean validate(IDocument document, int offset, DocumentEvent event) {
        try {
            return offset >= start
                    && Proposals.nameOf(entry)
                            .regionMatches(true, 0, document.get(start, offset - start), 0, offset - start);
        } catch (BadLocationException e) {
            return false;
        }
    }

    @Override
    public StyledString getStyledDisplayString() {
        String description = Objects.requireNonNullElse(entry.getDescription(), "");
        return new StyledString(entry.getLabel())
                .append(description.isEmpty() ? "" : " - " + description, StyledString.QUALIFIER_STYLER);
    }

    @Override
    public String getDisplayString() {
        return getStyledDisplayString().getString();
    }

    @Override
    public Image getImage() {
        return entry.getSource() instanceof Role role
                ? Icons.of(role)
                : Icons.of(ContentAssistEntry.KIND_SNIPPET.equals(entry.getKind()) ? "template" : "keyword");
    }

    @Override
    public String getAdditionalProposalInfo() {
        return null;
    }

    @Override
    public IContextInformation getContextInformation() {
        return null;
    }

    @Override
    public void selected(ITextViewer viewer, boolean smartToggle) {
        // There is no preview.
    }

    @Override
    public void unselected(ITextViewer viewer) {
        // There is no preview.
    }
}
