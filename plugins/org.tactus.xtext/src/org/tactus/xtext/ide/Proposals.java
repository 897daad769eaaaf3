package org.tactus.xtext.ide;

import com.google.inject.Inject;
import com.google.inject.Provider;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.CrossReference;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistContext;
import org.eclipse.xtext.ide.editor.contentassist.ContentAssistEntry;
import org.eclipse.xtext.ide.editor.contentassist.IIdeContentProposalAcceptor;
import org.eclipse.xtext.ide.editor.contentassist.IdeContentProposalProvider;
import org.eclipse.xtext.ide.editor.contentassist.antlr.FollowElementComputer;
import org.eclipse.xtext.ide.editor.contentassist.antlr.IContentAssistParser;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.eclipse.xtext.util.TextRegion;
import org.eclipse.xtext.xtext.CurrentTypeFinder;

/** Proposes completions: the keywords that the grammar allows at the caret, their templates, and the names in scope. */
public abstract class Proposals extends IdeContentProposalProvider {
    protected static final int LIKELY = 600;
    protected static final int NAME = 500;
    private static final int TEMPLATE = 450;
    private static final Pattern FIELD = Pattern.compile("\\$\\{([^}]*)}");

    /** Text to insert for a keyword. The user types over each {@code ${field}}, and the caret ends at {@code ${}}. */
    public record Template(String keyword, String description, String text) {}

    protected Caret caret;
    protected ProgramView view;

    @Inject
    private IContentAssistParser parser;

    @Inject
    private FollowElementComputer followElements;

    @Inject
    private Provider<ContentAssistContext.Builder> contexts;

    @Inject
    private CurrentTypeFinder types;

    private final Map<String, ContentAssistEntry> entries = new LinkedHashMap<>();
    private final Map<ContentAssistEntry, Integer> priorities = new IdentityHashMap<>();
    private ContentAssistContext context;

    /**
     * Returns the texts that may have to follow a name to make an unfinished line parse, so that the rest of the file
     * is known too.
     */
    public abstract List<String> endings();

    protected abstract List<Template> templates();

    /** Proposes the names in the scope of a reference. */
    protected abstract void proposeTargets(EObject at, EReference reference, List<EObject> scope);

    /** Proposes values for an attribute that the grammar gives as a plain name. */
    protected abstract void proposeValues(EObject at, String attribute);

    /** Makes proposals for a caret that the parser never reaches. */
    protected void proposeUnparsed() {
        // Without a preprocessor there is no such place.
    }

    /** Returns the offset from which the text must be parsed to know what may follow the text. */
    protected int startOfContext(String textBefore) {
        return 0;
    }

    /**
     * Returns the proposals, the best first. The view shows the program with a {@link Caret#MARKER} at the caret. Call
     * this method only once on each instance.
     */
    public List<ContentAssistEntry> complete(Caret at, ProgramView marked) {
        caret = at;
        view = marked;
        ContentAssistContext.Builder builder = contexts.get()
                .setPrefix(at.prefix().text())
                .setOffset(at.prefix().end());
        Optional<EObject> root = marked.places().roots().stream()
                .filter(each -> marked.places().sourceOf(each).parsed().text().contains(Caret.MARKER))
                .findFirst();
        root.ifPresent(model -> describe(model, builder));
        context = builder.toContext();
        createProposals(List.of(context), new Collector());
        if (root.isEmpty()) {
            proposeUnparsed();
        }
        return entries.values().stream()
                .sorted(Comparator.comparing((ContentAssistEntry entry) -> -priorities.get(entry))
                        .thenComparing(ContentAssistEntry::getLabel, String.CASE_INSENSITIVE_ORDER))
                .toList();
    }

    /** Returns what the user types to get a proposal. For the sample of a variable, that is the variable's name. */
    public static String nameOf(ContentAssistEntry entry) {
        return entry.getLabel().replaceFirst(".*\\W", "");
    }

