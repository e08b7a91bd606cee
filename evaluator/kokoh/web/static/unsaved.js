// The panel that keeps entries which are not saved, to copy or to send again.

const alert = document.getElementById("alert");
const boxOf = (name) => document.getElementsByName(name)[0];

/** What the engineer saw beside a field. */
export function labelOf(name) {
  if (name.startsWith("draw:")) return new URLSearchParams(name.split("?")[1]).get("label");
  const box = boxOf(name);
  const place = box?.closest(".statement")?.querySelector(".wording b, h2") ?? (box?.matches(".chip") ? box : null);
  const own = box?.getAttribute("aria-label") ?? box?.closest("label")?.firstChild.textContent;
  return [place?.textContent, own].map((text) => text?.trim()).filter(Boolean).join(": ");
}

function textOf(name, value) {
  if (value instanceof File) return value.name;
  if (name.startsWith("paste:")) return value.slice(value.indexOf("\n") + 1);
  return [...(boxOf(name)?.options ?? [])].find((option) => option.value === value)?.text ?? value;
}

function itemOf({ name, value, label, theirs }, decide) {
  const item = document.getElementById("unsaved-entry").content.firstElementChild.cloneNode(true);
  const text = item.querySelector("textarea");
  item.querySelector("b").textContent = label;
  text.value = textOf(name, value);
  text.rows = Math.min(text.value.split("\n").length, 4);
  item.querySelector(".theirs").hidden = !theirs;
  item.querySelector(".theirs q").textContent = textOf(name, theirs ?? "");
  item.querySelector(".choices").hidden = !decide;
  for (const button of item.querySelectorAll("button")) button.onclick = () => decide(button.value === "save");
  return item;
}

/** `held` wait for the engineer's word, and `waiting` for the end of the `fault`. */
export function showUnsaved(held, decide, fault, waiting) {
  alert.hidden = !fault && !held.length;
  alert.querySelector("p").textContent = fault || alert.dataset.clash;
  document.getElementById("retry").hidden = !fault;
  alert.querySelector("ul").replaceChildren(
    ...held.map((entry) => itemOf(entry, (wanted) => decide(entry, wanted))),
    ...(fault ? waiting : []).map(([name, value]) => itemOf({ name, value, label: labelOf(name) })),
  );
}
