package org.tactus.xtext.ide;

import com.google.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.ide.editor.folding.DefaultFoldingRangeProvider;
import org.eclipse.xtext.ide.editor.folding.FoldingRange;
import org.eclipse.xtext.ide.editor.folding.FoldingRangeKind;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeAcceptor;
import org.eclipse.xtext.ide.editor.folding.IFoldingRangeProvider;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.util.CancelIndicator;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.Lexeme;

/**
 * Finds the ranges that an editor can fold: elements with braces, comments, and text that the preprocessor leaves out.
 */
public class FoldingRanges extends DefaultFoldingRangeProvider {
    @Inject
    private Layout layout;

    /** Returns the ranges of one file that span several lines, as offsets in the file's own text. */
    public static List<FoldingRange> of(SourceFile file, ProgramView view) {
        IFoldingRangeProvider provider = view.services().getInstance(IFoldingRangeProvider.class);
        List<FoldingRange> ranges = new ArrayList<>();
        for (EObject root : view.places().roots()) {
            for (FoldingRange range :
                    provider.getFoldingRanges((XtextResource) root.eResource(), CancelIndicator.NullImpl)) {
                Place place = view.places().sourceOf(root).place(range.getOffset(), range.getLength());
                if (place.file() == file) {
                    ranges.add(new FoldingRange(place.offset(), place.length(), range.getKind()));
                }
            }
        }
        view.skipped(file)
                .forEach(place ->
                        ranges.add(new FoldingRange(place.offset(), place.length() - 1, FoldingRangeKind.REGION)));
        addLineComments(file, view.services().getInstance(Layout.class).tokens(file.text()), ranges);
        Map<Integer, FoldingRange> byLine = new TreeMap<>();
        ranges.stream()
                .filter(range -> file.lineOf(range.getOffset()) < file.lineOf(range.getOffset() + range.getLength()))
                .forEach(range -> byLine.putIfAbsent(file.lineOf(range.getOffset()), range));
        return List.copyOf(byLine.values());
    }

    private static void addLineComments(SourceFile file, List<Lexeme> tokens, List<FoldingRange> into) {
        int start = 0;
        int lastLine = -1;
        for (Lexeme token : tokens) {
            int line = token.text().startsWith("//") ? file.lineOf(token.offset()) : 0;
            if (line > 0 && file.lineText(line).stripLeading().startsWith("//")) {
                if (line == lastLine + 1) {
                    into.remove(into.size() - 1);
                } else {
                    start = token.offset();
                }
                into.add(new FoldingRange(start, token.end() - start, FoldingRangeKind.COMMENT));
                lastLine = line;
            }
        }
    }

    @Override
    protected boolean isHandled(EObject element) {
        return layout.bracesOf(element) != Layout.Braces.NONE;
    }

    @Override
    protected void acceptObjectFolding(EObject element, IFoldingRangeAcceptor acceptor) {
        INode node = NodeModelUtils.getNode(element);
        acceptor.accept(node.getOffset(), node.getLength());
    }
}
