<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="http://www.tactus.org/argos" class="org.tactus.argos.model.ArgosPackage" genModel="model/Argos.genmodel"/>
  </extension>
</plugin>
