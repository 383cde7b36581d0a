<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE network SYSTEM "network_v2.dtd">
<network name="Synthetic">
  <attributes>
    <attribute name="coordinateReferenceSystem" class="java.lang.String">EPSG:2056</attribute>
  </attributes>
  <nodes>
    <node id="a" x="2600000" y="1200000"/>
    <node id="m" x="2601000" y="1200000"/>
    <node id="b" x="2602000" y="1200000"/>
    <node id="b2" x="2602000" y="1200030"/>
    <node id="road" x="2602000" y="1205000"/>
  </nodes>
  <links>
    <link id="am" from="a" to="m" length="1100" modes="rail"/>
    <link id="ma" from="m" to="a" length="1150" modes="pt,rail"/>
    <link id="mb" from="m" to="b" length="1200" modes="train"/>
    <link id="stop" from="b2" to="b2" length="50" modes="pt, rail"/>
    <link id="street" from="b" to="road" length="5000" modes="car,light_rail"/>
  </links>
</network>
