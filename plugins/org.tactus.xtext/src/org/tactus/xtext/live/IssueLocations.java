package org.tactus.xtext.live;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.validation.DiagnosticConverterImpl;
import org.tactus.core.diagnostics.Place;
import org.tactus.xtext.SourceMap;

/**
 * Gives Xtext's issues their lines in the written text. The node model counts in the preprocessor's output, and knows
 * nothing of the changes to a model.
 */
public class IssueLocations extends DiagnosticConverterImpl {
    @Override
    protected IssueLocation getLocationData(EObject element, EStructuralFeature feature, int index) {
        Location at = shown(new Location(element, feature, index));
        Optional<Place> printed =
                element.eResource() instanceof ModelResource resource ? resource.printedPlace(at) : Optional.empty();
        if (printed.isPresent()) {
            return locationOf(printed.get());
        }
        INode node = nodeOf(at);
        return node == null ? super.getLocationData(element, feature, index) : getLocationForNode(node);
    }

    /** A list as a whole is shown at its owner's name, as on the command line, and a child is shown where it stands. */
    private static Location shown(Location at) {
        EObject element = at.element();
        if (at.feature() == null) {
            return at;
        }
        if (at.feature().isMany() && at.index() < 0) {
            return new Location(element, element.eClass().getEStructuralFeature("name"), Location.WHOLE);
        }
        return at.feature() instanceof EReference reference
                        && reference.isContainment()
                        && valueAt(at) instanceof EObject child
                ? Location.of(child)
                : at;
    }

    private static Object valueAt(Location at) {
        List<?> values = Names.values(at.element(), at.feature());
        int index = Math.max(0, at.index());
        return index < values.size() ? values.get(index) : null;
    }

    /** An element that the file's text does not hold gives way to the nearest container that the text holds. */
    private static INode nodeOf(Location at) {
        INode text = NodeModelUtils.getNode(EcoreUtil.getRootContainer(at.element()));
        for (EObject each = at.element(); text != null && each != null; each = each.eContainer()) {
            INode node = NodeModelUtils.findActualNodeFor(each);
            if (node != null && node.getRootNode() == text.getRootNode()) {
                return each == at.element() && at.feature() != null
                        ? valueNode(at).orElse(node)
                        : node;
            }
        }
        return null;
    }

    /** A name in a list may have another index than it had in the text. */
    private static Optional<INode> valueNode(Location at) {
        List<INode> nodes = NodeModelUtils.findNodesForFeature(at.element(), at.feature());
        if (!at.feature().isMany() || !(valueAt(at) instanceof EObject target)) {
            return nodes.stream().skip(Math.max(0, at.index())).findFirst();
        }
        return Stream.concat(nodes.stream().skip(at.index()), nodes.stream())
                .filter(node -> NodeModelUtils.getTokenText(node).equals(Names.of(target)))
                .findFirst();
    }

    @Override
    protected IssueLocation getLocationForNode(INode node) {
        return getLocationForNode(node, node.getOffset(), node.getLength());
    }

    @Override
    protected IssueLocation getLocationForNode(INode node, int offset, int length) {
        SourceMap source = ParsedText.sourceOf(node).orElse(null);
        if (source == null) {
            return super.getLocationForNode(node, offset, length);
        }
        Place written = source.place(offset, length);
        // An issue can only point into its resource, so an issue in an included file points at the start.
        return locationOf(
                written.file() == source.written() ? written : source.written().place(0, 0));
    }

    private IssueLocation locationOf(Place start) {
        Place end = start.file().place(start.end(), 0);
        IssueLocation location = new IssueLocation();
        location.offset = start.offset();
        location.length = start.length();
        location.lineNumber = start.line();
        location.column = start.column();
        location.lineNumberEnd = end.line();
        location.columnEnd = end.column();
        return location;
    }
}
