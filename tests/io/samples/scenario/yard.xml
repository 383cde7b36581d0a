<humpyard version="1">
  <hub capacity="60" compose-minutes="20"><shunting setup-minutes="8" minutes-per-car="1"/></hub>
  <yard>
    <transfer from="I1" to="O1" cars="3"/>
    <inbound id="I1" earliest="22:00"/>
    <outbound id="O1" latest="02:00"/>
    <inbound id="I2"/>
    <transfer from="I1" to="O1" cars="1"/>
  </yard>
  <plan>
    <routes direction="inbound"><train id="I1" hub-time="22:00"/><train id="I2" hub-time="12:00"/></routes>
    <routes direction="outbound"><train id="O1" hub-time="22:12"/></routes>
    <grouping><phase start="22:00" end="22:12"><train id="O1"/></phase></grouping>
  </plan>
</humpyard>
