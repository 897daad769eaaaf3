<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.tactus.feature" label="Tactus" version="0.1.0.qualifier" provider-name="Tactus">
  <description>Edit PsyC, Argos and their systems with validation and diagrams. Get C and timed automata on every build, check timing, and simulate against a plant.</description>
  <plugin id="org.tactus.core" version="0.0.0"/>
  <plugin id="org.tactus.xtext" version="0.0.0"/>
  <plugin id="org.tactus.analysis" version="0.0.0"/>
  <plugin id="org.tactus.psyc" version="0.0.0"/>
  <plugin id="org.tactus.argos" version="0.0.0"/>
  <plugin id="org.tactus.system" version="0.0.0"/>
  <plugin id="org.tactus.sim" version="0.0.0"/>
  <plugin id="org.tactus.codegen" version="0.0.0"/>
  <plugin id="org.tactus.compiler" version="0.0.0"/>
  <plugin id="org.tactus.run" version="0.0.0"/>
  <plugin id="org.tactus.ide" version="0.0.0"/>
  <plugin id="org.tactus.lsp" version="0.0.0"/>
  <plugin id="org.tactus.diagram" version="0.0.0"/>
  <plugin id="org.tactus.cli" version="0.0.0"/>
  <plugin id="org.tactus.ui" version="0.0.0"/>
</feature>
