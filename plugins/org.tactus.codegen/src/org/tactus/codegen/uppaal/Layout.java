package org.tactus.codegen.uppaal;

import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.options.SizeConstraint;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkGraphElement;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.tactus.core.timed.Network;

/** The positions of the locations, the bends and the labels of one automaton. */
final class Layout {
    /** With more edges than this, nobody reads the picture and ELK takes seconds, so the locations go on a grid. */
    private static final int EDGES_FOR_ELK = 600;

    private static final int LOCATION_SIZE = 32;
    private static final double SPACING = 20;
    private static final int FAN_WIDTH = 80;
    private static final int LOOP_GAP = 10;
    private static final int GRID = 400;

    private final Map<Object, Shape> shapes = new IdentityHashMap<>();

    /** A position in pixels. */
    record Point(long x, long y) {}

    /**
     * The shape of a location or an edge.
     *
     * @param points the centre of a location, or the bends of an edge
     * @param corner the top left corner of the captions, which stand below each other
     */
    record Shape(List<Point> points, List<Caption> captions, Point corner) {
        Point cornerOf(Caption caption) {
            return new Point(
                    corner.x,
                    corner.y
                            + captions.subList(0, captions.indexOf(caption)).stream()
                                    .mapToInt(Caption::height)
                                    .sum());
        }
    }

    static {
        // Under OSGi, ELK does not find its algorithms by itself.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    Layout(Network.Automaton automaton, UppaalSyntax syntax) {
        if (automaton.edges().size() > EDGES_FOR_ELK) {
            onGrid(automaton, syntax);
        } else {
            inLayers(automaton, syntax);
        }
    }

    /** Returns the shape of a location or an edge. */
    Shape shapeOf(Object element) {
        return shapes.get(element);
    }

