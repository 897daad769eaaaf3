<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.sirius.componentization">
    <component id="org.tactus.sirius" name="Tactus" class="org.tactus.sirius.Activator"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://www.tactus.org/diagrams" class="org.tactus.sirius.diagrams.DiagramsPackage"/>
  </extension>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="psy" class="org.tactus.sirius.TextResourceFactory"/>
    <parser type="psyh" class="org.tactus.sirius.TextResourceFactory"/>
    <parser type="argos" class="org.tactus.sirius.TextResourceFactory"/>
  </extension>
</plugin>
