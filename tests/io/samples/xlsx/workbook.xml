<workbook xmlns:r="relationships">
  <sheets><sheet name="Cover" r:id="r1"/><sheet name="Night" r:id="r2" state="visible"/></sheets>
</workbook>
