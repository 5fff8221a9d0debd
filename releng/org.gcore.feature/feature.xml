<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.gcore.feature" label="G-CORE" version="0.1.0.qualifier" provider-name="G-CORE workbench">
  <description>Edit, check and run G-CORE graph queries, and get Gremlin on every save.</description>
  <license url="https://www.apache.org/licenses/LICENSE-2.0">Apache License, Version 2.0. The libraries in it keep their own licences.</license>
  <plugin id="org.gcore.embedded" version="0.0.0"/>
  <plugin id="org.gcore.dsl.ui" version="0.0.0"/>
</feature>
