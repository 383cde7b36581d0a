<transitSchedule>
  <transitStops>
    <stopFacility id="1" x="2600000" y="1200000" linkRefId="ma" name="Au"/>
    <stopFacility id="2" x="2602000" y="1200000" linkRefId="mb" name="Berg"/>
    <stopFacility id="3" x="2602000" y="1200030" linkRefId="stop" name="Berg"/>
    <stopFacility id="4" x="2602000" y="1205000" linkRefId="street" name="Post"/>
  </transitStops>
</transitSchedule>
