package org.tactus.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolution2;
import org.eclipse.ui.IMarkerResolutionGenerator;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;
import org.eclipse.ui.texteditor.MarkerAnnotation;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.ide.Snapshot;
import org.tactus.ui.Icons;
import org.tactus.ui.Resources;
import org.tactus.ui.builder.ProblemMarkers;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.Fix;

/** The quick fixes for the caret's line, and for the builder's markers. */
public final class QuickFixes implements IQuickAssistProcessor, IMarkerResolutionGenerator {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        ISourceViewer viewer = context.getSourceViewer();
        Snapshot snapshot = LiveModel.current(viewer.getDocument());
        Place selection = snapshot.file().place(context.getOffset(), context.getLength());
        // The Generic Editor itself offers the fixes of a marker at the caret.
        Set<String> marked = new HashSet<>();
        viewer.getAnnotationModel().getAnnotationIterator().forEachRemaining(annotation -> {
            Position position = viewer.getAnnotationModel().getPosition(annotation);
            if (annotation instanceof MarkerAnnotation
                    && position != null
                    && position.offset <= selection.offset()
                    && selection.end() <= position.offset + position.length) {
                marked.add(annotation.getText());
            }
        });
        return snapshot.diagnosticsOnLinesOf(selection).stream()
                .filter(diagnostic -> !marked.contains(ProblemMarkers.text(diagnostic)))
                .flatMap(diagnostic -> snapshot.fixes(diagnostic).stream())
                .distinct()
                .map(Resolution::new)
                .toArray(ICompletionProposal[]::new);
    }

    /** Returns a marker's fixes. The text may have changed since the build, so the problem is looked for again. */
    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        Path path = Resources.pathOf(marker.getResource());
        if (!(marker.getResource() instanceof IFile) || path == null || !Files.isReadable(path)) {
            return new IMarkerResolution[0];
        }
        Snapshot snapshot = OpenTexts.workspace(null, () -> false).check(path);
        int start = marker.getAttribute(IMarker.CHAR_START, 0);
        return snapshot.diagnostics().stream()
                .filter(diagnostic -> ProblemMarkers.text(diagnostic).equals(marker.getAttribute(IMarker.MESSAGE, "")))
                .min(Comparator.comparingInt(
                        diagnostic -> Math.abs(diagnostic.place().offset() - start)))
                .stream()
                .flatMap(diagnostic -> snapshot.fixes(diagnostic).stream())
                .map(Resolution::new)
                .toArray(IMarkerResolution[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation.getType().matches(".*\\.(error|warning)") && !annotation.isMarkedDeleted();
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    private record Resolution(Fix fix) implements ICompletionProposal, IMarkerResolution2 {
        /** Applies the fix, and reveals each change, which may be in another file. */
        @Override
        public void run(IMarker marker) {
            Map<SourceFile, List<Edit>> byFile = fix.edits().stream()
                    .collect(Collectors.groupingBy(edit -> edit.place().file()));
            try {
                for (List<Edit> edits : byFile.values()) {
                    Edit first = Collections.min(
                            edits, Comparator.comparingInt(edit -> edit.place().offset()));
                    ITextEditor editor = Resources.reveal(
                            first.place().file().path(), first.place().offset(), 0);
                    if (editor instanceof ITextEditorExtension2 guarded
                            && guarded.validateEditorInputState()
                            && OpenTexts.apply(
                                    edits, editor.getDocumentProvider().getDocument(editor.getEditorInput()))) {
                        editor.selectAndReveal(
                                first.place().offset()
                                        + first.text().stripTrailing().length(),
                                0);
                    }
                }
            } catch (CoreException e) {
                Resources.complain(e);
            }
        }

        @Override
        public void apply(IDocument document) {
            run(null);
        }

        @Override
        public String getLabel() {
            return fix.title();
        }

        @Override
        public String getDisplayString() {
            return fix.title();
        }

        @Override
        public Image getImage() {
            return Icons.of("fix");
        }

        @Override
        public Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public String getDescription() {
            return null;
        }

        @Override
        public String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }
    }
}
