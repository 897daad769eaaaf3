package org.tactus.system.lowering;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.scoping.IScope;
import org.tactus.core.c.FloatType;
import org.tactus.core.c.Numbers;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Limits;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Spelling;
import org.tactus.core.program.Reactor;
import org.tactus.core.time.PhysicalTime;
import org.tactus.system.model.Named;
import org.tactus.system.model.Property;
import org.tactus.system.model.Quantity;
import org.tactus.system.model.Reading;
import org.tactus.system.model.Runner;
import org.tactus.system.model.Seed;
import org.tactus.system.model.Signal;
import org.tactus.system.model.SystemBlock;
import org.tactus.system.model.TsysFile;
import org.tactus.system.model.TsysPackage;
import org.tactus.system.model.Value;
import org.tactus.system.scoping.TsysScopeProvider;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Places;

/** The checks and conversions of names, properties and quantities that the rules for all parts of a system share. */
public final class Lowering {
    private static final int HIGHEST = 1_000_000;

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

    /** Reports unresolved names, and names or properties that are declared twice. */
    public void checkNames() {
        limit(system.getMembers(), Limits.SYSTEM_MEMBERS, " declarations");
        limit(all(Named.class), Limits.SYSTEM_NAMES, " names");
        DuplicateCheck once = new DuplicateCheck(diagnostics);
        // A name that a task declares must not hide a signal, wherever the signal is declared.
        all(Signal.class)
                .forEach(signal ->
                        once.claim(signal.getName(), "the name '" + signal.getName() + "'", places.ofName(signal)));
        Set<String> signals = all(Signal.class).stream().map(Named::getName).collect(Collectors.toSet());
        for (Named named : all(Named.class).stream()
                .filter(each -> each != system && each.getName() != null && !(each instanceof Signal))
                .toList()) {
            EObject owner = TsysScopeProvider.ownerOf(named);
            boolean seesSignals = owner instanceof Runner || owner instanceof TsysFile;
            once.claim(
                    seesSignals && signals.contains(named.getName())
                            ? named.getName()
                            : List.of(owner, named.getName()),
                    "the name '" + named.getName() + "'",
                    places.ofName(named));
        }
        all(Property.class)
                .forEach(property -> once.claim(
                        List.of(property.eContainer(), property.getKey()),
                        "'" + property.getKey() + "'",
                        places.of(property)));
        for (EObject element : all(EObject.class)) {
            for (EReference reference : element.eClass().getEAllReferences()) {
                if (!reference.isContainment() && element.eIsSet(reference)) {
                    checkResolved(element, reference);
                }
            }
        }
    }

    private void limit(List<? extends EObject> parts, int most, String unit) {
        if (parts.size() > most) {
            throw Problem.LIMIT
                    .at(places.of(parts.get(most)), "this system", most + unit)
                    .toException();
        }
    }

    private void checkResolved(EObject element, EReference reference) {
        Object value = element.eGet(reference);
        List<?> targets = reference.isMany() ? (List<?>) value : List.of(value);
        for (int index = 0; index < targets.size(); index++) {
            if (((EObject) targets.get(index)).eIsProxy()) {
                reportUnresolved(element, reference, index);
            }
        }
    }

    private void reportUnresolved(EObject element, EReference reference, int index) {
        boolean hasUnknownPlant = reference == TsysPackage.Literals.READING__VALUE
                && element instanceof Reading reading
                && reading.getPlant() != null
                && reading.getPlant().eIsProxy();
        if (!hasUnknownPlant) {
            IScope scope = new TsysScopeProvider().getScope(element, reference);
            List<String> known = new ArrayList<>();
            scope.getAllElements().forEach(each -> known.add(each.getName().toString()));
            String kind = reference
                    .getEReferenceType()
                    .getName()
                    .toLowerCase(Locale.ROOT)
                    .replace("processor", "node")
                    .replace("value", "signal or variable")
                    .replace("handler", "thread");
            String name = places.nameAt(element, reference, index);
            unknown(kind, name, known, places.of(element, reference, index), "declare it first");
        }
    }

    /** Reports an unknown name. The advice is shown only when there are no known names to suggest. */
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

    /** Returns the value of a property that must be one of the given words. The first word is the default. */
    String choice(List<Property> properties, String key, List<String> words) {
        Optional<Property> given = property(properties, key);
        given.filter(each -> !words.contains(each.getWord()))
                .ifPresent(each ->
                        unknown(key, each.getWord(), words, places.of(each, TsysPackage.Literals.PROPERTY__WORD), ""));
        return given.map(Property::getWord).orElse(words.get(0));
    }

