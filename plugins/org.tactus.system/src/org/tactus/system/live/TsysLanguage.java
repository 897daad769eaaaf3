package org.tactus.system.live;

import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.tactus.core.diagnostics.Diagnostics;
import org.tactus.core.diagnostics.Progress;
import org.tactus.core.diagnostics.SourceFile;
import org.tactus.core.io.TextFiles;
import org.tactus.core.program.DeepStack;
import org.tactus.core.program.SystemModel;
import org.tactus.core.settings.SourceSettings;
import org.tactus.psyc.host.HostLinker;
import org.tactus.psyc.host.NearbySources;
import org.tactus.psyc.preprocessor.HeaderPath;
import org.tactus.psyc.preprocessor.Preprocessor;
import org.tactus.system.ImportPaths;
import org.tactus.system.TsysFrontEnd;
import org.tactus.system.lowering.HostCalls;
import org.tactus.system.lowering.SystemLowering;
import org.tactus.system.model.Budget;
import org.tactus.system.model.Property;
import org.tactus.system.model.TsysFile;
import org.tactus.system.model.TsysPackage;
import org.tactus.system.scoping.TsysScopeProvider;
import org.tactus.system.validation.QuantityValidator;
import org.tactus.xtext.Elements;
import org.tactus.xtext.SourceMap;
import org.tactus.xtext.live.Constraint;
import org.tactus.xtext.live.ImportSite;
import org.tactus.xtext.live.ModelLanguage;
import org.tactus.xtext.live.ModelPrinter;
import org.tactus.xtext.live.ModelResource;
import org.tactus.xtext.live.Snapshot;

/** The system language, as the shared machinery for live models sees it. */
public final class TsysLanguage implements ModelLanguage {
    public static final TsysLanguage INSTANCE = new TsysLanguage();

    private TsysLanguage() {}

    @Override
    public EClass rootClass() {
        return TsysPackage.Literals.TSYS_FILE;
    }

    @Override
    public Parsed parse(ModelResource resource, SourceFile file, Diagnostics diagnostics) {
        SourceMap source = SourceMap.of(file);
        TsysFile root = TsysFrontEnd.parseAlone(source, diagnostics);
        root.getImports().forEach(each -> ImportSite.remember(each.getPath(), resource));
        Elements.in(root, Budget.class).forEach(each -> ImportSite.remember(each.getMeasurements(), resource));
        return new Parsed(root, source);
    }

    @Override
    public void print(EObject element, ModelPrinter out) {
        TsysSyntax syntax = new TsysSyntax(out);
        if (element instanceof Property property) {
            new PropertyPrinter(syntax).print(property);
        } else if (new ScriptPrinter(syntax).doSwitch(element) == null
                && new TaskPrinter(syntax).doSwitch(element) == null) {
            new SystemPrinter(syntax).doSwitch(element);
        }
    }

    @Override
    public IScopeProvider scopes() {
        return new TsysScopeProvider();
    }

    @Override
    public List<Constraint> constraints() {
        return QuantityValidator.CONSTRAINTS;
    }

    @Override
    public void check(Snapshot snapshot, Diagnostics diagnostics) {
        TsysFile copy = (TsysFile) snapshot.root();
        TsysFile live = (TsysFile)
                snapshot.locate(snapshot.places().of(copy)).orElseThrow().element();
        SystemLowering lowering = new SystemLowering(
                copy,
                snapshot.places(),
                name -> TextFiles.read(
                        ImportSite.of(live, name, ImportPaths.nameOf(name)).path()),
                diagnostics,
                Progress.UNHEARD);
        LiveImports.bind(live, copy, lowering);
        DeepStack.call(() -> lowering.lower("system"))
                .map(SystemModel::tasks)
                .filter(tasks -> snapshot.isInFile() && !tasks.calls().isEmpty())
                .ifPresent(tasks -> callsAround(snapshot.path(), diagnostics).check(tasks));
    }

    /** The files nearby may not be all that a build links, so a missing function counts only if it looks misspelt. */
    private static HostCalls callsAround(Path file, Diagnostics diagnostics) {
        SourceSettings settings = SourceSettings.around(file.resolveSibling(""), TextFiles::read);
        HeaderPath path = Preprocessor.ofFiles(List.of(new SourceFile(file, "")), settings, diagnostics)
                .hostPath();
        List<Path> sources = NearbySources.around(List.of(file), settings).cFiles();
        return new HostCalls(HostLinker.read(sources, path, () -> {}), false, diagnostics);
    }
}
