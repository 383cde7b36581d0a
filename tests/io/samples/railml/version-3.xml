<railML version="3.1" xmlns="https://www.railml.org/schemas/3.1">
  <common id="c"><positioning><geometricPositioningSystems>
    <geometricPositioningSystem id="gps" crsDefinition="epsg:4326"/>
  </geometricPositioningSystems></positioning></common>
  <infrastructure id="i">
    <topology>
      <netElements>
        <netElement id="west" length="1000"/>
        <netElement id="east">
          <associatedPositioningSystem id="p">
            <intrinsicCoordinate id="p0" intrinsicCoord="0"><linearCoordinate positioningSystemRef="km" measure="4000"/></intrinsicCoordinate>
            <intrinsicCoordinate id="p1" intrinsicCoord="1"><linearCoordinate positioningSystemRef="km" measure="1000"/></intrinsicCoordinate>
          </associatedPositioningSystem>
        </netElement>
        <netElement id="across" length="700"/>
        <netElement id="whole"><elementCollectionOrdered id="w"><elementPart ref="west"/><elementPart ref="east"/></elementCollectionOrdered></netElement>
      </netElements>
      <netRelations>
        <netRelation id="r" positionOnA="1" positionOnB="1" navigability="Both"><elementA ref="west"/><elementB ref="east"/></netRelation>
        <netRelation id="n" positionOnA="1" positionOnB="0" navigability="None"><elementA ref="west"/><elementB ref="across"/></netRelation>
      </netRelations>
    </topology>
    <functionalInfrastructure>
      <operationalPoints>
        <operationalPoint id="o1">
          <name name="Au" language="de"/><designator register="x" entry="AU"/>
          <spotLocation id="l1" netElementRef="west" intrinsicCoord="0.25"><geometricCoordinate positioningSystemRef="gps" x="8" y="47"/></spotLocation>
        </operationalPoint>
        <operationalPoint id="BG">
          <name name="Berg" language="de"/>
          <spotLocation id="l2" netElementRef="whole"><linearCoordinate positioningSystemRef="km" measure="3500"/></spotLocation>
          <opOperations><opOperation operationalType="station"/></opOperations>
        </operationalPoint>
      </operationalPoints>
      <tracks><track id="t"><linearLocation id="l"><associatedNetElement netElementRef="across" posBegin="0" posEnd="700"/></linearLocation></track></tracks>
    </functionalInfrastructure>
  </infrastructure>
</railML>
