package org.tactus.psyc.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.AttributeSpecifier;
import org.tactus.psyc.model.Channel;
import org.tactus.psyc.model.ConsultEntry;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.DisplayEntry;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.Specifier;
import org.tactus.psyc.model.StructDefinition;
import org.tactus.psyc.model.Tag;
import org.tactus.psyc.model.Temporal;
import org.tactus.psyc.scoping.Declarators;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.xtext.ide.OutlineNode;
import org.tactus.xtext.ide.Role;

/** The outline of a PsyC file. It lists the declarations, and each agent's channels, globals, bodies and advances. */
final class PsycOutline {
    private final PsycView view;

    PsycOutline(PsycView view) {
        this.view = view;
    }

    List<OutlineNode> of(SourceFile file) {
        List<OutlineNode> nodes = new ArrayList<>(OutlineNode.of(file, view.places(), this::label));
        Map<Place, Place> functions = new HashMap<>();
        view.all(Declarator.class).stream()
                .filter(named -> named.getName() != null && Declarators.isDefinition(named))
                .forEach(named ->
                        functions.put(view.places().of(named), view.places().of(Declarators.declarationOf(named))));
        // The entry of a function covers its body too.
        nodes.replaceAll(node -> new OutlineNode(
                node.name(),
                node.detail(),
                node.role(),
                functions.getOrDefault(node.place(), node.place()),
                node.heading(),
                node.children()));
        view.frontEnd.directives().macros().values().stream()
                .filter(macro -> macro.place().file() == file)
                .forEach(macro -> nodes.add(
                        new OutlineNode(macro.name(), "", Role.MACRO, macro.definition(), macro.place(), List.of())));
        nodes.sort(Comparator.comparingInt(node -> node.place().offset()));
        return nodes;
    }

    private OutlineNode.Label label(EObject element) {
        if (element instanceof Advance) {
            return new OutlineNode.Label(
                    view.places().of(element).text().replaceAll("\\s+", " ").replaceFirst(" ?;$", ""), "", Role.LABEL);
        }
        if (element instanceof DisplayEntry || element instanceof ConsultEntry) {
            Temporal variable = element instanceof DisplayEntry entry
                    ? entry.getVariable()
                    : ((ConsultEntry) element).getVariable();
            return variable == null
                    ? null
                    : new OutlineNode.Label(
                            variable.getName(),
                            element instanceof DisplayEntry ? "displayed" : "consulted",
                            element instanceof DisplayEntry ? Role.OUTPUT : Role.INPUT);
        }
        if (element instanceof Named named && !isLocal(named)) {
            return new OutlineNode.Label(named.getName(), detail(view, named), PsycNames.roleOf(named));
        }
        return null;
    }

    private static boolean isLocal(Named named) {
        EObject scope = NameIndex.scopeOf(named);
        return scope != null && !(scope instanceof Agent)
                || named instanceof Declarator declarator
                        && PsycNames.roleOf(declarator) == Role.MEMBER
                        && !hasTag(declarator)
                || named instanceof Declarator parameter && Declarators.declarationOf(parameter) == null;
    }

    /** Returns whether the member's struct has a tag. Without a tag, the struct has no entry to hold its members. */
    private static boolean hasTag(Declarator member) {
        return ((StructDefinition) Declarators.declarationOf(member).eContainer()).getName() != null;
    }

    /** Returns a few words to show after the element's name. */
    static String detail(PsycView view, EObject element) {
        if (element instanceof org.tactus.psyc.model.Clock clock && clock.getDefinition() != null) {
            return view.textOf(clock.getDefinition());
        }
        if (element instanceof Channel channel) {
            String type = typeOf(view, channel.getSpecifiers());
            return channel instanceof Temporal temporal
                            && temporal.getClock() != null
                            && !temporal.getClock().eIsProxy()
                    ? type + " with " + temporal.getClock().getName()
                    : type;
        }
        if (element instanceof Declarator declarator && Declarators.declarationOf(declarator) != null) {
            return typeOf(view, Declarators.declarationOf(declarator).getSpecifiers())
                    + " *".repeat(declarator.getPointers().size());
        }
        if (element instanceof Declarator parameter && Declarators.isParameter(parameter)) {
            return typeOf(view, Declarators.typeNameOf(parameter).getSpecifiers())
                    + " *".repeat(parameter.getPointers().size());
        }
        return element instanceof Agent agent && agent.isStub() ? "stub" : "";
    }

    private static String typeOf(PsycView view, List<Specifier> specifiers) {
        return specifiers.stream()
                .filter(each -> !(each instanceof AttributeSpecifier))
                .map(each -> each instanceof Tag tag
                        ? tag.getKind()
                        : view.places().of(each).text())
                .filter(word -> !word.equals("typedef"))
                .collect(Collectors.joining(" "));
    }
}
