package org.tactus.psyc.ide;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.psyc.model.Assignment;
import org.tactus.psyc.model.AttributeSpecifier;
import org.tactus.psyc.model.BinaryExpression;
import org.tactus.psyc.model.Call;
import org.tactus.psyc.model.Cast;
import org.tactus.psyc.model.Channel;
import org.tactus.psyc.model.CompoundLiteral;
import org.tactus.psyc.model.ConditionalExpression;
import org.tactus.psyc.model.Declaration;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.DeclaredItem;
import org.tactus.psyc.model.Designator;
import org.tactus.psyc.model.HistoryAccess;
import org.tactus.psyc.model.IndexAccess;
import org.tactus.psyc.model.InitializerItem;
import org.tactus.psyc.model.InitializerList;
import org.tactus.psyc.model.KeywordSpecifier;
import org.tactus.psyc.model.MemberAccess;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.Parenthesized;
import org.tactus.psyc.model.PostfixExpression;
import org.tactus.psyc.model.PrefixExpression;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.Specifier;
import org.tactus.psyc.model.StructDefinition;
import org.tactus.psyc.model.TagReference;
import org.tactus.psyc.model.TypeArgument;
import org.tactus.psyc.model.TypeName;
import org.tactus.psyc.model.TypedefReference;
import org.tactus.psyc.scoping.Declarators;
import org.tactus.psyc.scoping.Offsets;
import org.tactus.xtext.ide.Caret;

/**
 * Finds the struct or union whose member a name selects. The search reads only the declarations and ignores pointers
 * and arrays, so it works on a text that is half written.
 */
final class Members {
    private static final int LONGEST_TYPEDEF_CHAIN = 100;

    private Members() {}

    /** Returns the members that can follow the dot of a member access or a designator. */
    static List<Declarator> before(EObject user) {
        if (user instanceof MemberAccess access) {
            return of(structOf(access.getOwner()));
        }
        if (Offsets.typeBefore(user) != null) {
            return of(structOf(Offsets.typeBefore(user)));
        }
        if (user instanceof Designator designator && designator.eContainer() instanceof InitializerItem item) {
            List<Designator> path = item.getDesignators();
            return of(follow(
                    initialised((InitializerList) item.eContainer()), path.subList(0, path.indexOf(designator))));
        }
        return List.of();
    }

    private static List<Declarator> of(StructDefinition struct) {
        return struct == null
                ? List.of()
                : struct.getMembers().stream()
                        .flatMap(Members::namesIn)
                        .filter(member -> member.getName() != null)
                        .toList();
    }

    private static Stream<Declarator> namesIn(Declaration member) {
        if (member.getItems().isEmpty()) {
            return EcoreUtil2.typeSelect(member.getSpecifiers(), StructDefinition.class).stream()
                    .flatMap(anonymous -> of(anonymous).stream());
        }
        return member.getItems().stream()
                .filter(item -> item.getDeclarator() != null)
                .map(item -> Declarators.innermost(item.getDeclarator()));
    }

    private static Declarator member(StructDefinition struct, String name) {
        return of(struct).stream()
                .filter(each -> each.getName().equals(name))
                .findFirst()
                .orElse(null);
    }

    private static StructDefinition follow(StructDefinition start, List<Designator> path) {
        StructDefinition struct = start;
        for (Designator step : path) {
            struct = step.getMember() == null ? struct : structOf(member(struct, step.getMember()));
        }
        return struct;
    }

