// The members by their ratios, and the trace of the one that is chosen.

import { board, byId, chosen, offer, story, words } from "./board.js";
import { Fetched } from "./fetched.js";
import { bodyOf, labelBeside } from "./members.js";
import { shape } from "./svg.js";

const SIGNS = { NC: "✕", U: "?", C: "✓" };
const SEVERE = 2; // only a darker shade: the status is the server's
const MOST_OFFERED = 300;
const keyOf = (member) => `${member.kind} ${member.label}`;
const signed = (member) => `${SIGNS[member.status]} ${member.text}`.trim();
const titleOf = (member) => `${words.kinds[member.kind]} ${member.mark} ${member.label}: ${member.status} ${member.text}`;
let picked = "";
let traced = null;

export const ratings = new Fetched(board.dataset.ratings, () => board.dispatchEvent(new Event("change")));

/** The worst comes first, so with all stories shown it stands for its place. */
export function drawRatios(paper, kind) {
  const shown = (ratings.data?.members ?? []).filter((member) => !story() || member.story === story());
  const places = new Map(shown.toReversed().map((member) => [`${member.kind} ${member.spots}`, member]));
  const [bodies, labels] = [[], []];
  for (const member of [...places.values()].sort((a, b) => layer(a, kind) - layer(b, kind))) {
    const spots = member.spots.map((spot) => paper.pixel(spot));
    const style = [member.kind, `is-${member.status}`, member.status === "NC" && member.ratio > SEVERE && "severe", member.kind !== kind && "aside"];
    const body = bodyOf(member.kind, spots, style.filter(Boolean).join(" "));
    const halo = bodyOf(member.kind, spots, keyOf(member) === picked ? "reach cursor" : "reach");
    bodies.push(shape("g", { class: "rated", "data-member": keyOf(member) }, halo, body, shape("title", {}, titleOf(member))));
    if (member.kind === kind) labels.push(labelBeside(spots, signed(member), `mark is-${member.status}`));
  }
  offer(byId("rated"), [["", ""], ...shown.slice(0, MOST_OFFERED).map((member) => [keyOf(member), titleOf(member)])], picked);
  byId("procedure").textContent = ratings.data?.title ?? "";
  byId("lacking").textContent = whatLacks(ratings.data);
  showTrace();
  return [bodies, labels];
}

function whatLacks(data) {
  if (!data) return "";
  if (data.partial) return words.running;
  if (!data.members.length) return words.noRatings;
  return data.lacking.length ? `? ${words.needed}: ${data.lacking.join("; ")}.` : "";
}

const layer = (member, kind) => (member.kind === "column" ? 2 : Number(member.kind === kind));

async function showTrace() {
  const member = ratings.data?.members.find((each) => keyOf(each) === picked);
  if (member === traced) return;
  traced = member;
  byId("member").replaceChildren();
  if (!member) return;
  const link = Object.assign(document.createElement("a"), { href: member.trace, textContent: `${titleOf(member)} (${member.cause})` });
  byId("member").append(link);
  if (!ratings.isCurrent) return; // the trace would be of another building than the ratio
  const html = await (await fetch(member.trace, { headers: { "Content-Language": document.documentElement.lang } })).text();
  if (member === traced) link.after(new DOMParser().parseFromString(html, "text/html").getElementById("trace") ?? "");
}

byId("rated").addEventListener("change", ({ target }) => (picked = target.value));
byId("paper").addEventListener("click", ({ target }) => {
  const key = chosen("view") === "ratios" && target.closest("[data-member]")?.dataset.member;
  if (!key) return;
  picked = key;
  board.dispatchEvent(new Event("change"));
});
