package org.tactus.psyc.live;

import org.tactus.xtext.live.ModelLanguage;
import org.tactus.xtext.live.ModelSerializer;

/** Prints PsyC elements. Xtext's own serializer cannot print the names of the host C code. */
public class PsycSerializer extends ModelSerializer {
    @Override
    protected ModelLanguage language() {
        return PsycLanguage.INSTANCE;
    }
}
