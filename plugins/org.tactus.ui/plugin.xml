<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.tactus.ui.psyc" name="PsyC" base-type="org.eclipse.core.runtime.text"
        file-extensions="psy,psyh" priority="high" describer="org.tactus.ui.editor.EncodingDescriber"/>
    <content-type id="org.tactus.ui.argos" name="Argos" base-type="org.eclipse.core.runtime.text"
        file-extensions="argos" priority="high" describer="org.tactus.ui.editor.EncodingDescriber"/>
    <content-type id="org.tactus.ui.system" name="Tactus System" base-type="org.eclipse.core.runtime.text"
        file-extensions="tsys" priority="high" describer="org.tactus.ui.editor.EncodingDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.tactus.ui.editor" name="Tactus Editor" icon="icons/16x16/tactus.png" default="true"
        class="org.tactus.ui.editor.TactusEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.tactus.ui.psyc"/>
      <contentTypeBinding contentTypeId="org.tactus.ui.argos"/>
      <contentTypeBinding contentTypeId="org.tactus.ui.system"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.tactus.ui.psyc" icon="icons/16x16/psyc.png"/>
    <icon contentType="org.tactus.ui.argos" icon="icons/16x16/argos.png"/>
    <icon contentType="org.tactus.ui.system" icon="icons/16x16/system.png"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.tactus.ui.psyc" class="org.tactus.ui.editor.Highlighter"/>
    <presentationReconciler contentType="org.tactus.ui.argos" class="org.tactus.ui.editor.Highlighter"/>
    <presentationReconciler contentType="org.tactus.ui.system" class="org.tactus.ui.editor.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.tactus.ui.psyc" class="org.tactus.ui.editor.LiveValidation"/>
    <reconciler contentType="org.tactus.ui.argos" class="org.tactus.ui.editor.LiveValidation"/>
    <reconciler contentType="org.tactus.ui.system" class="org.tactus.ui.editor.LiveValidation"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.tactus.ui.psyc" class="org.tactus.ui.editor.Folds"/>
    <foldingReconciler contentType="org.tactus.ui.argos" class="org.tactus.ui.editor.Folds"/>
    <foldingReconciler contentType="org.tactus.ui.system" class="org.tactus.ui.editor.Folds"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.tactus.ui.psyc" class="org.tactus.ui.editor.Completions"/>
    <contentAssistProcessor contentType="org.tactus.ui.argos" class="org.tactus.ui.editor.Completions"/>
    <contentAssistProcessor contentType="org.tactus.ui.system" class="org.tactus.ui.editor.Completions"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.tactus.ui.psyc" class="org.tactus.ui.editor.QuickFixes"/>
    <quickAssistProcessor contentType="org.tactus.ui.argos" class="org.tactus.ui.editor.QuickFixes"/>
    <quickAssistProcessor contentType="org.tactus.ui.system" class="org.tactus.ui.editor.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider contentType="org.tactus.ui.psyc" class="org.tactus.ui.editor.Hovers"/>
    <hoverProvider contentType="org.tactus.ui.argos" class="org.tactus.ui.editor.Hovers"/>
    <hoverProvider contentType="org.tactus.ui.system" class="org.tactus.ui.editor.Hovers"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <provider contentType="org.tactus.ui.psyc" class="org.tactus.ui.editor.BracketMatcher"/>
    <provider contentType="org.tactus.ui.argos" class="org.tactus.ui.editor.BracketMatcher"/>
    <provider contentType="org.tactus.ui.system" class="org.tactus.ui.editor.BracketMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.tactus.ui.psyc" class="org.tactus.ui.editor.Indenter"/>
    <autoEditStrategy contentType="org.tactus.ui.argos" class="org.tactus.ui.editor.Indenter"/>
    <autoEditStrategy contentType="org.tactus.ui.system" class="org.tactus.ui.editor.Indenter"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.tactus.ui.problem" class="org.tactus.ui.editor.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.tactus.ui.declarations" name="Tactus Declaration" class="org.tactus.ui.editor.Hyperlinks"
        targetId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.codeMiningProviders">
    <codeMiningProvider id="org.tactus.ui.timing" label="Tactus timing" class="org.tactus.ui.editor.TimingHints">
      <enabledWhen>
        <with variable="editor"><instanceof value="org.tactus.ui.editor.TactusEditor"/></with>
      </enabledWhen>
    </codeMiningProvider>
  </extension>
  <extension point="org.eclipse.search.searchResultViewPages">
    <viewPage id="org.tactus.ui.references" class="org.tactus.ui.editor.ReferencePage"
        searchResultClass="org.tactus.ui.editor.ReferenceQuery$Result"/>
  </extension>
  <extension point="org.eclipse.ui.themes">
    <themeElementCategory id="org.tactus.ui.colours" label="Tactus"/>
    <colorDefinition id="org.tactus.ui.colour.temporal" categoryId="org.tactus.ui.colours" label="Keywords about time" value="0,82,164"/>
    <colorDefinition id="org.tactus.ui.colour.keyword" categoryId="org.tactus.ui.colours" label="Other keywords" value="127,0,85"/>
    <colorDefinition id="org.tactus.ui.colour.type" categoryId="org.tactus.ui.colours" label="Type names" value="0,110,100"/>
    <colorDefinition id="org.tactus.ui.colour.number" categoryId="org.tactus.ui.colours" label="Numbers" value="150,75,0"/>
    <colorDefinition id="org.tactus.ui.colour.string" categoryId="org.tactus.ui.colours" label="Strings" value="42,0,255"/>
    <colorDefinition id="org.tactus.ui.colour.comment" categoryId="org.tactus.ui.colours" label="Comments" value="63,127,95"/>
    <colorDefinition id="org.tactus.ui.colour.directive" categoryId="org.tactus.ui.colours" label="Directives" value="110,110,110"/>
    <colorDefinition id="org.tactus.ui.colour.clock" categoryId="org.tactus.ui.colours" label="Sources and clocks" value="180,70,0"/>
    <colorDefinition id="org.tactus.ui.colour.channel" categoryId="org.tactus.ui.colours" label="Temporal variables, streams and signals" value="0,112,150"/>
    <colorDefinition id="org.tactus.ui.colour.unit" categoryId="org.tactus.ui.colours" label="Agents, programs and automata" value="30,30,30"/>
    <colorDefinition id="org.tactus.ui.colour.mode" categoryId="org.tactus.ui.colours" label="Bodies and states" value="115,95,0"/>
    <colorDefinition id="org.tactus.ui.colour.constant" categoryId="org.tactus.ui.colours" label="Enum constants" value="50,50,190"/>
    <colorDefinition id="org.tactus.ui.colour.macro" categoryId="org.tactus.ui.colours" label="Macros" value="115,50,170"/>
    <colorDefinition id="org.tactus.ui.colour.skipped" categoryId="org.tactus.ui.colours" label="Text that the preprocessor leaves out" value="150,150,150"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>

  <!-- Pictures -->
  <extension point="org.eclipse.ui.views">
    <category id="org.tactus.ui.views" name="Tactus"/>
    <view id="org.tactus.ui.diagram" name="Diagram" category="org.tactus.ui.views" icon="icons/16x16/automaton.png"
        class="org.tactus.ui.views.DiagramView"/>
    <view id="org.tactus.ui.timeline" name="Timeline" category="org.tactus.ui.views" icon="icons/16x16/timeline.png"
        class="org.tactus.ui.views.TimelineView"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.tactus.ui.active"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.tactus.ui.active" label="Active at the timeline's cursor" presentationLayer="4"
        colorPreferenceKey="tactusActiveColor" colorPreferenceValue="180,240,174"
        highlightPreferenceKey="tactusActiveHighlight" highlightPreferenceValue="true"
        textPreferenceKey="tactusActiveInText" textPreferenceValue="false"
        overviewRulerPreferenceKey="tactusActiveInOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="tactusActiveInRuler" verticalRulerPreferenceValue="false"/>
  </extension>

  <!-- Commands -->
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.tactus.ui.inEditor">
      <with variable="activePartId"><equals value="org.tactus.ui.editor"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.tactus.ui.editorContext" name="Editing in Tactus" parentId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.tactus.ui.commands" name="Tactus"/>
    <command id="org.tactus.ui.format" name="Format" description="Lay out the file" categoryId="org.tactus.ui.commands"/>
    <command id="org.tactus.ui.toggleComment" name="Toggle Comment" description="Turn lines into comments, or back" categoryId="org.tactus.ui.commands"/>
    <command id="org.tactus.ui.rename" name="Rename..." description="Rename in every file" categoryId="org.tactus.ui.commands"/>
    <command id="org.tactus.ui.simulate" name="Simulate..." description="Interpret the program" categoryId="org.tactus.ui.commands"/>
    <command id="org.tactus.ui.run" name="Run..." description="Compile the generated C and run it" categoryId="org.tactus.ui.commands"/>
    <command id="org.tactus.ui.analyze" name="Analyze" description="Decide schedulability and requirements" categoryId="org.tactus.ui.commands"/>
    <command id="org.tactus.ui.stop" name="Stop" description="Stop the simulation or the program" categoryId="org.tactus.ui.commands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.tactus.ui.simulate" icon="icons/16x16/simulate.png"/>
    <image commandId="org.tactus.ui.run" icon="icons/16x16/run.png"/>
    <image commandId="org.tactus.ui.stop" icon="icons/16x16/stop.png"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.tactus.ui.format" class="org.tactus.ui.editor.EditorCommands">
      <activeWhen><reference definitionId="org.tactus.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.tactus.ui.toggleComment" class="org.tactus.ui.editor.EditorCommands">
      <activeWhen><reference definitionId="org.tactus.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.tactus.ui.rename" class="org.tactus.ui.editor.EditorCommands">
      <activeWhen><reference definitionId="org.tactus.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.genericeditor.findReferences" class="org.tactus.ui.editor.EditorCommands">
      <activeWhen><reference definitionId="org.tactus.ui.inEditor"/></activeWhen>
    </handler>
    <handler commandId="org.tactus.ui.simulate" class="org.tactus.ui.run.RunHandler"/>
    <handler commandId="org.tactus.ui.run" class="org.tactus.ui.run.RunHandler"/>
    <handler commandId="org.tactus.ui.analyze" class="org.tactus.ui.run.RunHandler"/>
    <handler commandId="org.tactus.ui.stop" class="org.tactus.ui.run.StopHandler"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.tactus.ui.format" sequence="M1+M2+F" contextId="org.tactus.ui.editorContext"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.tactus.ui.toggleComment" sequence="M1+/" contextId="org.tactus.ui.editorContext"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.tactus.ui.toggleComment" sequence="M1+7" contextId="org.tactus.ui.editorContext"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.tactus.ui.rename" sequence="M2+M3+R" contextId="org.tactus.ui.editorContext"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.tactus.ui.menu" label="Tactus" mnemonic="T">
        <command commandId="org.tactus.ui.simulate"/>
        <command commandId="org.tactus.ui.run"/>
        <command commandId="org.tactus.ui.analyze"/>
        <command commandId="org.tactus.ui.stop"/>
        <separator name="edit" visible="true"/>
        <command commandId="org.tactus.ui.format"/>
        <command commandId="org.tactus.ui.toggleComment"/>
        <command commandId="org.tactus.ui.rename"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.tactus.ui.toolbar" label="Tactus">
        <command commandId="org.tactus.ui.simulate"/>
        <command commandId="org.tactus.ui.run"/>
        <command commandId="org.tactus.ui.stop"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=additions" allPopups="true">
      <command commandId="org.eclipse.ui.edit.text.open.hyperlink" label="Open Declaration">
        <visibleWhen><reference definitionId="org.tactus.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.eclipse.ui.genericeditor.findReferences">
        <visibleWhen><reference definitionId="org.tactus.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.tactus.ui.rename">
        <visibleWhen><reference definitionId="org.tactus.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.tactus.ui.format">
        <visibleWhen><reference definitionId="org.tactus.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.tactus.ui.toggleComment">
        <visibleWhen><reference definitionId="org.tactus.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.tactus.ui.simulate">
        <visibleWhen><reference definitionId="org.tactus.ui.inEditor"/></visibleWhen>
      </command>
      <command commandId="org.tactus.ui.run">
        <visibleWhen><reference definitionId="org.tactus.ui.inEditor"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=additions">
      <menu id="org.tactus.ui.popup" label="Tactus" icon="icons/16x16/tactus.png">
        <command commandId="org.tactus.ui.simulate"/>
        <command commandId="org.tactus.ui.run"/>
        <command commandId="org.tactus.ui.analyze"/>
        <visibleWhen checkEnabled="false">
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.projectNature" value="org.tactus.ui.nature"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </menu>
    </menuContribution>
  </extension>

  <!-- Wizards and settings -->
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.tactus.ui.wizards" name="Tactus"/>
    <wizard id="org.tactus.ui.new.project" name="Tactus Project" category="org.tactus.ui.wizards" icon="icons/16x16/tactus.png"
        class="org.tactus.ui.wizards.NewProjectWizard" project="true">
      <description>A project with a first PsyC or Argos program.</description>
    </wizard>
    <wizard id="org.tactus.ui.new.psyc" name="PsyC File" category="org.tactus.ui.wizards" icon="icons/16x16/psyc.png"
        class="org.tactus.ui.wizards.NewFileWizard:PSYC">
      <description>Agents in logical execution time.</description>
    </wizard>
    <wizard id="org.tactus.ui.new.header" name="PsyC Header" category="org.tactus.ui.wizards" icon="icons/16x16/header.png"
        class="org.tactus.ui.wizards.NewFileWizard:HEADER">
      <description>Declarations that PsyC files share.</description>
    </wizard>
    <wizard id="org.tactus.ui.new.argos" name="Argos File" category="org.tactus.ui.wizards" icon="icons/16x16/argos.png"
        class="org.tactus.ui.wizards.NewFileWizard:ARGOS">
      <description>Hierarchical synchronous automata.</description>
    </wizard>
    <wizard id="org.tactus.ui.new.system" name="System File" category="org.tactus.ui.wizards" icon="icons/16x16/system.png"
        class="org.tactus.ui.wizards.NewFileWizard:SYSTEM">
      <description>Where programs run, and what must hold.</description>
    </wizard>
    <wizard id="org.tactus.ui.new.examples" name="Tactus Examples" category="org.tactus.ui.wizards" icon="icons/16x16/tactus.png"
        class="org.tactus.ui.wizards.ExamplesWizard">
      <description>The examples, as projects.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.tactus.ui.imports" name="Tactus"/>
    <wizard id="org.tactus.ui.import.targos" name="TARGOS File" category="org.tactus.ui.imports" icon="icons/16x16/argos.png"
        class="org.tactus.ui.wizards.TargosWizard">
      <description>Translate a file in the older text format to Argos.</description>
    </wizard>
    <wizard id="org.tactus.ui.import.amalthea" name="Amalthea Model" category="org.tactus.ui.imports" icon="icons/16x16/system.png"
        class="org.tactus.ui.wizards.AmaltheaWizard">
      <description>Translate a model of Eclipse APP4MC to PsyC and a system.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.propertyPages">
    <page id="org.tactus.ui.settings" name="Tactus" class="org.tactus.ui.wizards.SettingsPage">
      <enabledWhen>
        <adapt type="org.eclipse.core.resources.IProject">
          <test property="org.eclipse.core.resources.projectNature" value="org.tactus.ui.nature"/>
        </adapt>
      </enabledWhen>
    </page>
  </extension>

  <!-- The builder -->
  <extension point="org.eclipse.core.resources.natures" id="nature" name="Tactus">
    <runtime>
      <run class="org.tactus.ui.builder.TactusNature"/>
    </runtime>
    <builder id="org.tactus.ui.builder"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="builder" name="Tactus Builder">
    <builder hasNature="true">
      <run class="org.tactus.ui.builder.TactusBuilder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="problem" name="Tactus Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="code"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.tactus.ui.toggleNature" name="Turn the Tactus Builder On or Off"
        defaultHandler="org.tactus.ui.builder.ToggleNatureHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.projectConfigure?after=additions">
      <command commandId="org.tactus.ui.toggleNature" label="Build with Tactus">
        <visibleWhen checkEnabled="false">
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <not><test property="org.eclipse.core.resources.projectNature" value="org.tactus.ui.nature"/></not>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
      <command commandId="org.tactus.ui.toggleNature" label="Stop Building with Tactus">
        <visibleWhen checkEnabled="false">
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IProject">
              <test property="org.eclipse.core.resources.projectNature" value="org.tactus.ui.nature"/>
            </adapt>
          </iterate>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.core.runtime.applications" id="build">
    <application>
      <run class="org.tactus.ui.builder.HeadlessBuild"/>
    </application>
  </extension>

  <!-- The workbench -->
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.tactus.ui.perspective" name="Tactus" icon="icons/16x16/tactus.png"
        class="org.tactus.ui.welcome.TactusPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.tactus.ui.welcome.FirstStart"/>
  </extension>
  <extension point="org.eclipse.core.runtime.products" id="workbench">
    <product name="Tactus" application="org.eclipse.ui.ide.workbench">
      <property name="windowImages" value="icons/16x16/tactus.png,icons/32x32/tactus.png"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
      <property name="appName" value="Tactus"/>
      <property name="aboutText" value="Tactus, a language workbench for real-time control software"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
</plugin>
