// The plan editor: shows the view that is chosen, again after each change to the file or a control.

import { board, byId, chosen, offer, story, words } from "./board.js";
import { drawMembers } from "./members.js";
import { Paper } from "./paper.js";
import { listen } from "./pointing.js";
import { pushes, showPushover } from "./pushover.js";
import { drawRatios, ratings } from "./ratios.js";
import { drawSelection, nameOf } from "./selection.js";
import { listenToTools, marks, stroke } from "./strokes.js";

const MOST_ZOOM = 8;
const area = byId("paper");
let scene = null;
let zoom = 1;
let unsaved = []; // selections that are on their way to the file

const editor = {
  paper: null,
  kind: () => (chosen("view") === "draw" ? chosen("kind") : ""),
  apply(selection, erases) {
    unsaved.push(selection);
    stroke(nameOf(scene, selection), erases);
    show();
  },
};

function showControls(view, kind) {
  const list = (element, key) => element.dataset[key].split(" ");
  board.dataset.view = view;
  for (const each of board.querySelectorAll("[data-in]")) each.hidden = !list(each, "in").includes(view);
  for (const each of board.querySelectorAll("[data-for]")) each.hidden = !list(each, "for").includes(kind) || byId("erasing").checked;
  for (const id of ["undo", "redo"]) byId(id).classList.toggle("idle", byId("scene").dataset[id] === "0");
  offer(byId("story"), [[0, words.allStories], ...scene.stories.map((name, n) => [n + 1, `${words.story} ${name}`])]);
  const listed = scene.marks[kind] ?? [];
  offer(byId("mark"), listed.length ? listed.map((mark) => [mark, mark]) : [["", `(${words.newMark})`]], marks[kind]);
  byId("copying").hidden = !story() || scene.stories.length < 2;
}

function showPlan(view) {
  const paper = (editor.paper = new Paper(scene, area.clientWidth, zoom));
  const layers = drawMembers(paper, editor.kind());
  if (view === "ratios") {
    ratings.update();
    layers.push(...drawRatios(paper));
  }
  const isOnGrid = (selection) => selection.every(([i, j]) => scene.names[i]?.[j]);
  area.replaceChildren(paper.draw(...layers, unsaved.filter(isOnGrid).map((each) => drawSelection(paper, each, "unsaved"))));
  area.dispatchEvent(new Event("drawn"));
}

function markIfOutdated() {
  const source = { ratios: ratings, push: pushes }[chosen("view")];
  const isOutdated = Boolean(source?.data) && !source.isCurrent;
  board.classList.toggle("outdated", isOutdated);
  byId("out-of-date").hidden = !isOutdated || source.data.partial;
}

function show() {
  board.hidden = !scene;
  if (!scene) return;
  const view = chosen("view");
  showControls(view, chosen("kind"));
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
