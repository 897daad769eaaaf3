<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tactus.sirius.feature" label="Tactus Diagram Editors" version="0.1.0.qualifier" provider-name="Tactus">
  <description>Edit PsyC and Argos programs as diagrams. It needs Eclipse Sirius.</description>
  <requires>
    <import feature="org.tactus.feature"/>
  </requires>
  <plugin id="org.tactus.sirius" version="0.0.0"/>
</feature>
