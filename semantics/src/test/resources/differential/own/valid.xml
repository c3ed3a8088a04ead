<ports xmlns="urn:example:net" xmlns:n="urn:example:net" xmlns:x="urn:example:net-extra">
  <port>
    <name>eth0</name><index>1</index><medium>x:coax</medium><speed>auto</speed><flags>pause jumbo</flags><mtu>9000</mtu>
    <address>192.0.2.1</address><address>2001:db8::1</address><vlan>10</vlan>
    <power xmlns="urn:example:net-extra"><watts>12</watts></power>
  </port>
  <port>
    <name>eth1</name><slot>0</slot><index>2</index><medium>single-mode</medium><reach>10.5</reach><speed>100</speed>
    <secret>AQI=</secret><allowed>10</allowed><allowed>20</allowed><native>20</native>
  </port>
  <port><name>lo</name><slot>1</slot><index>1</index><enabled>false</enabled></port>
</ports>
<routing xmlns="urn:example:net" xmlns:n="urn:example:net">
  <hello>20</hello><watched>/n:ports/n:port[n:name='eth1']/n:speed</watched><level>high</level><boost><factor>-3</factor></boost>
  <route><prefix>192.0.2.0/24</prefix><table>1</table><metric>0</metric><drop/></route>
  <route><prefix>192.0.2.0/24</prefix><table>2</table><metric>1</metric><port>eth0</port><source>2001:DB8:0::1</source></route>
  <route><prefix>2001:db8::/32</prefix><table>1</table><port>eth1</port><spare>9</spare></route>
</routing>
