<worksheet><sheetData>
  <row r="2">
    <c r="B2" t="s"><v>0</v></c><c t="s"><v>1</v></c><c t="inlineStr"><is><t>Wagen</t></is></c>
    <c t="str"><v>Bereit</v></c><c t="str"><v>Frist</v></c>
  </row>
  <row>
    <c r="B3" t="s"><v>2</v></c><c t="str"><v>B</v></c><c><f>1+2</f><v>2.9999999999999996</v></c>
    <c s="1"><v>0.85416666666666663</v></c><c><v>5.3</v></c>
  </row>
</sheetData></worksheet>
