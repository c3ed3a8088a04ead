import type { ElkPoint as Point } from "elkjs";
import type { Relation } from "../protocol";
import { svg } from "./dom";

const CORNER = 8;

/** UML's signs, each with its tip at the origin. */
const SIGNS: Record<Relation["kind"], string> = {
  inherits: "M0 0 L-13 -7 L-13 7 Z",
  contains: "M0 0 L-8 -5 L-16 0 L-8 5 Z",
  references: "M-10 -5 L0 0 L-10 5",
};

/** A line through `points`, from the class that has the statement to the class that it names. */
export function arrow(kind: Relation["kind"], points: Point[]): SVGElement {
  // A diamond sits on the container, and the other signs on the far end.
  const [tip, before] = kind === "contains" ? points : [...points].reverse();
  const line = svg("path", { class: "line", d: rounded(points) });
  const group = svg("g", { class: `arrow ${kind}` }, line);
  if (tip && before) {
    const degrees = (Math.atan2(tip.y - before.y, tip.x - before.x) * 180) / Math.PI;
    const transform = `translate(${tip.x} ${tip.y}) rotate(${degrees})`;
    group.append(svg("path", { class: "sign", d: SIGNS[kind], transform }));
  }
  return group;
}

function rounded(points: Point[]): string {
  const steps = points.map((point, index) => {
    const [before, after] = [points[index - 1], points[index + 1]];
    if (!before || !after) return `${before ? "L" : "M"}${point.x} ${point.y}`;
    return `L${towards(point, before)} Q${point.x} ${point.y} ${towards(point, after)}`;
  });
  return steps.join(" ");
}

function towards(from: Point, to: Point): string {
  const share = Math.min(0.5, CORNER / Math.hypot(to.x - from.x, to.y - from.y));
  return `${from.x + (to.x - from.x) * share} ${from.y + (to.y - from.y) * share}`;
}
