package org.tactus.psyc.ide;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.tactus.psyc.model.AbstractClock;
import org.tactus.psyc.model.Agent;
import org.tactus.psyc.model.Body;
import org.tactus.psyc.model.Call;
import org.tactus.psyc.model.Channel;
import org.tactus.psyc.model.Consult;
import org.tactus.psyc.model.ConsultEntry;
import org.tactus.psyc.model.Declarator;
import org.tactus.psyc.model.DisplayEntry;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.Named;
import org.tactus.psyc.model.PsycPackage;
import org.tactus.psyc.model.StartTime;
import org.tactus.psyc.model.StreamEnds;
import org.tactus.psyc.model.Symbol;
import org.tactus.psyc.model.TagReference;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.preprocessor.Macro;
import org.tactus.psyc.scoping.Declarators;
import org.tactus.psyc.scoping.NameIndex;
import org.tactus.psyc.scoping.Offsets;
import org.tactus.psyc.syntax.DeclarationEnds;
import org.tactus.psyc.syntax.Scanner;
import org.tactus.xtext.Elements;
import org.tactus.xtext.Lexeme;
import org.tactus.xtext.ide.Proposals;
import org.tactus.xtext.ide.Role;

/** Completion for PsyC. A channel is offered in the form in which the agent may use it. */
public class PsycProposals extends Proposals {
    private static final Set<String> NEVER_OFFERED = Set.of("auto", "register", "restrict");
    private static final Set<String> OF_FUNCTIONS = Set.of("return", "goto");
    private static final Set<String> OF_BODIES = Set.of("advance", "next", "jump", "endbody", "@", "$");
    private static final List<String> DIRECTIVES =
            List.of("include", "define", "undef", "if", "ifdef", "ifndef", "elif", "else", "endif", "error");
    private static final List<String> TYPES = List.of(
            "bool", "size_t", "int8_t", "int16_t", "int32_t", "int64_t", "uint8_t", "uint16_t", "uint32_t", "uint64_t");
    private static final int HOST = 480;
    private static final int IN_C_FILE = 350;
    private static final int STANDARD = 300;

    private static final List<Template> TEMPLATES = List.of(
            new Template("source", "a source with a physical length", "source ${ms} tick ${1 ms};${}"),
            new Template("clock", "a clock", "clock ${name} = ${10} * ${parent};${}"),
            new Template("temporal", "a temporal variable", "temporal ${int} ${name} = ${0} with ${clock};${}"),
            new Template("stream", "a stream", "stream ${int} ${name} capacity ${8};${}"),
            new Template(
                    "agent",
                    "a periodic agent",
                    "agent ${Name} (defaultclock ${clock}) {\n  body start {\n    ${}\n    advance 1;\n  }\n}"),
            new Template(
                    "stub",
                    "a stub that displays a variable",
                    "stub displayer ${name}(${variable}, defaultclock ${clock}) {\n  ${}\n  advance 1;\n}"),
            new Template("display", "write a temporal variable", "display ${variable} : ${all};${}"),
            new Template("consult", "read a temporal variable", "consult ${0} $ ${variable};${}"),
            new Template("global", "state that lives as long as the agent", "global {\n  ${}\n}"),
            new Template("body", "a body", "body ${name} {\n  ${}\n}"),
            new Template("advance", "end the action", "advance ${1} with ${clock};${}"),
            new Template("if", "a choice", "if (${condition}) {\n  ${}\n}"),
            new Template(
                    "switch",
                    "a choice by value",
                    "switch (${value}) {\n  case ${0}:\n    ${}\n    break;\n  default:\n    break;\n}"),
            new Template("while", "a bounded loop", "while (${condition}) [${4}] {\n  ${}\n}"),
            new Template("for", "a counted loop", "for (int i = 0; i < ${count}; i++) {\n  ${}\n}"));

    @Override
    public List<String> endings() {
        return List.of(";", ");", ") {}", " : all;", " name;", " = 0");
    }

    @Override
    protected List<Template> templates() {
        return TEMPLATES;
    }

    @Override
    protected boolean filterKeyword(Keyword keyword, ContentAssistContext context) {
        String word = keyword.getValue();
        boolean inFunction = Declarators.functionAround(context.getCurrentModel()) != null;
        return super.filterKeyword(keyword, context)
                && !NEVER_OFFERED.contains(word)
                && !(isArgument(context.getCurrentModel()) && !word.equals("sizeof"))
                && !(inFunction ? OF_BODIES : OF_FUNCTIONS).contains(word)
                && !(word.equals("inline") && (inFunction || PsycView.agentOf(context.getCurrentModel()) != null));
    }

    /** Returns where the caret's declaration starts. Earlier declarations do not change what the grammar allows. */
    @Override
    protected int startOfContext(String textBefore) {
        int start = 0;
        DeclarationEnds ends = new DeclarationEnds();
        for (Lexeme token : Scanner.scan(textBefore)) {
            if (!token.isHidden() && ends.endsAt(token.text())) {
                start = token.end();
            }
        }
        return start;
    }

