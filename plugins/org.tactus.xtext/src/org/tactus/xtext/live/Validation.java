package org.tactus.xtext.live;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.ValidationMessageAcceptor;
import org.tactus.core.diagnostics.Diagnostic;
import org.tactus.core.diagnostics.DiagnosticException;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Problem;
import org.tactus.core.diagnostics.Severity;

/** One lowering of a live model, which all the validators share through the context of a validation. */
public final class Validation {
    /** The constraint is null for the findings that belong to no constraint. */
    private record Key(EObject element, Constraint constraint) {}

    private final List<Constraint> constraints;
    /** The element that the client has asked about. */
    private final EObject subject;

    private final EObject root;
    private final Map<Key, List<Finding>> findings = new HashMap<>();
    private final Set<Key> asked = new HashSet<>();

    private Validation(ModelLanguage language, EObject subject, boolean withLoading) {
        this.constraints = language.constraints();
        this.subject = subject;
        this.root = EcoreUtil.getRootContainer(subject);
        if (!language.rootClass().isInstance(root)) {
            add(Finding.invalid(
                    Location.of(subject), "it is in no " + language.rootClass().getName()));
        } else if (wasLoadedWell(language.program(root), withLoading)) {
            lower(language);
        }
    }

    /** Reports the diagnostics about an element that no {@link ConstraintValidator} reports. */
    public static void reportRest(
            ModelLanguage language, EObject element, Map<Object, Object> context, ValidationMessageAcceptor acceptor) {
        report(language, element, null, context, acceptor);
    }

    static void report(
            ModelLanguage language,
            EObject element,
            Constraint constraint,
            Map<Object, Object> context,
            ValidationMessageAcceptor acceptor) {
        Key key = new Key(element, constraint);
        for (Finding finding : shared(language, key, context).findings.getOrDefault(key, List.of())) {
            Location at = finding.location();
            String code = finding.problem().code();
            if (finding.problem().severity() == Severity.ERROR) {
                acceptor.acceptError(finding.message(), at.element(), at.feature(), at.index(), code);
            } else {
                acceptor.acceptWarning(finding.message(), at.element(), at.feature(), at.index(), code);
            }
        }
    }

    /** A question that comes twice shows that a client uses the context again, perhaps after a change to the model. */
    private static Validation shared(ModelLanguage language, Key key, Map<Object, Object> given) {
        Map<Object, Object> context = given == null ? new HashMap<>() : given;
        if (context.get(Validation.class) instanceof Validation known
                && EcoreUtil.isAncestor(known.subject, key.element)
                && known.asked.add(key)) {
            return known;
        }
        // Xtext's resource validator sets a check mode, and reports the resource's own errors by itself.
        boolean withLoading = !context.containsKey(CheckMode.KEY);
        Validation fresh =
                Recursion.over(key.element.eResource(), () -> new Validation(language, key.element, withLoading));
        fresh.asked.add(key);
        context.put(Validation.class, fresh);
        return fresh;
    }

    /** After an error in the text, a model holds only what the parser could recover, and lowering would mislead. */
    private boolean wasLoadedWell(List<EObject> program, boolean withLoading) {
        List<Finding> errors = new ArrayList<>();
        for (EObject file : program) {
            List<Diagnostic> loading =
                    file.eResource() instanceof ModelResource resource ? resource.loadDiagnostics() : List.of();
            for (Diagnostic each : loading) {
                Finding finding = new Finding(each.problem(), each.message(), Location.of(file));
                if (each.isError()) {
                    errors.add(finding);
                }
                if (withLoading) {
                    add(finding);
                }
            }
        }
        explainStop(errors);
        return errors.isEmpty();
    }

    private void lower(ModelLanguage language) {
        Snapshot snapshot = new Snapshot(language, root);
        snapshot.faults().forEach(this::add);
        if (!snapshot.isComplete()) {
            explainStop(snapshot.faults());
            return;
        }
        MacroNames.in(language, root).forEach(this::add);
        Diagnostics diagnostics = new Diagnostics();
        Diagnostic fatal = null;
        try {
            language.check(snapshot, diagnostics);
        } catch (DiagnosticException e) {
            fatal = e.diagnostic();
        } catch (RuntimeException e) {
            // Xtext would swallow some exceptions, and the model would pass for valid.
            add(Finding.invalid(Location.of(subject), "the rules cannot be applied to it (" + e + ")"));
        }
        diagnostics.sorted().forEach(each -> add(finding(each, snapshot)));
        if (fatal != null) {
            Finding finding = finding(fatal, snapshot);
            add(finding);
            explainStop(List.of(finding));
        }
    }

    /** A diagnostic about another file, such as the settings, goes to the element that the client has asked about. */
    private Finding finding(Diagnostic diagnostic, Snapshot snapshot) {
        return snapshot.locate(diagnostic.place())
                .map(location -> new Finding(diagnostic.problem(), diagnostic.message(), location))
                .orElseGet(() -> new Finding(
                        diagnostic.problem(),
                        diagnostic.message() + " (at " + diagnostic.place() + ")",
                        Location.of(subject)));
    }

    /** An element must not pass for valid when an error outside it has kept the rules from running. */
    private void explainStop(List<Finding> causes) {
        if (!causes.isEmpty()
                && causes.stream()
                        .noneMatch(each ->
                                EcoreUtil.isAncestor(subject, each.location().element()))) {
            Finding first = causes.get(0);
            add(Finding.of(
                    Problem.ELSEWHERE,
                    Location.of(subject),
                    EcoreUtil.getURI(first.location().element()),
                    first.message()));
        }
    }

    private void add(Finding finding) {
        for (Constraint constraint : constraints) {
            Optional<Location> location = constraint.locate(finding);
            if (location.isPresent()) {
                keep(new Finding(finding.problem(), finding.message(), location.get()), constraint);
                return;
            }
        }
        keep(finding, null);
    }

    private void keep(Finding finding, Constraint constraint) {
        findings.computeIfAbsent(new Key(finding.location().element(), constraint), key -> new ArrayList<>())
                .add(finding);
    }
}
