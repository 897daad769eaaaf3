package org.tactus.ui.editor;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationExtension;
import org.eclipse.jface.text.contentassist.IContextInformationPresenter;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.graphics.Image;
import org.tactus.ide.CallSite;
import org.tactus.xtext.ide.Signature;

/** The signature that is shown while the caret is in a call. The parameter at the caret is bold. */
record ParameterHint(int open, Signature signature) implements IContextInformation, IContextInformationExtension {
    @Override
    public String getContextDisplayString() {
        return signature.label();
    }

    @Override
    public String getInformationDisplayString() {
        return signature.label();
    }

    @Override
    public Image getImage() {
        return null;
    }

    @Override
    public int getContextInformationPosition() {
        return open;
    }

    /** Follows the caret. It looks only at the tokens, because Eclipse asks at each keystroke. */
    static final class Tracker implements IContextInformationValidator, IContextInformationPresenter {
        private ParameterHint hint;
        private ITextViewer viewer;

        @Override
        public void install(IContextInformation information, ITextViewer shownIn, int offset) {
            hint = information instanceof ParameterHint own ? own : null;
            viewer = shownIn;
        }

        private Optional<CallSite> callAt(int offset) {
            return hint == null
                    ? Optional.empty()
                    : CallSite.around(viewer.getDocument().get(), offset).stream()
                            .filter(call -> call.open() == hint.open)
                            .findFirst();
        }

        @Override
        public boolean isContextInformationValid(int offset) {
            return callAt(offset).isPresent();
        }

        @Override
        public boolean updatePresentation(int offset, TextPresentation presentation) {
            Optional<CallSite> call = callAt(offset);
            if (call.isEmpty()) {
                return false;
            }
            Signature signature = hint.signature;
            OptionalInt active = signature.parameterFor(call.get().argument());
            int start = active.isEmpty() ? 0 : signature.startOf(active.getAsInt());
            int end = active.isEmpty()
                    ? 0
                    : start + signature.parameters().get(active.getAsInt()).length();
            presentation.clear();
            style(presentation, 0, start, SWT.NORMAL);
            style(presentation, start, end, SWT.BOLD);
            style(presentation, end, signature.label().length(), SWT.NORMAL);
            return true;
        }

        private static void style(TextPresentation presentation, int start, int end, int font) {
            if (start < end) {
                presentation.addStyleRange(new StyleRange(start, end - start, null, null, font));
            }
        }
    }
}
