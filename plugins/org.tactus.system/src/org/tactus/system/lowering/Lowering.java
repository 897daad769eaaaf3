package org.tactus.system.lowering;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Spelling;
import org.tactus.core.time.PhysicalTime;
import org.tactus.system.model.Named;
import org.tactus.system.model.Property;
import org.tactus.system.model.Quantity;
import org.tactus.system.model.SystemBlock;
import org.tactus.system.model.TsysPackage;
import org.tactus.system.scoping.TsysScopeProvider;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Linking;
import org.tactus.xtext.Places;

/** What the rules of all parts of a system share: names, properties and quantities. */
public final class Lowering {
    final SystemBlock system;
    final Places places;
    final Diagnostics diagnostics;

    public Lowering(SystemBlock system, Places places, Diagnostics diagnostics) {
        this.system = system;
        this.places = places;
        this.diagnostics = diagnostics;
    }

    <T> List<T> all(Class<T> kind) {
        return Elements.in(system, kind);
    }

    /** Reports the names that stand for nothing, and what is declared twice. */
    public void checkNames() {
        Once once = new Once(diagnostics);
        all(Named.class).stream()
                .skip(1)
                .forEach(named ->
                        once.claim(named.getName(), "the name '" + named.getName() + "'", places.ofName(named)));
        all(Property.class)
                .forEach(property -> once.claim(
                        List.of(property.eContainer(), property.getKey()),
                        "'" + property.getKey() + "'",
                        places.of(property)));
        for (EObject element : all(EObject.class)) {
            Linking.forEachReference(element, (reference, node) -> {
                String name = NodeModelUtils.getTokenText(node);
                List<String> known = TsysScopeProvider.visible(element, reference.getEReferenceType()).stream()
                        .map(Named::getName)
                        .toList();
                if (!known.contains(name)) {
                    unknown(
                            "node or core",
                            name,
                            known,
                            places.of(element, node),
                            "declare one, as in 'node " + name + ";'");
                }
            });
        }
    }

    /** The advice is for when there is nothing to choose from. */
    void unknown(String kind, String name, List<String> known, Place place, String advice) {
        String choice = known.isEmpty() ? advice : "there " + (known.size() == 1 ? "is " : "are ") + listed(known);
        diagnostics.report(Problem.SYSTEM_UNKNOWN_NAME, place, kind, name, Spelling.hint(name, known, choice));
    }

    static String listed(List<String> names) {
        int most = 12;
        return String.join(", ", names.subList(0, Math.min(most, names.size())))
                + (names.size() > most ? " and " + (names.size() - most) + " more" : "");
    }

    static Optional<Property> property(List<Property> properties, String key) {
        return properties.stream().filter(each -> each.getKey().equals(key)).findFirst();
    }

    /** The value of a property that is one of some words. The first is the default. */
    String choice(List<Property> properties, String key, List<String> words) {
        Optional<Property> given = property(properties, key);
        given.filter(each -> !words.contains(each.getWord()))
                .ifPresent(each ->
                        unknown(key, each.getWord(), words, places.of(each, TsysPackage.Literals.PROPERTY__WORD), ""));
        return given.map(Property::getWord).orElse(words.get(0));
    }

    /** A time above 0 in nanoseconds. It is 1 after an error. */
    long time(Quantity quantity) {
        Optional<BigDecimal> unit = PhysicalTime.parse("1" + quantity.getUnit());
        if (unit.isEmpty()) {
            diagnostics.report(Problem.WRONG_UNIT, places.of(quantity), "a time", "s, ms, us and ns");
            return 1;
        }
        // An exponent with more digits is out of range anyway, and would take long to apply.
        BigDecimal nanoseconds = quantity.getAmount().matches("(?is).{100,}|.*e.?\\d{4,}")
                ? BigDecimal.valueOf(Limits.ANALYSED_DATE)
                : new BigDecimal(quantity.getAmount().replaceAll("(?s)/\\*.*?\\*/|//[^\r\n]*|\\s", ""))
                        .multiply(unit.get());
        String fault = nanoseconds.signum() <= 0
                ? "this time must be above 0"
                : nanoseconds.compareTo(BigDecimal.valueOf(Limits.ANALYSED_DATE)) >= 0
                        ? "a time must lie between 1 ns and 9 years"
                        : nanoseconds.stripTrailingZeros().scale() > 0
                                ? "times count whole nanoseconds; round this one"
                                : null;
        if (fault != null) {
            diagnostics.report(Problem.WRONG_AMOUNT, places.of(quantity), fault);
        }
        return fault == null ? nanoseconds.longValueExact() : 1;
    }
}