    @Override
    protected void proposeTargets(EObject at, EReference reference, List<EObject> scope) {
        Agent agent = PsycView.agentOf(at);
        boolean isValue = reference == PsycPackage.Literals.NAME_REFERENCE__TARGET;
        boolean isHistory = reference == PsycPackage.Literals.HISTORY_ACCESS__VARIABLE;
        boolean inBody = EcoreUtil2.getContainerOfType(at, Body.class) != null;
        if (Offsets.typeBefore(at) != null) {
            proposeValues(at, "member");
            return;
        }
        if (reference == PsycPackage.Literals.TYPEDEF_REFERENCE__TARGET && isArgument(at)) {
            return;
        }
        for (EObject target : scope) {
            if (isValue && target instanceof Declarator named && Declarators.isTypedef(named)) {
                continue;
            }
            if (isValue && target instanceof Channel channel) {
                proposeChannel(channel, inBody ? agent : null);
            } else if (!(target instanceof AbstractClock && EcoreUtil.isAncestor(target, at))
                    && (!isHistory || consults(agent, target))) {
                offer(target, target instanceof AbstractClock || NameIndex.scopeOf(target) != null ? LIKELY : NAME);
            }
        }
        if (reference == PsycPackage.Literals.TAG_REFERENCE__TARGET) {
            offer(host().tags(at instanceof TagReference tag ? tag.getKind() : null));
        }
        if (isValue || reference == PsycPackage.Literals.TYPEDEF_REFERENCE__TARGET) {
            proposeMacros();
            offer(isValue ? hostValues(at) : host().types());
            (isValue ? List.of("true", "false") : TYPES)
                    .forEach(name -> propose(name, name, isValue ? Role.CONSTANT : Role.TYPE, "", STANDARD));
        }
    }

    private HostProposals host() {
        return new HostProposals(((PsycView) view).host, caret.prefix().text());
    }

    /** Returns the host's values. Clocks, start times and depths take only constants. */
    private Stream<HostProposals.Offer> hostValues(EObject at) {
        boolean isConstant = Stream.of(AbstractClock.class, StartTime.class, Consult.class)
                .anyMatch(kind -> EcoreUtil2.getContainerOfType(at, kind) != null);
        return host().values()
                .filter(offer -> !isConstant
                        || offer.entity().role() == Role.MACRO
                        || offer.entity().role() == Role.CONSTANT);
    }

    private void offer(Stream<HostProposals.Offer> offers) {
        offers.forEach(offer -> propose(
                offer.entity(),
                offer.detail(),
                switch (offer.origin()) {
                    case HEADER -> HOST;
                    case SOURCE -> IN_C_FILE;
                    case STANDARD -> STANDARD;
                }));
    }

    private void offer(Members.Member member) {
        if (member.own() == null) {
            ((PsycView) view)
                    .host
                    .member(member.owner(), member.name())
                    .ifPresent(name -> propose(name.entity(), HostSpelling.of(name), LIKELY));
        } else {
            offer(member.own(), LIKELY);
        }
    }

    /** Returns whether the caret starts an argument. Few arguments are types, so no type is offered there. */
    private static boolean isArgument(EObject at) {
        return at instanceof NameReference && at.eContainer() instanceof Call;
    }

    private void proposeChannel(Channel channel, Agent agent) {
        if (agent == null) {
            return;
        }
        String name = channel.getName();
        if (Elements.in(agent, DisplayEntry.class).stream().anyMatch(entry -> entry.getVariable() == channel)) {
            offer(channel, LIKELY);
        }
        if (consults(agent, channel)) {
            propose(name, "$[0]" + name, Role.TEMPORAL, "the latest sample", LIKELY);
        }
        for (StreamEnds ends : Elements.in(agent, StreamEnds.class)) {
            if (ends.getStreams().contains(channel)) {
                offer(channel, LIKELY);
                (ends.isProducer() ? List.of("push") : List.of("pop", "available"))
                        .forEach(call -> propose(call, call, Role.FUNCTION, "on a stream", NAME));
            }
        }
    }

    private static boolean consults(Agent agent, EObject variable) {
        return agent != null
                && Elements.in(agent, ConsultEntry.class).stream().anyMatch(entry -> entry.getVariable() == variable);
    }

    private void offer(EObject target, int priority) {
        String name = ((Named) target).getName();
        propose(name, name, PsycNames.roleOf(target), PsycOutline.detail((PsycView) view, target), priority);
    }

    @Override
    protected void proposeValues(EObject at, String attribute) {
        if (attribute.equals("member")) {
            new Members((PsycView) view).before(at).forEach(this::offer);
        } else if (attribute.equals("tickUnit")) {
            List.of("s", "ms", "us", "ns").forEach(unit -> propose(unit, unit, null, "", NAME));
        }
    }

    /** Proposes the macros that this file defines above the caret, and the macros of PsyC headers. */
    private void proposeMacros() {
        Set<Path> programs = view.places().roots().stream()
                .map(root -> view.places().sourceOf(root).written().path())
                .collect(Collectors.toSet());
        for (Macro macro : ((PsycView) view).frontEnd.directives().macros().values()) {
            Path path = macro.place().file().path();
            if (path.toString().endsWith(".h")) {
                continue;
            }
            if (path.equals(caret.file().path())
                    ? macro.place().offset() < caret.prefix().offset()
                    : !programs.contains(path)) {
                propose(
                        PsycNames.entityOf(macro),
                        "macro",
                        macro.isEmpty() || macro.name().startsWith("__") ? STANDARD : NAME);
            }
        }
    }

    @Override
    protected void proposeUnparsed() {
        String before = caret.lineBefore();
        if (before.matches("\\h*#\\h*")) {
            DIRECTIVES.forEach(name -> propose(name, name, null, "", NAME));
        } else if (!before.matches("\\h*(\\$\\$)?#\\h*((include|error|warning|pragma)\\b.*|define\\h+)")) {
            proposeMacros();
            offer(host().macros(macro -> HeaderPath.isUsers(macro.place())));
            if (!before.matches("\\h*#\\h*(if|elif|undef).*")) {
                offer(Stream.concat(host().values(), host().types()));
                ((PsycView) view)
                        .all(Symbol.class).stream()
                                .filter(symbol -> symbol.getName() != null && NameIndex.scopeOf(symbol) == null)
                                .forEach(symbol -> offer(symbol, NAME));
            }
        }
    }
}
