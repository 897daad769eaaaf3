package org.tactus.diagram.scene;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.CycleBreakingStrategy;
import org.eclipse.elk.alg.layered.options.EdgeLabelSideSelection;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.util.NullElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.util.ElkGraphUtil;
import org.tactus.diagram.graph.Vertex;
import org.tactus.diagram.graph.VertexStyle;

/** Uses ELK to place boxes whose sizes are known, and to route the arrows between the boxes. */
final class Layers {
    private static final int COLUMNS = 36;
    private static final double LABEL_ASPECT = 6;
    private static final double PORT_SPACING = 9;

    /** Past this many arrows, ELK is told to settle for its first answer. */
    private static final int THOROUGH_UP_TO = 80;

    /** An arrow with its label at the origin. */
    private record Route(List<Vertex.Arc> arcs, List<Scene.Label> text, ElkEdge edge) {}

    static {
        // Under OSGi, ELK does not find its algorithms by itself.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private Layers() {}

    /** Lays out the children of a vertex. The boxes belong to those children, in the same order. */
    static Scene of(Vertex parent, List<Scene> boxes, BooleanSupplier cancelled) {
        ElkNode graph = graphFor(parent);
        Map<Vertex, ElkNode> nodes = new HashMap<>();
        (isLarge(parent) ? breadthFirst(parent) : parent.children)
                .forEach(child -> nodes.put(child, ElkGraphUtil.createNode(graph)));
        for (int i = 0; i < boxes.size(); i++) {
            nodes.get(parent.children.get(i))
                    .setDimensions(boxes.get(i).width(), boxes.get(i).height());
        }
        // ELK would nest self-loops and run them through each other's labels, so a box's self-loops share one arrow.
        Map<Object, List<Vertex.Arc>> bundles = new LinkedHashMap<>();
        parent.arcs.forEach(arc -> bundles.computeIfAbsent(
                        arc.from() == arc.to() ? arc.from() : new Object(), key -> new ArrayList<>())
                .add(arc));
        List<Route> routes =
                bundles.values().stream().map(arcs -> route(arcs, nodes)).toList();
        new LayeredLayoutProvider().layout(graph, new NullElkProgressMonitor() {
            @Override
            public boolean isCanceled() {
                return cancelled.getAsBoolean();
            }
        });
        if (cancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        List<Scene> parts = new ArrayList<>(boxes);
        parts.add(new Scene(0, 0, List.of(), routes.stream().map(Layers::arrow).toList()));
        List<Point> corners = Stream.concat(
                        parent.children.stream().map(nodes::get).map(node -> new Point(node.getX(), node.getY())),
                        Stream.of(new Point(0, 0)))
                .toList();
        return Arrangement.combine(graph.getWidth(), graph.getHeight(), parts, corners);
    }

    private static boolean isLarge(Vertex parent) {
        return parent.arcs.size() > THOROUGH_UP_TO;
    }

    /**
     * Returns the children in breadth-first order. Arrows that follow this order make few layers, and ELK's work grows
     * with the number of layers that each arrow crosses.
     */
    private static Set<Vertex> breadthFirst(Vertex parent) {
        Map<Vertex, List<Vertex.Arc>> leaving = parent.arcs.stream().collect(Collectors.groupingBy(Vertex.Arc::from));
        Set<Vertex> order = new LinkedHashSet<>();
        parent.children.stream()
                .sorted(Comparator.comparing(child -> child.style != VertexStyle.START))
                .forEach(start -> {
                    Deque<Vertex> waiting = new ArrayDeque<>(List.of(start));
                    while (!waiting.isEmpty()) {
                        Vertex next = waiting.poll();
                        if (order.add(next)) {
                            leaving.getOrDefault(next, List.of()).forEach(arc -> waiting.add(arc.to()));
                        }
                    }
                });
        return order;
    }

    /** Returns the width that a box needs to keep the heads of its arrows apart. */
    static double widthForArrows(Vertex vertex) {
        return PORT_SPACING * (vertex.degree() + 1);
    }

    private static ElkNode graphFor(Vertex parent) {
        ElkNode graph = ElkGraphUtil.createGraph();
        graph.setProperty(LayeredOptions.DIRECTION, parent.flowsRight() ? Direction.RIGHT : Direction.DOWN);
        graph.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.ORTHOGONAL);
        graph.setProperty(
                LayeredOptions.CYCLE_BREAKING_STRATEGY,
                isLarge(parent) ? CycleBreakingStrategy.MODEL_ORDER : CycleBreakingStrategy.DEPTH_FIRST);
        graph.setProperty(LayeredOptions.EDGE_LABELS_SIDE_SELECTION, EdgeLabelSideSelection.ALWAYS_UP);
        graph.setProperty(LayeredOptions.THOROUGHNESS, isLarge(parent) ? 1 : 7);
        graph.setProperty(LayeredOptions.PADDING, new ElkPadding(4));
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE, 22.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 16.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE, 14.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_NODE_BETWEEN_LAYERS, 14.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 14.0);
        graph.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 4.0);
        graph.setProperty(LayeredOptions.SPACING_NODE_SELF_LOOP, 16.0);
        return graph;
    }

    private static Route route(List<Vertex.Arc> arcs, Map<Vertex, ElkNode> nodes) {
        ElkEdge edge = ElkGraphUtil.createSimpleEdge(
                nodes.get(arcs.get(0).from()), nodes.get(arcs.get(0).to()));
        List<Vertex.Caption> captions = arcs.stream()
                .map(Vertex.Arc::caption)
                .map(caption -> arcs.size() == 1
                        ? caption
                        : new Vertex.Caption("\u2022 " + caption.text().replace("\n", "\n  "), caption.place()))
                .toList();
        // A long label gets wider as well as taller.
        int characters =
                captions.stream().mapToInt(caption -> caption.text().length()).sum();
        List<Scene.Label> text =
                FontMetrics.stack(captions, Math.max(COLUMNS, (int) Math.sqrt(LABEL_ASPECT * characters)), false);
        if (!text.isEmpty()) {
            ElkGraphUtil.createLabel(text.get(0).text(), edge)
                    .setDimensions(FontMetrics.widthOf(text), (double) text.size() * FontMetrics.LINE_HEIGHT);
        }
        return new Route(arcs, text, edge);
    }

    private static Scene.Arrow arrow(Route route) {
        ElkEdgeSection section = route.edge.getSections().get(0);
        List<Point> points = new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
        points.add(new Point(section.getEndX(), section.getEndY()));
        List<Scene.Label> labels = route.text.stream()
                .map(label -> label.moved(
                        route.edge.getLabels().get(0).getX(),
                        route.edge.getLabels().get(0).getY()))
                .toList();
        Vertex.Arc first = route.arcs.get(0);
        return new Scene.Arrow(
                first.from(),
                first.to(),
                points,
                labels,
                route.arcs.stream().allMatch(Vertex.Arc::dashed),
                first.caption().place());
    }
}
