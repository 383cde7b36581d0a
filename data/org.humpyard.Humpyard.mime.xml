<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-humpyard+xml">
    <comment>Humpyard plan</comment>
    <sub-class-of type="application/xml"/>
    <icon name="org.humpyard.Humpyard"/>
    <glob pattern="*.humpyard"/>
    <!-- Makes file managers look into .xml files. The low weight leaves all others plain XML. -->
    <glob pattern="*.xml" weight="10"/>
    <magic priority="80">
      <match type="string" value="&lt;humpyard" offset="0:1024"/>
    </magic>
  </mime-type>
</mime-info>
