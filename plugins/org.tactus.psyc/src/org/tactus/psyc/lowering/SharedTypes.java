package org.tactus.psyc.lowering;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.tactus.core.c.CType;
import org.tactus.core.c.Folding;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.StandardNames;
import org.tactus.core.diagnostics.Place;
import org.tactus.psyc.host.Entity;
import org.tactus.psyc.host.HostUnit;
import org.tactus.psyc.host.Surroundings;
import org.tactus.psyc.model.Declaration;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.Enumerator;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.Specifier;
import org.tactus.psyc.model.Tag;
import org.tactus.psyc.model.TagReference;
import org.tactus.psyc.model.TypedefReference;
import org.tactus.psyc.preprocessor.Certainty;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.preprocessor.ScannedFile;
import org.tactus.psyc.scoping.Declarators;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.xtext.Elements;

/**
 * The types and enum constants of PsyC that the host headers mention. They are lowered at once, since a function in a
 * header is read long after the lowering has ended.
 */
final class SharedTypes implements Surroundings {
    private final Map<String, Entity> names = new HashMap<>();
    private final Map<String, CType> tags = new HashMap<>();

    private SharedTypes() {}

    /** Returns nothing if the headers mention none, or if the PsyC's types need the headers and so come after them. */
    static Optional<Surroundings> forHeaders(HostUnit headers, Lowering lowering) {
        List<EObject> files = lowering.places.roots();
        List<ScannedFile> texts = headers.text().files().stream()
                .filter(text -> HeaderPath.isUsers(text.file().place(0, 0)))
                .toList();
        List<Named> mentioned = files.stream()
                .flatMap(file -> Elements.in(file, Named.class).stream())
                .filter(named -> named instanceof Tag || named instanceof Enumerator || isTypedef(named))
                .filter(named -> NameIndex.scopeOf(named) == null && named.getName() != null)
                .filter(named -> texts.stream().anyMatch(text -> text.names().contains(named.getName())))
                .toList();
        if (mentioned.isEmpty() || files.stream().anyMatch(file -> hasTypeThatNeedsHost(file, lowering))) {
            return Optional.empty();
        }
        SharedTypes shared = new SharedTypes();
        mentioned.forEach(named -> shared.add(named, lowering));
        return Optional.of(shared);
    }

    private static boolean isTypedef(EObject element) {
        return element instanceof Declarator declarator
                && declarator.getName() != null
                && Declarators.isTypedef(declarator);
    }

    private static boolean hasTypeThatNeedsHost(EObject file, Lowering lowering) {
        return Elements.in(file, EObject.class).stream()
                .filter(element -> element instanceof Tag
                        || element instanceof Declaration declaration
                                && Declarators.has(declaration.getSpecifiers(), "typedef"))
                .flatMap(type -> Elements.in(type, EObject.class).stream())
                .anyMatch(part -> isHostName(part, lowering));
    }

    private static boolean isHostName(EObject part, Lowering lowering) {
        boolean isUnresolved = part instanceof TypedefReference type
                        && type.getTarget().eIsProxy()
                || part instanceof NameReference value && value.getTarget().eIsProxy()
                || part instanceof TagReference tag && tag.getTarget().eIsProxy();
        if (!isUnresolved) {
            return false;
        }
        Place place = lowering.places.of(part);
        return StandardNames.type(place.text()).isEmpty()
                && StandardNames.constant(place.text(), place).isEmpty();
    }

    private void add(Named named, Lowering lowering) {
        if (named instanceof Enumerator enumerator) {
            Folding.constant(lowering.tags.valueOf(enumerator, lowering.places.ofName(named)))
                    .ifPresent(value ->
                            names.put(named.getName(), new Entity.Constant(IntegerType.INT, value, Certainty.CERTAIN)));
            return;
        }
        CType type = named instanceof Declarator typedef
                ? lowering.declarations.typedef(typedef)
                : lowering.tags.of((Specifier) named);
        lowering.tags.complete(type);
        if (named instanceof Tag) {
            tags.put(named.getName(), type);
        } else {
            names.put(named.getName(), new Entity.Type(type, Certainty.CERTAIN));
        }
    }

    @Override
    public Optional<Entity> find(String name, boolean written) {
        return Optional.ofNullable(names.get(name));
    }

    @Override
    public Optional<CType> tag(String name) {
        return Optional.ofNullable(tags.get(name));
    }

    @Override
    public void complete(CType type) {
        // The mentioned structs are complete already, and all others are before a function of a header is read.
    }
}
