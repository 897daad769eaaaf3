package org.tactus.sirius;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.EcoreUtil2;
import org.tactus.sirius.diagrams.DiagramsPackage;
import org.tactus.sirius.diagrams.Document;
import org.tactus.sirius.diagrams.Item;
import org.tactus.sirius.diagrams.Link;
import org.tactus.sirius.diagrams.Node;
import org.tactus.sirius.diagrams.Notice;

/**
 * Makes the model that Sirius holds equal to a new model. Items that are in both models stay the same objects, and so
 * keep their boxes.
 */
final class Merge {
    private final Map<Item, Item> kept = new HashMap<>();

    private Merge() {}

    /**
     * Updates the old document to equal the fresh document. If {@code sameShape} is set and the shapes agree, only
     * names, labels or ends have changed, and items are paired by position.
     */
    static void into(Document old, Document fresh, boolean sameShape) {
        Merge merge = new Merge();
        List<Item> olds = itemsOf(old);
        List<Item> news = itemsOf(fresh);
        if (sameShape && hasSameShape(old, fresh)) {
            IntStream.range(0, news.size()).forEach(i -> merge.kept.put(news.get(i), olds.get(i)));
        } else {
            // The ids of links with the same ends are numbered, and shift when such a link is deleted.
            merge.pair(olds, news, item -> item.getId().replaceFirst("~\\d+$", "") + " " + item.getLabel());
            merge.pair(olds, news, Item::getId);
        }
        merge.pair(noticeOf(old), noticeOf(fresh), Item::getId);
        merge.kept.put(fresh, old);
        merge.update(fresh);
        merge.updateAll(old.getLinks(), fresh.getLinks());
    }

    private static boolean hasSameShape(Document old, Document fresh) {
        return kindsIn(old, Item.class).equals(kindsIn(fresh, Item.class));
    }

    static boolean hasSameNodes(Document old, Document fresh) {
        return kindsIn(old, Node.class).equals(kindsIn(fresh, Node.class));
    }

    private static List<EClass> kindsIn(Document document, Class<? extends Item> family) {
        return itemsOf(document).stream()
                .filter(family::isInstance)
                .map(Item::eClass)
                .toList();
    }

    private static List<Item> itemsOf(Document document) {
        return EcoreUtil2.getAllContentsOfType(document, Item.class).stream()
                .filter(item -> !(item instanceof Notice))
                .toList();
    }

    private static List<Item> noticeOf(Document document) {
        return List.copyOf(EcoreUtil2.typeSelect(document.getChildren(), Notice.class));
    }

    private void pair(List<Item> olds, List<Item> news, Function<Item, String> key) {
        Set<Item> taken = new HashSet<>(kept.values());
        Map<String, Deque<Item>> free = olds.stream()
                .filter(item -> !taken.contains(item))
                .collect(Collectors.groupingBy(key, Collectors.toCollection(ArrayDeque::new)));
        for (Item item : news) {
            Deque<Item> alike = free.get(key.apply(item));
            if (!kept.containsKey(item) && alike != null && !alike.isEmpty()) {
                kept.put(item, alike.pop());
            }
        }
    }

    /**
     * Updates a list and then its items. The order is top down, because a change to a box that is not yet in the model
     * could not be undone and redone.
     */
    @SuppressWarnings("unchecked")
    private <T extends Item> void updateAll(EList<T> held, List<T> fresh) {
        List<T> wanted = List.copyOf(fresh);
        ECollections.setEList(
                held,
                wanted.stream().map(each -> (T) kept.getOrDefault(each, each)).toList());
        wanted.forEach(this::update);
    }

    private void update(Item fresh) {
        Item item = kept.getOrDefault(fresh, fresh);
        fresh.eClass().getEAllAttributes().forEach(attribute -> set(item, attribute, fresh.eGet(attribute)));
        if (fresh instanceof Link link) {
            set(item, DiagramsPackage.Literals.LINK__SOURCE, kept.getOrDefault(link.getSource(), link.getSource()));
            set(item, DiagramsPackage.Literals.LINK__TARGET, kept.getOrDefault(link.getTarget(), link.getTarget()));
        } else {
            updateAll(((Node) item).getChildren(), ((Node) fresh).getChildren());
        }
    }

    private static void set(Item item, EStructuralFeature feature, Object value) {
        if (!Objects.equals(item.eGet(feature), value)) {
            item.eSet(feature, value);
        }
    }
}
