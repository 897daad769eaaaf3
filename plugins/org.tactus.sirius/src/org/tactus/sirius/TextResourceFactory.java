package org.tactus.sirius;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Gives EMF and Sirius a {@link TextResource} for a .psy or .argos file. */
public final class TextResourceFactory implements Resource.Factory {
    @Override
    public Resource createResource(URI uri) {
        return new TextResource(uri);
    }
}