    /** Returns the index of an element in a list, and first appends the element if the list lacks it. */
    static <T> int indexAdding(List<T> list, T element) {
        if (!list.contains(element)) {
            list.add(element);
        }
        return list.indexOf(element);
    }

    /** Returns the time that a property gives, in nanoseconds, or 0 when the property is absent. */
    long time(List<Property> properties, String key) {
        return property(properties, key).map(each -> time(each.getQuantity())).orElse(0L);
    }

    long time(Quantity quantity) {
        return time(quantity, 1);
    }

    /** Returns a time in nanoseconds. If the quantity is not a valid time, reports the error and returns 1. */
    long time(Quantity quantity, int least) {
        Optional<BigDecimal> unit = PhysicalTime.parse("1" + quantity.getUnit());
        if (unit.isEmpty()) {
            diagnostics.report(
                    Problem.WRONG_UNIT, places.of(quantity), "a time; write its number with s, ms, us or ns");
            return 1;
        }
        // A very long number, or an exponent of four or more digits, is slow to convert and counts as out of range.
        BigDecimal nanoseconds = quantity.getAmount().matches("(?is).{100,}|.*e.?\\d{4,}")
                ? BigDecimal.valueOf(Limits.ANALYSED_DATE)
                : new BigDecimal(digitsOf(quantity.getAmount())).multiply(unit.get());
        String fault = nanoseconds.signum() < least
                ? "this time must " + (least == 0 ? "not be below 0" : "be above 0")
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

    /** Returns a quantity as a count, and reports an error unless it is a whole number from 0 to {@link #HIGHEST}. */
    int count(Quantity quantity) {
        double value = plain(quantity, -Double.MAX_VALUE, Double.MAX_VALUE);
        if (value < 0 || value > HIGHEST || value != Math.floor(value)) {
            diagnostics.report(Problem.WRONG_AMOUNT, places.of(quantity), "write a whole number from 0 to " + HIGHEST);
        }
        return (int) value;
    }

    /** Returns a quantity as a plain number, and reports an error if the quantity has a unit or is out of range. */
    double plain(Quantity quantity, double least, double most) {
        double value = number(quantity.getAmount(), places.of(quantity));
        if (quantity.getUnit() != null) {
            diagnostics.report(Problem.WRONG_UNIT, places.of(quantity), "a plain number; remove the unit");
        } else if (Double.isFinite(value) && (value < least || value > most)) {
            diagnostics.report(
                    Problem.WRONG_AMOUNT,
                    places.of(quantity),
                    "write a number from " + Numbers.formatReal(FloatType.DOUBLE, least) + " to "
                            + Numbers.formatReal(FloatType.DOUBLE, most));
        }
        return value;
    }

    /** Returns the seed of all random values in the system, or 0 when the system declares no seed. */
    long seed() {
        DuplicateCheck once = new DuplicateCheck(diagnostics);
        return all(Seed.class).stream()
                .filter(each -> once.claim(Seed.class, "the seed", places.of(each)))
                .mapToLong(each -> count(each.getValue()))
                .sum();
    }

    /**
     * Returns the imported program that an element names in its attribute {@code program}, or reports an unknown name.
     */
    Optional<Reactor> program(EObject user, String name, Map<String, Reactor> imported) {
        if (!imported.containsKey(name)) {
            unknown(
                    "main program of an imported file",
                    name,
                    List.copyOf(imported.keySet()),
                    places.of(user, user.eClass().getEStructuralFeature("program")),
                    "import its file above the system, as in 'import \"door.argos\";'");
        }
        return Optional.ofNullable(imported.get(name));
    }

    public static List<String> wordsOf(Enum<?>[] choices) {
        return Arrays.stream(choices).map(Enum::toString).toList();
    }

    /** Returns the choice that a word names, or the first choice if the word names none. */
    static <T extends Enum<T>> T named(T[] choices, String word) {
        return choices[Math.max(0, wordsOf(choices).indexOf(word))];
    }

    double number(String text, Place place) {
        double value = Double.parseDouble(digitsOf(text));
        if (Double.isInfinite(value)) {
            diagnostics.report(Problem.WRONG_AMOUNT, place, "this number is too large for a double");
        }
        return value;
    }

    double initialOf(Value value) {
        return value.getInitial() == null
                ? 0
                : number(value.getInitial(), places.of(value, TsysPackage.Literals.VALUE__INITIAL));
    }

    /** Removes the blank that the parser leaves in a number when a blank or a comment follows the sign. */
    private static String digitsOf(String decimal) {
        return decimal.replace(" ", "");
    }
}
