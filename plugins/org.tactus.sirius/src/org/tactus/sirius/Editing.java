package org.tactus.sirius;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.tactus.core.diagnostics.Place;
import org.tactus.diagram.graph.Labels;
import org.tactus.ide.Refusal;
import org.tactus.ide.Rename;
import org.tactus.sirius.diagrams.Item;
import org.tactus.sirius.diagrams.Link;
import org.tactus.xtext.Places;
import org.tactus.xtext.ide.Edit;
import org.tactus.xtext.ide.Entity;
import org.tactus.xtext.ide.TextEdits;

/** The text edits that the diagram tools make in one language. A method throws a {@link Refusal} if it cannot edit. */
abstract class Editing {
    final Projection projection;
    final Places places;

    Editing(Projection projection) {
        this.projection = projection;
        this.places = projection.view().places();
    }

    /** Returns the edits that create an element inside an owner. The owner is null for the document itself. */
    abstract List<Edit> create(EClass kind, EObject owner);

    abstract List<Edit> connect(EClass kind, EObject from, EObject to);

    abstract List<Edit> delete(Item item);

    abstract List<Edit> reconnect(Link link, EObject from, EObject to);

    /** Returns the edits that give an item a new label, which is one line without braces, semicolons or comments. */
    abstract List<Edit> relabel(Item item, String text);

    /** Returns a name that appears nowhere in the program's files. */
    final String fresh(String stem) {
        Set<String> taken = projection.workspace.filesRead().stream()
                .flatMap(file -> Arrays.stream(file.text().split("\\W+")))
                .collect(Collectors.toSet());
        return IntStream.iterate(1, n -> n + 1)
                .mapToObj(n -> stem + n)
                .filter(name -> !taken.contains(name))
                .findFirst()
                .orElseThrow();
    }

    /** Returns the edits that rename an element and all its uses, in every file. */
    final List<Edit> rename(EObject named, String name) {
        Entity entity = projection
                .view()
                .occurrences()
                .entityOf(named)
                .orElseThrow(() -> new Refusal("this element has no name to change"));
        if (entity.name().equals(name)) {
            return List.of();
        }
        Rename rename = projection.snapshot.rename(entity, name);
        rename.warnings().stream().findFirst().ifPresent(Tools::tellUser);
        return rename.edits().values().stream().flatMap(List::stream).toList();
    }

    /** Returns the place unchanged. Throws a {@link Refusal} if the place's text comes from a macro. */
    final Place written(Place place) {
        if (place.expansion() != null && !place.expansion().origin().isEmpty()) {
            throw new Refusal("this element comes " + place.expansion().origin() + "; change it there");
        }
        return place;
    }

    /** Returns the edit that replaces a place's text. An unchanged text gets no edit, and keeps blanks and comments. */
    final List<Edit> replace(Place place, String text) {
        return Labels.written(written(place)).equals(text) ? List.of() : List.of(TextEdits.replace(place, text));
    }

    static Matcher parse(String text, String pattern, String form) {
        Matcher matcher = Pattern.compile(pattern).matcher(text);
        if (!matcher.matches()) {
            throw new Refusal("'" + text + "' is not such a label; write " + form);
        }
        return matcher;
    }

    static Place between(Place file, int from, int to) {
        return file.file().place(from, to - from);
    }

    static <T> List<T> join(List<T> first, List<T> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
