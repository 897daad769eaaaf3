package org.tactus.argos.live;

import org.tactus.xtext.live.ModelLanguage;
import org.tactus.xtext.live.ModelSerializer;

/** Prints Argos elements for the clients of Xtext's serializer, in the same way as saving does. */
public class ArgosSerializer extends ModelSerializer {
    @Override
    protected ModelLanguage language() {
        return ArgosLanguage.INSTANCE;
    }
}