    private void describe(EObject root, ContentAssistContext.Builder builder) {
        String text = view.places().sourceOf(root).parsed().text();
        int marker = text.indexOf(Caret.MARKER);
        String before = text.substring(0, text.startsWith("/*", marker - 2) ? marker - 2 : marker);
        INode leaf =
                NodeModelUtils.findLeafNodeAtOffset(NodeModelUtils.getNode(root).getRootNode(), marker);
        EObject element = leaf == null ? null : NodeModelUtils.findActualSemanticObjectFor(leaf);
        builder.setCurrentModel(element == null || element.eResource() == null ? root : element);
        Set<AbstractElement> next = new LinkedHashSet<>();
        followElements.computeFollowElements(
                parser.getFollowElements(before.substring(startOfContext(before)) + " ", false), next);
        next.forEach(builder::accept);
    }

    /** Accepts the keywords that are words. Keywords in the rule Name only stand for names, so they are not offered. */
    @Override
    protected boolean filterKeyword(Keyword keyword, ContentAssistContext unused) {
        return Character.isLetter(keyword.getValue().charAt(0))
                && !GrammarUtil.containingRule(keyword).getName().equals("Name");
    }

    @Override
    protected void _createProposals(Keyword keyword, ContentAssistContext at, IIdeContentProposalAcceptor acceptor) {
        super._createProposals(keyword, at, acceptor);
        if (filterKeyword(keyword, at)) {
            templates().stream()
                    .filter(each -> each.keyword.equals(keyword.getValue()))
                    .forEach(this::propose);
        }
    }

    @Override
    protected void _createProposals(
            Assignment assignment, ContentAssistContext at, IIdeContentProposalAcceptor acceptor) {
        if (assignment.getTerminal() instanceof CrossReference reference) {
            EReference feature = GrammarUtil.getReference(reference, (EClass) types.findCurrentTypeAfter(reference));
            List<EObject> scope = new ArrayList<>();
            getScopeProvider()
                    .getScope(at.getCurrentModel(), feature)
                    .getAllElements()
                    .forEach(each -> scope.add(each.getEObjectOrProxy()));
            proposeTargets(at.getCurrentModel(), feature, scope);
        } else {
            proposeValues(at.getCurrentModel(), assignment.getFeature());
        }
    }

    protected void proposeWords(List<String> words) {
        words.forEach(word -> propose(word, word, null, "", NAME));
    }

    protected void propose(Entity entity, String description, int priority) {
        propose(entity.name(), entity.name(), entity.role(), description, priority);
    }

    /** Proposes a text if the prefix fits the name. The role may be null. */
    protected void propose(String name, String text, Role role, String description, int priority) {
        ContentAssistEntry entry =
                name.contains(Caret.MARKER) ? null : getProposalCreator().createProposal(name, context);
        if (entry != null) {
            entry.setProposal(text);
            entry.setDescription(description);
            entry.setKind(role == null ? ContentAssistEntry.KIND_VALUE : ContentAssistEntry.KIND_REFERENCE);
            entry.setSource(role);
            accept(entry, priority);
        }
    }

    private void propose(Template template) {
        ContentAssistEntry entry = getProposalCreator().createProposal(template.keyword, context);
        if (entry == null) {
            return;
        }
        int start = caret.prefix().offset();
        StringBuilder text = new StringBuilder();
        Matcher field = FIELD.matcher(template.text.replace(
                "\n", caret.file().lineEnd() + caret.file().indentAt(start)));
        while (field.find()) {
            field.appendReplacement(text, "$1");
            int length = field.group(1).length();
            if (length == 0) {
                entry.setEscapePosition(start + text.length());
            } else {
                entry.getEditPositions().add(new TextRegion(start + text.length() - length, length));
            }
        }
        entry.setProposal(field.appendTail(text).toString());
        entry.setLabel(template.keyword);
        entry.setDescription(template.description);
        entry.setKind(ContentAssistEntry.KIND_SNIPPET);
        accept(entry, TEMPLATE);
    }

    private void accept(ContentAssistEntry entry, int priority) {
        entry.setLabel(Objects.requireNonNullElse(entry.getLabel(), entry.getProposal()));
        entries.putIfAbsent(entry.getProposal(), entry);
        priorities.put(entry, priority);
    }

    /** Receives Xtext's proposals for keywords. */
    private final class Collector implements IIdeContentProposalAcceptor {
        @Override
        public void accept(ContentAssistEntry entry, int priority) {
            Proposals.this.accept(entry, priority);
        }

        @Override
        public boolean canAcceptMoreProposals() {
            return true;
        }
    }
}
