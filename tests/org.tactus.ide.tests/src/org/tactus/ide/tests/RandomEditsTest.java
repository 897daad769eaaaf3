package org.tactus.ide.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.EcoreUtil2;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tactus.psyc.model.Block;
import org.tactus.psyc.model.NameReference;
import org.tactus.psyc.model.Parenthesized;

/** After random edits, the saved file loads as an equal model, or the save is refused and the file is untouched. */
class RandomEditsTest {
    private static final long SEED = Long.getLong("tactus.seed", 1);
    private static final int ROUNDS = 10 * Integer.getInteger("tactus.programs", 8);
    private static final Pattern COMMENT_OR_DIRECTIVE = Pattern.compile("//.*|/\\*.*?\\*/|#.*");

    private static final Pattern COMMENT_ABOVE = Pattern.compile("(?m)^\\h*(//.*|/\\*.*\\*/)\\r?\\n\\h*\\z");
    private static final Pattern COMMENT_AFTER = Pattern.compile("\\h*(//.*)");

    /** The value of the macro {@code LONG}, which only a copy of a statement may bring into the code. */
    private static final String VALUE = "7771";

    private static final String PSYC =
            """
            // A heading.

            #include "clocks.psyh"
            #define LONG 7771
            #define TWICE(a) ((a) + (a))
            temporal int x = 0 with c; // The output.
            temporal int y with c;

            /* The first agent. */
            agent A (starttime 1 with c) {
                display { x : all; };
                global { int n; int m[2] = { 1, 2 }; }
                body start {
                    x = -n * (m[0] + 2);
                    if (n > 1) f(n, 3); else { g(); }
                    // It waits.
                    advance LONG with c;
            #ifdef DEBUG
                    skipped();
            #else
                    h(TWICE(n), "//");
                    h(1);
            #endif
                    while (n) { n--; advance 1 with ms; }
                    advance 2 with ms; // The end.
                }
            }

            agent B { consult 1 $ x; body start { y = $[0]x; advance 1 with c; } }
            """;

