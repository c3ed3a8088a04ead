#!/usr/bin/env python3
"""Times yangpp on large instance data, beside yanglint (Debian: libyang2-tools). Linux only.

  check    a configuration of list entries with leafrefs and unique, against yanglint, in XML and JSON
  growth   ten times the entries, against the same file at its size
  expand   --expand of a tenth as many template instances, and of ten times fewer again

Each figure is the median of whole-process runs, as wall time and as CPU time.
"""
import argparse
import json
import os
import pathlib
import statistics
import subprocess
import tempfile
import time

COMMAND = os.environ.get("YANGPP", str(pathlib.Path(__file__).resolve().parents[1] / "bin/yangpp"))
MODEL = """module bench {
  yang-version 1.1;
  namespace "urn:example:bench";
  prefix b;
  grouping shape {
    list queue { key id; leaf id { type uint8; } leaf weight { type uint8; } leaf depth { type uint16; } }
    leaf low { type uint16; }
    leaf high { type uint16; }
  }
  container net {
    list vlan { key id; leaf id { type uint16; } }
    list port {
      key name;
      unique "slot index";
      leaf name { type string { pattern "[a-z]+[0-9]+"; } }
      leaf slot { type uint16; mandatory true; }
      leaf index { type uint16; }
      leaf mtu { type uint16; default 1500; }
      leaf vlan { type leafref { path "/net/vlan/id"; } }
      leaf peer { type leafref { path "../../port/name"; } }
    }
  }
  container lines {
    list template { key name; leaf name { type string; } container data { uses shape; } }
    list line {
      key name;
      leaf name { type string; }
      leaf template { type leafref { path "../../template/name"; } }
      container data { must "low < high"; uses shape; }
    }
  }
}
"""


def ports(count):
    return "net", {
        "vlan": [{"id": i} for i in range(100)],
        "port": [{"name": f"eth{i}", "slot": i // 1000, "index": i % 1000, "vlan": i % 100, "peer": f"eth{(i * 7 + 1) % count}"} for i in range(count)],
    }


def lines(count):
    queues = [{"id": i, "weight": 1, "depth": 30} for i in range(8)]
    return "lines", {
        "template": [{"name": f"t{i}", "data": {"queue": queues, "low": 1, "high": 900 + i}} for i in range(10)],
        "line": [{"name": f"line{i}", "template": f"t{i % 10}", "data": {"queue": [{"id": i % 8, "depth": 33}], "low": 2}} for i in range(count)],
    }


def xml(name, value, attributes=""):
    if isinstance(value, list):
        return "".join(xml(name, entry) + "\n" for entry in value)
    content = "".join(xml(*member) for member in value.items()) if isinstance(value, dict) else value
    return f"<{name}{attributes}>{content}</{name}>"


def write(path, document):
    name, content = document
    path.write_text(json.dumps({f"bench:{name}": content}) if path.suffix == ".json" else xml(name, content, ' xmlns="urn:example:bench"'))
    return path


def measure(command):
    """(wall seconds, CPU seconds, peak MB) of one process, which must succeed."""
    start = time.perf_counter()
    child = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if child.returncode:
        raise SystemExit(f"{command[0]} exited {child.returncode}")
    return time.perf_counter() - start, usage.ru_utime + usage.ru_stime, usage.ru_maxrss / 1024


def compare(title, first, second, rounds):
    runs = [(measure(first), measure(second)) for _ in range(rounds)]
    a, b = ([statistics.median(column) for column in zip(*side)] for side in zip(*runs))
    shown = "{:.2f} s, CPU {:.2f} s, {:.0f} MB".format
    print(f"{title}: {shown(*a)} against {shown(*b)}; ratio {a[0] / b[0]:.2f}, CPU {a[1] / b[1]:.2f}", flush=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("work", nargs="?", choices=["check", "growth", "expand"], help="default: all three")
    parser.add_argument("--entries", type=int, default=100_000)
    parser.add_argument("--rounds", type=int, default=3)
    options = parser.parse_args()
    count, rounds = options.entries, options.rounds
    subprocess.run([COMMAND, "--version"], check=True, stdout=subprocess.DEVNULL)
    with tempfile.TemporaryDirectory() as temporary:
        folder = pathlib.Path(temporary)
        model = folder / "bench.yang"
        model.write_text(MODEL)
        if options.work in (None, "check"):
            for suffix in ("xml", "json"):
                data = write(folder / f"ports.{suffix}", ports(count))
                compare(f"{count} entries in {suffix}, against yanglint", [COMMAND, "--check", data], ["yanglint", "-t", "config", model, data], rounds)
        if options.work in (None, "growth"):
            small, medium, large = (write(folder / f"{size}.xml", ports(size)) for size in (count // 10, count, count * 10))
            compare(f"{count} entries against {count // 10}", [COMMAND, "--check", medium], [COMMAND, "--check", small], rounds)
            compare(f"{count * 10} entries against {count}", [COMMAND, "--check", large], [COMMAND, "--check", medium], rounds)
        if options.work in (None, "expand"):
            many, few = (write(folder / f"lines{size}.xml", lines(size)) for size in (count // 10, count // 100))
            compare(f"--expand of {count // 10} instances against {count // 100}", [COMMAND, "--expand", many], [COMMAND, "--expand", few], rounds)


if __name__ == "__main__":
    main()
