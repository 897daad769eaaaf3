package org.tactus.ui.editor;

import java.util.Comparator;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.Viewer;
import org.eclipse.jface.viewers.ViewerComparator;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.search.ui.text.AbstractTextSearchViewPage;
import org.eclipse.search.ui.text.Match;
import org.tactus.ui.Icons;
import org.tactus.ui.Resources;
import org.tactus.xtext.ide.Role;

/** Lists references in the Search view. */
public final class ReferencePage extends AbstractTextSearchViewPage {
    public ReferencePage() {
        super(FLAG_LAYOUT_FLAT);
    }

    @Override
    protected void configureTableViewer(TableViewer table) {
        table.setContentProvider(
                (IStructuredContentProvider) input -> ((AbstractTextSearchResult) input).getElements());
        table.setComparator(new ViewerComparator() {
            @Override
            public int compare(Viewer viewer, Object first, Object second) {
                return Comparator.comparing(ReferenceQuery.Line::file)
                        .thenComparingInt(ReferenceQuery.Line::number)
                        .compare((ReferenceQuery.Line) first, (ReferenceQuery.Line) second);
            }
        });
        table.setLabelProvider(LabelProvider.createTextImageProvider(
                element -> element instanceof ReferenceQuery.Line line
                        ? line.file().getFileName() + ":" + line.number() + "   " + line.text()
                        : "",
                element -> Icons.of(Role.FILE)));
    }

    @Override
    protected void configureTreeViewer(TreeViewer tree) {
        throw new UnsupportedOperationException("this page has only the flat layout");
    }

    @Override
    protected void elementsChanged(Object[] elements) {
        getViewer().refresh();
    }

    @Override
    protected void clear() {
        getViewer().refresh();
    }

    @Override
    protected void showMatch(Match match, int offset, int length, boolean activate) {
        try {
            Resources.reveal(((ReferenceQuery.Line) match.getElement()).file(), offset, length);
        } catch (CoreException e) {
            Resources.complain(e);
        }
    }
}
