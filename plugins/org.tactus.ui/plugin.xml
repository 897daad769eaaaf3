<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- The editor -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.tactus.ui.psyc" name="PsyC" base-type="org.eclipse.core.runtime.text"
        file-extensions="psy,psyh" priority="high"/>
    <content-type id="org.tactus.ui.argos" name="Argos" base-type="org.eclipse.core.runtime.text"
        file-extensions="argos" priority="high"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.tactus.ui.psyc" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
    <editorContentTypeBinding contentTypeId="org.tactus.ui.argos" editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.tactus.ui.psyc" class="org.tactus.ui.editor.Highlighter"/>
    <presentationReconciler contentType="org.tactus.ui.argos" class="org.tactus.ui.editor.Highlighter"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="org.tactus.ui.psyc" class="org.tactus.ui.editor.LiveValidation"/>
    <reconciler contentType="org.tactus.ui.argos" class="org.tactus.ui.editor.LiveValidation"/>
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
    <perspective id="org.tactus.ui.perspective" name="Tactus" class="org.tactus.ui.welcome.TactusPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.tactus.ui.welcome.FirstStart"/>
  </extension>
  <extension point="org.eclipse.core.runtime.products" id="workbench">
    <product name="Tactus" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="Tactus"/>
      <property name="aboutText" value="Tactus, a language workbench for real-time control software"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
    </product>
  </extension>
</plugin>