    private static StructDefinition initialised(InitializerList list) {
        if (!(list.eContainer() instanceof InitializerItem item)) {
            return structOf(
                    list.eContainer() instanceof DeclaredItem declared ? declared.getDeclarator() : list.eContainer());
        }
        InitializerList outer = (InitializerList) item.eContainer();
        StructDefinition struct = initialised(outer);
        if (!item.getDesignators().isEmpty()) {
            return follow(struct, item.getDesignators());
        }
        // Braces without a designator hold an element of an array of the struct, or else the member at their position.
        Set<String> named = list.getItems().stream()
                .flatMap(each -> each.getDesignators().stream().limit(1))
                .map(Designator::getMember)
                .filter(name -> name != null && !name.equals(Caret.MARKER))
                .collect(Collectors.toSet());
        int position = outer.getItems().indexOf(item);
        boolean isElement = named.stream().allMatch(name -> member(struct, name) != null);
        return isElement || position >= of(struct).size()
                ? struct
                : structOf(of(struct).get(position));
    }

    /** Returns the struct or union that is the element's type, or null for any other type and for a host type. */
    private static StructDefinition structOf(EObject element) {
        if (element == null || element.eIsProxy()) {
            return null;
        }
        if (Offsets.typeBefore(element) != null) {
            return structOf(member(
                    structOf(Offsets.typeBefore(element)),
                    NodeModelUtils.getTokenText(NodeModelUtils.getNode(element))));
        }
        if (element instanceof MemberAccess access) {
            return structOf(member(structOf(access.getOwner()), access.getMember()));
        }
        if (element instanceof Declarator || element instanceof Channel || element instanceof TypeName) {
            return declaredBy(element);
        }
        if (element instanceof BinaryExpression binary) {
            StructDefinition right = structOf(binary.getRight());
            return right != null || binary.getOperator().equals(",") ? right : structOf(binary.getLeft());
        }
        return structOf(
                switch (element.eClass().getClassifierID()) {
                    case PsycPackage.NAME_REFERENCE -> ((NameReference) element).getTarget();
                    case PsycPackage.HISTORY_ACCESS -> ((HistoryAccess) element).getVariable();
                    case PsycPackage.CONDITIONAL_EXPRESSION -> ((ConditionalExpression) element).getThen();
                    case PsycPackage.INDEX_ACCESS -> ((IndexAccess) element).getArray();
                    case PsycPackage.CALL -> ((Call) element).getCallee();
                    case PsycPackage.ASSIGNMENT -> ((Assignment) element).getTarget();
                    case PsycPackage.CAST -> ((Cast) element).getType();
                    case PsycPackage.TYPE_ARGUMENT -> ((TypeArgument) element).getType();
                    case PsycPackage.COMPOUND_LITERAL -> ((CompoundLiteral) element).getType();
                    case PsycPackage.PARENTHESIZED -> ((Parenthesized) element).getInner();
                    case PsycPackage.PREFIX_EXPRESSION -> ((PrefixExpression) element).getOperand();
                    case PsycPackage.POSTFIX_EXPRESSION -> ((PostfixExpression) element).getOperand();
                    default -> null;
                });
    }

    private static StructDefinition declaredBy(EObject declared) {
        EObject step = declared;
        for (int i = 0; i < LONGEST_TYPEDEF_CHAIN && step != null && !step.eIsProxy(); i++) {
            if (step instanceof StructDefinition struct) {
                return struct;
            }
            step = specifiersOf(step).stream()
                    .map(each -> each instanceof TypedefReference alias
                            ? alias.getTarget()
                            : each instanceof TagReference tag ? tag.getTarget() : each)
                    .filter(each ->
                            each != null && !(each instanceof KeywordSpecifier || each instanceof AttributeSpecifier))
                    .findFirst()
                    .orElse(null);
        }
        return null;
    }

    private static List<Specifier> specifiersOf(EObject declared) {
        if (declared instanceof Declarator declarator && Declarators.declarationOf(declarator) != null) {
            return Declarators.declarationOf(declarator).getSpecifiers();
        }
        if (declared instanceof Declarator parameter) {
            return specifiersOf(Declarators.typeNameOf(parameter));
        }
        if (declared instanceof Channel channel) {
            return channel.getSpecifiers();
        }
        return declared instanceof TypeName type ? type.getSpecifiers() : List.of();
    }
}
