// Retrofit measures on the drawing, and the round that is being judged.

import { refresh } from "../saving.js";
import { board, byId, chosen, isShown, offer, story, words } from "./board.js";
import { bodyOf, labelBeside } from "./members.js";
import { shape } from "./svg.js";

let asked = null; // the round that was chosen, until the server has answered

/** The server's word, as the round that was asked for may not exist. */
export const judgedRound = () => Number(byId("scene").dataset.round);

export function judgeRound(round) {
  const address = new URL(location.href);
  address.searchParams.set("round", round);
  history.replaceState(null, "", address);
}

export const memberOfMeasure = () => ({ jacket: "column", frp: byId("member-kind").value, wall: "wall" })[chosen("measure")] ?? "infill";

export function showRounds(scene) {
  const rounds = scene.rounds.map((round) => [round, `${words.upToRound} ${round}`]);
  const [banner, isPlanning] = [byId("plan-banner"), chosen("view") === "retrofit"];
  offer(byId("judged"), [[0, words.asItStands], ...rounds], asked ?? judgedRound());
  // Both are there before the first measure, so that the drawing does not move under the pointer.
  byId("judged").hidden ||= !rounds.length && !isPlanning;
  banner.hidden = !isPlanning && (!judgedRound() || chosen("view") === "draw");
  banner.classList.toggle("today", !judgedRound());
  const text = judgedRound() ? byId("scene").dataset.banner : words.ofToday;
  if (banner.textContent !== text) banner.textContent = text;
}

/** Planned ones are left out unless `isPlanning`, and faint if they are past the round being judged. */
export function drawMeasures(paper, isPlanning) {
  const [bodies, labels] = [[], []];
  for (const measure of paper.scene.measures.filter((each) => isShown(each) && (isPlanning || !each.round))) {
    const spots = measure.spots.map((spot) => paper.pixel(spot));
    const style = `measure ${measure.kind}-of-${measure.member} ${measure.round > judgedRound() ? "some" : ""}`;
    bodies.push(shape("g", {}, bodyOf(measure.member, spots, style), shape("title", {}, measure.title)));
    if (isPlanning) labels.push(labelBeside(spots, `${measure.round ? `R${measure.round}` : words.built}${story() ? "" : ` (${measure.span})`}`, "mark planned", -1));
  }
  return [bodies, labels];
}

byId("judged").addEventListener("change", ({ target }) => {
  judgeRound((asked = target.value));
  refresh();
});
document.addEventListener("settled", () => (asked = null));
document.addEventListener("click", ({ target }) => target.matches("[name='search:'][value=accept]") && judgeRound("last"), true);
board.addEventListener("change", ({ target }) => {
  if (target.id === "member-kind") byId("wrap").value = target.value === "beam" ? "u" : "full";
});
