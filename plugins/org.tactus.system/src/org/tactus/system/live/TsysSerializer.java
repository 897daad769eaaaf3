package org.tactus.system.live;

import org.tactus.xtext.live.ModelLanguage;
import org.tactus.xtext.live.ModelSerializer;

/** Prints the elements of a system for the clients of Xtext's serializer, in the same way as saving does. */
public class TsysSerializer extends ModelSerializer {
    @Override
    protected ModelLanguage language() {
        return TsysLanguage.INSTANCE;
    }
}
