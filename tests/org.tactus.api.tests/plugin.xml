<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tactus.compiler.generators">
    <generator class="org.tactus.api.tests.AgentList"/>
    <generator class="org.tactus.api.tests.Greedy"/>
    <generator class="org.tactus.api.tests.Greedy$Impostor"/>
    <generator class="org.tactus.api.tests.Greedy$Twin"/>
    <generator class="org.tactus.api.tests.Greedy$OtherTwin"/>
  </extension>
</plugin>
