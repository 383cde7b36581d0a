<sst>
  <si><t>Von</t></si>
  <si><t>Nach</t></si>
  <si><r><t>Aa</t></r><r><t>dorf</t></r><rPh><t>x</t></rPh></si>
</sst>
