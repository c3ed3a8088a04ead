#!/usr/bin/env python3
"""Times `--check` on inputs at and past each limit, under a 512 MB heap. Fails if one takes 10 s or gives no answer."""
import json
import os
import pathlib
import subprocess
import sys
import tempfile
import time

from models import COMMAND

SECONDS = 10


def lines(count, template):
    return "\n".join(template.replace("#+", str(n + 1)).replace("#", str(n)) for n in range(count))


def module(body):
    return "m.yang", f"module m {{ yang-version 1.1; namespace urn:m; prefix m;\n{body}\n}}\n"


PROSE = "Words about it. " * 60
PAST = {
    "file size": lambda: module(" " * (129 << 20)),
    "statement nesting": lambda: module("container c {\n" * 100_000 + "}" * 100_000),
    "XPath nesting": lambda: module("container c { must '" + "(" * 100_000 + "1" + ")" * 100_000 + "'; }"),
    "XML nesting": lambda: ("d.xml", '<a xmlns="urn:other">' * 100_000 + "</a>" * 100_000),
    "JSON nesting": lambda: ("d.json", '{"other:a":' * 100_000 + "1" + "}" * 100_000),
    "doubling groupings": lambda: module(lines(60, "grouping g# { container a { uses g#+; } container b { uses g#+; } }") + "grouping g60; uses g0;"),
    "doubling uses": lambda: module(lines(60, "grouping g# { uses g#+; uses g#+; }") + "grouping g60 { leaf a { type string; } } uses g0;"),
    "doubling leafrefs": lambda: module(lines(60, "grouping g# { leaf k { type leafref { path /x; } must ../a; } container a { uses g#+; } container b { uses g#+; } }") + "grouping g60; uses g0; leaf x { type string; }"),
    "doubling classes": lambda: module(lines(60, "class c# { uses-class c#+ { root-name a; } uses-class c#+; }") + "class c60; uses-class c0;"),
    "typedef chain": lambda: module(lines(20_000, "typedef t# { type t#+; }") + "typedef t20000 { type string; }"),
    "grouping chain": lambda: module(lines(20_000, "grouping g# { uses g#+; }") + "grouping g20000; uses g0;"),
    "class chain": lambda: module(lines(20_000, "class c# { parent-class c#+; leaf l# { type string; } }") + "class c20000;"),
    "leafref chain": lambda: module(lines(20_000, "leaf l# { type leafref { path ../l#+; } default x; }") + "leaf l20000 { type string; }"),
    "findings": lambda: module(lines(20_000, "typedef t# { type string; } leaf l# { type u#; }")),
}
WITHIN = {
    "120 MB file": lambda: module(lines(120_000, f'leaf l# {{ type string; description "{PROSE}"; }}')),
    "100 MB of syntax errors": lambda: module("} ; '\n" * (16 << 20)),
    "20 MB of words on one line": lambda: module("a b " * (5 << 20)),
    "a brace missing on one long line": lambda: module("container c { " + lines(200_000, "leaf l# { type string; }").replace("\n", " ")),
    "pattern with huge counts": lambda: module("leaf a { type string { pattern '(a?){999999}b'; } default " + "a" * 100_000 + "; }"),
    "backtracking pattern": lambda: module("leaf a { type string { pattern '(a*)*(a|aa)*b'; } default " + "a" * 100_000 + "; }"),
    "identity chain": lambda: module(lines(20_000, "identity i# { base i#+; }") + "identity i20000; leaf a { type identityref { base i20000; } default i0; }"),
    "20,000 augments": lambda: module("container c;" + lines(20_000, "augment /c { leaf l# { type string; } }")),
    "20,000 deviations": lambda: module("container c {" + lines(20_000, "leaf l# { type string; }") + "}" + lines(20_000, "deviation /c/l# { deviate not-supported; }")),
}


def run(name, make, past_limit):
    file, text = make()
    with tempfile.TemporaryDirectory() as folder:
        pathlib.Path(folder, file).write_text(text)
        pathlib.Path(folder, "other.yang").write_text("module other { namespace urn:other; prefix o; uses nothing; }")
        start = time.perf_counter()
        try:
            done = subprocess.run([COMMAND, "--check", "-f", "json", file, "other.yang"], cwd=folder, capture_output=True, timeout=6 * SECONDS, env={**os.environ, "YANGPP_JAVA_OPTS": "-Xmx512m"})
            found = json.loads(done.stdout)["diagnostics"]
        except (subprocess.TimeoutExpired, ValueError):
            found = []
        seconds = time.perf_counter() - start
    limits = [f["message"] for f in found if f["code"] == "limit-exceeded"]
    answered = any(f["file"] == "other.yang" for f in found) and not any(f["code"] == "internal-error" for f in found)
    passed = answered and seconds < SECONDS and (bool(limits) or not past_limit)
    print(f"{'ok  ' if passed else 'FAIL'} {name}: {seconds:.1f} s  {limits[0] if limits else ''}", flush=True)
    return passed


subprocess.run([COMMAND, "--version"], check=True, stdout=subprocess.DEVNULL)
results = [run(name, make, name in PAST) for name, make in {**PAST, **WITHIN}.items() if name in sys.argv or len(sys.argv) == 1]
sys.exit(not all(results))
