// The plan editor: shows the view that is chosen, again after each change to the file or a control.

import { board, byId, chosen, offer, story, words } from "./board.js";
import { drawMembers } from "./members.js";
import { Paper } from "./paper.js";
import { listen } from "./pointing.js";
import { pushes, showPushover } from "./pushover.js";
import { drawRatios, ratings } from "./ratios.js";
import { drawMeasures, memberOfMeasure, showRounds } from "./retrofit.js";
import { drawSelection, nameOf } from "./selection.js";
import { listenToTools, marks, stroke } from "./strokes.js";
import { makeRoom } from "./svg.js";

const MOST_ZOOM = 8;
const area = byId("paper");
let scene = null;
let zoom = 1;
let unsaved = []; // selections that are on their way to the file

const editor = {
  paper: null,
  kind: () => ({ draw: chosen("kind"), retrofit: memberOfMeasure() })[chosen("view")] ?? "",
  apply(selection, erases) {
    unsaved.push(selection);
    stroke(nameOf(scene, selection), erases);
    show();
  },
};

function showControls(view, kind) {
  const tool = view === "retrofit" ? `by-${chosen("measure")}` : kind;
  const list = (element, key) => element.dataset[key].split(" ");
  board.dataset.view = view;
  for (const each of board.querySelectorAll("[data-in]")) each.hidden = !list(each, "in").includes(view);
  for (const each of board.querySelectorAll("[data-for]")) {
    each.hidden = !list(each, "for").includes(tool) || (byId("erasing").checked && !("toErase" in each.dataset));
  }
  for (const id of ["undo", "redo"]) byId(id).classList.toggle("idle", byId("scene").dataset[id] === "0");
  offer(byId("story"), [[0, words.allStories], ...scene.stories.map((name, n) => [n + 1, `${words.story} ${name}`])]);
  const listed = scene.marks[kind] ?? [];
  offer(byId("mark"), listed.length ? listed.map((mark) => [mark, mark]) : [["", `(${words.newMark})`]], marks[kind]);
  byId("copying").hidden = !story() || scene.stories.length < 2;
}

function showPlan(view) {
  const paper = (editor.paper = new Paper(scene, area.clientWidth, zoom));
  const parts = [drawMembers(paper, view === "draw" && editor.kind())];
  if (view !== "ratios") parts.push(drawMeasures(paper, view === "retrofit"));
  if (view !== "draw") {
    ratings.update();
    parts.push(drawRatios(paper, view === "ratios" ? chosen("kind") : editor.kind()));
  }
  const layers = [...parts.map(([bodies]) => bodies), parts.flatMap(([, labels]) => labels)];
  const isOnGrid = (selection) => selection.every(([i, j]) => scene.names[i]?.[j]);
  area.replaceChildren(paper.draw(...layers, unsaved.filter(isOnGrid).map((each) => drawSelection(paper, each, "unsaved"))));
  makeRoom(area.querySelectorAll("text.mark"), paper.size[0]);
  area.dispatchEvent(new Event("drawn"));
}

function markIfOutdated() {
  const source = { ratios: ratings, retrofit: ratings, push: pushes }[chosen("view")];
  const isOutdated = Boolean(source?.hasResults) && !source.isCurrent;
  board.classList.toggle("outdated", isOutdated);
  byId("out-of-date").hidden = !isOutdated;
}

function show() {
  board.hidden = !scene;
  if (!scene) return;
  const view = chosen("view");
  showControls(view, editor.kind());
  showRounds(scene);
  if (view === "push") showPushover();
  else showPlan(view);
  markIfOutdated();
}

function read() {
  scene = JSON.parse(byId("scene").dataset.scene);
  show();
}

listen(editor);
listenToTools(() => scene);
// Not after a text box: that fires as a click begins, and would take away what is being clicked.
board.addEventListener("change", ({ target }) => target.type === "text" || show());
board.addEventListener("click", ({ target }) => {
  if (!target.dataset.zoom) return;
  zoom = Math.min(Math.max(zoom * target.dataset.zoom, 1), MOST_ZOOM);
  show();
});
document.addEventListener("shown", read);
document.addEventListener("settled", () => {
  unsaved = [];
  show();
});
new MutationObserver(markIfOutdated).observe(byId("page"), { attributes: true });
addEventListener("resize", show);
read();
