<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.gcore.feature">
    <category name="gcore"/>
  </feature>
  <category-def name="gcore" label="G-CORE"/>
</site>
