package org.tactus.diagram.scene;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Place;
import org.tactus.diagram.graph.Vertex;

/** A diagram that has been laid out. In the list of boxes, each box comes before the boxes inside it. */
public record Scene(double width, double height, List<Box> boxes, List<Arrow> arrows) {
    private static final double REACH = 4;

    /** One line of text. The place may be null. */
    public record Label(Rect bounds, String text, boolean bold, Place place) {
        Label moved(double dx, double dy) {
            return new Label(bounds.moved(dx, dy), text, bold, place);
        }
    }

    /**
     * A vertex at its position.
     *
     * @param toggle where to click to collapse or expand the box; null when the box has no children
     */
    public record Box(Vertex vertex, Rect bounds, List<Label> labels, Rect toggle, boolean collapsed) {
        Box moved(double dx, double dy) {
            return new Box(
                    vertex,
                    bounds.moved(dx, dy),
                    Scene.moved(labels, dx, dy),
                    toggle == null ? null : toggle.moved(dx, dy),
                    collapsed);
        }
    }

    /** A line with a head at its last point. The place may be null. */
    public record Arrow(Vertex from, Vertex to, List<Point> points, List<Label> labels, boolean dashed, Place place) {
        Arrow moved(double dx, double dy) {
            return new Arrow(
                    from,
                    to,
                    points.stream().map(point -> point.moved(dx, dy)).toList(),
                    Scene.moved(labels, dx, dy),
                    dashed,
                    place);
        }
    }

    private static List<Label> moved(List<Label> labels, double dx, double dy) {
        return labels.stream().map(label -> label.moved(dx, dy)).toList();
    }

    public Stream<Label> labels() {
        return Stream.concat(
                boxes.stream().flatMap(box -> box.labels.stream()),
                arrows.stream().flatMap(arrow -> arrow.labels.stream()));
    }

    /** Returns the innermost box that contains a point. */
    public Optional<Box> boxAt(Point point) {
        return boxes.stream().filter(box -> box.bounds.contains(point)).reduce((outer, inner) -> inner);
    }

    /** Returns the place in the source of the element that is drawn at a point. */
    public Optional<Place> placeAt(Point point) {
        Stream<Place> onArrows = arrows.stream()
                .filter(arrow -> IntStream.range(1, arrow.points.size())
                        .anyMatch(i -> point.distanceTo(arrow.points.get(i - 1), arrow.points.get(i)) <= REACH))
                .map(Arrow::place);
        return Stream.of(
                        labels().filter(label -> label.bounds.contains(point)).map(Label::place),
                        onArrows,
                        boxAt(point).stream().map(box -> box.vertex.title.place()))
                .flatMap(places -> places)
                .filter(Objects::nonNull)
                .findFirst();
    }

    /**
     * Returns the place of a drawn element that contains the caret, or else of the element on the caret's line that
     * starts nearest to the caret.
     */
    public Optional<Place> placeNear(Place caret) {
        Predicate<Place> holds = place -> place.offset() <= caret.offset() && caret.offset() <= place.end();
        return Stream.concat(labels().map(Label::place), arrows.stream().map(Arrow::place))
                .filter(place ->
                        place != null && place.file().path().equals(caret.file().path()))
                .filter(holds.or(place -> place.line() == caret.line()))
                .min(Comparator.comparing((Place place) -> !holds.test(place))
                        .thenComparingInt(place -> Math.abs(place.offset() - caret.offset())));
    }

    /** Returns the bounds of the first label of a place, so that a view can scroll to the label. */
    public Optional<Rect> boundsOf(Place place) {
        return labels().filter(label -> place.equals(label.place))
                .map(Label::bounds)
                .findFirst();
    }
}
