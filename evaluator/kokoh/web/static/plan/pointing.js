// Choosing places on the paper with a mouse, a finger or the keyboard.

import { board, byId, chosen, describe, isShown, say, words } from "./board.js";
import { drawSelection, fits, nameOf, selectionOf, touches } from "./selection.js";

const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowDown: [0, -1], ArrowUp: [0, 1] };
const MOST_TOLD = 6;
const area = byId("paper");

/** `editor` has the `paper`, the `kind()` being placed (none in a view that only shows), and `apply`. */
export function listen(editor) {
  let start = null; // of a drag
  let keyed = [[0, 0], [0, 0]]; // where the keyboard's selection began, and its cursor
  let outline = null;

  function highlight(selection) {
    outline?.remove();
    outline = selection && drawSelection(editor.paper, selection, "cursor");
    if (outline) area.firstChild.append(outline);
  }

  function tell(selection) {
    const { scene } = editor.paper;
    const there = scene.members.filter((each) => isShown(each) && each.kind !== "slab" && touches(scene, selection, each));
    const own = scene.members.filter((each) => isShown(each) && each.kind === editor.kind() && touches(scene, selection, each));
    const measures = scene.measures.filter((each) => chosen("view") === "retrofit" && isShown(each) && touches(scene, selection, each));
    const told = [...measures.map((each) => each.title), ...(own.length ? own : there).map(describe)];
    say(`${nameOf(scene, selection)}: ${told.slice(0, MOST_TOLD).join("; ") || words.empty}${told.length > MOST_TOLD ? "; …" : ""}`);
  }

  function among(event) {
    const { left, top } = area.firstChild.getBoundingClientRect();
    return editor.paper.among([event.clientX - left, event.clientY - top]);
  }

  const pointed = (event) => selectionOf(editor.paper, editor.kind(), start ?? among(event), among(event));

  area.addEventListener("pointerdown", (event) => {
    if (!editor.kind() || event.button || !event.target.closest("svg")) return;
    start = event.isPrimary ? among(event) : null; // a second finger is a pinch
    area.setPointerCapture(event.pointerId);
    highlight(start && pointed(event));
  });
  area.addEventListener("pointermove", (event) => editor.kind() && highlight(pointed(event)));
  area.addEventListener("pointerup", (event) => {
    if (!start) return;
    const selection = pointed(event);
    start = null;
    keyed = [selection[1], selection[1]];
    if (fits(selection, editor.kind())) editor.apply(selection, false);
  });
  for (const type of ["pointercancel", "pointerleave"]) area.addEventListener(type, () => highlight((start = null)));

  const onGrid = (point) => point.map((at, axis) => Math.min(Math.max(at, 0), editor.paper.lines[axis].length - 1));
  const showCursor = () => area.matches(":focus-visible") && editor.kind() && highlight((keyed = keyed.map(onGrid)));
  area.addEventListener("focus", showCursor);
  area.addEventListener("drawn", showCursor);
  area.addEventListener("blur", () => highlight(null));

  area.addEventListener("keydown", (event) => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    const tool = /^[1-5]$/.test(key) && board.querySelectorAll(chosen("view") === "retrofit" ? "[name=measure]" : "[name=kind]")[key - 1];
    keyed = keyed.map(onGrid);
    if (tool) {
      tool.click();
      say(tool.parentElement.textContent);
    } else if (key === "PageUp" || key === "PageDown") {
      turn(byId("story"), key === "PageUp" ? 1 : -1);
    } else if (!editor.kind()) {
      return;
    } else if (key in ARROWS || key === "Escape") {
      const cursor = onGrid(keyed[1].map((at, axis) => at + (ARROWS[key]?.[axis] ?? 0)));
      keyed = [event.shiftKey ? keyed[0] : cursor, cursor];
      highlight((start = null) ?? keyed);
      outline.scrollIntoView({ block: "nearest", inline: "nearest" });
      tell(keyed);
    } else if (["Enter", " ", "Delete", "Backspace"].includes(key)) {
      if (fits(keyed, editor.kind())) editor.apply(keyed, key === "Delete" || key === "Backspace");
      else say(words.extend);
    } else {
      return;
    }
    event.preventDefault();
  });
}

function turn(select, step) {
  select.selectedIndex = Math.min(Math.max(select.selectedIndex + step, 0), select.length - 1);
  select.dispatchEvent(new Event("change", { bubbles: true }));
  say(select.selectedOptions[0].text);
}
