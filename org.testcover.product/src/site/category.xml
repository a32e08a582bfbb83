<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.testcover.feature" version="0.0.0">
    <category name="testcover"/>
  </feature>
  <category-def name="testcover" label="TestCover">
    <description>The editor and solver for .tcover files.</description>
  </category-def>
</site>
