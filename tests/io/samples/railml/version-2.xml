<railml version="2.4" xmlns="https://www.railml.org/schemas/2018">
  <infrastructure id="i">
    <tracks>
      <track id="main">
        <trackTopology>
          <trackBegin id="b1" pos="0"><macroscopicNode ocpRef="o1"/></trackBegin>
          <trackEnd id="e1" pos="5000"><connection id="c1" ref="c2"/></trackEnd>
          <connections>
            <switch id="s" pos="2000"><geoCoord coord="47.01 8.02"/><connection id="c3" ref="c4"/></switch>
          </connections>
        </trackTopology>
      </track>
      <track id="onward">
        <trackTopology>
          <trackBegin id="b2" pos="100"><connection id="c2" ref="c1"/></trackBegin>
          <trackEnd id="e2" pos="1100"><bufferStop id="x"/></trackEnd>
          <crossSections><crossSection id="cs" pos="600" ocpRef="o2"/></crossSections>
        </trackTopology>
      </track>
      <track id="branch">
        <trackTopology>
          <trackBegin id="b3" pos="0"><connection id="c4" ref="c3"/></trackBegin>
          <trackEnd id="e3" pos="800"><openEnd id="y"/></trackEnd>
        </trackTopology>
      </track>
    </tracks>
    <operationControlPoints>
      <ocp id="o1" code="AU" name="Au"><geoCoord coord="47 8" epsgCode="urn:ogc:def:crs:EPSG::4326"/></ocp>
      <ocp id="o2" name="Berg"><propOperational operationalType="station"/><designator register="x" entry="BG"/></ocp>
      <ocp id="o3" name="Works"><propEquipment><trackRef ref="branch"/></propEquipment></ocp>
      <ocp id="o4" name="Abroad"/>
    </operationControlPoints>
  </infrastructure>
</railml>