    private static final String ARGOS =
            """
            // A heading.

            program Bit { input i; output o; automaton B { initial state S; state T; S -> T on i; T -> S on i / o; } }

            program Dog {
                input kick, tick; // The inputs.
                output half, alarm;
                parallel {
                    automaton A {
                        initial state Calm;
                        /* It times out. */
                        state Worried [3 tick];
                        Calm -> Worried on tick & !(kick | half);
                        Worried -> Calm on kick; // In time.
                        Worried -> Calm timeout / alarm, half;
                    }
                    local a, b { parallel { run Bit(kick, a); run Bit(a, b); } }
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void psyc() throws IOException {
        Files.writeString(folder.resolve("clocks.psyh"), "source ms;\nclock c = 2 * ms;\n");
        tryEdits("main.psy", PSYC);
    }

    @Test
    void argos() throws IOException {
        tryEdits("dog.argos", ARGOS);
    }

    @Test
    void system() throws IOException {
        Path example = Path.of(System.getProperty("tactus.root"), "examples/transaction/transaction.tsys");
        tryEdits("main.tsys", Files.readString(example));
    }

    private void tryEdits(String name, String original) throws IOException {
        Path file = folder.resolve(name);
        int changed = 0;
        for (int round = 0; round < ROUNDS; round++) {
            Random random = new Random(new Random(SEED).nextLong() + 7919L * round);
            String text = round % 4 == 3 ? original.replace("\n", "\r\n") : original;
            EObject root = LiveArgosAndSystems.load(Files.writeString(file, text));
            assertEquals(List.of(), root.eResource().getErrors());
            Map<EObject, List<String>> comments = comments(root);
            List<String> edits = new ArrayList<>();
            for (int count = 1 + random.nextInt(3); count > 0; count--) {
                edits.add(edit(root, random));
            }
            String context = "seed " + SEED + ", round " + round + ", " + edits + "\n";
            try {
                root.eResource().save(null);
            } catch (IOException e) {
                assertTrue(e.getMessage().contains("is not saved, because"), context + e);
                assertEquals(text, Files.readString(file), context);
                continue;
            }
            String saved = Files.readString(file);
            EObject again = LiveArgosAndSystems.load(file);
            assertEquals(List.of(), again.eResource().getErrors(), context + saved);
            assertTrue(EcoreUtil.equals(ungrouped(root), ungrouped(again)), context + saved);
            assertEquals(commentsAndDirectives(text), commentsAndDirectives(saved), context + saved);
            assertCommentsFollow(comments, root, again, context + saved);
            if (!context.contains("copy")) {
                assertFalse(saved.replace("LONG " + VALUE, "").contains(VALUE), context + saved);
            }
            changed += saved.equals(text) ? 0 : 1;
        }
        assertTrue(changed > ROUNDS / 5, "only " + changed + " changes were saved");
    }

    /** Returns for each element the comment on the line above it and the comment after it, where there are any. */
    private static Map<EObject, List<String>> comments(EObject root) {
        Map<EObject, List<String>> comments = new HashMap<>();
        String text = NodeModelUtils.getNode(root).getRootNode().getText();
        for (EObject each : EcoreUtil2.eAllContentsAsList(root)) {
            INode node = NodeModelUtils.findActualNodeFor(each);
            Matcher above = COMMENT_ABOVE.matcher(text.substring(0, node.getOffset()));
            Matcher after = COMMENT_AFTER.matcher(text.substring(node.getEndOffset()));
            comments.put(each, new ArrayList<>());
            if (above.find()) {
                comments.get(each).add(above.group(1));
            }
            if (after.lookingAt()) {
                comments.get(each).add(after.group(1));
            }
        }
        return comments;
    }

    private static void assertCommentsFollow(
            Map<EObject, List<String>> before, EObject root, EObject again, String context) {
        Map<EObject, List<String>> after = comments(again);
        List<EObject> edited = EcoreUtil2.eAllContentsAsList(root);
        List<EObject> loaded = EcoreUtil2.eAllContentsAsList(again);
        edited.removeIf(RandomEditsTest::groups);
        loaded.removeIf(RandomEditsTest::groups);
        for (int index = 0; index < edited.size(); index++) {
            List<String> own = before.getOrDefault(edited.get(index), List.of());
            assertTrue(after.get(loaded.get(index)).containsAll(own), own + " has left its code in " + context);
        }
    }

    private static boolean groups(EObject element) {
        return element instanceof Parenthesized || element instanceof Block;
    }

    private static List<String> commentsAndDirectives(String text) {
        return COMMENT_OR_DIRECTIVE
                .matcher(text.replace("\"//\"", ""))
                .results()
                .map(MatchResult::group)
                .toList();
    }

    /** Saving may add the brackets and braces that a tree needs as text. */
    private static EObject ungrouped(EObject root) {
        EObject copy = EcoreUtil.copy(root);
        for (EObject each : EcoreUtil2.eAllContentsAsList(copy)) {
            // A copied statement shares a host name's proxy with its original, but a loaded statement has its own.
            if (each instanceof NameReference name
                    && name.getTarget() != null
                    && name.getTarget().eIsProxy()) {
                name.setTarget(EcoreUtil.copy(name.getTarget()));
            }
            if (groups(each) && each.eContents().size() == 1) {
                EObject inner = each.eContents().get(0);
                if (each.eContainmentFeature().getEReferenceType().isInstance(inner)) {
                    EcoreUtil.remove(inner);
                    EcoreUtil.replace(each, inner);
                }
            }
        }
        return copy;
    }

    private static String edit(EObject root, Random random) {
        List<EObject> all = EcoreUtil2.eAllContentsAsList(root);
        if (all.isEmpty()) {
            return "nothing";
        }
        EObject element = pick(all, random);
        EObject other = pick(
                all.stream()
                        .filter(element.eContainmentFeature().getEReferenceType()::isInstance)
                        .toList(),
                random);
        String kind = element.eClass().getName();
        switch (random.nextInt(6)) {
            case 0:
                EcoreUtil.remove(element);
                return "remove " + kind;
            case 1:
                put(EcoreUtil.copy(other), element, random);
                return "copy to " + kind;
            case 2:
                if (!EcoreUtil.isAncestor(other, element)) {
                    EcoreUtil.remove(other);
                    put(other, element, random);
                }
                return "move to " + kind;
            case 3:
                EcoreUtil.replace(element, EcoreUtil.copy(element));
                return "copy over " + kind;
            default:
                return change(element, all, random) + " of " + kind;
        }
    }

    /** Puts an element into the list that holds a neighbour, or else in the neighbour's place. */
    @SuppressWarnings("unchecked")
    private static void put(EObject element, EObject neighbour, Random random) {
        if (neighbour.eContainingFeature().isMany()) {
            EList<EObject> list = (EList<EObject>) neighbour.eContainer().eGet(neighbour.eContainingFeature());
            list.add(random.nextInt(list.size() + 1), element);
        } else {
            EcoreUtil.replace(neighbour, element);
        }
    }

    private static String change(EObject element, List<EObject> all, Random random) {
        List<EStructuralFeature> features = new ArrayList<>(element.eClass().getEAllStructuralFeatures());
        features.removeAll(element.eClass().getEAllContainments());
        features.removeIf(feature -> feature.isTransient() || !feature.isChangeable());
        if (features.isEmpty()) {
            return "nothing";
        }
        EStructuralFeature feature = pick(features, random);
        Object value = element.eGet(feature);
        if (value instanceof List<?> list) {
            if (!list.isEmpty()) {
                list.remove(random.nextInt(list.size()));
            }
        } else if (value instanceof Boolean flag) {
            element.eSet(feature, !flag);
        } else if (feature.getName().equals("name")) {
            element.eSet(feature, pick(List.of("fresh", "other", "LONG"), random));
        } else if (feature instanceof EAttribute) {
            List<EObject> peers =
                    all.stream().filter(element.eClass()::isInstance).toList();
            Object taken = pick(peers, random).eGet(feature);
            element.eSet(feature, VALUE.equals(taken) ? "5" : taken);
        } else {
            List<EObject> targets = new ArrayList<>(all);
            targets.removeIf(each -> !feature.getEType().isInstance(each));
            targets.add(null);
            element.eSet(feature, pick(targets, random));
        }
        return feature.getName();
    }

    private static <T> T pick(List<T> values, Random random) {
        return values.get(random.nextInt(values.size()));
    }
}
