<railML version="3.2"><infrastructure id="i">
  <topology>
    <netElements><netElement id="a"/><netElement id="ab" length="12500"/><netElement id="b"/></netElements>
    <netRelations>
      <netRelation id="1" positionOnA="0" positionOnB="0"><elementA ref="a"/><elementB ref="ab"/></netRelation>
      <netRelation id="2" positionOnA="1" positionOnB="0"><elementA ref="ab"/><elementB ref="b"/></netRelation>
    </netRelations>
  </topology>
  <functionalInfrastructure><operationalPoints>
    <operationalPoint id="AU"><spotLocation id="3" netElementRef="a"/></operationalPoint>
    <operationalPoint id="BG"><areaLocation id="4"><associatedNetElement netElementRef="b"/></areaLocation></operationalPoint>
  </operationalPoints></functionalInfrastructure>
</infrastructure></railML>
