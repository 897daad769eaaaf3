package org.tactus.xtext;

import com.google.inject.Provider;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.util.IResourceScopeCache;

/**
 * The cache of a resource that never changes. Xtext's default cache puts a listener on every element to notice changes,
 * which this cache avoids.
 */
public final class FixedCache implements IResourceScopeCache {
    private final Map<Object, Object> values = new HashMap<>();

    @Override
    @SuppressWarnings("unchecked")
    public <T> T get(Object key, Resource resource, Provider<T> provider) {
        // computeIfAbsent cannot be used, because computing one value may add another value.
        T value = (T) values.get(key);
        if (value == null) {
            value = provider.get();
            values.put(key, value);
        }
        return value;
    }

    @Override
    public void clear(Resource resource) {
        values.clear();
    }
}
