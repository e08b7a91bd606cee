// What the tools send to the server, which writes the rows.

import { save } from "../saving.js";
import { board, byId, chosen, say, story, words } from "./board.js";
import { judgedRound, judgeRound, memberOfMeasure } from "./retrofit.js";

const DETAILS = { column: ["angle"], infill: ["height", "opening"] };
const DESIGNS = { jacket: ["thickness", "bars", "ties"], frp: ["wrap", "plies"], wall: ["mark"] };
export const marks = {}; // the one last chosen for each kind
let count = 0;

/** Each stroke has a name of its own, so that several can go in one request. */
export function send(tool, label, value, options = {}) {
  const where = `${label}, ${byId("story").selectedOptions[0].text}`;
  const query = new URLSearchParams({ n: ++count, label: where, stories: story() || "", ...options });
  board.querySelector(".toast")?.remove();
  say(`${where}: ${value}`);
  return save(`draw:${tool}?${query}`, value);
}

const valuesOf = (keys = []) => Object.fromEntries(keys.map((key) => [key, byId(key).value]));

function planMeasure(places, erases) {
  const kind = chosen("measure");
  const label = board.querySelector("[name=measure]:checked").parentElement.textContent.trim();
  const options = { kind, member: memberOfMeasure(), ...valuesOf(["round", ...(DESIGNS[kind] ?? [])]) };
  if (erases) return send("measure", `${words.erase}: ${label}`, places, { ...options, erase: 1 });
  judgeRound(Math.max(judgedRound(), parseInt(options.round) || 0));
  return send("measure", label, places, options);
}

export function stroke(places, erases) {
  if (chosen("view") === "retrofit") return planMeasure(places, erases || byId("erasing").checked);
  const kind = chosen("kind");
  if (erases || byId("erasing").checked) return send(kind, `${words.erase}: ${words.kinds[kind]}`, places, { erase: 1 });
  const details = valuesOf(DETAILS[kind]);
  const mark = kind === "slab" ? "" : byId("mark").value;
  return send(kind, `${words.kinds[kind]} ${mark}`.trim(), places, { mark, ...details });
}

/** The text stays in the box until it is saved, so that a slip can be mended. */
export function onEnter(box, act) {
  box.addEventListener("keydown", async (event) => {
    const text = box.value.trim();
    if (event.key !== "Enter" || !text) return;
    await act(text);
    if (box.value.trim() === text && !document.querySelector(".toast")) box.value = "";
  });
}

export function listenToTools(scene) {
  const copy = (stories) => send("copy", byId("copy").textContent, stories);
  // A refusal stays until the next stroke, whatever answers come from the server meanwhile.
  document.addEventListener("shown", () => {
    const toast = !board.hidden && document.querySelector("main > .toast");
    if (toast) board.querySelector(".toast")?.remove();
    if (toast) board.append(toast);
  });
  onEnter(byId("places"), stroke);
  onEnter(byId("copy-to"), copy);
  byId("copy").addEventListener("click", () => copy(byId("copy-to").value));
  byId("mark").addEventListener("change", ({ target }) => (marks[chosen("view") === "draw" ? chosen("kind") : "wall"] = target.value));
  byId("fill").addEventListener("click", ({ target }) => {
    const { names, marks: listed } = scene();
    const wanted = Object.entries(marks).filter(([kind, mark]) => listed[kind].includes(mark));
    send("grid", target.textContent, `${names[0][0]}:${names.at(-1).at(-1)}`, Object.fromEntries(wanted));
  });
  document.addEventListener("keydown", (event) => {
    const key = (event.ctrlKey || event.metaKey) && !event.target.matches("input[type=text], textarea") && event.key.toLowerCase();
    if (key !== "z" && key !== "y") return;
    event.preventDefault();
    byId(key === "y" || event.shiftKey ? "redo" : "undo").click();
  });
}
