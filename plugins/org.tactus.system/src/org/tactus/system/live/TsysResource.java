package org.tactus.system.live;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import org.tactus.system.model.TsysFile;
import org.tactus.xtext.Linking;
import org.tactus.xtext.live.ModelLanguage;
import org.tactus.xtext.live.ModelResource;

/** A .tsys file for the clients of EMF. Loading the file also loads the files that it imports. */
public class TsysResource extends ModelResource {
    @Override
    protected ModelLanguage language() {
        return TsysLanguage.INSTANCE;
    }

    @Override
    protected void doLoad(InputStream in, Map<?, ?> options) throws IOException {
        super.doLoad(in, options);
        // The front end follows the imports by itself, and reads the texts that the editors hold.
        if (getLinker() != Linking.LATER && !getContents().isEmpty()) {
            LiveImports.load((TsysFile) getContents().get(0));
        }
    }
}
