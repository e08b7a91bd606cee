// A slider through one push: the deformed frame with its hinges, and the place on the curve.

import { board, byId, offer, words } from "./board.js";
import { Fetched } from "./fetched.js";
import { between, figure, line, polygon, shape, text } from "./svg.js";

const SIDES = { flexure: [16, 0], shear: [4, Math.PI / 4], joint: [4, 0], axial: [3, -Math.PI / 2] };
const SWAY = 34; // pixels: about what the largest displacement is drawn as
const slider = byId("step");
let wanted = {};

export const pushes = new Fetched(board.dataset.push, () => {
  const { steps = [] } = pushes.data;
  slider.max = steps.length - 1;
  slider.value = steps.length - 1;
  board.dispatchEvent(new Event("change"));
});

/** The largest of 1, 2, 5, 10 and so on that is not above a number. */
function round(number) {
  const power = 10 ** Math.floor(Math.log10(number));
  return power * [5, 2, 1].find((step) => step * power <= number * 1.0001);
}

/** A later stage is both darker and larger. */
function hinge([x, y], action, stage) {
  const [sides, turn] = SIDES[action];
  const radius = (3 + stage) * (sides < 5 ? 1.25 : 1);
  const angles = Array.from({ length: sides }, (_, n) => turn + (2 * Math.PI * n) / sides);
  return polygon(angles.map((angle) => [x + radius * Math.cos(angle), y + radius * Math.sin(angle)]), `hinge stage-${stage}`);
}

function drawFrame({ pieces, steps, grid }, step, width) {
  const along = [...grid.map(([, at]) => at), ...pieces.flatMap(([, ends]) => ends.map(([x]) => x))];
  const [left, right] = [Math.min(...along), Math.max(...along)];
  const top = Math.max(...pieces.flatMap(([, ends]) => ends.map(([, z]) => z)), 1);
  const scale = Math.min((width - 2 * SWAY - 20) / Math.max(right - left, 1), 320 / top);
  const largest = Math.max(...steps.at(-1).moves.flat(2).map(Math.abs), 1e-6);
  const times = round(Math.max(SWAY / scale / largest, 1));
  const pixel = ([x, z], [dx, dz] = [0, 0]) => [width / 2 + (x + times * dx - (left + right) / 2) * scale, 16 + (top - z - times * dz) * scale];
  const moved = pieces.map(([, ends], n) => ends.map((end, k) => pixel(end, step.moves[n][k])));
  const ground = pixel([left, 0])[1];
  const drawing = shape(
    "svg",
    { width, height: ground + 28, role: "img", "aria-label": summary(step) },
    ...pieces.filter(([kind]) => kind !== "infill").map(([, ends]) => line(pixel(ends[0]), pixel(ends[1]), "rule")),
    ...pieces.map(([kind], n) => line(...moved[n], `piece-${kind}`)),
    line([pixel([left, 0])[0] - 16, ground], [pixel([right, 0])[0] + 16, ground], "piece-column"),
    ...grid.map(([name, at]) => text([pixel([at, 0])[0], ground + 16], name, "name")),
    ...step.hinges.toSorted((a, b) => a[3] - b[3]).map(([n, share, action, stage]) => hinge(between(...moved[n], share), action, stage)),
  );
  return [drawing, times];
}

function summary(step) {
  const counts = pushes.data.stages.map((title, n) => [title, step.hinges.filter((each) => each[3] === n + 1).length]);
  return [step.text, ...counts.filter(([, count]) => count).map((pair) => pair.join(": "))].join("; ");
}

function drawCurve({ curve, targets, axes }, step, width) {
  const most = [Math.max(curve.at(-1)[0], ...targets.map(([, at]) => at), 1e-3), Math.max(...curve.map(([, y]) => y), 1e-3)].map((each) => each * 1.08);
  const [left, foot] = [52, 190];
  const pixel = ([x, y]) => [left + (x / most[0]) * (width - left - 16), foot - (y / most[1]) * (foot - 26)];
  const ticks = most.map((end) => Array.from({ length: Math.floor(end / round(end / 3)) + 1 }, (_, n) => n * round(end / 3)));
  const [x, y] = pixel(step.point);
  return shape(
    "svg",
    { width, height: foot + 42, role: "img", "aria-label": axes.join(", ") },
    ...ticks[0].map((at) => text([pixel([at, 0])[0], foot + 12], figure(at), "width")),
    ...ticks[1].flatMap((at) => [line(pixel([0, at]), pixel([most[0], at]), "rule"), text([left - 6, pixel([0, at])[1]], figure(at), "width end")]),
    text([(left + width) / 2, foot + 32], axes[0], "width"),
    text([0, 10], axes[1], "width start"),
    ...targets.flatMap(([name, at], n) => [line(pixel([at, 0]), pixel([at, most[1]]), "target"), text([pixel([at, 0])[0], foot - 10 - 14 * n], `\u00a0${words.target} ${name}\u00a0`, at < most[0] / 2 ? "mark start" : "mark end")]),
    shape("polyline", { points: curve.map(pixel).join(" "), class: "curve" }),
    shape("circle", { cx: x, cy: y, r: 6, class: "now" }),
  );
}

function legend({ stages, actions }, times) {
  const entry = (title, ...mark) => {
    const span = document.createElement("span");
    span.append(shape("svg", { width: 20, height: 20, "aria-hidden": true }, hinge([10, 10], ...mark)), title);
    return span;
  };
  const kinds = Object.entries(actions).map(([action, title]) => entry(title, action, 0));
  return [...stages.map((title, n) => entry(title, "flexure", n + 1)), ...kinds, `${words.magnified} ${figure(times)} ×`];
}

export function showPushover() {
  pushes.update(wanted);
  const { data } = pushes;
  const isRun = Boolean(data?.runs.length);
  byId("player").hidden = !isRun;
  byId("start-push").hidden = !data || isRun || data.partial || data.is_asked;
  byId("push-note").textContent = isRun ? data.ending : !data ? "" : data.partial ? words.running : words.noPush;
  if (!isRun) return;
  offer(byId("run"), [...data.runs.entries()], wanted.run ?? data.run);
  offer(byId("line"), data.lines, wanted.line ?? data.line);
  const [step, width] = [data.steps[slider.value], byId("player").clientWidth];
  const [frame, times] = drawFrame(data, step, width);
  byId("frame").replaceChildren(frame);
  byId("curve").replaceChildren(drawCurve(data, step, width));
  byId("hinge-legend").replaceChildren(...legend(data, times));
  byId("step-text").textContent = step.text;
  slider.setAttribute("aria-valuetext", summary(step));
}

slider.addEventListener("input", showPushover);
byId("run").addEventListener("change", ({ target }) => (wanted = { run: target.value }));
byId("line").addEventListener("change", ({ target }) => (wanted = { run: byId("run").value, line: target.value }));
