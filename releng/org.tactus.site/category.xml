<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="tactus" label="Tactus">
    <description>The languages, with their editors, views, builder and simulators.</description>
  </category-def>
  <category-def name="tactus.sirius" label="Tactus for Sirius">
    <description>Editing programs as diagrams, for an Eclipse that has Sirius.</description>
  </category-def>
  <feature id="org.tactus.feature">
    <category name="tactus"/>
  </feature>
  <feature id="org.tactus.sirius.feature">
    <category name="tactus.sirius"/>
  </feature>
  <!-- What the feature needs beyond the Eclipse platform, so that it installs from this site alone. -->
  <bundle id="org.eclipse.xtext"/>
  <bundle id="org.eclipse.xtext.ide"/>
  <bundle id="org.eclipse.xtext.util"/>
  <bundle id="org.eclipse.emf.ecore.change"/>
  <bundle id="org.eclipse.lsp4j"/>
  <bundle id="org.eclipse.lsp4j.jsonrpc"/>
  <bundle id="com.google.gson"/>
  <bundle id="org.eclipse.xtext.xbase.lib"/>
  <bundle id="org.eclipse.xtend.lib"/>
  <bundle id="org.eclipse.xtend.lib.macro"/>
  <bundle id="org.antlr.runtime"/>
  <bundle id="com.google.inject"/>
  <bundle id="com.google.guava"/>
  <bundle id="com.google.guava.failureaccess"/>
  <bundle id="wrapped.aopalliance.aopalliance"/>
  <bundle id="org.apache.log4j"/>
  <bundle id="jakarta.inject.jakarta.inject-api"/>
  <bundle id="picocli"/>
  <bundle id="org.apache.commons.math3"/>
  <bundle id="com.sun.jna"/>
  <bundle id="org.objectweb.asm"/>
  <bundle id="org.eclipse.elk.alg.common"/>
  <bundle id="org.eclipse.elk.alg.layered"/>
  <bundle id="org.eclipse.elk.core"/>
  <bundle id="org.eclipse.elk.graph"/>
  <bundle id="wrapped.com.github.com-github-javabdd.com.github.javabdd"/>
</site>
