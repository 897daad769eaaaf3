package org.tactus.system.lowering;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.Problem;
import org.tactus.system.model.Bonds;
import org.tactus.system.model.Element;
import org.tactus.system.model.Named;
import org.tactus.system.model.Plant;
import org.tactus.system.model.TsysPackage;
import org.tactus.xtext.Elements;

/**
 * Decides for each bond of a plant which end sets the effort, and so which end sets the flow. The sources come first
 * and the stores next, and each decision is propagated before the next is made. This is the sequential procedure of
 * Karnopp and Rosenberg.
 */
public final class Causality {
    /** The kinds of element. X0 and X1 are the switched junctions. */
    enum Kind {
        SE(1, 1),
        SF(1, 1),
        C(1, 2),
        I(1, 2),
        R(1, 1),
        TF(1, 1),
        GY(1, 1),
        J0(0, 0),
        J1(0, 0),
        X0(1, 1),
        X1(1, 1);

        final int fewestArguments;
        final int mostArguments;

        Kind(int fewestArguments, int mostArguments) {
            this.fewestArguments = fewestArguments;
            this.mostArguments = mostArguments;
        }

        static List<String> written() {
            return Arrays.stream(values())
                    .map(kind -> kind.name().replace("SE", "Se").replace("SF", "Sf"))
                    .toList();
        }

        static Kind of(Element element) {
            return values()[written().indexOf(element.getKind())];
        }

        boolean hasOnePort() {
            return compareTo(TF) < 0;
        }

        boolean sharesFlow() {
            return this == J1 || this == X1;
        }
    }

    /** A bond between two elements. Power counts as positive from {@code from} to {@code to}. */
    static final class Bond {
        final Element from;
        final Element to;
        final Place place;

        /** The end that sets the effort, or null until the causality is decided. */
        Element effortFrom;

        /** The source or the store that decided the bond's causality. */
        private Element cause;

        private Bond(Element from, Element to, Place place) {
            this.from = from;
            this.to = to;
            this.place = place;
        }

        Element opposite(Element end) {
            return end == from ? to : from;
        }
    }

    final List<Bond> bonds = new ArrayList<>();
    final Map<Element, List<Bond>> ports = new LinkedHashMap<>();

    private final Lowering lowering;
    private boolean isSound = true;

    Causality(Plant plant, Lowering lowering) {
        this.lowering = lowering;
        Elements.in(plant, Element.class).forEach(element -> ports.put(element, new ArrayList<>()));
        for (Bonds each : plant.getBonds()) {
            for (int i = 1; i < each.getChain().size(); i++) {
                Bond bond = new Bond(
                        each.getChain().get(i - 1),
                        each.getChain().get(i),
                        lowering.places.of(each, TsysPackage.Literals.BONDS__CHAIN, i));
                bonds.add(bond);
                Stream.of(bond.from, bond.to).forEach(end -> ports.get(end).add(bond));
            }
        }
    }

    public static List<String> elementKinds() {
        return Kind.written();
    }

    /** Assigns the causality of every bond. If that is impossible, reports why and returns false. */
    boolean assign() {
        ports.keySet().forEach(this::checkForm);
        for (Set<Kind> group : List.of(Set.of(Kind.SE, Kind.SF), Set.of(Kind.C, Kind.I))) {
            ports.keySet().stream()
                    .filter(element -> isSound && group.contains(Kind.of(element)))
                    .forEach(this::impose);
        }
        List<Element> open = ports.keySet().stream()
                .filter(element -> ports.get(element).stream().anyMatch(bond -> bond.effortFrom == null))
                .toList();
        if (isSound && !open.isEmpty()) {
            List<Element> resistors =
                    open.stream().filter(element -> Kind.of(element) == Kind.R).toList();
            List<Element> named = resistors.isEmpty() ? open : resistors;
            fail(
                    Problem.ALGEBRAIC_LOOP,
                    named.get(0),
                    "no source and no store decides the causality of "
                            + Lowering.listed(named.stream().map(Named::getName).toList())
                            + ", so they depend on each other",
                    "merge them, or add a small C or I");
        }
        return isSound;
    }

    private void fail(Problem problem, Element element, Object... arguments) {
        lowering.diagnostics.report(problem, lowering.places.ofName(element), arguments);
        isSound = false;
    }

