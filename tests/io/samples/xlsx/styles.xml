<styleSheet>
  <numFmts><numFmt numFmtId="164" formatCode="hh:mm&quot; Uhr&quot;"/></numFmts>
  <cellXfs><xf numFmtId="0"/><xf numFmtId="164"/></cellXfs>
</styleSheet>
