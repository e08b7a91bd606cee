// The members of the layout, as shapes on the paper.

import { describe, isShown, story } from "./board.js";
import { between, line, polygon, shape, square, text } from "./svg.js";

const LOWEST_FIRST = ["slab", "opening", "wall", "infill", "beam", "brace", "column", "load"];

export function bodyOf(kind, spots, style) {
  if (spots.length === 1) return square(spots[0], kind === "load" ? 6 : 12, style);
  return ["slab", "opening"].includes(kind) ? polygon(spots, style) : line(spots[0], spots.at(-1), style);
}

/** Beside a member, or nothing where it is too short for that. */
export function labelBeside(spots, words, style = "mark", side = 1) {
  const [a, b] = [spots[0], spots.at(-1)];
  const [x, y] = between(a, b);
  if (spots.length === 1) return text([x + 9, y + 14 * side], words, `${style} start`);
  const isAcross = Math.abs(a[0] - b[0]) > Math.abs(a[1] - b[1]);
  if (Math.hypot(a[0] - b[0], a[1] - b[1]) < (isAcross ? 6 * words.length : 18)) return "";
  return isAcross ? text([x, y + 13 * side], words, style) : text([x + 8, y + 7 * side - 7], words, `${style} start`);
}

/** Those of one `kind` carry their marks. With all stories shown, a place shows its lowest member. */
export function drawMembers(paper, kind) {
  const { members, stories } = paper.scene;
  const [bodies, labels, labelled] = [[], [], new Set()];
  for (const member of LOWEST_FIRST.flatMap((each) => members.filter((m) => m.kind === each && isShown(m)))) {
    const spots = member.spots.map((spot) => paper.pixel(spot));
    const { height, opening } = member.details;
    const isOnSome = !story() && member.stories.length < stories.length;
    const style = [member.kind, height && "partial", isOnSome && "some"].filter(Boolean).join(" ");
    const body = shape("g", {}, bodyOf(member.kind, spots, style), shape("title", {}, describe(member)));
    if (member.kind === "infill" && parseFloat(opening)) body.append(line(between(...spots, 0.35), between(...spots, 0.65), "hole"));
    bodies.push(body);
    if (member.kind === kind && !labelled.has(member.at) && labelled.add(member.at)) {
      const words = [member.mark, height, opening, isOnSome && `(${member.span})`].filter(Boolean);
      labels.push(labelBeside(spots, words.join(" ")) || (member.mark && labelBeside(spots, member.mark)));
    }
  }
  return [bodies, labels];
}
