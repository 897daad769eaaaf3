package org.tactus.argos.live;

import org.tactus.xtext.live.ModelLanguage;
import org.tactus.xtext.live.ModelResource;

/** An .argos file for the clients of EMF. Loading the file also loads the files that it imports. */
public class ArgosResource extends ModelResource {
    @Override
    protected ModelLanguage language() {
        return ArgosLanguage.INSTANCE;
    }
}
