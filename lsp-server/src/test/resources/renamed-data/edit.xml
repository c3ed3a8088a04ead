<edit-config xmlns="urn:ietf:params:xml:ns:netconf:base:1.0" xmlns:y="urn:ietf:params:xml:ns:yang:1">
  <config>
    <ports xmlns="urn:example:first" xmlns:n="urn:example:first">
      <port y:insert="after" y:key="[n:label='a'][n:kind='n:fibre']">
        <label>b</label>
        <kind>fibre</kind>
        <tags y:insert="before" y:value="rapid">slow</tags>
      </port>
    </ports>
  </config>
</edit-config>
