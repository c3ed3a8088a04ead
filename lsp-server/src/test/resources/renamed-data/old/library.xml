<rpc-reply xmlns="urn:ietf:params:xml:ns:netconf:base:1.0"><data>
  <modules-state xmlns="urn:ietf:params:xml:ns:yang:ietf-yang-library">
    <module-set-id>1</module-set-id>
    <module>
      <name>net</name>
      <revision>2020-01-01</revision>
      <namespace>urn:example:first</namespace>
      <feature>jumbo</feature>
      <conformance-type>implement</conformance-type>
      <submodule><name>parts</name><revision/></submodule>
    </module>
  </modules-state>
</data></rpc-reply>
