package org.tactus.ui.editor;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.text.IDocument;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.ISearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.IEditorMatchAdapter;
import org.eclipse.search.ui.text.IFileMatchAdapter;
import org.eclipse.search.ui.text.Match;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;
import org.tactus.ui.Resources;
import org.tactus.xtext.ide.Occurrence;

/** Finds the uses of a name, for the Search view. Each line that has a use is an element of the result. */
final class ReferenceQuery implements ISearchQuery {
    /** A line of a file. */
    record Line(Path file, int number, String text) {}

    private final IDocument document;
    private final Occurrence name;
    private final Result result = new Result();

    ReferenceQuery(IDocument document, Occurrence name) {
        this.document = document;
        this.name = name;
    }

    @Override
    public IStatus run(IProgressMonitor monitor) {
        try {
            OpenTexts.workspace(document, monitor::isCanceled)
                    .check(name.place().file().path())
                    .references(name.place().offset())
                    .stream()
                    .map(Occurrence::place)
                    .forEach(place -> result.addMatch(new Match(
                            new Line(
                                    place.file().path(),
                                    place.line(),
                                    place.file().lineText(place.line()).strip()),
                            place.offset(),
                            place.length())));
            return Status.OK_STATUS;
        } catch (CancellationException e) {
            return Status.CANCEL_STATUS;
        }
    }

    @Override
    public String getLabel() {
        return "References to '" + name.entity().name() + "'";
    }

    /** Returns false, because an edit may have moved the name since the search. */
    @Override
    public boolean canRerun() {
        return false;
    }

    @Override
    public boolean canRunInBackground() {
        return true;
    }

    @Override
    public ISearchResult getSearchResult() {
        return result;
    }

    /** The result of a search. The adapters make Eclipse mark the matches in editors and move them with the text. */
    final class Result extends AbstractTextSearchResult implements IEditorMatchAdapter, IFileMatchAdapter {
        @Override
        public String getLabel() {
            return ReferenceQuery.this.getLabel() + ": " + getMatchCount();
        }

        @Override
        public String getTooltip() {
            return getLabel();
        }

        @Override
        public ImageDescriptor getImageDescriptor() {
            return null;
        }

        @Override
        public ISearchQuery getQuery() {
            return ReferenceQuery.this;
        }

        @Override
        public IEditorMatchAdapter getEditorMatchAdapter() {
            return this;
        }

        @Override
        public IFileMatchAdapter getFileMatchAdapter() {
            return this;
        }

        @Override
        public Match[] computeContainedMatches(AbstractTextSearchResult unused, IFile file) {
            return Arrays.stream(getElements())
                    .filter(line -> file != null && ((Line) line).file.equals(Resources.pathOf(file)))
                    .flatMap(line -> Arrays.stream(getMatches(line)))
                    .toArray(Match[]::new);
        }

        @Override
        public Match[] computeContainedMatches(AbstractTextSearchResult unused, IEditorPart editor) {
            return computeContainedMatches(this, ResourceUtil.getFile(editor.getEditorInput()));
        }

        @Override
        public boolean isShownInEditor(Match match, IEditorPart editor) {
            return Arrays.asList(computeContainedMatches(this, editor)).contains(match);
        }

        @Override
        public IFile getFile(Object line) {
            return Resources.fileAt(((Line) line).file, null).orElse(null);
        }
    }
}
