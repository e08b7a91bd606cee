// What clicks, keys and pastes do. The server draws everything.

import { goToFirstOpen, onCellKey, onStatementKey } from "./keyboard.js";
import "./progress.js";
import { catchUp, isLive, refresh, renewToken, save, settled, startEditing, stopEditing } from "./saving.js";

const isField = (element) => isLive() && Boolean(element.name?.includes(":"));
const on = (type, listener) => document.addEventListener(type, listener);

/** What is unfolded is kept in the address, so that reloading and going back keep it. */
function toggle(key) {
  const address = new URL(location.href);
  const opened = address.searchParams.getAll("open");
  address.searchParams.delete("open");
  for (const each of opened.includes(key) ? opened.filter((other) => other !== key) : [...opened, key]) {
    address.searchParams.append("open", each);
  }
  history.replaceState(null, "", address);
  return refresh();
}

function answer(reply, status) {
  const buttons = [...reply.querySelectorAll("button")];
  for (const button of buttons) button.setAttribute("aria-pressed", button.value === status);
  save(buttons[0].name, status);
}

/** Boxes are named by their row, so none may be typed in while the rows shift. */
async function moveRows(button) {
  const main = button.closest("main");
  main.inert = true;
  await save(button.name, button.value);
  main.inert = false;
}

function press(button) {
  if (button.dataset.confirm) return confirm(button.dataset.confirm) && moveRows(button);
  const value = button.getAttribute("aria-pressed") === "true" ? "" : button.value;
  const reply = button.closest(".reply");
  if (!reply) return save(button.name, value);
  if (value && button.dataset.ask && !confirm(button.dataset.ask)) return;
  answer(reply, value);
  button.closest(".statement").focus({ preventScroll: true });
}

function follow(event, link) {
  if (event.ctrlKey || event.metaKey || event.shiftKey || link.target) return;
  event.preventDefault();
  const address = new URL(link.dataset.lang ? location.href : link.href);
  if (link.dataset.lang) address.searchParams.set("lang", link.dataset.lang);
  settled().then(() => location.assign(address));
}

on("click", (event) => {
  const target = event.target.closest("button, a[href]");
  if (!target) return;
  if (target.matches("a")) follow(event, target);
  else if (target.id === "first-open") goToFirstOpen();
  else if (target.id === "dismiss") target.parentElement.remove();
  else if (target.dataset.open) toggle(target.dataset.open);
  else if (isField(target)) press(target);
});

on("submit", async (event) => {
  const { target: form, submitter } = event;
  if (form.method !== "post" || form.dataset.renewed) return delete form.dataset.renewed;
  event.preventDefault();
  await renewToken(form);
  form.dataset.renewed = "yes";
  form.requestSubmit(submitter);
});

// A report must hold what was typed a moment ago.
on("submit", (event) => {
  if (!event.target.matches(".downloads")) return;
  event.preventDefault();
  const address = `${event.submitter.formAction}?${new URLSearchParams(new FormData(event.target))}`;
  settled().then(() => open(address, "_self"));
});

on("input", ({ target }) => {
  if (isField(target) && target.matches("input[type=text], textarea")) startEditing(target);
});
on("focusout", ({ target }) => stopEditing(target));

on("change", ({ target }) => {
  if ("submit" in target.dataset) {
    target.form.requestSubmit();
  } else if ("opens" in target.dataset) {
    const key = target.value;
    if (key && (!target.list || [...target.list.options].some((option) => option.value === key))) {
      target.value = "";
      toggle(key);
    }
  } else if (isField(target) && target.type === "file") {
    for (const file of target.files) save(target.name, file);
    target.value = "";
  } else if (isField(target)) {
    stopEditing(target);
    save(target.name, target.value);
  }
});

on("paste", (event) => {
  const box = event.target.closest?.("input[type=text], select");
  const text = event.clipboardData.getData("text/plain").replace(/[\r\n]+$/, "");
  if (!box || !isField(box) || !/[\t\n]/.test(text)) return;
  event.preventDefault();
  const table = box.closest("[data-paste]");
  if (!table) {
    box.value = text.split(/\r?\n|\t/).join("; ");
    stopEditing(box);
    return save(box.name, box.value);
  }
  const row = box.closest("tr");
  const boxes = [...row.querySelectorAll("input, select")];
  const columns = boxes.slice(boxes.indexOf(box)).map((each) => each.name);
  stopEditing(box);
  save(`${table.dataset.paste}?row=${row.dataset.key}`, `${columns.join(" ")}\n${text}`);
});

on("keydown", (event) => {
  const { target } = event;
  if (event.ctrlKey || event.metaKey || event.altKey) return;
  if (target.matches(".statement")) onStatementKey(event, answer, toggle);
  else if (event.key === "Escape") target.closest(".statement")?.focus();
  else if (target.matches("[data-paste] input")) onCellKey(event);
});

addEventListener("focus", catchUp);
addEventListener("pageshow", (event) => event.persisted && catchUp());
document.getElementById("starting").remove();
if (location.hash) document.getElementById(decodeURIComponent(location.hash.slice(1)))?.focus();
