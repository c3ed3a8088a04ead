import type { Location } from "vscode-languageclient";
import type { DiagramClass, Member } from "../protocol";
import { button, html } from "./dom";

const MOST_MEMBERS = 12;

export type Open = (location: Location) => void;

/** The box of one class. Its head opens the class, and a row opens that member. */
export function card(shown: DiagramClass, open: Open): HTMLElement {
  const traits = (["virtual", "deprecated"] as const).filter((trait) => shown[trait]);
  const openClass = () => open(shown.location);
  const head = button(
    { class: "head", title: shown.description ?? shown.name },
    openClass,
    html("span", { class: "name" }, shown.name),
    html("span", { class: "module" }, [shown.module, ...traits].join(" · ")),
  );
  const rows = shown.members.slice(0, MOST_MEMBERS).map((member) => row(member, open));
  const hidden = shown.members.length - rows.length;
  if (hidden > 0) rows.push(button({ class: "member more" }, openClass, `${hidden} more`));
  return html("section", { class: ["card", ...traits].join(" "), "aria-label": shown.name }, head, ...rows);
}

function row(member: Member, open: Open): HTMLElement {
  const virtual = member.virtual ? "virtual " : "";
  const detail =
    member.kind === "leaf" && member.detail ? member.detail : `${member.kind} ${member.detail ?? ""}`;
  return button(
    { class: `${virtual}member`, title: `${virtual}${member.kind} ${member.name}` },
    () => open(member.location),
    html("span", { class: "name" }, member.name),
    html("span", { class: "detail" }, detail),
  );
}
