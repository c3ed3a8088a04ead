# The first two build yangpp on their first run, and need JDK 17 or later and Maven.
# Each is serial: one process already uses every core, and parses shared imports once.
- id: yangpp
  name: yangpp
  description: Checks YANG and YANG++ modules.
  entry: bin/yangpp --check
  language: script
  files: (?i)\.(yang|yangpp)$
  require_serial: true
- id: yangpp-fmt
  name: yangpp --fmt
  description: Formats YANG and YANG++ modules.
  entry: bin/yangpp --fmt
  language: script
  files: (?i)\.(yang|yangpp)$
  require_serial: true
- id: yangpp-installed
  name: yangpp
  description: Checks YANG and YANG++ modules with the yangpp that is on PATH.
  entry: yangpp --check
  language: system
  files: (?i)\.(yang|yangpp)$
  require_serial: true