    private void inLayers(Network.Automaton automaton, UppaalSyntax syntax) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, Direction.DOWN);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        graph.setProperty(LayeredOptions.CYCLE_BREAKING_STRATEGY, CycleBreakingStrategy.DEPTH_FIRST);
        // This puts each label to the right of its edge, so that the text starts at the line that it belongs to.
        graph.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 2 * SPACING);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, SPACING);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, SPACING);
        graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, SPACING / 4);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, SPACING);
        Map<Network.Location, List<Network.Edge>> loops = new IdentityHashMap<>();
        Map<Network.Location, ElkNode> nodes = new IdentityHashMap<>();
        for (Network.Location location : automaton.locations()) {
            loops.put(
                    location,
                    automaton.edges().stream()
                            .filter(edge -> edge.from() == location && edge.to() == location)
                            .toList());
            nodes.put(
                    location,
                    node(
                            graph,
                            Caption.of(location, syntax),
                            loops.get(location).stream()
                                    .map(loop -> Caption.of(loop, syntax))
                                    .toList()));
        }
        Map<Network.Edge, ElkEdge> edges = new IdentityHashMap<>();
        for (Network.Edge edge : automaton.edges()) {
            if (edge.from() != edge.to()) {
                edges.put(edge, ElkGraphUtil.createSimpleEdge(nodes.get(edge.from()), nodes.get(edge.to())));
                label(edges.get(edge), Caption.of(edge, syntax));
            }
        }
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor());
        nodes.forEach((location, node) -> {
            Point centre = point(node.getX() + LOCATION_SIZE / 2.0, node.getY() + LOCATION_SIZE / 2.0);
            shapes.put(
                    location,
                    new Shape(List.of(centre), Caption.of(location, syntax), corner(node, node.getX(), node.getY())));
            fanOut(loops.get(location), node, syntax);
        });
        edges.forEach((edge, routed) -> {
            List<Point> bends = routed.getSections().get(0).getBendPoints().stream()
                    .map(bend -> point(bend.getX(), bend.getY()))
                    .toList();
            shapes.put(edge, new Shape(bends, Caption.of(edge, syntax), corner(routed, 0, 0)));
        });
    }

    /**
     * Creates the node of a location. ELK only keeps room for the self-loops, because it would nest them and run them
     * through each other's labels.
     */
    private static ElkNode node(ElkNode graph, List<Caption> captions, List<List<Caption>> loops) {
        ElkNode node = ElkGraphUtil.createNode(graph);
        node.setDimensions(LOCATION_SIZE, LOCATION_SIZE);
        node.setProperty(LayeredOptions.NODE_SIZE_CONSTRAINTS, SizeConstraint.fixed());
        label(node, captions);
        beside(node.getLabels().get(0), NodeLabelPlacement.H_RIGHT);
        if (!loops.isEmpty()) {
            ElkLabel room = ElkGraphUtil.createLabel("self-loops", node);
            room.setDimensions(
                    loops.stream().mapToInt(Layout::width).max().orElseThrow() + FAN_WIDTH,
                    loops.stream().mapToInt(each -> height(each) + LOOP_GAP).sum());
            beside(room, NodeLabelPlacement.H_LEFT);
        }
        return node;
    }

    private static void beside(ElkLabel label, NodeLabelPlacement side) {
        label.setProperty(
                LayeredOptions.NODE_LABELS_PLACEMENT,
                EnumSet.of(NodeLabelPlacement.OUTSIDE, side, NodeLabelPlacement.V_CENTER));
    }

    /** Lays out the self-loops of a location. Each self-loop reaches out to its own row of labels. */
    private void fanOut(List<Network.Edge> loops, ElkNode node, UppaalSyntax syntax) {
        ElkLabel room = node.getLabels().get(node.getLabels().size() - 1);
        double tips = node.getX() + room.getX() + room.getWidth() - FAN_WIDTH + LOOP_GAP;
        double top = node.getY() + room.getY() + LOOP_GAP / 2.0;
        for (Network.Edge loop : loops) {
            List<Caption> captions = Caption.of(loop, syntax);
            List<Point> bends = List.of(point(tips, top), point(tips, top + height(captions)));
            shapes.put(loop, new Shape(bends, captions, point(tips - LOOP_GAP - width(captions), top)));
            top += height(captions) + LOOP_GAP;
        }
    }

    private static int width(List<Caption> captions) {
        return captions.stream().mapToInt(Caption::width).max().orElse(0);
    }

    private static int height(List<Caption> captions) {
        return captions.stream().mapToInt(Caption::height).sum();
    }

    private static void label(ElkGraphElement element, List<Caption> captions) {
        if (!captions.isEmpty()) {
            ElkLabel label = ElkGraphUtil.createLabel(captions.get(0).text(), element);
            label.setDimensions(width(captions), height(captions));
        }
    }

    private static Point corner(ElkGraphElement element, double x, double y) {
        return element.getLabels().stream()
                .findFirst()
                .map(label -> point(x + label.getX(), y + label.getY()))
                .orElse(point(x, y));
    }

    private static Point point(double x, double y) {
        return new Point(Math.round(x), Math.round(y));
    }

    private void onGrid(Network.Automaton automaton, UppaalSyntax syntax) {
        int columns = (int) Math.ceil(Math.sqrt(automaton.locations().size()));
        for (int i = 0; i < automaton.locations().size(); i++) {
            Point centre = new Point((long) (i % columns) * GRID, (long) (i / columns) * GRID);
            Network.Location location = automaton.locations().get(i);
            shapes.put(
                    location,
                    new Shape(
                            List.of(centre),
                            Caption.of(location, syntax),
                            new Point(centre.x + LOCATION_SIZE, centre.y)));
        }
        for (Network.Edge edge : automaton.edges()) {
            Point from = shapeOf(edge.from()).points.get(0);
            Point to = shapeOf(edge.to()).points.get(0);
            Point middle = new Point((from.x + to.x) / 2, (from.y + to.y) / 2 + GRID / 4);
            shapes.put(edge, new Shape(List.of(middle), Caption.of(edge, syntax), middle));
        }
    }
}
