import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { loadWASM, OnigScanner, OnigString } from "vscode-oniguruma";
import { INITIAL, parseRawGrammar, Registry } from "vscode-textmate";
import manifest from "../package.json";

const registry = new Registry({
  onigLib: loadWASM(readFileSync(require.resolve("vscode-oniguruma/release/onig.wasm"))).then(() => ({
    createOnigScanner: (patterns) => new OnigScanner(patterns),
    createOnigString: (text) => new OnigString(text),
  })),
  loadGrammar(scope) {
    const file = manifest.contributes.grammars.find(({ scopeName }) => scopeName === scope)?.path;
    return Promise.resolve(file ? parseRawGrammar(readFileSync(file, "utf8"), file) : null);
  },
});

/** Tests that each piece of `text` named in `expected` is one token, whose innermost scope starts so. */
function colours(name: string, text: string, expected: Record<string, string>, root = "source.yang"): void {
  test(name, async () => {
    const grammar = await registry.loadGrammar(root);
    assert.ok(grammar);
    const scopes = new Map<string, string | undefined>();
    let state = INITIAL;
    for (const line of text.split("\n")) {
      const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
      for (const token of tokens)
        scopes.set(line.slice(token.startIndex, token.endIndex).trim(), token.scopes.at(-1));
      state = ruleStack;
    }
    const found = Object.entries(expected).map(([piece, scope]) => [
      piece,
      scopes.get(piece)?.slice(0, scope.length),
    ]);
    assert.deepEqual(Object.fromEntries(found), expected);
  });
}

colours("definitions and types", "leaf-list mtu { type uint16; } leaf a { type inet:port-number; }", {
  "leaf-list": "storage.type",
  mtu: "variable",
  uint16: "support.type",
  inet: "entity.name.namespace",
  "port-number": "entity.name.type",
});

colours("keywords as names", "leaf class; container\n  virtual { prefix any; type string-list; }", {
  class: "variable",
  virtual: "variable",
  any: "entity.name.namespace",
  "string-list": "entity.name.type",
});

colours("YANG++", "class job { parent-class task; virtual { action <start>; } base-class root; autokey; }", {
  job: "entity.name.type",
  "parent-class": "keyword",
  virtual: "storage.type",
  "<start>": "variable.parameter",
  root: "constant.language",
  autokey: "keyword",
});

colours("strings over lines", 'description "one; {\n// two \\" three" + \'four\\\'; leaf after;', {
  "one; {": "string.quoted.double",
  "// two": "string.quoted.double",
  '\\"': "constant.character.escape",
  "+": "keyword.operator",
  "four\\": "string.quoted.single",
  after: "variable",
});

colours("comments", "leaf /* one\n two; */ a// three {\n; namespace http://example.com/m;", {
  "two;": "comment.block",
  a: "variable",
  "// three {": "comment.line",
  "http://example.com/m": "string.unquoted",
});

colours("values", "revision 2024-01-31; config false; pattern '[a-z]{2}'; units true;", {
  "2024-01-31": "constant.numeric",
  false: "constant.language",
  "[a-z]{2}": "string.regexp",
  true: "string.unquoted",
});

colours("extensions and unknown statements", "oc-ext:version list; leafy container;", {
  "oc-ext:version": "entity.name.function",
  list: "string.unquoted",
  leafy: "source.yang",
  container: "string.unquoted",
});

colours(
  "tree diagrams",
  "module: m\n  +--rw port* [name]\n     +--ro speed?   uint32",
  {
    module: "keyword",
    rw: "storage.type",
    speed: "variable",
    "[name]": "string",
    uint32: "entity.name.type",
  },
  "text.yang-tree",
);
