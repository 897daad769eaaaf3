package org.tactus.psyc.ide;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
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
import org.tactus.psyc.preprocessor.Directives;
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

/** The names of an application: the model's references, and also struct members, labels, macros and headers. */
final class PsycNames {
    final Occurrences occurrences;

    /** The places of the words in directives and in skipped text that refer to no known declaration. */
    final Map<String, List<Place>> unparsed = new LinkedHashMap<>();

    PsycNames(PsycView view) {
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
        directives.includes().forEach(occurrences::addFile);
        collectUnparsed(view);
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
            Members.before(user).stream()
                    .filter(each -> each.getName().equals(NodeModelUtils.getTokenText(name)))
                    .findFirst()
                    .ifPresent(target -> occurrences.add(user, name, target));
        }
    }

    /**
     * Collects the words in directives and in skipped text. A macro has no scope, so such a word is matched by name
     * alone: {@code #ifndef N} refers to the {@code #define N} below it.
     */
    private void collectUnparsed(PsycView view) {
        Set<Place> known = occurrences.all().stream().map(Occurrence::place).collect(Collectors.toSet());
        Map<String, List<Macro>> macros =
                view.frontEnd.directives().macros().values().stream().collect(Collectors.groupingBy(Macro::name));
        Stream.concat(
                        view.places().roots().stream()
                                .map(root -> view.places().sourceOf(root).written()),
                        view.frontEnd.directives().includes().values().stream())
                .distinct()
                .filter(file -> !isHosts(file))
                .flatMap(file -> unparsedWords(file, view.skipped(file)))
                .filter(word -> !known.contains(word))
                .forEach(word -> macros.getOrDefault(word.text(), List.of()).stream()
                        .min(Comparator.comparing(macro -> macro.place().file() != word.file()))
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

    private static boolean isHosts(SourceFile file) {
        return file.path().toString().endsWith(".h");
    }

    Optional<String> refuseRename(Entity entity, String name) {
        SourceFile file = entity.place().file();
        String quoted = "'" + entity.name() + "'";
        if (file == Headers.ASTERIOS || file.path().equals(Preprocessor.PREDEFINED)) {
            return Optional.of(quoted + " is built in, or defined by the settings");
        }
        Declaration declaration =
                entity.model() instanceof Declarator declarator ? Declarators.declarationOf(declarator) : null;
        boolean isDeclaredOnly = declaration != null
                && declaration.getDefinition() == null
                && (entity.role() == Role.FUNCTION || Declarators.has(declaration.getSpecifiers(), "extern"));
        if (isHosts(file) || isDeclaredOnly) {
            return Optional.of(quoted + " belongs to the host C code, which Tactus does not change");
        }
        if (entity.role() == Role.BODY && entity.name().equals("start")) {
            return Optional.of("an agent begins in the body named 'start', so that one keeps its name");
        }
        return Tokens.isReserved(name) ? Optional.of("'" + name + "' is a keyword") : Optional.empty();
    }
}
