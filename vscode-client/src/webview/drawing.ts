import ELK, { type ElkExtendedEdge, type ElkNode, type ElkShape } from "elkjs/lib/elk.bundled.js";
import type { ClassDiagram } from "../protocol";
import { arrow } from "./arrow";
import { card, type Open } from "./card";
import { html, svg } from "./dom";

export interface Size {
  width: number;
  height: number;
}

const LAYOUT = {
  "elk.algorithm": "layered",
  "elk.direction": "DOWN",
  "elk.padding": "[top=24,left=24,bottom=24,right=24]",
  "elk.spacing.nodeNode": "32",
  "elk.spacing.componentComponent": "40",
  "elk.spacing.edgeNode": "20",
  "elk.spacing.edgeLabel": "6",
  "elk.spacing.nodeSelfLoop": "24",
  "elk.layered.spacing.nodeNodeBetweenLayers": "36",
  "elk.layered.spacing.edgeNodeBetweenLayers": "26",
  "elk.layered.nodePlacement.bk.fixedAlignment": "BALANCED",
};

const elk = new ELK();
const sizeOf = (element: HTMLElement): Size => ({ width: element.offsetWidth, height: element.offsetHeight });

/** Replaces the content of `sheet` with the diagram. The browser sizes the boxes, and ELK places them. */
export async function draw(sheet: HTMLElement, diagram: ClassDiagram, open: Open): Promise<Size> {
  const cards = new Map(diagram.classes.map((shown) => [shown.id, card(shown, open)]));
  const relations = diagram.relations
    .filter(({ from, to }) => cards.has(from) && cards.has(to))
    .map((relation) => ({ ...relation, caption: html("span", { class: "caption" }, relation.label ?? "") }));
  // The old diagram stays on screen until the new one has its layout.
  const next = html(
    "div",
    { class: "unplaced" },
    ...cards.values(),
    ...relations.map(({ caption }) => caption),
  );
  sheet.append(next);

  const graph = await elk.layout<ElkNode>({
    id: "diagram",
    layoutOptions: LAYOUT,
    children: [...cards].map(([id, element]) => ({ id: `class ${id}`, ...sizeOf(element) })),
    edges: relations.map(({ kind, from, to, label, caption }, index): ElkExtendedEdge => {
      // An edge runs downwards, and a parent belongs above its subclasses even where other edges disagree.
      const inherits = kind === "inherits";
      return {
        id: `relation ${index}`,
        sources: [`class ${inherits ? to : from}`],
        targets: [`class ${inherits ? from : to}`],
        labels: label ? [{ text: label, ...sizeOf(caption) }] : [],
        layoutOptions: {
          "elk.layered.priority.direction": { inherits: "100", contains: "10", references: "0" }[kind],
        },
      };
    }),
  });

  [...cards.values()].forEach((element, index) => place(element, graph.children?.[index]));
  const arrows = relations.map(({ kind, caption }, index) => {
    const edge = graph.edges?.[index];
    place(caption, edge?.labels?.[0]);
    const points = (edge?.sections ?? []).flatMap((part) => [
      part.startPoint,
      ...(part.bendPoints ?? []),
      part.endPoint,
    ]);
    return arrow(kind, kind === "inherits" ? points.reverse() : points);
  });
  const size = { width: graph.width ?? 0, height: graph.height ?? 0 };
  sheet.replaceChildren(svg("svg", { ...size, "aria-hidden": "true" }, ...arrows), ...next.children);
  return size;
}

function place(element: HTMLElement, shape: ElkShape | undefined): void {
  element.style.left = `${shape?.x ?? 0}px`;
  element.style.top = `${shape?.y ?? 0}px`;
}
