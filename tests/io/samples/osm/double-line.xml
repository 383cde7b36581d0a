<osm version="0.6">
  <way id="1"><nd ref="1"/><nd ref="2"/><nd ref="3"/><nd ref="99"/><tag k="railway" v="rail"/></way>
  <way id="2"><nd ref="11" lat="47" lon="8.0001"/><nd ref="12" lat="47.2" lon="8.0001"/><tag k="railway" v="rail"/></way>
  <way id="3"><nd ref="2"/><nd ref="21"/><tag k="railway" v="rail"/><tag k="service" v="spur"/></way>
  <way id="4"><nd ref="1"/><nd ref="21"/><tag k="railway" v="disused"/></way>
  <way id="5"><nd ref="31"/><nd ref="32"/><tag k="railway" v="station"/><tag k="name" v="Berg"/></way>
  <way id="6" action="delete"><nd ref="3"/><nd ref="21"/><tag k="railway" v="rail"/></way>
  <node id="1" lat="47" lon="8"/>
  <node id="2" lat="47.011" lon="8"><tag k="public_transport" v="stop_position"/><tag k="train" v="yes"/><tag k="name" v="AU"/></node>
  <node id="3" lat="47.1" lon="8"/>
  <node id="21" lat="47.05" lon="8.05"><tag k="railway" v="halt"/><tag k="name" v="Far"/></node>
  <node id="22" lat="47.01" lon="7.9995"><tag k="railway" v="station"/><tag k="name" v="Au"/><tag k="railway:ref" v="AU"/></node>
  <node id="23" lat="47.05" lon="8"><tag k="railway" v="station"/><tag k="station" v="subway"/><tag k="name" v="Metro"/></node>
  <node id="31" lat="47.189" lon="8.001"/>
  <node id="32" lat="47.191" lon="8.002"/>
  <relation id="1"><member type="way" ref="5" role="outer"/><tag k="railway" v="yard"/><tag k="name" v="Berg"/></relation>
</osm>
