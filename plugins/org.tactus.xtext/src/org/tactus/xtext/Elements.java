package org.tactus.xtext;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.tactus.core.diagnostics.Limits;

/** All elements of a model, in the order of the text. Walking a large model is slow, so the list is cached. */
public final class Elements {
    private final List<EObject> all = new ArrayList<>();
    private final Map<EObject, int[]> ranges = new IdentityHashMap<>();
    private EObject tooDeep;

    private Elements(Resource resource) {
        resource.getContents().forEach(root -> collect(root, 0));
    }

    public static Elements of(Resource resource) {
        return ((XtextResource) resource).getCache().get(Elements.class, resource, () -> new Elements(resource));
    }

    /** Returns the instances of a kind among an element and its descendants. */
    public static <T> List<T> in(EObject element, Class<T> kind) {
        Elements elements = of(element.eResource());
        int[] range = elements.ranges.get(element);
        List<T> found = new ArrayList<>();
        for (EObject each : elements.all.subList(range[0], range[1])) {
            if (kind.isInstance(each)) {
                found.add(kind.cast(each));
            }
        }
        return found;
    }

    private void collect(EObject element, int depth) {
        int[] range = {all.size(), 0};
        all.add(element);
        ranges.put(element, range);
        if (depth > Limits.MODEL_DEPTH) {
            tooDeep = tooDeep == null ? element : tooDeep;
        } else if (!element.eClass().getEAllContainments().isEmpty()) {
            for (EObject child : element.eContents()) {
                collect(child, depth + 1);
            }
        }
        range[1] = all.size();
    }

    public List<EObject> all() {
        return all;
    }

    public boolean precedes(EObject first, EObject second) {
        return ranges.get(first)[0] < ranges.get(second)[0];
    }

    /** Returns the first element that is nested past the limit. The contents of such an element are not listed. */
    Optional<EObject> tooDeep() {
        return Optional.ofNullable(tooDeep);
    }
}
