package org.tactus.psyc.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tactus.core.diagnostics.Place;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.psyc.model.Advance;
import org.tactus.psyc.model.Declaration;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.Designator;
import org.tactus.psyc.model.MemberAccess;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.StructDefinition;
import org.tactus.psyc.model.TagReference;
import org.tactus.psyc.model.TypedefReference;
import org.tactus.psyc.preprocessor.Directives;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.preprocessor.Headers;
import org.tactus.psyc.preprocessor.Macro;
import org.tactus.psyc.preprocessor.Preprocessor;
import org.tactus.psyc.scoping.Declarators;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.psyc.scoping.Offsets;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.psyc.syntax.Tokens;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.TokenKind;
import org.tactus.xtext.ide.Entity;
import org.tactus.xtext.ide.Occurrence;
import org.tactus.xtext.ide.Occurrences;
import org.tactus.xtext.ide.Role;

/** The names of an application: the model's references, and also members, labels, macros, headers and host names. */
final class PsycNames {
    /** These names are part of PsyC, though C takes them from headers. */
    private static final Set<String> LIKE_KEYWORDS = Set.of("bool", "true", "false", "push", "pop", "available");

    final Occurrences occurrences;

    /** The places of the words in directives and in skipped text that refer to no known declaration. */
    final Map<String, List<Place>> unparsed = new LinkedHashMap<>();

    private final PsycView view;

    PsycNames(PsycView view) {
        this.view = view;
        occurrences = new Occurrences(view.places(), PsycNames::roleOf, PsycNames::originalOf);
        view.all(MemberAccess.class).forEach(access -> addMember(access, PsycPackage.Literals.MEMBER_ACCESS__MEMBER));
        view.all(Designator.class)
                .forEach(designator -> addMember(designator, PsycPackage.Literals.DESIGNATOR__MEMBER));
        view.all(NameReference.class).stream()
                .filter(name -> Offsets.typeBefore(name) != null)
                .forEach(name -> addMember(name, PsycPackage.Literals.NAME_REFERENCE__TARGET));
        view.all(Advance.class).stream()
                .filter(advance -> advance.getLabel() != null)
                .map(advance -> occurrences.declared(advance, PsycPackage.Literals.ADVANCE__LABEL, Role.LABEL))
                .forEach(label -> occurrences.add(label.place(), label));
        Directives directives = view.frontEnd.directives();
        directives.macros().values().forEach(macro -> occurrences.add(macro.place(), entityOf(macro)));
        directives.macroUses().forEach((place, macro) -> occurrences.add(place, entityOf(macro)));
        new Includes(view).all().forEach(occurrences::addFile);
        addHostNames();
        collectUnparsed();
    }

    private void addHostNames() {
        for (NameReference name : view.all(NameReference.class)) {
            if (Offsets.typeBefore(name) == null) {
                addHostName(name, PsycPackage.Literals.NAME_REFERENCE__TARGET, view.host::ordinary);
            }
        }
        view.all(TypedefReference.class)
                .forEach(type -> addHostName(type, PsycPackage.Literals.TYPEDEF_REFERENCE__TARGET, name -> view.host
                        .ordinary(name)
                        .map(entity -> new Entity(name, Role.TYPE, entity.place(), entity.model()))));
        view.all(TagReference.class)
                .forEach(tag -> addHostName(tag, PsycPackage.Literals.TAG_REFERENCE__TARGET, name -> view.host
                        .tag(name)
                        .map(HostName::entity)));
    }

    private void addHostName(EObject user, EReference reference, Function<String, Optional<Entity>> search) {
        if (user.eGet(reference, false) instanceof EObject target && target.eIsProxy()) {
            for (INode node : NodeModelUtils.findNodesForFeature(user, reference)) {
                String name = NodeModelUtils.getTokenText(node);
                if (!LIKE_KEYWORDS.contains(name)) {
                    search.apply(name).ifPresent(entity -> occurrences.add(occurrences.placeOf(user, node), entity));
                }
            }
        }
    }

    /** Returns the tokens of an element as the parser saw them. */
    static String textOf(EObject element) {
        return NodeModelUtils.getTokenText(NodeModelUtils.getNode(element));
    }

    /** Returns whether a declarator names a function or a variable that PsyC leaves to the host C to define. */
    static boolean isDeclaredOnly(Declarator declarator) {
        Declaration declaration = Declarators.declarationOf(declarator);
        return declaration != null
                && declaration.getDefinition() == null
                && (roleOf(declarator) == Role.FUNCTION || Declarators.has(declaration.getSpecifiers(), "extern"));
    }

    /** Returns whether the C files can link to what a declarator names. */
    static boolean isExternal(Declarator declarator) {
        return isDeclaredOnly(declarator)
                || Declarators.isDefinition(declarator)
                        && !Declarators.has(
                                Declarators.declarationOf(declarator).getSpecifiers(), "static");
    }

