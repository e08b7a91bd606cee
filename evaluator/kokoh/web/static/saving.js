// Sends each change to the server, one request at a time, and shows the page that comes back.

import { copyOf, movesRows, stillFits } from "./copies.js";
import { morph } from "./morph.js";
import { labelOf, showUnsaved } from "./unsaved.js";

const page = document.getElementById("page");
const MOST_CLASHES = 3; // in a row, as with a program that rewrites the file all the time
const parse = (html) => new DOMParser().parseFromString(html, "text/html");
const invalidBoxes = () => [...page.querySelectorAll("[aria-invalid=true]")];
// Numbers are read in this page's language, even if another tab has chosen the other since.
const headers = { "Content-Language": document.documentElement.lang };
const editing = new Set(); // boxes typed in, and not yet left
let waiting = []; // [name, value] pairs, in the order they were made
let running = null;
let redraw = false;
let seen = { copy: copyOf(page), address: location.href }; // the file as the page last showed it
let held = []; // entries whose field was changed elsewhere, until the engineer decides
const contested = new Map(); // boxes changed elsewhere while they were typed in, with that value
let fault = "";

export const isLive = () => Boolean(page.dataset.version);

export function startEditing(box) {
  editing.add(box);
}

export function stopEditing(box) {
  editing.delete(box);
  setTimeout(() => editing.has(box) || contested.delete(box.name)); // after its `change`, if any
}

export function save(name, value) {
  held = held.filter((entry) => entry.name !== name);
  if (contested.has(name)) hold(name, value, contested.get(name));
  else waiting.push([name, value]);
  contested.delete(name);
  return refresh();
}

/** Resolves once every change so far is saved, or has failed. */
export function refresh() {
  redraw = true;
  running ??= drain().finally(() => (running = null));
  return running;
}

export const settled = () => running ?? Promise.resolve();

async function drain() {
  fault = "";
  let clashes = 0;
  while (redraw && !fault) {
    const changes = nextBatch();
    if (changes.length) showState("busy");
    page.toggleAttribute("data-behind", changes.length > 0);
    const address = location.href;
    let response = await ask(address, { method: "POST", body: bodyOf(changes) });
    if (response.ok) {
      show(response.answer, address);
      clashes = 0;
      continue;
    }
    const isStale = response.status === 409 || response.status === 403;
    const wasRefused = ([, value]) => response.status > 0 && !isStale && value instanceof File;
    waiting = [...changes.filter((change) => !wasRefused(change)), ...waiting];
    if (isStale && ++clashes <= MOST_CLASHES) response = await ask(withQuestions(seen.address));
    if (response.ok) rebase(response.answer.getElementById("page"));
    else fail(response);
  }
  showUnsaved(held, decide, fault, waiting);
  if (fault || held.length) showState("failed");
  page.toggleAttribute("data-behind", waiting.length > 0);
  document.dispatchEvent(new Event("settled"));
}

async function ask(address, options = {}) {
  try {
    const response = await fetch(address, { headers, ...options });
    return { ok: response.ok, status: response.status, answer: parse(await response.text()) };
  } catch {
    return { ok: false, status: 0 };
  }
}

const askedQuestions = () => [...page.querySelectorAll("[data-asked]")].map((each) => each.dataset.asked).join(" ");

function withQuestions(href) {
  const address = new URL(href);
  address.searchParams.set("asked", askedQuestions());
  return address;
}

/** The file was changed elsewhere, or Kokoh was restarted: go on with the entries that still fit. */
function rebase(fresh) {
  const now = copyOf(fresh);
  const fits = (name) => fresh.dataset.version === page.dataset.version || stillFits(name, seen.copy, now);
  for (const box of invalidBoxes().filter(({ name }) => !fits(name))) {
    box.removeAttribute("aria-invalid");
    if (!editing.has(box)) hold(box.name, box.value, now.get(box.name));
  }
  for (const { name } of editing) if (!fits(name)) contested.set(name, now.get(name));
  for (const [name, value] of waiting) {
    const isAgreed = now.get(name) === value && !name.includes("row=");
    if (!fits(name) && !isAgreed && !movesRows(name)) hold(name, value, now.get(name));
  }
  waiting = waiting.filter(([name]) => fits(name));
  seen = { ...seen, copy: now };
  Object.assign(page.dataset, { version: fresh.dataset.version, token: fresh.dataset.token });
  redraw = true;
}