    private void checkForm(Element element) {
        if (!Kind.written().contains(element.getKind())) {
            lowering.unknown(
                    "kind of element",
                    element.getKind(),
                    Kind.written(),
                    lowering.places.of(element, TsysPackage.Literals.ELEMENT__KIND),
                    "");
            isSound = false;
            return;
        }
        Kind kind = Kind.of(element);
        List<Bond> own = ports.get(element);
        long inward = own.stream().filter(bond -> bond.to == element).count();
        if (element.getArguments().size() < kind.fewestArguments
                || element.getArguments().size() > kind.mostArguments) {
            fail(
                    Problem.WRONG_ARGUMENTS,
                    element,
                    element.getKind() + " takes "
                            + List.of("no argument", "one argument", "its constant, and perhaps its initial value")
                                    .get(kind.mostArguments));
        } else if (own.stream().anyMatch(bond -> bond.from == bond.to)) {
            fail(Problem.BONDS_WRONG, element, element.getName(), "no bond to itself");
        } else if (kind.hasOnePort() ? own.size() != 1 : own.size() < 2) {
            fail(
                    Problem.BONDS_WRONG,
                    element,
                    element.getName(),
                    (kind.hasOnePort() ? "exactly one bond" : "at least two bonds") + ", and has " + own.size());
        } else if ((kind == Kind.TF || kind == Kind.GY) && (own.size() != 2 || inward != 1)) {
            fail(Problem.BONDS_WRONG, element, element.getName(), "one bond in and one bond out");
        }
    }

    private void impose(Element element) {
        Kind kind = Kind.of(element);
        Bond bond = ports.get(element).get(0);
        boolean setsEffort = kind == Kind.SE || kind == Kind.C;
        if (bond.effortFrom == null) {
            decide(bond, setsEffort ? element : bond.opposite(element), element);
            propagate(bond.opposite(element), element);
        } else if (bond.effortFrom == element != setsEffort) {
            fail(
                    Problem.CAUSALITY,
                    element,
                    element.getName() + " must set its own " + (setsEffort ? "effort" : "flow") + ", but "
                            + bond.cause.getName() + " already fixes that");
        }
    }

    private static void decide(Bond bond, Element effortFrom, Element cause) {
        bond.effortFrom = effortFrom;
        bond.cause = cause;
    }

    private void propagate(Element first, Element cause) {
        for (Deque<Element> pending = new ArrayDeque<>(List.of(first)); !pending.isEmpty() && isSound; ) {
            Element element = pending.remove();
            if (!Kind.of(element).hasOnePort()) {
                complete(element, cause).forEach(bond -> pending.add(bond.opposite(element)));
            }
        }
    }

    /**
     * Returns whether a bond leads, which means that it gives a junction the value that all the junction's bonds share.
     * A gyrator swaps effort and flow on its outgoing bond.
     */
    static boolean leads(Bond bond, Element element) {
        boolean wantsFlow = Kind.of(element).sharesFlow() || Kind.of(element) == Kind.GY && bond.from == element;
        return bond.effortFrom != null && bond.effortFrom == element == wantsFlow;
    }

    /** Applies the rule that exactly one of an element's bonds leads. Returns the bonds that the rule decides. */
    private List<Bond> complete(Element element, Element cause) {
        List<Bond> open = ports.get(element).stream()
                .filter(bond -> bond.effortFrom == null)
                .toList();
        long leading =
                ports.get(element).stream().filter(bond -> leads(bond, element)).count();
        if (leading > 1 || leading == 0 && open.isEmpty()) {
            fail(
                    Problem.CAUSALITY,
                    element,
                    "with what " + cause.getName() + " fixes, " + (leading == 0 ? "no bond sets" : "two bonds set")
                            + " the " + (Kind.of(element).sharesFlow() ? "flow" : "effort") + " of "
                            + element.getName());
        }
        if (leading == 0 && open.size() > 1) {
            return List.of();
        }
        for (Bond bond : open) {
            decide(bond, element, cause);
            if (leads(bond, element) != (leading == 0)) {
                decide(bond, bond.opposite(element), cause);
            }
        }
        return open;
    }
}
