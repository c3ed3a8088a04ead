// Longer snippets than the server's one for each keyword. Contributed ones would show everywhere, even after `type`.
import * as vscode from "vscode";

interface Snippet {
  label: string;
  detail: string;
  lines: string[];
}

/** By the keyword that they start with. */
const SNIPPETS = new Map<string, Snippet[]>([
  [
    "leaf",
    [
      {
        label: "leaf-leafref",
        detail: "A leaf that refers to another",
        lines: ["leaf ${1:name} {", "\ttype leafref {", '\t\tpath "$0";', "\t}", "}"],
      },
      {
        label: "leaf-identityref",
        detail: "A leaf whose values are identities",
        lines: ["leaf ${1:name} {", "\ttype identityref {", "\t\tbase $0;", "\t}", "}"],
      },
      {
        label: "leaf-enumeration",
        detail: "A leaf with named values",
        lines: ["leaf ${1:name} {", "\ttype enumeration {", "\t\tenum $2;", "\t\tenum $3;$0", "\t}", "}"],
      },
    ],
  ],
  [
    "choice",
    [
      {
        label: "choice-cases",
        detail: "A choice of two cases",
        lines: [
          "choice ${1:name} {",
          "\tcase ${2:first} {",
          "\t\t$0",
          "\t}",
          "\tcase ${3:second} {",
          "\t}",
          "}",
        ],
      },
    ],
  ],
  ["rpc", [operation("rpc")]],
  ["action", [operation("action")]],
  [
    "class",
    [
      {
        label: "class-derived",
        detail: "A class with a parent",
        lines: ["class ${1:name} {", "\tparent-class $2;", "\t$0", "}"],
      },
      {
        label: "class-virtual",
        detail: "A class with a placeholder for subclasses to map",
        lines: [
          "class ${1:name} {",
          "\tvirtual {",
          "\t\t${2|container,action|} <${3:placeholder}>;",
          "\t}",
          "\t$0",
          "}",
        ],
      },
    ],
  ],
]);

function operation(keyword: string): Snippet {
  return {
    label: `${keyword}-input-output`,
    detail: "An operation with input and output",
    lines: [`${keyword} \${1:name} {`, "\tinput {", "\t\t$2", "\t}", "\toutput {", "\t\t$0", "\t}", "}"],
  };
}

/** The snippets that fit where the server offers `item`: it has a snippet only where a whole statement can start. */
export function snippetsBeside(item: vscode.CompletionItem): vscode.CompletionItem[] {
  const startsStatement =
    item.kind === vscode.CompletionItemKind.Keyword && item.insertText instanceof vscode.SnippetString;
  const keyword = typeof item.label === "string" ? item.label : item.label.label;
  return ((startsStatement ? SNIPPETS.get(keyword) : undefined) ?? []).map(({ label, detail, lines }) => {
    const snippet = new vscode.CompletionItem(label, vscode.CompletionItemKind.Snippet);
    snippet.detail = detail;
    snippet.insertText = new vscode.SnippetString(lines.join("\n"));
    snippet.range = item.range;
    snippet.sortText = `~${label}`;
    return snippet;
  });
}
