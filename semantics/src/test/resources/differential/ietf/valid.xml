<interfaces xmlns="urn:ietf:params:xml:ns:yang:ietf-interfaces" xmlns:t="urn:ietf:params:xml:ns:yang:iana-if-type">
  <interface>
    <name>eth0</name><type>t:ethernetCsmacd</type><enabled>true</enabled><link-up-down-trap-enable>enabled</link-up-down-trap-enable>
    <ipv4 xmlns="urn:ietf:params:xml:ns:yang:ietf-ip">
      <mtu>1500</mtu>
      <address><ip>192.0.2.1</ip><prefix-length>24</prefix-length></address>
      <address><ip>192.0.2.2</ip><netmask>255.255.255.0</netmask></address>
      <neighbor><ip>192.0.2.9</ip><link-layer-address>00:00:5e:00:53:01</link-layer-address></neighbor>
    </ipv4>
    <ipv6 xmlns="urn:ietf:params:xml:ns:yang:ietf-ip">
      <address><ip>2001:db8::1</ip><prefix-length>64</prefix-length></address>
      <address><ip>2001:db8::2</ip><prefix-length>64</prefix-length></address>
      <autoconf><create-global-addresses>false</create-global-addresses></autoconf>
    </ipv6>
  </interface>
  <interface><name>lo</name><description>Loopback</description><type>t:softwareLoopback</type></interface>
</interfaces>
<routing xmlns="urn:ietf:params:xml:ns:yang:ietf-routing" xmlns:v4="urn:ietf:params:xml:ns:yang:ietf-ipv4-unicast-routing">
  <router-id>192.0.2.1</router-id>
  <control-plane-protocols>
    <control-plane-protocol>
      <type>static</type><name>main</name>
      <static-routes>
        <ipv4 xmlns="urn:ietf:params:xml:ns:yang:ietf-ipv4-unicast-routing">
          <route><destination-prefix>0.0.0.0/0</destination-prefix><next-hop><outgoing-interface>eth0</outgoing-interface><next-hop-address>192.0.2.9</next-hop-address></next-hop></route>
          <route><destination-prefix>192.0.2.0/24</destination-prefix><next-hop><special-next-hop>blackhole</special-next-hop></next-hop></route>
          <route><destination-prefix>198.51.100.0/24</destination-prefix><next-hop><next-hop-list><next-hop><index>1</index><outgoing-interface>lo</outgoing-interface></next-hop></next-hop-list></next-hop></route>
        </ipv4>
      </static-routes>
    </control-plane-protocol>
    <control-plane-protocol><type>direct</type><name>main</name></control-plane-protocol>
  </control-plane-protocols>
  <ribs><rib><name>ipv4-master</name><address-family>v4:ipv4-unicast</address-family></rib></ribs>
</routing>
