// The server's commands, as docs/protocol.md defines them.
import type { Location, Position } from "vscode-languageclient";

export interface SchemaNode {
  id: string;
  name: string;
  kind: string;
  detail?: string;
  description?: string;
  config?: boolean;
  schemaPath?: string;
  location: Location;
  hasChildren: boolean;
}

export interface Member {
  name: string;
  kind: string;
  detail?: string;
  virtual: boolean;
  location: Location;
}

export interface DiagramClass {
  id: string;
  name: string;
  module: string;
  description?: string;
  virtual: boolean;
  deprecated: boolean;
  location: Location;
  members: Member[];
}

export interface Relation {
  kind: "inherits" | "contains" | "references";
  from: string;
  to: string;
  label?: string;
}

export interface ClassDiagram {
  classes: DiagramClass[];
  relations: Relation[];
}

export interface Commands {
  schemaChildren: { argument: { uri: string; path: string[] }; result: SchemaNode[] };
  schemaPath: { argument: { uri: string; position: Position }; result: string | null };
  classDiagram: { argument: { uri?: string }; result: ClassDiagram };
  classDiagramMermaid: { argument: { uri?: string }; result: string };
  tree: { argument: { uri: string }; result: string };
  translate: { argument: { uri: string }; result: string };
  expand: { argument: { uri: string }; result: string };
}
