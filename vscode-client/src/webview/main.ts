// The class diagram's page: a toolbar, the zoomable sheet and a legend.
import type { FromPage, ToPage } from "../diagramMessages";
import type { Relation } from "../protocol";
import { arrow } from "./arrow";
import { button, html, svg } from "./dom";
import { draw, type Size } from "./drawing";

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const STEP = 1.25;
const SMALLEST = 0.1;
const SMALLEST_READABLE = 0.6;
const LARGEST = 3;

const host = acquireVsCodeApi();
const sheet = html("div", { class: "sheet" });
const frame = html("div", { class: "frame" }, sheet);
const viewport = html("main", {}, frame);
const notice = html("span", { class: "notice", role: "status" });

let size: Size = { width: 0, height: 0 };
let scale = 1;
/** Until the user zooms, the scale follows the diagram and the window. */
let chosenScale: number | undefined;
let drawn = "";
/** Layout takes time, so each message waits for the one before. */
let queue = Promise.resolve();

function fittingScale(): number {
  return Math.min(1, viewport.offsetWidth / (size.width + 1), viewport.offsetHeight / (size.height + 1));
}

function applyScale(): void {
  scale = chosenScale ?? Math.max(SMALLEST_READABLE, fittingScale());
  sheet.style.transform = `scale(${scale})`;
  frame.style.width = `${size.width * scale}px`;
  frame.style.height = `${size.height * scale}px`;
}

/** Zooms about the middle of the viewport. */
function zoom(wanted: number): void {
  const [halfWidth, halfHeight] = [viewport.clientWidth / 2, viewport.clientHeight / 2];
  const x = (viewport.scrollLeft + halfWidth - frame.offsetLeft) / scale;
  const y = (viewport.scrollTop + halfHeight - frame.offsetTop) / scale;
  chosenScale = Math.min(LARGEST, Math.max(SMALLEST, wanted));
  applyScale();
  viewport.scrollTo(x * scale - halfWidth, y * scale - halfHeight);
}

async function receive(message: ToPage): Promise<void> {
  if (message.type === "problem") {
    notice.textContent = message.message;
    return;
  }
  notice.textContent = message.diagram.classes.length === 0 ? "There are no YANG++ classes here." : "";
  const content = JSON.stringify(message.diagram);
  if (content === drawn) return;
  drawn = content;
  size = await draw(sheet, message.diagram, (location) => host.postMessage({ type: "open", location }));
  applyScale();
}

function legendEntry(kind: Relation["kind"], statement: string): HTMLElement {
  const sample = arrow(
    kind,
    [1, 39].map((x) => ({ x, y: 8 })),
  );
  return html("span", {}, svg("svg", { width: 40, height: 16 }, sample), statement);
}

document.body.append(
  html(
    "header",
    {},
    notice,
    button({ "aria-label": "Zoom out" }, () => zoom(scale / STEP), "−"),
    button({ "aria-label": "Zoom in" }, () => zoom(scale * STEP), "+"),
    button({}, () => zoom(fittingScale()), "Fit"),
    button({}, () => host.postMessage({ type: "copyMermaid" }), "Copy as Mermaid"),
  ),
  viewport,
  html(
    "footer",
    {},
    legendEntry("inherits", "parent-class"),
    legendEntry("contains", "uses-class"),
    legendEntry("references", "classref"),
    html("span", { class: "virtual" }, html("span", { class: "name" }, "virtual")),
  ),
);
viewport.addEventListener(
  "wheel",
  (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoom(scale * STEP ** (-event.deltaY / 100));
  },
  { passive: false },
);
window.addEventListener("resize", applyScale);
window.addEventListener("message", (event: MessageEvent<ToPage>) => {
  queue = queue
    .then(() => receive(event.data))
    .catch((error: unknown) => {
      notice.textContent = `The diagram could not be drawn: ${String(error)}`;
    });
});
host.postMessage({ type: "ready" });
