#!/usr/bin/env python3
"""Times yangpp beside yanglint (Debian: libyang2-tools) on any folder of models. Linux only.

  check FOLDER     --check, against one yanglint process that compiles every module
  check-each FOLDER  --check, against one yanglint for each module on every core (for sets that it cannot load at once)
  editing FILE     an edit to its diagnostics, completion, hover and definition, against one yanglint run on FILE
  launch FILE      launch to first diagnostics with FILE's folder open, against FILE alone with its imports
  copies FOLDER    --check of ten copies side by side, against one
  endurance FILE   the heap over 10,000 edits, then the CPU while idle
"""
import argparse
import concurrent.futures
import os
import pathlib
import random
import re
import shutil
import statistics
import subprocess
import tempfile
import time

from lsp import Editor

COMMAND = os.environ.get("YANGPP", str(pathlib.Path(__file__).resolve().parents[1] / "bin/yangpp"))
BUILT_INTO_YANGLINT = {"ietf-inet-types", "ietf-yang-types", "ietf-yang-metadata"}
COMMENT = re.compile(r'("(?:[^"\\]|\\.)*")|//[^\n]*|/\*.*?\*/', re.S)
ROUNDS = 7


def measure(*command):
    """(seconds, peak MB) of one process."""
    start = time.perf_counter()
    child = subprocess.Popen(list(map(str, command)), stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(child.pid, 0)
    child.returncode = os.waitstatus_to_exitcode(status)
    if command[0] == COMMAND and child.returncode not in (0, 1):
        raise SystemExit(f"yangpp exited {child.returncode}")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def compare(name, ours, peer, peer_name, rounds):
    runs = [(ours(), peer()) for _ in range(rounds)]
    (mine, my_memory), (theirs, their_memory) = ([statistics.median(column) for column in zip(*side)] for side in zip(*runs))
    print(f"{name}: {mine:.2f} s {my_memory:.0f} MB, {peer_name} {theirs:.2f} s {their_memory:.0f} MB, ratio {mine / theirs:.3f}")


def modules(folder):
    """The files that hold a module, not a submodule."""
    return [p for p in sorted(folder.glob("*.yang")) if re.match(r"\s*module\s", COMMENT.sub(r"\1", p.read_text(errors="replace")[:20000]))]


def check(folder):
    """Given many files, yanglint compiles again after each; given a YANG library, it compiles once."""
    files = [p for p in modules(folder) if p.stem.split("@")[0] not in BUILT_INTO_YANGLINT]
    entries = "".join(f"<module><name>{p.stem.split('@')[0]}</name><namespace>urn:x:{p.stem}</namespace></module>" for p in files)
    space = 'xmlns="urn:ietf:params:xml:ns:yang:ietf-yang-library"'
    with tempfile.NamedTemporaryFile("w", suffix=".xml") as library:
        library.write(f"<yang-library {space}><module-set><name>all</name>{entries}</module-set><content-id>1</content-id></yang-library>")
        library.write(f"<modules-state {space}><module-set-id>1</module-set-id></modules-state>")
        library.flush()
        smallest = min(files, key=lambda p: p.stat().st_size)
        compare("check", lambda: measure(COMMAND, "--check", folder), lambda: measure("yanglint", "-Q", "-p", folder, "-Y", library.name, smallest), "yanglint", ROUNDS)


def check_each(folder):
    def peer():
        files = modules(folder)
        start = time.perf_counter()
        with concurrent.futures.ThreadPoolExecutor(os.cpu_count()) as pool:
            runs = list(pool.map(lambda p: measure("yanglint", "-i", "-p", folder, p), files))
        return time.perf_counter() - start, max(memory for _, memory in runs)

    compare("check-each", lambda: measure(COMMAND, "--check", folder), peer, "yanglint", 1)


def copies(folder):
    with tempfile.TemporaryDirectory() as releases:
        for number in range(10):
            shutil.copytree(folder, pathlib.Path(releases, f"release-{number}"))
        compare("ten copies", lambda: measure(COMMAND, "--check", releases), lambda: measure(COMMAND, "--check", folder), "one", 3)


def name_ends(file):
    """(line, column) at the end of each name of a type or grouping."""
    lines = file.read_text().splitlines()
    return [(n, found.end(1)) for n, line in enumerate(lines) if (found := re.match(r"\s*(?:uses|type) ([\w:.-]+)\s*[;{]", line))]


def type_and_undo(editor, file, line, column):
    """Breaks a name and mends it; yields the seconds until each edit's diagnostics."""
    for end, text in [(column, "x"), (column + 1, "")]:
        start = time.perf_counter()
        editor.replace(file, line, column, end, text)
        editor.diagnostics(file, lambda found: any(d["severity"] == 1 and d["range"]["start"]["line"] == line for d in found) == bool(text))
        yield time.perf_counter() - start


def editing(file):
    peer = statistics.median(measure("yanglint", "-i", "-p", file.parent, file)[0] for _ in range(ROUNDS))
    print(f"yanglint: {peer * 1000:.0f} ms")
    places = random.Random(1).choices(name_ends(file), k=100)
    times = {"edit": [], "completion": [], "hover": [], "definition": []}
    with Editor(COMMAND, file.parent) as editor:
        editor.open(file)
        editor.diagnostics(file)
        editor.settle()
        for line, column in places:
            times["edit"] += type_and_undo(editor, file, line, column)
            # Straight after an edit, while the rest of the workspace is being checked again.
            for feature in list(times)[1:]:
                start = time.perf_counter()
                editor.request(f"textDocument/{feature}", {"textDocument": {"uri": file.as_uri()}, "position": {"line": line, "character": column - 1}})
                times[feature].append(time.perf_counter() - start)
    for name, seconds in times.items():
        p95 = statistics.quantiles(seconds, n=20)[-1]
        print(f"{name}: p95 {p95 * 1000:.1f} ms, median {statistics.median(seconds) * 1000:.1f} ms, ratio {p95 / peer:.3f}")


def with_imports(file):
    found, waiting = {file}, [file]
    while waiting:
        for name in re.findall(r'^\s*(?:import|include)\s+"?([\w.-]+)', waiting.pop().read_text(errors="replace"), re.M):
            new = {*file.parent.glob(f"{name}.yang"), *file.parent.glob(f"{name}@*.yang")} - found
            found |= new
            waiting += new
    return found


def launch(file):
    def first_diagnostics(opened):
        start = time.perf_counter()
        with Editor(COMMAND, opened.parent) as editor:
            editor.open(opened)
            editor.diagnostics(opened)
            seconds = time.perf_counter() - start
            status = pathlib.Path(f"/proc/{editor.process.pid}/status").read_text()
            return seconds, int(re.search(r"VmHWM:\s+(\d+)", status)[1]) / 1024

    with tempfile.TemporaryDirectory() as alone:
        for needed in with_imports(file):
            shutil.copy(needed, alone)
        compare("launch", lambda: first_diagnostics(file), lambda: first_diagnostics(pathlib.Path(alone, file.name)), "alone", ROUNDS)


def endurance(file):
    places = random.Random(1).choices(name_ends(file), k=5000)
    with Editor(COMMAND, file.parent) as editor:
        editor.open(file)
        for done, (line, column) in enumerate(places, 1):
            list(type_and_undo(editor, file, line, column))
            if done in (50, 500, 2500, 5000):
                editor.settle()
                print(f"after {done * 2} edits: {editor.live_heap_mb():.1f} MB of live heap")
        editor.settle()
        before = editor.cpu_seconds()
        time.sleep(20)
        print(f"idle for 20 s: {editor.cpu_seconds() - before:.2f} s of CPU")


if __name__ == "__main__":
    benchmarks = {run.__name__.replace("_", "-"): run for run in (check, check_each, editing, launch, copies, endurance)}
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("benchmark", choices=benchmarks)
    parser.add_argument("path", type=pathlib.Path)
    chosen = parser.parse_args()
    if not chosen.path.exists():
        parser.error(f"{chosen.path} does not exist")
    if not shutil.which("yanglint"):
        parser.error("yanglint is missing: apt-get install libyang2-tools")
    measure(COMMAND, "--version")  # builds it, and makes the class-data archive
    benchmarks[chosen.benchmark](chosen.path.resolve())
