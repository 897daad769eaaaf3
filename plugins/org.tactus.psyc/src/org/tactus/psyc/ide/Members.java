package org.tactus.psyc.ide;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.c.CType;
import org.tactus.core.c.Expr;
import org.tactus.core.c.IntegerType;
import org.tactus.core.c.StructType;
import org.tactus.core.c.Types;
import org.tactus.core.c.Variable;
import org.tactus.core.diagnostics.Place;
import org.tactus.psyc.host.Surroundings;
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
import org.tactus.psyc.model.Named;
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
import org.tactus.psyc.preprocessor.Macro;
import org.tactus.psyc.scoping.Declarators;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.psyc.scoping.Namespace;
import org.tactus.psyc.scoping.Offsets;
import org.tactus.xtext.ide.Caret;
import org.tactus.xtext.ide.Entity;

/**
 * Finds the struct or union whose member a name selects. The search reads only the declarations and ignores pointers
 * and arrays, so it works on a text that is half written.
 */
final class Members {
    private static final int LONGEST_TYPEDEF_CHAIN = 100;

    /** A struct or a union, of PsyC or of the host C. One of the two is null. */
    private record Struct(StructDefinition own, StructType host) {}

    /** A member, which either has a declarator in PsyC or belongs to a struct of the host C. */
    record Member(String name, Declarator own, StructType owner) {}

    private final PsycView view;
    private final HostIndex index;
    private int steps;

    Members(PsycView view) {
        this.view = view;
        this.index = view.host;
    }

