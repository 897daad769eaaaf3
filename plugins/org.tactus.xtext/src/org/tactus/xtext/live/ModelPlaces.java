package org.tactus.xtext.live;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.xtext.Places;
import org.tactus.xtext.SourceMap;

/**
 * The places of a snapshot's elements, each of which leads back to a part of the live model. The text of a place is
 * printed from the model as it now is. An element that was loaded also keeps its file and line, for the messages.
 */
final class ModelPlaces extends Places {
    record Printed(ModelPrinter printer, SourceFile file) {}

    /** The live element and the printed text for each element of the snapshot. */
    private record Origin(EObject live, Printed printed) {}

    private final Map<EObject, Origin> origins = new HashMap<>();
    private final Map<Location, Place> places = new HashMap<>();
    private final Map<Place, Location> locations = new IdentityHashMap<>();
    /** Each resource reads its headers by itself, but a header has to be one file for the lowering. */
    private final Map<List<Object>, SourceFile> writtenFiles = new HashMap<>();

    ModelPlaces(Map<EObject, SourceMap> sources) {
        super(sources);
    }

    void add(ModelPrinter printer, SourceFile file, Map<EObject, EObject> copies) {
        Printed printed = new Printed(printer, file);
        copies.forEach((live, copy) -> origins.put(copy, new Origin(live, printed)));
    }

    Optional<EObject> live(EObject copy) {
        return Optional.ofNullable(origins.get(copy)).map(Origin::live);
    }

    Optional<Location> locate(Place place) {
        return Optional.ofNullable(locations.get(place));
    }

    @Override
    public boolean isPrinted(Place place) {
        return locations.containsKey(place);
    }

    @Override
    public Place of(EObject element) {
        Origin origin = origins.get(element);
        return origin == null ? super.of(element) : place(origin, Location.of(origin.live));
    }

    @Override
    public Place of(EObject element, EStructuralFeature feature, int index) {
        Origin origin = origins.get(element);
        return origin == null
                ? super.of(element, feature, index)
                : place(origin, new Location(origin.live, feature, index));
    }

    @Override
    public String nameAt(EObject element, EStructuralFeature reference, int index) {
        return origins.containsKey(element)
                ? Names.of((EObject) Names.values(element, reference).get(index))
                : super.nameAt(element, reference, index);
    }

    private Place place(Origin origin, Location location) {
        return places.computeIfAbsent(location, unused -> {
            Place printed = printed(origin.printed, location);
            Place place = ParsedText.placeOf(NodeModelUtils.getNode(origin.live))
                    .map(written -> new Place(
                            writtenFiles.computeIfAbsent(
                                    List.of(
                                            written.file().path(),
                                            written.file().text()),
                                    key -> written.file()),
                            written.offset(),
                            written.length(),
                            new Place.Expansion(printed, "")))
                    .orElse(printed);
            locations.put(place, location);
            return place;
        });
    }

    static Place printed(Printed printed, Location location) {
        ModelPrinter printer = printed.printer;
        ModelPrinter.Span span =
                printer.spans.getOrDefault(location, printer.spans.get(Location.of(location.element())));
        if (span == null || span.from() == span.to()) {
            return printed.file.place(0, 0);
        }
        int offset = printer.tokens.get(span.from()).offset();
        return printed.file.place(offset, printer.tokens.get(span.to() - 1).end() - offset);
    }
}