function hold(name, value, theirs, label = labelOf(name)) {
  held = held.filter((entry) => entry.name !== name || value instanceof File);
  held.push({ name, value, theirs, label });
}

function decide(entry, wanted) {
  held = held.filter((other) => other !== entry);
  if (wanted) waiting.push([entry.name, entry.value]);
  refresh();
}

/** A request names each field once, so a second change to one waits for the next request. */
function nextBatch() {
  const names = new Set();
  const repeat = waiting.findIndex(([name]) => names.has(name) || !names.add(name));
  redraw = repeat >= 0;
  return waiting.splice(0, redraw ? repeat : waiting.length);
}

function bodyOf(changes) {
  const body = new FormData();
  body.set("token", page.dataset.token);
  body.set("version", page.dataset.version);
  body.set("asked", askedQuestions());
  // A refused value is sent again, so that it stays marked, or is saved once it fits.
  for (const box of invalidBoxes()) {
    if (!changes.some(([name]) => name === box.name)) body.set(box.name, savedText(box));
  }
  for (const [name, value] of changes) body.set(name, value);
  return body;
}

const savedText = (box) => (editing.has(box) ? (box.defaultValue ?? box.value) : box.value);

function show(answer, address) {
  seen = { copy: copyOf(answer, seen.copy), address };
  const isInUse = (box) =>
    editing.has(box) || "local" in box.dataset || waiting.some(([name]) => name === box.name);
  const focused = document.activeElement;
  const top = focused.getBoundingClientRect().top;
  const typed = [...editing].map((box) => [box, labelOf(box.name)]);
  morph(page, answer.getElementById("page"), isInUse);
  for (const [box, label] of typed.filter(([box]) => !box.isConnected)) {
    editing.delete(box);
    if (!waiting.some(([name]) => name === box.name)) hold(box.name, box.value, "", label);
  }
  if (focused.isConnected && focused.closest("main")) scrollBy(0, focused.getBoundingClientRect().top - top);
  document.dispatchEvent(new Event("shown"));
}

function showState(state) {
  const label = document.getElementById("saved");
  label.textContent = label.dataset[state];
}

/** The entries wait, and go with the next change. Rows must not shift under those made meanwhile. */
function fail({ status, answer }) {
  waiting = waiting.filter(([name]) => !movesRows(name));
  const offline = document.getElementById("alert").dataset.offline;
  fault = answer?.querySelector(".problems")?.textContent ?? (status ? `HTTP ${status}` : offline);
}

const hasUnsaved = () => waiting.length + held.length + editing.size + invalidBoxes().length > 0 || Boolean(running);

/** Takes in what an editor or another tab has changed, and sends what could not be saved before. */
export async function catchUp() {
  if (fault) return refresh();
  if (!isLive() || hasUnsaved()) return;
  const [version, address] = [page.dataset.version, location.href];
  const { ok, answer } = await ask(address);
  if (!ok) return;
  const { dataset } = answer.getElementById("page");
  const isNews = dataset.version !== version || dataset.token !== page.dataset.token;
  if (isNews && !hasUnsaved() && page.dataset.version === version) show(answer, address);
}

/** Shows a result that has become ready. The page of an import keeps its form. */
export async function showLatest() {
  if (isLive()) return fault || refresh();
  const { ok, answer } = await ask(location.href);
  if (!ok) return;
  const parts = page.querySelector("main [type=file]") ? [".top", "#waiting", "#so-far"] : ["#page"];
  for (const part of parts) morph(document.querySelector(part), answer.querySelector(part), () => true);
  page.toggleAttribute("data-provisional", "provisional" in answer.getElementById("page").dataset);
}

/** A plain form too must outlast a restart of Kokoh, which changes the token. */
export async function renewToken(form) {
  const { answer } = await ask(location.href);
  form.elements.token.value = answer?.getElementById("page")?.dataset.token ?? form.elements.token.value;
}

document.getElementById("retry").addEventListener("click", refresh);
addEventListener("beforeunload", (event) => {
  if (isLive() && hasUnsaved()) event.preventDefault();
});