    /** Returns the members that can follow the dot of a member access or a designator. */
    List<Member> before(EObject user) {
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

    private static List<Member> of(Struct struct) {
        if (struct == null) {
            return List.of();
        }
        return struct.own == null
                ? struct.host.namedFields().stream()
                        .map(field -> new Member(field.name(), null, struct.host))
                        .toList()
                : namesIn(struct.own)
                        .filter(member -> member.getName() != null)
                        .map(member -> new Member(member.getName(), member, null))
                        .toList();
    }

    private static Stream<Declarator> namesIn(StructDefinition struct) {
        return struct.getMembers().stream().flatMap(Members::namesIn);
    }

    private static Stream<Declarator> namesIn(Declaration member) {
        if (member.getItems().isEmpty()) {
            return EcoreUtil2.typeSelect(member.getSpecifiers(), StructDefinition.class).stream()
                    .flatMap(Members::namesIn);
        }
        return member.getItems().stream()
                .filter(item -> item.getDeclarator() != null)
                .map(item -> Declarators.innermost(item.getDeclarator()));
    }

    private static Member member(Struct struct, String name) {
        return of(struct).stream()
                .filter(each -> each.name.equals(name))
                .findFirst()
                .orElse(null);
    }

    private Struct follow(Struct start, List<Designator> path) {
        Struct struct = start;
        for (Designator step : path) {
            struct = step.getMember() == null ? struct : structOf(member(struct, step.getMember()));
        }
        return struct;
    }

    private Struct initialised(InitializerList list) {
        if (!(list.eContainer() instanceof InitializerItem item)) {
            return structOf(
                    list.eContainer() instanceof DeclaredItem declared ? declared.getDeclarator() : list.eContainer());
        }
        InitializerList outer = (InitializerList) item.eContainer();
        Struct struct = initialised(outer);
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

    /** Returns the struct or union that is the element's type, or null for any other type. */
    private Struct structOf(EObject element) {
        if (element == null || element.eIsProxy()) {
            return null;
        }
        if (Offsets.typeBefore(element) != null) {
            return structOf(member(
                    structOf(Offsets.typeBefore(element)),
                    NodeModelUtils.getTokenText(NodeModelUtils.getNode(element))));
        }
        if (element instanceof NameReference name && isHosts(name.getTarget())) {
            return ofHostName(name, name);
        }
        if (element instanceof Call call
                && call.getCallee() instanceof NameReference name
                && isHosts(name.getTarget())) {
            return ofHostName(name, call);
        }
        if (element instanceof MemberAccess access) {
            return structOf(member(structOf(access.getOwner()), access.getMember()));
        }
        if (element instanceof Declarator || element instanceof Channel || element instanceof TypeName) {
            return declaredBy(element);
        }
        if (element instanceof BinaryExpression binary) {
            Struct right = structOf(binary.getRight());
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

    private static boolean isHosts(EObject target) {
        return target != null && target.eIsProxy();
    }

    private Struct structOf(Member member) {
        if (member == null || member.own != null) {
            return member == null ? null : structOf(member.own);
        }
        List<StructType.Field> path = member.owner.pathTo(member.name);
        return structOf(path.get(path.size() - 1).type());
    }

    private Struct structOf(CType type) {
        // A header may use the types of PsyC.
        if (type instanceof CType.Alias alias && !alias.standard()) {
            return declaredInPsyc(Namespace.TYPE, alias.name());
        }
        if (type instanceof CType.Host unknown) {
            return declaredInPsyc(Namespace.TYPE, unknown.spelling());
        }
        if (type instanceof StructType struct) {
            return struct.isHost() && struct.isDefined()
                    ? new Struct(null, struct)
                    : declaredInPsyc(Namespace.TAG, struct.tag());
        }
        if (type instanceof CType.Alias alias) {
            return structOf(alias.target());
        }
        if (type instanceof CType.Qualified qualified) {
            return structOf(qualified.target());
        }
        if (type instanceof CType.Function function) {
            return structOf(function.result());
        }
        return type.isPointer() || type.isArray() ? structOf(Types.target(type)) : null;
    }

    private Struct declaredInPsyc(Namespace namespace, String name) {
        return declaredBy(
                NameIndex.findInApplication(view.places().roots().get(0).eResource(), namespace, name));
    }

    /** Returns the struct for the use of a host name. For a macro, the use includes the arguments. */
    private Struct ofHostName(EObject name, EObject use) {
        Object declared =
                index.ordinary(PsycNames.textOf(name)).map(Entity::model).orElse(null);
        if (declared instanceof Macro macro) {
            Place site = view.places().of(use);
            return index.typeOf(macro)
                    .or(() -> index.expression(site.text(), site, new Arguments(name))
                            .map(Expr::type))
                    .map(this::structOf)
                    .orElse(null);
        }
        return declared instanceof HostName host ? structOf(host.type()) : null;
    }

    private Struct declaredBy(EObject declared) {
        if (declared instanceof StructDefinition struct) {
            return new Struct(struct, null);
        }
        Specifier type = specifiersOf(declared).stream()
                .filter(each -> !(each instanceof KeywordSpecifier || each instanceof AttributeSpecifier))
                .findFirst()
                .orElse(null);
        if (type == null || steps > LONGEST_TYPEDEF_CHAIN) {
            return null;
        }
        steps++;
        Struct struct = specifiedBy(type);
        steps--;
        return struct;
    }

    private Struct specifiedBy(Specifier type) {
        if (type instanceof TypedefReference alias) {
            return isHosts(alias.getTarget()) ? ofHostName(alias, alias) : declaredBy(alias.getTarget());
        }
        if (type instanceof TagReference tag && isHosts(tag.getTarget())) {
            return index.tag(view.places().nameAt(tag, PsycPackage.Literals.TAG_REFERENCE__TARGET, 0))
                    .map(host -> structOf(host.type()))
                    .orElse(null);
        }
        return declaredBy(type instanceof TagReference tag ? tag.getTarget() : type);
    }

    static List<Specifier> specifiersOf(EObject declared) {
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

    /** The variables of PsyC as a host macro sees them. Any variable that leads to no host struct passes for an int. */
    private final class Arguments implements Surroundings {
        private final EObject context;

        Arguments(EObject context) {
            this.context = context;
        }

        @Override
        public Optional<org.tactus.psyc.host.Entity> find(String name, boolean written) {
            return Optional.ofNullable(written ? NameIndex.find(context, Namespace.VALUE, name) : null)
                    .map(this::typeOf)
                    .map(type -> new org.tactus.psyc.host.Entity.Value(place ->
                            new Expr.Read(new Variable(name, type, Variable.Storage.AUTOMATIC, place), null, place)));
        }

        private CType typeOf(Named variable) {
            Struct struct = declaredBy(variable);
            CType type = struct == null || struct.host == null ? IntegerType.INT : struct.host;
            int levels = variable instanceof Declarator declarator
                    ? declarator.getPointers().size() + declarator.getSuffixes().size()
                    : 0;
            for (int i = 0; i < levels; i++) {
                type = new CType.Pointer(type);
            }
            return type;
        }

        @Override
        public Optional<CType> tag(String name) {
            return Optional.empty();
        }

        @Override
        public void complete(CType type) {
            // No type of PsyC is handed to the macro.
        }
    }
}
