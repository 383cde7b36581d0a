<?xml version="1.0" encoding="UTF-8"?>
<!-- Names, positions and kilometres: SBB open data (data.sbb.ch), 2025, with Federal Office of
     Transport kilometres on BLS and SOB lines. Side lines and most operating points are left out.
     The shipments, the times, the tracks' speeds and the yard's figures are synthetic. -->
<humpyard version="2" name="Night at Limmattal" credit="SBB open data · synthetic traffic and speeds">
  <network>
    <station id="AIG" name="Aigle" lat="46.31685" lon="6.96368"/>
    <station id="BDF" name="Burgdorf" lat="47.06070" lon="7.62169"/>
    <station id="BI" name="Biel/Bienne" lat="47.13290" lon="7.24291"/>
    <station id="BN" name="Bern" lat="46.94883" lon="7.43913" ready="19:30"/>
    <station id="BR" name="Brig" lat="46.31942" lon="7.98810" ready="18:00" due="07:00"/>
    <station id="BS" name="Basel SBB" lat="47.54741" lon="7.58956"/>
    <station id="BU" name="Buchs SG" lat="47.16841" lon="9.47864" ready="19:00"/>
    <station id="CD" name="Cadenazzo" lat="46.15262" lon="8.94170" ready="18:30" due="07:00"/>
    <station id="CF" name="La Chaux-de-Fonds" lat="47.09837" lon="6.82598"/>
    <station id="CH" name="Chur" lat="46.85308" lon="9.52894" ready="19:00"/>
    <station id="CHI" name="Chiasso" lat="45.83217" lon="9.03145" ready="17:30" due="07:30"/>
    <station id="DAG" name="Dagmersellen" lat="47.21756" lon="7.97903"/>
    <station id="DAIL" name="Daillens" lat="46.63228" lon="6.54248" ready="19:00" due="06:30"/>
    <station id="DMT" name="Delémont" lat="47.36201" lon="7.35006"/>
    <station id="DT" name="Dietikon" lat="47.40578" lon="8.40499" served-via="RBL" transfer-minutes="15"/>
    <station id="FF" name="Frauenfeld" lat="47.55816" lon="8.89656"/>
    <station id="FRI" name="Fribourg/Freiburg" lat="46.80315" lon="7.15105" ready="19:00"/>
    <station id="GEPR" name="Genève-La-Praille" lat="46.18310" lon="6.12568" ready="17:30" due="07:30"/>
    <station id="GSS" name="Gossau SG" lat="47.41183" lon="9.25305"/>
    <station id="HRK" name="Härkingen Post" lat="47.32161" lon="7.81846"/>
    <station id="HU" name="Hunzenschwil" lat="47.38829" lon="8.12569"/>
    <station id="LGV" name="Lugano Vedeggio" lat="46.02005" lon="8.91770" ready="18:00" due="07:00"/>
    <station id="LQ" name="Landquart" lat="46.96744" lon="9.55405" ready="19:00"/>
    <station id="LTH" name="Langenthal" lat="47.21730" lon="7.78472"/>
    <station id="LZGB" name="Luzern Cargo" lat="47.04760" lon="8.31312"/>
    <station id="MA" name="Martigny" lat="46.10583" lon="7.07912" ready="17:30" due="07:30"/>
    <station id="NE" name="Neuchâtel" lat="46.99673" lon="6.93570" ready="19:00"/>
    <station id="NG" name="Niederglatt ZH" lat="47.48747" lon="8.50332"/>
    <station id="NY" name="Nyon" lat="46.38442" lon="6.23597"/>
    <station id="OEN" name="Oensingen" lat="47.28504" lon="7.70987"/>
    <station id="PAY" name="Payerne" lat="46.81965" lon="6.93989"/>
    <station id="PR" name="Pratteln" lat="47.52267" lon="7.69082"/>
    <station id="RBL" name="Limmattal" lat="47.42284" lon="8.37731"/>
    <station id="REN" name="Renens VD" lat="46.53704" lon="6.57894" ready="18:30" due="07:00"/>
    <station id="RH" name="Romanshorn" lat="47.56552" lon="9.37937"/>
    <station id="RK" name="Rotkreuz" lat="47.14176" lon="8.43050"/>
    <station id="SCHW" name="Schwyz" lat="47.02640" lon="8.63215"/>
    <station id="SH" name="Schaffhausen" lat="47.69828" lon="8.63276"/>
    <station id="SIO" name="Sion" lat="46.22755" lon="7.35920" ready="17:30" due="07:30"/>
    <station id="SMG" name="St. Margrethen SG" lat="47.45322" lon="9.63826" ready="19:00"/>
    <station id="SO" name="Solothurn" lat="47.20419" lon="7.54269"/>
    <station id="TH" name="Thun" lat="46.75485" lon="7.62961" ready="19:00"/>
    <station id="VV" name="Vevey" lat="46.46300" lon="6.84345"/>
    <station id="W" name="Winterthur" lat="47.50033" lon="8.72382"/>
    <station id="WIL" name="Wil SG" lat="47.46241" lon="9.04099"/>
    <station id="YV" name="Yverdon-les-Bains" lat="46.78155" lon="6.64094" ready="19:00"/>
    <station id="ZMUE" name="Zürich Mülligen" lat="47.39661" lon="8.47040"/>
    <junction id="ABO" name="Aarburg-Oftringen" lat="47.32027" lon="7.90822"/>
    <junction id="AESP" name="Aespli" lat="47.02840" lon="7.52353"/>
    <junction id="ALLM" name="Allmendingen BE Süd (Spw)" lat="46.91715" lon="7.53370"/>
    <junction id="ALT" name="Altstätten SG" lat="47.37423" lon="9.55652"/>
    <junction id="ARD" name="Ardon" lat="46.20859" lon="7.27095"/>
    <junction id="BDFW" name="Burgdorf West (Abzw)" lat="47.06112" lon="7.61631"/>
    <junction id="BDR" name="Boudry" lat="46.95946" lon="6.83505"/>
    <junction id="BER" name="Berlingen" lat="47.67321" lon="9.02202"/>
    <junction id="BIAE" name="Biel/Bienne Aebistrasse" lat="47.13065" lon="7.24901"/>
    <junction id="BIW" name="Biel/Bienne West" lat="47.13375" lon="7.23934"/>
    <junction id="BLL" name="Ballwil" lat="47.15377" lon="8.31690"/>
    <junction id="BNK" name="Benken SG" lat="47.20446" lon="9.00865"/>
    <junction id="BOT" name="Bottighofen" lat="47.64071" lon="9.21310"/>
    <junction id="BRLO" name="Brig-Lötschberg (Abzw)" lat="46.31957" lon="7.98416"/>
    <junction id="BRU" name="Brunnen" lat="46.99918" lon="8.61007"/>
    <junction id="BSO" name="Basel SBB Ost (Abzw)" lat="47.54494" lon="7.59562"/>
    <junction id="BTW" name="Bettwiesen" lat="47.49862" lon="9.02078"/>
    <junction id="BUD" name="Buchs-Dällikon" lat="47.45340" lon="8.43560"/>
    <junction id="BUE" name="Bülach" lat="47.52395" lon="8.53621"/>
    <junction id="BUS" name="Busswil BE" lat="47.09869" lon="7.31862"/>
    <junction id="BW" name="Beinwil am See" lat="47.26722" lon="8.20224"/>
    <junction id="BWMS" name="Bern Weyermannshaus (Spw)" lat="46.94922" lon="7.41373"/>
    <junction id="BY" name="Bussigny" lat="46.54759" lon="6.55183"/>
    <junction id="BZ" name="Bressonnaz" lat="46.65315" lon="6.79126"/>
    <junction id="CFN" name="La Chaux-de-Fonds Nord" lat="47.09996" lon="6.83045"/>
    <junction id="CHNN" name="Chambrelien Nord (bif)" lat="46.96842" lon="6.81355"/>
    <junction id="CT" name="Court" lat="47.24060" lon="7.34211"/>
    <junction id="DKRB" name="Däniken RB" lat="47.35342" lon="7.97128"/>
    <junction id="DMTE" name="Delémont Est" lat="47.36276" lon="7.35467"/>
    <junction id="DOSS" name="Dossenboden (Spw)" lat="47.56278" lon="7.87308"/>
    <junction id="DUED" name="Düdingen" lat="46.85105" lon="7.18975"/>
    <junction id="EF" name="Effretikon" lat="47.42581" lon="8.68668"/>
    <junction id="EGL" name="Eglisau" lat="47.57238" lon="8.51656"/>
    <junction id="EINF" name="Einfang (Abzw)" lat="47.39883" lon="8.46256"/>
    <junction id="ESP" name="Essert-Pittet" lat="46.72767" lon="6.58066"/>
    <junction id="EST" name="Estavayer-le-Lac" lat="46.84450" lon="6.84297"/>
    <junction id="FMUE" name="Fluhmühle (Abzw)" lat="47.05660" lon="8.28685"/>
    <junction id="FR" name="Frutigen" lat="46.58891" lon="7.65142"/>
    <junction id="FRNO" name="Fribourg Nord" lat="46.81171" lon="7.15360"/>
    <junction id="FSMN" name="Faido SMF Nord" lat="46.50199" lon="8.80752"/>
    <junction id="GDO" name="Arth-Goldau Ost (Abzw)" lat="47.04867" lon="8.55535"/>
    <junction id="GEXO" name="Gexi Ost (Abzw)" lat="47.39290" lon="8.19524"/>
    <junction id="GIDI" name="Giustizia (dira)" lat="46.32353" lon="8.98220"/>
    <junction id="GIUO" name="Giubiasco Ovest" lat="46.16675" lon="8.99127"/>
    <junction id="GIUS" name="Giubiasco Sud (bif)" lat="46.17202" lon="9.00045"/>
    <junction id="GIVO" name="Givisiez Ouest" lat="46.81676" lon="7.11968"/>
    <junction id="GREL" name="Grellingen" lat="47.44129" lon="7.59199"/>
    <junction id="GTS" name="Gütsch (Abzw)" lat="47.05161" lon="8.29709"/>
    <junction id="HAF" name="Hafen Bäch (Spw)" lat="47.20073" lon="8.71885"/>
    <junction id="HB" name="Herzogenbuchsee" lat="47.18809" lon="7.70096"/>
    <junction id="HGO" name="Horgen Oberdorf" lat="47.25875" lon="8.58982"/>
    <junction id="HGV" name="Les Hauts-Geneveys" lat="47.04718" lon="6.87467"/>
    <junction id="HPT" name="Hauptwil" lat="47.47687" lon="9.25159"/>
    <junction id="HT" name="Hohtenn" lat="46.32246" lon="7.76409"/>
    <junction id="HUEB" name="Hübeli LU" lat="47.08451" lon="8.27876"/>
    <junction id="IMW" name="Immensee West (Abzw)" lat="47.09335" lon="8.46042"/>
    <junction id="KA" name="Kandersteg" lat="46.49540" lon="7.67141"/>
    <junction id="KB" name="Koblenz" lat="47.60034" lon="8.22705"/>
    <junction id="KF" name="Konolfingen" lat="46.88070" lon="7.62137"/>
    <junction id="KLWW" name="Killwangen West (Abzw)" lat="47.43529" lon="8.34965"/>
    <junction id="KOLM" name="Kollermühle (Abzw)" lat="47.18106" lon="8.48387"/>
    <junction id="KZ" name="Kerzers" lat="46.97508" lon="7.19281"/>
    <junction id="KZS" name="Kerzers Süd (Abzw)" lat="46.97376" lon="7.19248"/>
    <junction id="LBW" name="Lenzburg West (Abzw)" lat="47.39267" lon="8.16591"/>
    <junction id="LE" name="Leuzigen" lat="47.17786" lon="7.44858"/>
    <junction id="LENO" name="Lengnau Ost (Abzw)" lat="47.18093" lon="7.37044"/>
    <junction id="LGUS" name="Löchligut Süd (Abzw)" lat="46.97017" lon="7.47007"/>
    <junction id="LGUT" name="Löchligut (Abzw)" lat="46.98059" lon="7.46596"/>
    <junction id="LL" name="Lalden" lat="46.30107" lon="7.90959"/>
    <junction id="LSE" name="Lausanne Est" lat="46.51420" lon="6.63444"/>
    <junction id="LSTN" name="Liestal Nord (Abzw)" lat="47.48788" lon="7.72623"/>
    <junction id="LYN" name="Lyss Nord" lat="47.07834" lon="7.30545"/>
    <junction id="MAM" name="Mammern" lat="47.64416" lon="8.91400"/>
    <junction id="MCEN" name="Monte Ceneri Nord" lat="46.14422" lon="8.92576"/>
    <junction id="MEGZ" name="Meggen Zentrum" lat="47.04519" lon="8.37439"/>
    <junction id="MENS" name="Mendrisio Sud (bif)" lat="45.86545" lon="8.97421"/>
    <junction id="MG" name="Murg" lat="47.11317" lon="9.21504"/>
    <junction id="MOER" name="Mörschwil" lat="47.47477" lon="9.41438"/>
    <junction id="MOU" name="Moutier" lat="47.28067" lon="7.38104"/>
    <junction id="MRT" name="Murten/Morat" lat="46.92535" lon="7.11528"/>
    <junction id="MUEB" name="Münchenbuchsee" lat="47.02138" lon="7.45195"/>
    <junction id="MUEL" name="Müllheim-Wigoltingen" lat="47.58816" lon="9.01552"/>
    <junction id="MUOS" name="Muttenz Ost (Abzw)" lat="47.53075" lon="7.65690"/>
    <junction id="NEBI" name="Neuchâtel-Vauseyon (bif)" lat="46.99194" lon="6.91961"/>
    <junction id="NEMA" name="Neuchâtel Est (bif)" lat="47.00049" lon="6.94535"/>
    <junction id="NGR" name="Neugrüt (Verzw)" lat="47.08803" lon="9.49819"/>
    <junction id="NH" name="Neuhausen" lat="47.68313" lon="8.62494"/>
    <junction id="OL" name="Olten" lat="47.35193" lon="7.90770"/>
    <junction id="OLO" name="Olten Ost (Abzw)" lat="47.35863" lon="7.92563"/>
    <junction id="OM" name="Obermatt" lat="46.95097" lon="7.75381"/>
    <junction id="OPS" name="Opfikon Süd" lat="47.42457" lon="8.55735"/>
    <junction id="ORT" name="Oberriet SG" lat="47.32348" lon="9.57138"/>
    <junction id="PALB" name="Palézieux Est (bif)" lat="46.54618" lon="6.84373"/>
    <junction id="PAYE" name="Payerne Est (bif)" lat="46.82700" lon="6.94804"/>
    <junction id="PRO" name="Pratteln Ost (Abzw)" lat="47.52260" lon="7.69562"/>
    <junction id="PUI" name="Puidoux" lat="46.49384" lon="6.76569"/>
    <junction id="REC" name="Reconvilier" lat="47.23524" lon="7.22742"/>
    <junction id="REIK" name="Reichenbach im Kandertal" lat="46.62512" lon="7.69006"/>
    <junction id="REK" name="Rekingen AG" lat="47.56997" lon="8.32713"/>
    <junction id="REU" name="Reuchenette-Péry" lat="47.18974" lon="7.24702"/>
    <junction id="RG" name="Reichenburg" lat="47.17270" lon="8.98232"/>
    <junction id="RHH" name="Romanshorn Feld H (Abzw)" lat="47.56187" lon="9.37899"/>
    <junction id="RHS" name="Romanshorn Süd (Abzw)" lat="47.55526" lon="9.37780"/>
    <junction id="RHW" name="Romanshorn West (Abzw)" lat="47.55823" lon="9.37075"/>
    <junction id="ROL" name="Rolle" lat="46.46275" lon="6.33640"/>
    <junction id="ROM" name="Romont FR" lat="46.69351" lon="6.91181"/>
    <junction id="ROS" name="Rosé" lat="46.78263" lon="7.06197"/>
    <junction id="RS" name="Rorschach" lat="47.47800" lon="9.50514"/>
    <junction id="RTRW" name="Rothrist West (Abzw)" lat="47.30161" lon="7.86607"/>
    <junction id="RU" name="Rupperswil" lat="47.40329" lon="8.12696"/>
    <junction id="RYSP" name="Rynächt (Spw)" lat="46.83832" lon="8.64520"/>
    <junction id="SAL" name="Salgesch" lat="46.30920" lon="7.57819"/>
    <junction id="SAOS" name="Sargans Ost" lat="47.04321" lon="9.44895"/>
    <junction id="SCAL" name="Schwalmenacker (Spw)" lat="47.50321" lon="8.73667"/>
    <junction id="SCBO" name="Sonceboz-Sombeval Ouest" lat="47.19318" lon="7.15334"/>
    <junction id="SCHA" name="Schachen LU" lat="47.03797" lon="8.14326"/>
    <junction id="SCHH" name="Schüpfheim" lat="46.95065" lon="8.01515"/>
    <junction id="SGF" name="St. Gallen St. Fiden" lat="47.43454" lon="9.39344"/>
    <junction id="SLG" name="Sulgen" lat="47.53880" lon="9.18369"/>
    <junction id="SNT" name="Schneit" lat="47.50358" lon="8.84744"/>
    <junction id="SORM" name="Solothurn RM (Abzw)" lat="47.20367" lon="7.54070"/>
    <junction id="SPAO" name="Bellinzona S Paolo" lat="46.20360" lon="9.03848"/>
    <junction id="SSMN" name="Sedrun SMF Nord" lat="46.67098" lon="8.76841"/>
    <junction id="STP" name="St-Prex" lat="46.48232" lon="6.45591"/>
    <junction id="STSO" name="Stein-Säckingen Ost (Abzw)" lat="47.53986" lon="7.95470"/>
    <junction id="SWW" name="Solothurn West (Abzw)" lat="47.20802" lon="7.52968"/>
    <junction id="SZ" name="Sulz" lat="47.55656" lon="8.09047"/>
    <junction id="TAVS" name="Taverne-Torricella Sud (bif)" lat="46.05246" lon="8.92837"/>
    <junction id="TG" name="Turgi" lat="47.49176" lon="8.25346"/>
    <junction id="THAB" name="Thun (Abzw)" lat="46.76013" lon="7.62122"/>
    <junction id="THOD" name="Thörishaus Dorf" lat="46.89357" lon="7.35187"/>
    <junction id="TK" name="Tecknau" lat="47.44576" lon="7.88762"/>
    <junction id="TW" name="Thalwil" lat="47.29598" lon="8.56477"/>
    <junction id="URD" name="Urdorf" lat="47.39088" lon="8.43473"/>
    <junction id="VD" name="Vauderens" lat="46.62145" lon="6.85004"/>
    <junction id="VERN" name="Vernayaz" lat="46.13855" lon="7.03836"/>
    <junction id="VEY" name="Veytaux-Chillon" lat="46.41762" lon="6.92786"/>
    <junction id="VEZB" name="Vezia (bif)" lat="46.02569" lon="8.93466"/>
    <junction id="VI" name="Visp" lat="46.29403" lon="7.88147"/>
    <junction id="VVO" name="Vevey Ouest (bif)" lat="46.46763" lon="6.83612"/>
    <junction id="WA" name="Wattwil" lat="47.29948" lon="9.08648"/>
    <junction id="WAA" name="Wangen an der Aare" lat="47.23196" lon="7.65623"/>
    <junction id="WAL" name="Walenstadt" lat="47.11987" lon="9.31298"/>
    <junction id="WALS" name="Waltenschwil" lat="47.32707" lon="8.29730"/>
    <junction id="WANZ" name="Wanzwil (Abzw)" lat="47.19825" lon="7.69921"/>
    <junction id="WCHN" name="Walchwil Nord (Vzw)" lat="47.11253" lon="8.50187"/>
    <junction id="WF" name="Weinfelden" lat="47.56622" lon="9.10637"/>
    <junction id="WH" name="Wolhusen" lat="47.05549" lon="8.07975"/>
    <junction id="WIG" name="Wiggen" lat="46.89987" lon="7.90139"/>
    <junction id="WILS" name="Wil Süd (Abzw)" lat="47.45230" lon="9.04337"/>
    <junction id="WNO" name="Winterthur Nord" lat="47.50312" lon="8.72585"/>
    <junction id="WWE" name="Winterthur West (Abzw)" lat="47.49245" lon="8.71730"/>
    <junction id="YVES" name="Yverdon Est (bif)" lat="46.78013" lon="6.64694"/>
    <junction id="ZAS" name="Zürich Altstetten" lat="47.39148" lon="8.48896"/>
    <junction id="ZASO" name="Zürich Altstetten Ost (Abzw)" lat="47.39057" lon="8.49509"/>
    <junction id="ZBW" name="Ziegelbrücke West (Abzw)" lat="47.13890" lon="9.05526"/>
    <junction id="ZFN" name="Zofingen Nord (Abzw)" lat="47.29122" lon="7.94028"/>
    <junction id="ZGN" name="Zug Nord (Abzw)" lat="47.17813" lon="8.51628"/>
    <junction id="ZOER" name="Zürich Oerlikon" lat="47.41153" lon="8.54414"/>
    <track from="ABO" to="OL" km="3.713"/>
    <track from="ABO" to="RTRW" km="4.338"/>
    <track from="ABO" to="ZFN" km="4.045"/>
    <track from="AESP" to="BDFW" km="8.959"/>
    <track from="AESP" to="LGUT" km="7.429"/>
    <track from="AESP" to="WANZ" km="24.706"/>
    <track from="AIG" to="VERN" km="22.197"/>
    <track from="AIG" to="VEY" km="12.221"/>
    <track from="ALLM" to="LGUS" km="8.03"/>
    <track from="ALLM" to="THAB" km="19.308"/>
    <track from="ALT" to="ORT" km="5.857"/>
    <track from="ALT" to="SMG" km="12.642"/>
    <track from="ARD" to="MA" km="18.812"/>
    <track from="ARD" to="SIO" km="7.126"/>
    <track from="BDF" to="BDFW" km="0.411"/>
    <track from="BDF" to="HB" km="16.596"/>
    <track from="BDFW" to="OM" km="18.346" speed-kmh="70"/>
    <track from="BDFW" to="SORM" km="20.153" speed-kmh="70"/>
    <track from="BDR" to="NEBI" km="7.704"/>
    <track from="BDR" to="YV" km="27.119"/>
    <track from="BER" to="BOT" km="15.545" speed-kmh="70"/>
    <track from="BER" to="MAM" km="9.077" speed-kmh="70"/>
    <track from="BI" to="BIAE" km="0.525"/>
    <track from="BI" to="BIW" km="0.285"/>
    <track from="BIAE" to="BUS" km="6.911"/>
    <track from="BIAE" to="LENO" km="11.18"/>
    <track from="BIW" to="NEMA" km="28.075"/>
    <track from="BIW" to="REU" km="7.918" speed-kmh="60"/>
    <track from="BLL" to="BW" km="16.21" speed-kmh="60"/>
    <track from="BLL" to="HUEB" km="9.254" speed-kmh="60"/>
    <track from="BN" to="BWMS" km="2.128" speed-kmh="40"/>
    <track from="BN" to="LGUS" km="3.655" speed-kmh="40"/>
    <track from="BNK" to="WA" km="17.479" speed-kmh="60"/>
    <track from="BNK" to="ZBW" km="8.608"/>
    <track from="BOT" to="RH" km="15.365" speed-kmh="70"/>
    <track from="BR" to="BRLO" km="0.302"/>
    <track from="BRLO" to="LL" km="6.209" speed-kmh="80"/>
    <track from="BRLO" to="VI" km="8.587"/>
    <track from="BRU" to="RYSP" km="18.486"/>
    <track from="BRU" to="SCHW" km="3.517"/>
    <track from="BS" to="BSO" km="0.531" speed-kmh="40"/>
    <track from="BSO" to="GREL" km="13.523" speed-kmh="70"/>
    <track from="BSO" to="MUOS" km="4.985"/>
    <track from="BTW" to="WF" km="13.724" speed-kmh="60"/>
    <track from="BTW" to="WIL" km="5.453" speed-kmh="60"/>
    <track from="BU" to="NGR" km="9.283"/>
    <track from="BU" to="ORT" km="19.452"/>
    <track from="BUD" to="KLWW" km="8.135"/>
    <track from="BUD" to="OPS" km="10.799"/>
    <track from="BUE" to="EGL" km="5.993"/>
    <track from="BUE" to="NG" km="5.016"/>
    <track from="BUE" to="WWE" km="15.257"/>
    <track from="BUS" to="LE" km="13.661"/>
    <track from="BUS" to="LYN" km="2.558"/>
    <track from="BW" to="LBW" km="15.287" speed-kmh="60"/>
    <track from="BWMS" to="KZS" km="19.743"/>
    <track from="BWMS" to="THOD" km="8.035"/>
    <track from="BY" to="DAIL" km="11.53"/>
    <track from="BY" to="REN" km="2.412"/>
    <track from="BY" to="STP" km="11.264"/>
    <track from="BZ" to="PALB" km="14.862" speed-kmh="70"/>
    <track from="BZ" to="PAY" km="22.404" speed-kmh="70"/>
    <track from="CD" to="GIUO" km="4.197"/>
    <track from="CF" to="CFN" km="0.391"/>
    <track from="CFN" to="HGV" km="8.078" speed-kmh="60"/>
    <track from="CFN" to="SCBO" km="27.901" speed-kmh="60"/>
    <track from="CH" to="LQ" km="13.402"/>
    <track from="CHI" to="MENS" km="6.921" speed-kmh="80"/>
    <track from="CHNN" to="HGV" km="10.404" speed-kmh="60"/>
    <track from="CHNN" to="NEBI" km="8.851" speed-kmh="60"/>
    <track from="CT" to="MOU" km="6.354" speed-kmh="60"/>
    <track from="CT" to="REC" km="9.027" speed-kmh="60"/>
    <track from="DAG" to="HUEB" km="32.647"/>
    <track from="DAG" to="ZFN" km="8.753"/>
    <track from="DAIL" to="ESP" km="11.216"/>
    <track from="DKRB" to="OLO" km="3.745"/>
    <track from="DKRB" to="RU" km="13.562"/>
    <track from="DMT" to="DMTE" km="0.358"/>
    <track from="DMTE" to="GREL" km="23.978" speed-kmh="70"/>
    <track from="DMTE" to="MOU" km="10.85" speed-kmh="60"/>
    <track from="DOSS" to="PRO" km="14.694"/>
    <track from="DOSS" to="STSO" km="6.829"/>
    <track from="DT" to="EINF" km="4.746"/>
    <track from="DT" to="RBL" km="2.848" speed-kmh="40"/>
    <track from="KLWW" to="RBL" km="2.542" speed-kmh="40"/>
    <track from="DUED" to="FRNO" km="5.225"/>
    <track from="DUED" to="THOD" km="14.667"/>
    <track from="EF" to="WWE" km="8.316"/>
    <track from="EF" to="ZOER" km="12.098"/>
    <track from="EGL" to="NH" km="17.878" speed-kmh="80"/>
    <track from="EGL" to="REK" km="15.87" speed-kmh="80"/>
    <track from="EINF" to="ZAS" km="2.154"/>
    <track from="EINF" to="ZMUE" km="0.642" speed-kmh="40"/>
    <track from="ESP" to="YVES" km="8.976"/>
    <track from="EST" to="PAY" km="9.825" speed-kmh="70"/>
    <track from="EST" to="YVES" km="17.585" speed-kmh="70"/>
    <track from="FF" to="MUEL" km="10.065"/>
    <track from="FF" to="SCAL" km="14.662"/>
    <track from="FMUE" to="GTS" km="1.025"/>
    <track from="FMUE" to="HUEB" km="3.372"/>
    <track from="FMUE" to="RK" km="15.009"/>
    <track from="FMUE" to="SCHA" km="11.695"/>
    <track from="FR" to="KA" km="18.042" speed-kmh="80"/>
    <track from="FR" to="REIK" km="5.241" speed-kmh="80"/>
    <track from="FRI" to="FRNO" km="0.997"/>
    <track from="FRI" to="ROS" km="8.458"/>
    <track from="FRNO" to="GIVO" km="3.441"/>
    <track from="FSMN" to="GIDI" km="24.208"/>
    <track from="FSMN" to="SSMN" km="19.395"/>
    <track from="GDO" to="IMW" km="9.314"/>
    <track from="GDO" to="SCHW" km="7.692"/>
    <track from="GDO" to="WCHN" km="8.737" speed-kmh="80"/>
    <track from="GEPR" to="NY" km="25.991"/>
    <track from="GEXO" to="KLWW" km="13.492"/>
    <track from="GEXO" to="LBW" km="2.303"/>
    <track from="GEXO" to="WALS" km="10.847"/>
    <track from="GIDI" to="SPAO" km="14.705"/>
    <track from="GIUO" to="GIUS" km="0.925"/>
    <track from="GIUO" to="VEZB" km="16.717"/>
    <track from="GIUS" to="MCEN" km="8.325" speed-kmh="80"/>
    <track from="GIUS" to="SPAO" km="4.607"/>
    <track from="GIVO" to="MRT" km="17.706" speed-kmh="70"/>
    <track from="GIVO" to="PAYE" km="16.557" speed-kmh="70"/>
    <track from="GSS" to="HPT" km="8.572" speed-kmh="60"/>
    <track from="GSS" to="SGF" km="12.009"/>
    <track from="GSS" to="WILS" km="18.973"/>
    <track from="GTS" to="LZGB" km="2.035" speed-kmh="40"/>
    <track from="GTS" to="MEGZ" km="7.644" speed-kmh="60"/>
    <track from="HAF" to="RG" km="21.214"/>
    <track from="HAF" to="TW" km="16.628" speed-kmh="80"/>
    <track from="HB" to="LTH" km="7.599"/>
    <track from="HGO" to="TW" km="4.719" speed-kmh="80"/>
    <track from="HGO" to="ZGN" km="11.905" speed-kmh="80"/>
    <track from="HPT" to="SLG" km="14.364" speed-kmh="60"/>
    <track from="HRK" to="OEN" km="9.18"/>
    <track from="HRK" to="OL" km="8.156"/>
    <track from="HT" to="KA" km="22.609" speed-kmh="80"/>
    <track from="HT" to="LL" km="13.115" speed-kmh="80"/>
    <track from="HU" to="LBW" km="3.09" speed-kmh="60"/>
    <track from="HU" to="ZFN" km="20.522" speed-kmh="60"/>
    <track from="IMW" to="MEGZ" km="9.058" speed-kmh="60"/>
    <track from="IMW" to="RK" km="7.575"/>
    <track from="KB" to="REK" km="10.262" speed-kmh="80"/>
    <track from="KB" to="SZ" km="14.726"/>
    <track from="KB" to="TG" km="13.696" speed-kmh="80"/>
    <track from="KF" to="OM" km="14.216" speed-kmh="70"/>
    <track from="KF" to="THAB" km="14.299" speed-kmh="70"/>
    <track from="KOLM" to="RK" km="7.575"/>
    <track from="KOLM" to="URD" km="27.793" speed-kmh="80"/>
    <track from="KOLM" to="ZGN" km="3.109"/>
    <track from="KZ" to="KZS" km="0.151"/>
    <track from="KZ" to="LYN" km="15.61" speed-kmh="70"/>
    <track from="KZ" to="MRT" km="8.29" speed-kmh="70"/>
    <track from="KZS" to="NEMA" km="20.11"/>
    <track from="LBW" to="RU" km="3.324"/>
    <track from="LE" to="SORM" km="7.751"/>
    <track from="LENO" to="MOU" km="12.638"/>
    <track from="LENO" to="SWW" km="12.646"/>
    <track from="LGUS" to="LGUT" km="1.221"/>
    <track from="LGUT" to="MUEB" km="5.138"/>
    <track from="LGV" to="TAVS" km="4.05"/>
    <track from="LQ" to="SAOS" km="12.216"/>
    <track from="LSE" to="PUI" km="11.636"/>
    <track from="LSE" to="REN" km="5.029"/>
    <track from="LSE" to="VVO" km="17.116"/>
    <track from="LSTN" to="MUOS" km="7.134"/>
    <track from="LSTN" to="PRO" km="5.133"/>
    <track from="LSTN" to="TK" km="14.327"/>
    <track from="LTH" to="RTRW" km="11.85"/>
    <track from="LYN" to="MUEB" km="13.475"/>
    <track from="MA" to="VERN" km="4.987"/>
    <track from="MAM" to="SH" km="24.977" speed-kmh="70"/>
    <track from="MCEN" to="TAVS" km="11.803" speed-kmh="80"/>
    <track from="MENS" to="VEZB" km="21.527" speed-kmh="80"/>
    <track from="MG" to="WAL" km="7.744"/>
    <track from="MG" to="ZBW" km="12.861"/>
    <track from="MOER" to="RS" km="7.77"/>
    <track from="MOER" to="SGF" km="5.336"/>
    <track from="MOU" to="SWW" km="21.86" speed-kmh="60"/>
    <track from="MRT" to="PAYE" km="17.076" speed-kmh="70"/>
    <track from="MUEL" to="WF" km="7.372"/>
    <track from="MUOS" to="PR" km="2.752"/>
    <track from="NE" to="NEBI" km="1.337"/>
    <track from="NE" to="NEMA" km="0.843"/>
    <track from="NG" to="OPS" km="8.758"/>
    <track from="NGR" to="SAOS" km="6.69"/>
    <track from="NH" to="SH" km="2.227"/>
    <track from="NH" to="WNO" km="27.349" speed-kmh="80"/>
    <track from="NY" to="ROL" km="11.864"/>
    <track from="OEN" to="WAA" km="7.672"/>
    <track from="OL" to="OLO" km="1.953"/>
    <track from="OLO" to="TK" km="10.215"/>
    <track from="OM" to="WIG" km="13.534" speed-kmh="70"/>
    <track from="OPS" to="ZOER" km="1.773"/>
    <track from="PALB" to="PUI" km="9.042"/>
    <track from="PALB" to="VD" km="9.299"/>
    <track from="PAY" to="PAYE" km="0.976"/>
    <track from="PR" to="PRO" km="0.362"/>
    <track from="PUI" to="VVO" km="7.067" speed-kmh="70"/>
    <track from="REC" to="SCBO" km="8.521" speed-kmh="60"/>
    <track from="REIK" to="TH" km="18.797"/>
    <track from="REU" to="SCBO" km="7.464" speed-kmh="60"/>
    <track from="RG" to="ZBW" km="6.73"/>
    <track from="RH" to="RHH" km="0.408"/>
    <track from="RHH" to="RHS" km="0.753"/>
    <track from="RHH" to="RHW" km="0.768"/>
    <track from="RHS" to="RHW" km="0.806"/>
    <track from="RHS" to="RS" km="13.944"/>
    <track from="RHS" to="SGF" km="17.969"/>
    <track from="RHW" to="SLG" km="14.865"/>
    <track from="RK" to="WALS" km="24.429"/>
    <track from="ROL" to="STP" km="9.75"/>
    <track from="ROM" to="ROS" km="17.337"/>
    <track from="ROM" to="VD" km="9.699"/>
    <track from="RS" to="SMG" km="11.231"/>
    <track from="RTRW" to="WANZ" km="18.244"/>
    <track from="RU" to="TG" km="16.051"/>
    <track from="RYSP" to="SSMN" km="20.942"/>
    <track from="SAL" to="SIO" km="19.821"/>
    <track from="SAL" to="VI" km="24.406"/>
    <track from="SAOS" to="WAL" km="13.573"/>
    <track from="SCAL" to="SNT" km="8.996"/>
    <track from="SCAL" to="WNO" km="0.982"/>
    <track from="SCHA" to="WH" km="5.779" speed-kmh="70"/>
    <track from="SCHH" to="WH" km="14.292" speed-kmh="70"/>
    <track from="SCHH" to="WIG" km="11.797" speed-kmh="70"/>
    <track from="SLG" to="WF" km="6.619"/>
    <track from="SNT" to="WIL" km="16.863"/>
    <track from="SO" to="SORM" km="0.159"/>
    <track from="SO" to="SWW" km="1.189"/>
    <track from="SO" to="WAA" km="9.519"/>
    <track from="STSO" to="SZ" km="10.863"/>
    <track from="TAVS" to="VEZB" km="3.231"/>
    <track from="TH" to="THAB" km="0.87"/>
    <track from="TW" to="ZASO" km="12.718" speed-kmh="80"/>
    <track from="URD" to="ZAS" km="4.411"/>
    <track from="VEY" to="VV" km="8.692"/>
    <track from="VV" to="VVO" km="0.762"/>
    <track from="W" to="WNO" km="0.346"/>
    <track from="W" to="WWE" km="1.004"/>
    <track from="WA" to="WILS" km="18.7"/>
    <track from="WCHN" to="ZGN" km="7.974" speed-kmh="80"/>
    <track from="WIL" to="WILS" km="1.521"/>
    <track from="YV" to="YVES" km="0.484"/>
    <track from="ZAS" to="ZASO" km="0.47"/>
    <track from="ZAS" to="ZMUE" km="1.513" speed-kmh="40"/>
    <track from="ZASO" to="ZOER" km="4.934"/>
  </network>
  <hub station="RBL" capacity="400" headway-minutes="4" brake-test-minutes="20">
    <sorting tracks="16" track-metres="750" arrival-tracks="8" departure-tracks="8"/>
  </hub>
  <trains max-metres="600" max-tonnes="1600" max-km="350" speed-kmh="90" couple-minutes="10" turn-minutes="12" cost-km="100"/>
  <shipments ready="20:00" due="06:00" car-metres="20" car-tonnes="55">
    <shipment id="Parcels 1" from="HRK" to="CH" cars="4" car-metres="18" car-tonnes="42" ready="21:00"/>
    <shipment id="Parcels 2" from="HRK" to="CD" cars="5" car-metres="18" car-tonnes="42" ready="21:00"/>
    <shipment id="Parcels 3" from="HRK" to="GSS" cars="3" car-metres="18" car-tonnes="42" ready="21:00" due="05:00"/>
    <shipment id="Parcels 4" from="HRK" to="SIO" cars="3" car-metres="18" car-tonnes="42" ready="21:00"/>
    <shipment id="Parcels 5" from="DAIL" to="FF" cars="6" car-metres="18" car-tonnes="42" due="04:30"/>
    <shipment id="Parcels 6" from="DAIL" to="CD" cars="3" car-metres="18" car-tonnes="42"/>
    <shipment id="Parcels 7" from="DAIL" to="ZMUE" cars="4" car-metres="18" car-tonnes="42" due="04:30"/>
    <shipment id="Parcels 8" from="FF" to="DAIL" cars="6" car-metres="18" car-tonnes="42" ready="21:00"/>
    <shipment id="Parcels 9" from="FF" to="BN" cars="3" car-metres="18" car-tonnes="42" ready="21:00" due="05:30"/>
    <shipment id="Parcels 10" from="FF" to="BS" cars="3" car-metres="18" car-tonnes="42" ready="21:00" due="05:00"/>
    <shipment id="Parcels 11" from="CD" to="HRK" cars="4" car-metres="18" car-tonnes="42" due="04:30"/>
    <shipment id="Parcels 12" from="CD" to="FF" cars="2" car-metres="18" car-tonnes="42" due="04:30"/>
    <shipment id="Parcels 13" from="ZMUE" to="GEPR" cars="4" car-metres="18" car-tonnes="42" ready="21:30"/>
    <shipment id="Parcels 14" from="ZMUE" to="LGV" cars="3" car-metres="18" car-tonnes="42" ready="21:30"/>
    <shipment id="Parcels 15" from="CH" to="HRK" cars="2" car-metres="18" car-tonnes="42" due="04:30"/>
    <shipment id="Food 1" from="OEN" to="GSS" cars="4" car-metres="23" car-tonnes="58" due="05:00"/>
    <shipment id="Food 2" from="OEN" to="LGV" cars="3" car-metres="23" car-tonnes="58"/>
    <shipment id="Food 3" from="OEN" to="CH" cars="3" car-metres="23" car-tonnes="58"/>
    <shipment id="Food 4" from="OEN" to="GEPR" cars="4" car-metres="23" car-tonnes="58"/>
    <shipment id="Food 5" from="PR" to="LQ" cars="3" car-metres="23" car-tonnes="58"/>
    <shipment id="Food 6" from="PR" to="REN" cars="4" car-metres="23" car-tonnes="58"/>
    <shipment id="Food 7" from="PR" to="CD" cars="3" car-metres="23" car-tonnes="58"/>
    <shipment id="Food 8" from="GSS" to="BN" cars="3" car-metres="23" car-tonnes="58"/>
    <shipment id="Food 9" from="GSS" to="REN" cars="3" car-metres="23" car-tonnes="58"/>
    <shipment id="Food 10" from="FRI" to="W" cars="4" car-metres="23" car-tonnes="58" due="05:00"/>
    <shipment id="Food 11" from="FRI" to="LZGB" cars="2" car-metres="23" car-tonnes="58"/>
    <shipment id="Food 12" from="SIO" to="DT" cars="3" car-metres="23" car-tonnes="58" due="03:00"/>
    <shipment id="Food 13" from="DT" to="BR" cars="2" car-metres="23" car-tonnes="58"/>
    <shipment id="Food 14" from="DT" to="NE" cars="3" car-metres="23" car-tonnes="58"/>
    <shipment id="Food 15" from="MA" to="WIL" cars="2" car-metres="23" car-tonnes="58"/>
    <shipment id="Food 16" from="DAG" to="SMG" cars="3" car-metres="23" car-tonnes="58"/>
    <shipment id="Steel 1" from="SO" to="LGV" cars="4" car-metres="12" car-tonnes="88"/>
    <shipment id="Steel 2" from="SO" to="SH" cars="3" car-metres="12" car-tonnes="88"/>
    <shipment id="Steel 3" from="LZGB" to="YV" cars="4" car-metres="12" car-tonnes="88"/>
    <shipment id="Steel 4" from="LZGB" to="BU" cars="5" car-metres="12" car-tonnes="88"/>
    <shipment id="Steel 5" from="BS" to="WIL" cars="3" car-metres="12" car-tonnes="88"/>
    <shipment id="Steel 6" from="CHI" to="BI" cars="4" car-metres="12" car-tonnes="88"/>
    <shipment id="Cement 1" from="BI" to="SCHW" cars="4" car-metres="14" car-tonnes="80"/>
    <shipment id="Cement 2" from="BI" to="W" cars="3" car-metres="14" car-tonnes="80"/>
    <shipment id="Cement 3" from="LQ" to="TH" cars="3" car-metres="14" car-tonnes="80"/>
    <shipment id="Cement 4" from="YV" to="RK" cars="3" car-metres="14" car-tonnes="80"/>
    <shipment id="Timber 1" from="BU" to="LZGB" cars="4" car-metres="21" car-tonnes="70"/>
    <shipment id="Timber 2" from="TH" to="SH" cars="3" car-metres="21" car-tonnes="70"/>
    <shipment id="Timber 3" from="NE" to="CHI" cars="3" car-metres="21" car-tonnes="70"/>
    <shipment id="Boxes 1" from="BS" to="CHI" cars="5"/>
    <shipment id="Boxes 2" from="BS" to="SMG" cars="4"/>
    <shipment id="Boxes 3" from="GEPR" to="PR" cars="4"/>
    <shipment id="Boxes 4" from="REN" to="RK" cars="3"/>
    <shipment id="Boxes 5" from="SMG" to="FRI" cars="3"/>
    <shipment id="Boxes 6" from="BN" to="BU" cars="3"/>
    <shipment id="Boxes 7" from="BR" to="BS" cars="3"/>
    <shipment id="Boxes 8" from="RK" to="MA" cars="3"/>
    <shipment id="Boxes 9" from="W" to="BI" cars="2"/>
    <shipment id="Boxes 10" from="SH" to="GEPR" cars="2"/>
    <shipment id="Boxes 11" from="RBL" to="REN" cars="3"/>
    <shipment id="Boxes 12" from="GEPR" to="RBL" cars="2"/>
    <shipment id="Empties 1" from="LGV" to="OEN" cars="4" car-metres="23" car-tonnes="26"/>
    <shipment id="Empties 2" from="CH" to="OEN" cars="3" car-metres="23" car-tonnes="26"/>
    <shipment id="Empties 3" from="LQ" to="PR" cars="3" car-metres="23" car-tonnes="26"/>
    <shipment id="Empties 4" from="WIL" to="DAG" cars="3" car-metres="23" car-tonnes="26"/>
    <shipment id="Empties 5" from="SCHW" to="SO" cars="3" car-metres="23" car-tonnes="26" due="09:00"/>
    <shipment id="Empties 6" from="REN" to="OEN" cars="4" car-metres="23" car-tonnes="26" due="09:00"/>
  </shipments>
</humpyard>
