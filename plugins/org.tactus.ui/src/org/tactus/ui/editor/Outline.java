package org.tactus.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jface.viewers.DelegatingStyledCellLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.tactus.ui.Icons;
import org.tactus.xtext.ide.OutlineNode;

/** The Outline view's page. Its selection and the editor's caret follow each other. */
final class Outline extends ContentOutlinePage {
    private static final int LEVELS_OPEN = 2;

    /** An outline entry whose identity survives an edit, so that the entry stays expanded or collapsed. */
    private record Entry(String path, Entry parent, OutlineNode node) {
        static List<Entry> of(List<OutlineNode> nodes, Entry parent) {
            Map<String, Integer> counts = new HashMap<>();
            return nodes.stream()
                    .map(node -> new Entry(
                            (parent == null ? "" : parent.path) + "/" + node.name() + "#"
                                    + counts.merge(node.name(), 1, Integer::sum),
                            parent,
                            node))
                    .toList();
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Entry entry && path.equals(entry.path);
        }

        @Override
        public int hashCode() {
            return path.hashCode();
        }
    }

    private final TactusEditor editor;
    private List<OutlineNode> nodes = List.of();
    private DocumentFollower follower;
    private boolean isFollowing;

    Outline(TactusEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        super.createControl(parent);
        TreeViewer tree = getTreeViewer();
        tree.setUseHashlookup(true);
        tree.setContentProvider(new Content());
        tree.setLabelProvider(new DelegatingStyledCellLabelProvider(new Labels()));
        tree.setInput(this);
        follower = new DocumentFollower(editor.viewer(), findings -> {
            boolean wasEmpty = nodes.isEmpty();
            if (!findings.isWhole() && findings.outline().size() < nodes.size()) {
                // The parser has given up at a line that is being typed, so keep the previous outline.
                return;
            }
            nodes = findings.outline();
            quietly(() -> {
                tree.refresh();
                tree.expandToLevel(wasEmpty ? LEVELS_OPEN : 0);
            });
        });
    }

    private void quietly(Runnable change) {
        isFollowing = true;
        try {
            change.run();
        } finally {
            isFollowing = false;
        }
    }

    /** Selects the innermost entry around the caret. */
    void follow(int caret) {
        if (getControl() == null || getControl().isDisposed() || getControl().isFocusControl()) {
            return;
        }
        Entry found = null;
        for (boolean deeper = true; deeper; ) {
            Optional<Entry> inner = Entry.of(found == null ? nodes : found.node.children(), found).stream()
                    .filter(entry ->
                            entry.node.place().touches(entry.node.place().file(), caret))
                    .findFirst();
            deeper = inner.isPresent();
            found = inner.orElse(found);
        }
        StructuredSelection selection = found == null ? StructuredSelection.EMPTY : new StructuredSelection(found);
        quietly(() -> getTreeViewer().setSelection(selection, true));
    }

    @Override
    public void selectionChanged(SelectionChangedEvent event) {
        super.selectionChanged(event);
        if (!isFollowing && event.getStructuredSelection().getFirstElement() instanceof Entry entry) {
            editor.selectAndReveal(
                    entry.node.heading().offset(), entry.node.heading().length());
        }
    }

    @Override
    public void dispose() {
        if (follower != null) {
            follower.dispose();
        }
        super.dispose();
    }

    private final class Content implements ITreeContentProvider {
        @Override
        public Object[] getElements(Object input) {
            return Entry.of(nodes, null).toArray();
        }

        @Override
        public Object[] getChildren(Object parent) {
            return Entry.of(((Entry) parent).node.children(), (Entry) parent).toArray();
        }

        @Override
        public Object getParent(Object element) {
            return element instanceof Entry entry ? entry.parent : null;
        }

        @Override
        public boolean hasChildren(Object element) {
            return !((Entry) element).node.children().isEmpty();
        }
    }

    private static final class Labels extends LabelProvider
            implements DelegatingStyledCellLabelProvider.IStyledLabelProvider {
        @Override
        public StyledString getStyledText(Object element) {
            OutlineNode node = ((Entry) element).node;
            return new StyledString(node.name())
                    .append(node.detail().isEmpty() ? "" : "  " + node.detail(), StyledString.DECORATIONS_STYLER);
        }

        @Override
        public Image getImage(Object element) {
            return Icons.of(((Entry) element).node.role());
        }
    }
}
