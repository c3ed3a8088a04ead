<ports xmlns="urn:example:first" xmlns:n="urn:example:first" n:pace="rapid">
  <n:port>
    <label>a</label>
    <kind>n:fibre</kind>
    <rate><![CDATA[rapid]]></rate>
    <flags>
      lit up
    </flags>
    <colour xmlns="urn:example:second"/>
    <note>KEEP net:fibre rapid port</note> <!-- port -->
  </n:port >
  <sample><ports><port><rate/></port></ports></sample>
  <uplink>/n:ports/n:port[n:label=&quot;a&quot;][n:kind='n:fibre']/n:rate</uplink>
</ports>
