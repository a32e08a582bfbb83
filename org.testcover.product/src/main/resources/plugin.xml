<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="workbench" point="org.eclipse.core.runtime.products">
    <product name="TestCover" application="org.eclipse.ui.ide.workbench">
      <property name="appName" value="TestCover"/>
      <property name="aboutText" value="TestCover finds the fewest tests that tell a set of items apart."/>
      <property name="aboutImage" value="platform:/plugin/org.testcover.dsl.ui/icons/logo.png"/>
      <property name="windowImages"
                value="platform:/plugin/org.testcover.dsl.ui/icons/tcover.png,platform:/plugin/org.testcover.dsl.ui/icons/logo.png"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.testcover.product.Startup"/>
  </extension>
</plugin>
