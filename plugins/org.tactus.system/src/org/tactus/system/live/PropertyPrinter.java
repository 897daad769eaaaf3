package org.tactus.system.live;

import static org.tactus.system.model.TsysPackage.Literals.PROPERTY__KEY;
import static org.tactus.system.model.TsysPackage.Literals.PROPERTY__QUANTITY;
import static org.tactus.system.model.TsysPackage.Literals.PROPERTY__SIGNAL;
import static org.tactus.system.model.TsysPackage.Literals.PROPERTY__UPPER;
import static org.tactus.system.model.TsysPackage.Literals.PROPERTY__WORD;

import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.tactus.system.model.Property;
import org.tactus.system.model.Runner;
import org.tactus.system.model.TsysPackage;
import org.tactus.xtext.live.ModelPrinter;

/** Prints a property. The grammar gives each owner its own keys, and each key its own kind of value. */
final class PropertyPrinter {
    private static final String TIMING = "period offset deadline";
    private static final String RUNNER = TIMING + " priority execution exception";
    private static final Map<EClass, String> KEYS = Map.of(
            TsysPackage.Literals.NODE, "policy speed context_switch instant quantum",
            TsysPackage.Literals.PLACEMENT, "priority",
            TsysPackage.Literals.BUS, "latency",
            TsysPackage.Literals.SENSOR, "period execution",
            TsysPackage.Literals.TRANSACTION, TIMING,
            TsysPackage.Literals.ACTOR, RUNNER + " start stop",
            TsysPackage.Literals.CONTROLLER, RUNNER + " resolution spacing stop suspend resume reset",
            TsysPackage.Literals.SOLVER, "method step tolerance",
            TsysPackage.Literals.HANDLER, "priority",
            TsysPackage.Literals.FAULT, "stuck dropped inserted delayed offset from until probability seed");

    private final TsysSyntax syntax;
    private final ModelPrinter out;

    PropertyPrinter(TsysSyntax syntax) {
        this.syntax = syntax;
        this.out = syntax.out;
    }

    void print(Property property) {
        EObject owner = property.eContainer();
        String keys = owner == null ? String.join(" ", KEYS.values()) : KEYS.get(owner.eClass());
        syntax.oneOf(PROPERTY__KEY, keys.split(" "));
        switch (String.valueOf(property.getKey())) {
            case "policy", "method" -> syntax.name(PROPERTY__WORD);
            case "exception" -> out.reference(PROPERTY__SIGNAL);
            case "start", "stop", "suspend", "resume", "reset" -> out.word("when")
                    .reference(PROPERTY__SIGNAL);
            case "stuck" -> out.word("at").child(PROPERTY__QUANTITY);
            case "inserted" -> out.child(PROPERTY__QUANTITY).word("every").child(PROPERTY__UPPER);
            case "dropped" -> {
                // This key has no value.
            }
            default -> out.child(PROPERTY__QUANTITY);
        }
        if ("execution".equals(property.getKey()) && owner instanceof Runner || "latency".equals(property.getKey())) {
            syntax.optional("to", PROPERTY__UPPER);
        }
        syntax.end();
    }
}