    /** Returns the definition for the prototype of a function that the application defines, and else the element. */
    private static EObject originalOf(EObject element) {
        Declarator definition = element instanceof Declarator named ? NameIndex.definitionOf(named) : null;
        return definition == null ? element : definition;
    }

    static Role roleOf(EObject element) {
        if (element instanceof Declarator declarator) {
            Declaration declaration = Declarators.declarationOf(declarator);
            if (declaration != null && declaration.eContainer() instanceof StructDefinition) {
                return Role.MEMBER;
            }
            if (declaration != null && Declarators.has(declaration.getSpecifiers(), "typedef")) {
                return Role.TYPE;
            }
            return declaration != null && Declarators.parametersOf(declarator) != null ? Role.FUNCTION : Role.VARIABLE;
        }
        return switch (element.eClass().getClassifierID()) {
            case PsycPackage.SOURCE -> Role.SOURCE;
            case PsycPackage.CLOCK -> Role.CLOCK;
            case PsycPackage.TEMPORAL -> Role.TEMPORAL;
            case PsycPackage.STREAM -> Role.STREAM;
            case PsycPackage.AGENT -> Role.AGENT;
            case PsycPackage.BODY -> Role.BODY;
            case PsycPackage.LABEL -> Role.LABEL;
            case PsycPackage.ENUMERATOR -> Role.CONSTANT;
            default -> Role.TYPE;
        };
    }

    static Entity entityOf(Macro macro) {
        return new Entity(macro.name(), Role.MACRO, macro.place(), macro);
    }

    private void addMember(EObject user, EStructuralFeature member) {
        for (INode name : NodeModelUtils.findNodesForFeature(user, member)) {
            new Members(view)
                    .before(user).stream()
                            .filter(each -> each.name().equals(NodeModelUtils.getTokenText(name)))
                            .findFirst()
                            .flatMap(found -> found.own() == null
                                    ? view.host
                                            .member(found.owner(), found.name())
                                            .map(HostName::entity)
                                    : occurrences.entityOf(found.own()))
                            .ifPresent(entity -> occurrences.add(occurrences.placeOf(user, name), entity));
        }
    }

    /**
     * Collects the words in directives and in skipped text. A macro has no scope, so such a word is matched by name
     * alone: {@code #ifndef N} refers to the {@code #define N} below it.
     */
    private void collectUnparsed() {
        Set<Place> known = occurrences.all().stream().map(Occurrence::place).collect(Collectors.toSet());
        Map<String, List<Macro>> macros =
                view.frontEnd.directives().macros().values().stream().collect(Collectors.groupingBy(Macro::name));
        view.psycFiles().stream()
                .flatMap(file -> unparsedWords(file, view.skipped(file)))
                .filter(word -> !known.contains(word))
                .forEach(word -> macros.getOrDefault(word.text(), List.of()).stream()
                        .min(Comparator.comparing(macro -> macro.place().file() != word.file()))
                        .or(() -> view.host
                                .headers()
                                .flatMap(unit -> unit.text().macro(word.text()))
                                .filter(macro -> HeaderPath.isUsers(macro.place())))
                        .ifPresentOrElse(
                                macro -> occurrences.add(word, entityOf(macro)),
                                () -> unparsed.computeIfAbsent(word.text(), key -> new ArrayList<>())
                                        .add(word)));
    }

    private static Stream<Place> unparsedWords(SourceFile file, List<Place> skipped) {
        return Scanner.scan(file.text()).stream()
                .flatMap(token -> token.kind() == TokenKind.DIRECTIVE
                        ? wordsOf(token)
                        : Stream.of(token)
                                .filter(each -> each.kind() == TokenKind.NAME
                                        && skipped.stream().anyMatch(place -> place.touches(file, each.offset()))))
                .map(word -> file.place(word.offset(), word.text().length()));
    }

    private static Stream<Lexeme> wordsOf(Lexeme directive) {
        List<Lexeme> words = Scanner.inside(directive).stream()
                .filter(token -> token.kind() == TokenKind.NAME)
                .toList();
        return words.isEmpty() || !words.get(0).text().matches("define|undef|(el)?if(n?def)?")
                ? Stream.empty()
                : words.stream().skip(1);
    }

    Optional<String> refuseRename(Entity entity, String name) {
        SourceFile file = entity.place().file();
        String quoted = "'" + entity.name() + "'";
        if (file == Headers.ASTERIOS || file.path().equals(Preprocessor.PREDEFINED)) {
            return Optional.of(quoted + " is built in, or defined by the settings");
        }
        if (view.host.isC(file) || entity.model() instanceof Declarator declarator && isDeclaredOnly(declarator)) {
            return Optional.of(quoted + " belongs to the host C code, which Tactus does not change");
        }
        if (entity.role() == Role.BODY && entity.name().equals("start")) {
            return Optional.of("an agent begins in the body named 'start', so that one keeps its name");
        }
        return Tokens.isReserved(name) ? Optional.of("'" + name + "' is a keyword") : Optional.empty();
    }
}
