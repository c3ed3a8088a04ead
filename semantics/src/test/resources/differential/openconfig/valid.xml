<interfaces xmlns="http://openconfig.net/yang/interfaces" xmlns:t="urn:ietf:params:xml:ns:yang:iana-if-type">
  <interface>
    <name>eth0</name>
    <config><name>eth0</name><type>t:ethernetCsmacd</type><mtu>1500</mtu><enabled>true</enabled></config>
    <hold-time><config><up>10</up></config></hold-time>
    <ethernet xmlns="http://openconfig.net/yang/interfaces/ethernet">
      <config>
        <mac-address>00:00:5e:00:53:01</mac-address><duplex-mode>FULL</duplex-mode><port-speed>SPEED_10GB</port-speed>
        <aggregate-id xmlns="http://openconfig.net/yang/interfaces/aggregate">lag0</aggregate-id>
      </config>
    </ethernet>
  </interface>
  <interface>
    <name>lag0</name>
    <config><name>lag0</name><type>t:ieee8023adLag</type></config>
    <aggregation xmlns="http://openconfig.net/yang/interfaces/aggregate"><config><lag-type>LACP</lag-type><min-links>1</min-links></config></aggregation>
    <subinterfaces>
      <subinterface>
        <index>0</index><config><index>0</index></config>
        <ipv4 xmlns="http://openconfig.net/yang/interfaces/ip">
          <addresses><address><ip>192.0.2.1</ip><config><ip>192.0.2.1</ip><prefix-length>24</prefix-length></config></address></addresses>
        </ipv4>
      </subinterface>
      <subinterface>
        <index>1</index><config><index>1</index><description>Guests</description></config>
        <vlan xmlns="http://openconfig.net/yang/vlan"><match><single-tagged><config><vlan-id>10</vlan-id></config></single-tagged></match></vlan>
      </subinterface>
    </subinterfaces>
  </interface>
</interfaces>
