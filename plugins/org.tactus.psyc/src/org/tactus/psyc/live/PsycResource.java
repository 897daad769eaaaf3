package org.tactus.psyc.live;

import org.tactus.xtext.live.ModelLanguage;
import org.tactus.xtext.live.ModelResource;

/** A PsyC file for the clients of EMF. Its model is that of the preprocessed text, with what the file includes. */
public class PsycResource extends ModelResource {
    @Override
    protected ModelLanguage language() {
        return PsycLanguage.INSTANCE;
    }
}
