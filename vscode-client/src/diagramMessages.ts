// What the diagram's panel and its web page tell each other.
import type { Location } from "vscode-languageclient";
import type { ClassDiagram } from "./protocol";

export type ToPage = { type: "diagram"; diagram: ClassDiagram } | { type: "problem"; message: string };

export type FromPage = { type: "ready" } | { type: "copyMermaid" } | { type: "open"; location: Location };
