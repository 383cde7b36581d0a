<Relationships>
  <Relationship Id="r1" Type="relationships/worksheet" Target="worksheets/cover.xml"/>
  <Relationship Id="r2" Type="relationships/worksheet" Target="/xl/worksheets/sheet.xml"/>
  <Relationship Id="r3" Type="relationships/sharedStrings" Target="strings.xml"/>
  <Relationship Id="r4" Type="relationships/styles" Target="../xl/styles.xml"/>
</Relationships>
