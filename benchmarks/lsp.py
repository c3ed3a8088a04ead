"""A minimal editor: starts the server and talks to it over stdio."""
import json
import os
import pathlib
import queue
import re
import subprocess
import threading
import time

CAPABILITIES = {
    "workspace": {"workspaceFolders": True, "didChangeWatchedFiles": {"dynamicRegistration": True}},
    "window": {"workDoneProgress": True},
    "textDocument": {"publishDiagnostics": {"relatedInformation": True, "versionSupport": True}},
}


class Editor:
    def __init__(self, command, folder):
        self.process = subprocess.Popen([command, "--stdio"], stdin=subprocess.PIPE, stdout=subprocess.PIPE)
        self.inbox = queue.Queue()
        self.writing = threading.Lock()
        self.last_id = 0
        self.version = 0
        threading.Thread(target=self._read, daemon=True).start()
        folders = [{"uri": folder.as_uri(), "name": folder.name}]
        self.request("initialize", {"processId": os.getpid(), "capabilities": CAPABILITIES, "workspaceFolders": folders})
        self.notify("initialized", {})

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self.process.kill()
        self.process.wait()

    def _read(self):
        stream = self.process.stdout
        while header := stream.readline():
            while stream.readline().strip():
                pass
            message = json.loads(stream.read(int(header.split(b":")[1])))
            if "method" in message and "id" in message:
                self._send({"id": message["id"], "result": None})
            else:
                self.inbox.put(message)

    def _send(self, message):
        body = json.dumps({"jsonrpc": "2.0", **message}).encode()
        with self.writing:
            self.process.stdin.write(b"Content-Length: %d\r\n\r\n%s" % (len(body), body))
            self.process.stdin.flush()

    def _await(self, wanted):
        while not wanted(message := self.inbox.get(timeout=120)):
            pass
        return message

    def notify(self, method, params):
        self._send({"method": method, "params": params})

    def request(self, method, params):
        self.last_id += 1
        self._send({"id": self.last_id, "method": method, "params": params})
        answer = self._await(lambda message: message.get("id") == self.last_id)
        if "error" in answer:
            raise SystemExit(f"{method} failed: {answer['error']}")
        return answer["result"]

    def open(self, file):
        self.notify("textDocument/didOpen", {"textDocument": {"uri": file.as_uri(), "languageId": "yang", "version": 0, "text": file.read_text()}})

    def replace(self, file, line, start, end, text):
        self.version += 1
        where = {"start": {"line": line, "character": start}, "end": {"line": line, "character": end}}
        self.notify("textDocument/didChange", {"textDocument": {"uri": file.as_uri(), "version": self.version}, "contentChanges": [{"range": where, "text": text}]})

    def diagnostics(self, file, wanted=lambda found: True):
        """Waits for diagnostics of the file that `wanted` accepts."""
        self._await(lambda m: m.get("method") == "textDocument/publishDiagnostics" and m["params"]["uri"] == file.as_uri() and wanted(m["params"]["diagnostics"]))

    def cpu_seconds(self):
        fields = pathlib.Path(f"/proc/{self.process.pid}/stat").read_text().rpartition(")")[2].split()
        return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")

    def settle(self):
        """Waits until the server has nothing left to do."""
        before = -1
        while (now := self.cpu_seconds()) - before > 0.015:
            before = now
            time.sleep(1)

    def live_heap_mb(self):
        histogram = subprocess.run(["jcmd", str(self.process.pid), "GC.class_histogram"], capture_output=True, text=True, check=True).stdout
        return int(re.search(r"^Total\s+\d+\s+(\d+)", histogram, re.M)[1]) / 2**20
