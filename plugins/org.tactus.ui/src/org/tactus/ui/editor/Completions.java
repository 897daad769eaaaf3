package org.tactus.ui.editor;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContentAssistProcessorExtension;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.tactus.ide.Language;

/** Provides content assist and parameter hints. The Generic Editor asks for proposals off the UI thread. */
public final class Completions implements IContentAssistProcessor, IContentAssistProcessorExtension {
    private final IContextInformationValidator tracker = new ParameterHint.Tracker();

    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        IDocument document = viewer.getDocument();
        return OpenTexts.workspace(document, () -> false).complete(OpenTexts.pathOf(document), offset).stream()
                .map(entry -> new Proposal(entry, offset - entry.getPrefix().length()))
                .toArray(ICompletionProposal[]::new);
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[] {'.'};
    }

    /** Opens the list after a dot or an arrow. Eclipse may ask before or after it inserts the character. */
    @Override
    public boolean isCompletionProposalAutoActivation(char typed, ITextViewer viewer, int offset) {
        if (typed != '>' || OpenTexts.languageOf(viewer.getDocument()) != Language.PSYC) {
            return typed == '.';
        }
        String text = viewer.getDocument().get();
        return text.startsWith("-", offset - 1) || text.startsWith("->", offset - 2);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        IDocument document = viewer.getDocument();
        return OpenTexts.workspace(document, () -> false).signature(OpenTexts.pathOf(document), offset).stream()
                .map(help -> new ParameterHint(help.call().open(), help.signature()))
                .toArray(IContextInformation[]::new);
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[] {'('};
    }

    /** Eclipse computes a hint on the UI thread, so a huge text gets one only when the user asks. */
    @Override
    public boolean isContextInformationAutoActivation(char typed, ITextViewer viewer, int offset) {
        return typed == '(' && !LiveModel.isHuge(viewer.getDocument().getLength());
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    @Override
    public IContextInformationValidator getContextInformationValidator() {
        return tracker;
    }
}
