// A selection is two crossings of the grid: a point, a line, or the corners of a rectangle.

import { line, polygon, square } from "./svg.js";

const ON_A_LINE = 0.25; // of a bay
const isNear = (at) => Math.abs(at - Math.round(at)) < ON_A_LINE;

/** The bays that a drag along one axis touches. */
function spanned(from, to, count) {
  const [low, high] = [Math.min(from, to), Math.max(from, to)];
  const ends = [isNear(low) ? Math.round(low) : Math.floor(low), isNear(high) ? Math.round(high) : Math.ceil(high)];
  if (ends[0] < ends[1]) return ends;
  const first = Math.max(Math.min(Math.floor(low), count - 2), 0);
  return [first, Math.min(first + 1, count - 1)];
}

/** What a click or a drag means for a kind of member. `from` and `to` are positions among the lines. */
export function selectionOf(paper, kind, from, to) {
  const spans = [0, 1].map((axis) => [Math.round(from[axis]), Math.round(to[axis])].sort((a, b) => a - b));
  const moved = spans.map(([low, high]) => low < high);
  const widen = (axis) => (spans[axis] = spanned(from[axis], to[axis], paper.lines[axis].length));
  if (kind === "slab") {
    [0, 1].forEach(widen);
  } else if (kind !== "column" && !(moved[0] && moved[1])) {
    const travel = [0, 1].map((axis) => Math.abs(to[axis] - from[axis]));
    const aside = [0, 1].map((axis) => pixelsAside(paper.lines[axis], from[axis]));
    widen(Math.max(...travel) > ON_A_LINE ? Number(travel[1] > travel[0]) : Number(aside[1] > aside[0]));
  }
  return [0, 1].map((end) => spans.map((span) => span[end]));
}

function pixelsAside(lines, at) {
  return Math.abs((at - Math.round(at)) * (lines[Math.ceil(at)] - lines[Math.floor(at)]));
}

const extent = ([a, b]) => Number(a[0] !== b[0]) + Number(a[1] !== b[1]);

export const fits = (selection, kind) => extent(selection) >= ({ column: 0, slab: 2 }[kind] ?? 1);

/** As a row of the file writes it: A1, A1-D1 or A1:D4. */
export function nameOf(scene, selection) {
  const [first, last] = selection.map(([i, j]) => scene.names[i][j]);
  return [first, `${first}-${last}`, `${first}:${last}`][extent(selection)];
}

export function drawSelection(paper, selection, style) {
  const [a, b] = selection.map((each) => paper.crossing(each));
  return [square(a, 20, style), line(a, b, style), polygon([a, [b[0], a[1]], b, [a[0], b[1]]], style)][extent(selection)];
}

/** Whether a member lies within a selection, or meets it where that is one point. */
export function touches(scene, selection, member) {
  const isWithin = (spot) =>
    [0, 1].every((axis) => {
      const ends = selection.map((each) => scene.lines[axis][each[axis]][1]);
      return Math.min(...ends) <= spot[axis] && spot[axis] <= Math.max(...ends);
    });
  return extent(selection) ? member.spots.every(isWithin) : member.spots.some(isWithin);
}
