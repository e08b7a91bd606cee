"use strict";
// Users' text is only ever set as text, and one page of rows is drawn at a time.
const PAGE = 25, BARS = 12;
const COLOURS = { high: "#b3261e", medium: "#e8912d", survey: "#5b6fb5", low: "#2e8b57" };
const SPARE = ["#b3261e", "#e8912d", "#5b6fb5", "#8a5a9e", "#3d8f99", "#7a6a4f"];
const SEA = "#dcebf4", LAND = "#fbfaf5";
const CLOSE_SPAN = 3, LOCATOR_SPAN = 10;  // degrees
const FILTERS = ["priority", "recommendation", "type", "risk_category"];

const byId = (id) => document.getElementById(id);
const data = JSON.parse(byId("data").textContent);
const words = JSON.parse(byId("words").textContent);
const lang = document.documentElement.lang;
const labels = { priority: new Map(data.priorities), recommendation: new Map(data.recommendations) };
const rows = data.rows.map((cells) => {
  const row = Object.fromEntries(data.columns.map((key, at) => [key, cells[at]]));
  row.search = [row.name, row.address, row.source, row.result.slice(8, -5)].join(" ").toLowerCase();
  return row;
});
const headers = [...document.querySelectorAll("#ranking th")];
const state = { key: "rank", way: 1, page: 0, chosen: null, shown: rows, points: [] };

const number = (value, digits = 0) =>
  value.toLocaleString(lang, { minimumFractionDigits: digits, maximumFractionDigits: digits });
const say = (text, fields) => text.replace(/\{(\w+)\}/g, (_, name) => number(fields[name]));
const label = (key, value) => labels[key]?.get(value) ?? value;
const title = (id) => data.ids[id][1];
const named = (id) => `${title(id)} (${data.ids[id][0]})`;
const priorityPlace = (value) => data.priorities.findIndex(([each]) => each === value);
const colour = (value) =>
  Object.hasOwn(COLOURS, value) ? COLOURS[value] : SPARE[priorityPlace(value) % SPARE.length] ?? "#666";

function add(parent, tag, text = "", properties = {}) {
  return parent.appendChild(Object.assign(document.createElement(tag), { textContent: text }, properties));
}

function cellText(row, key) {
  const value = row[key];
  if (value === null) return key === "score" || key === "priority" ? "?" : "–";
  if (typeof value === "string" || key === "year_built") return label(key, value);
  if (key === "score" && value > 0 && value < 0.1) return "<" + number(0.1, 1);
  if (key === "worst_ratio" && row.worst_ratio_at_least) return "≥ " + number(value, 2);
  return number(value, { score: 1, rapid_score: 1, worst_ratio: 2 }[key]);
}

function refresh() {
  const terms = byId("search").value.toLowerCase().split(/\s+/);
  const wanted = FILTERS.map((key) => [key, byId(key).value]).filter(([, value]) => value);
  state.shown = rows.filter((row) =>
    terms.every((term) => row.search.includes(term)) &&
    wanted.every(([key, value]) => row[key] === value) &&
    (!state.chosen || state.chosen.test(row)));
  byId("chosen").textContent = state.chosen?.text ?? "";
  drawTiles();
  sort();
  drawBars();
  drawPlot();
}

function choose(chosen) {
  state.chosen = state.chosen?.text === chosen.text ? null : chosen;
  refresh();
  byId("ranking").closest("section").scrollIntoView({ block: "nearest" });
}

function sort() {
  const { key, way } = state;
  const collate = new Intl.Collator(lang, { numeric: true }).compare;
  const compare = key === "priority" ? (a, b) => priorityPlace(a) - priorityPlace(b)
    : (a, b) => (typeof a === "string" ? collate(label(key, a), label(key, b)) : a - b);
  state.shown.sort((a, b) =>
    (a[key] === null || b[key] === null
      ? (a[key] === null) - (b[key] === null)
      : way * compare(a[key], b[key])) || a.rank - b.rank);
  for (const header of headers) {
    header.setAttribute("aria-sort", header.dataset.key !== key ? "none" : way > 0 ? "ascending" : "descending");
  }
  drawPage(0);
}

function drawTiles() {
  const tiles = byId("tiles");
  tiles.replaceChildren();
  for (const [value, text] of [["", words.all], ...data.priorities]) {
    const tile = add(tiles, "button", "", { onclick() { byId("priority").value = value; refresh(); } });
    add(tile, "b", number(rows.filter((row) => !value || row.priority === value).length));
    add(tile, "span", text);
    tile.style.setProperty("--colour", value ? colour(value) : "#17425f");
    tile.setAttribute("aria-pressed", Boolean(value) && byId("priority").value === value);
  }
}

function drawPage(page) {
  state.page = page;
  const body = byId("ranking").tBodies[0], count = state.shown.length;
  const first = page * PAGE, last = Math.min(first + PAGE, count);
  body.replaceChildren();
  for (const row of state.shown.slice(first, last)) {
    const line = add(body, "tr");
    for (const { dataset: { key }, className } of headers) {
      const cell = add(line, "td", key === "name" ? "" : cellText(row, key), { className });
      if (key === "name") add(cell, "button", row.name.replace(/(?<=^.{200}).+/s, "…"), { onclick: () => toggleDetails(line, row) });
      if (key === "priority") {
        cell.className = "priority";
        cell.style.setProperty("--colour", colour(row.priority));
      }
    }
  }
  byId("range").textContent = count ? say(words.range, { first: first + 1, last, count }) : words.none;
  byId("previous").disabled = page === 0;
  byId("next").disabled = last >= count;
}

function toggleDetails(line, row) {
  if (line.nextSibling?.className === "details") return line.nextSibling.remove();
  const details = add(line.parentNode, "tr", "", { className: "details" });
  line.after(details);
  const cell = add(details, "td", row.address ?? "", { colSpan: headers.length });
  const item = (heading, text) => {
    const paragraph = add(cell, "p");
    add(paragraph, "b", heading + ": ");
    add(paragraph, "span", text || words.none);
  };
  item(words.deficiencies, row.deficiencies.map(title).join("; "));
  item(words.missing, row.missing.slice(0, 8).map(named).join("; "));
  if (row.doubts) item(words.doubts, number(row.doubts));
  if (row.overrides) item(words.overrides, number(row.overrides));
  item(words.source, row.source);
  for (const path of [...row.reports, row.result]) {
    add(cell, "a", path.split("/").pop(), { href: path.split("/").map(encodeURIComponent).join("/") });
  }
}

function drawBars() {
  const failing = data.ids.map(() => 0), lacking = [...failing], waiting = [...failing];
  let unanswered = 0;
  for (const row of state.shown) {
    for (const id of row.deficiencies) failing[id] += 1;
    for (let at = 0; at < row.missing.length; at += 1) {
      lacking[row.missing[at]] += 1;
      waiting[row.missing[at]] += row.waiting[at];
    }
    unanswered += row.unanswered;
  }
  drawList("deficiencies", failing, () => "", (row, id) => row.deficiencies.includes(id));
  drawList("missing", waiting, (id) => ` (${number(lacking[id])})`,
    (row, id) => row.missing.includes(id));
  byId("unanswered").textContent = unanswered ? say(words.unanswered, { count: unanswered }) : "";
}

function drawList(name, counts, remark, test) {
  const list = byId(name);
  const top = [...counts.keys()].filter((id) => counts[id]).sort((a, b) => counts[b] - counts[a]).slice(0, BARS);
  list.replaceChildren();
  if (!top.length) add(list, "li", words.none);
  for (const id of top) {
    const text = `${words[name]}: ${named(id)}`;
    const bar = add(add(list, "li"), "button", "", { onclick: () => choose({ text, test: (row) => test(row, id) }) });
    add(add(bar, "span", title(id) + " "), "code", data.ids[id][0]);
    add(bar, "b", number(counts[id]) + remark(id));
    bar.style.setProperty("--share", `${(100 * counts[id]) / counts[top[0]]}%`);
    bar.setAttribute("aria-pressed", state.chosen?.text === text);
  }
}

const land = new Path2D();
for (const ring of data.land) {
  for (let at = 0, x = 0, y = 0; at < ring.length; at += 2) {
    [x, y] = [x + ring[at], y + ring[at + 1]];
    land[at ? "lineTo" : "moveTo"](x / 100, y / 100);
  }
  land.closePath();
}

const span = (values) => values.reduce(
  ([low, high], value) => [Math.min(low, value), Math.max(high, value)], [Infinity, -Infinity]);
const within180 = (degrees) => degrees - 360 * Math.round(degrees / 360);

// Degrees to pixels, with east and north to one scale at the middle latitude.
function projection(located, width, height, leastSpan = 0.01) {
  const [south, north] = span(located.map((row) => row.latitude));
  const [[west, east]] = [0, 360]  // whichever is narrower, for buildings on both sides of 180°
    .map((turn) => span(located.map((row) => row.longitude + (row.longitude < 0 ? turn : 0))))
    .sort((a, b) => a[1] - a[0] - (b[1] - b[0]));
  const latitude = (south + north) / 2, longitude = (west + east) / 2;
  const squeeze = Math.max(Math.cos((latitude * Math.PI) / 180), 0.1);
  const scale = 0.8 * Math.min(
    width / Math.max((east - west) * squeeze, leastSpan), height / Math.max(north - south, leastSpan));
  return {
    latitude, longitude, scale, squeeze,
    x: (degrees) => width / 2 + (degrees - longitude) * squeeze * scale,
    y: (degrees) => height / 2 - (degrees - latitude) * scale,
    place(row) { return [this.x(longitude + within180(row.longitude - longitude)), this.y(row.latitude)]; },
  };
}

function drawLand(pen, view, width, height) {
  Object.assign(pen, { fillStyle: SEA, strokeStyle: "#8fa3b0", lineWidth: 0.8, lineJoin: "round" });
  pen.fillRect(0, 0, width, height);
  const shores = new Path2D();
  for (const turn of [-360, 0, 360]) {
    shores.addPath(land, new DOMMatrix([view.squeeze * view.scale, 0, 0, -view.scale, view.x(turn), view.y(0)]));
  }
  pen.fillStyle = LAND;
  pen.fill(shores, "evenodd");
  pen.stroke(shores);
}

// A close view shows little coast, so a small map in the corner says where it is.
function drawLocator(pen, located, right, bottom) {
  const width = Math.min(200, right / 3), height = 0.7 * width;
  const covered = ([left, top]) => state.points
    .filter(([x, y]) => x > left && x < left + width && y > top && y < top + height).length;
  const [corner] = [[right - width, 0], [0, 0], [right - width, bottom - height], [0, bottom - height]]
    .sort((a, b) => covered(a) - covered(b));
  const view = projection(located, width, height, LOCATOR_SPAN);
  pen.save();
  pen.translate(...corner);
  pen.beginPath();
  pen.rect(0, 0, width, height);
  pen.clip();
  drawLand(pen, view, width, height);
  Object.assign(pen, { strokeStyle: "#17425f", lineWidth: 2 });
  pen.strokeRect(0, 0, width, height);
  pen.strokeRect(width / 2 - 4, height / 2 - 4, 8, 8);
  pen.restore();
}

function drawGraticule(pen, view, width, height) {
  const least = 80 / (view.scale * view.squeeze), power = 10 ** Math.floor(Math.log10(least));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= least);
  const text = (degrees) => number(degrees + 0, Math.max(0, -Math.floor(Math.log10(step) + 1e-9))) + "°";
  const ticks = (middle) => Array.from({ length: 41 }, (_, at) => (Math.round(middle / step) + at - 20) * step);
  const draw = (box, degrees, x, y) => {
    pen.fillStyle = "#17425f1c";
    pen.fillRect(...box);
    pen.fillStyle = "#4a555e";
    pen.fillText(text(degrees), x, y);
  };
  pen.font = "11px sans-serif";
  for (const degrees of ticks(view.longitude)) {
    const x = Math.round(view.x(degrees));
    if (x > 50 && x < width - 40) draw([x, 0, 1, height], within180(degrees), x + 3, height - 5);
  }
  for (const degrees of ticks(view.latitude)) {
    const y = Math.round(view.y(degrees));
    if (y > 15 && y < height - 15 && Math.abs(degrees) <= 90) draw([0, y, width, 1], degrees, 3, y - 3);
  }
}

function drawPlot() {
  const canvas = byId("plot");
  const located = state.shown.filter((row) => row.latitude !== null && row.longitude !== null);
  byId("located").textContent = say(words.located, { count: located.length, all: state.shown.length });
  canvas.hidden = !located.length;
  if (!located.length) return;
  const width = canvas.clientWidth, height = canvas.clientHeight, pen = canvas.getContext("2d");
  Object.assign(canvas, { width: width * devicePixelRatio, height: height * devicePixelRatio });
  pen.scale(devicePixelRatio, devicePixelRatio);
  const view = projection(located, width, height);
  drawLand(pen, view, width, height);
  drawGraticule(pen, view, width, height);
  // The first in the ranking are drawn last, so that nothing hides them.
  state.points = located.sort((a, b) => b.rank - a.rank).map((row) => [...view.place(row), row]);
  if (height / view.scale < CLOSE_SPAN) drawLocator(pen, located, width, height);
  const radius = located.length > 2000 ? 2 : located.length > 200 ? 3.5 : 6;
  Object.assign(pen, { strokeStyle: "#fff", lineWidth: 1 });
  for (const [x, y, row] of state.points) {
    pen.fillStyle = colour(row.priority);
    pen.beginPath();
    pen.arc(x, y, radius, 0, 2 * Math.PI);
    pen.fill();
    if (radius > 2) pen.stroke();
  }
}

const rowsAt = (event) => state.points
  .filter(([x, y]) => Math.hypot(x - event.offsetX, y - event.offsetY) < 8)
  .map((point) => point[2]).reverse();

byId("plot").onmousemove = (event) => {
  const near = rowsAt(event);
  event.target.title = near.slice(0, 5).map((row) => `${row.rank}. ${row.name}`).join("\n");
  event.target.style.cursor = near.length ? "pointer" : "";
};
byId("plot").onclick = (event) => {
  const near = rowsAt(event), chosen = new Set(near);
  if (!near.length) return;
  choose({ text: `${number(near[0].latitude, 3)}°; ${number(near[0].longitude, 3)}°`, test: (row) => chosen.has(row) });
};
for (const key of FILTERS) {
  const present = new Set(rows.map((row) => row[key]).filter(Boolean));
  const values = new Set([...(labels[key]?.keys() ?? []), ...[...present].sort()]);
  for (const value of values) add(byId(key), "option", label(key, value), { value });
}
for (const header of headers) {
  header.firstChild.onclick = () => {
    const key = header.dataset.key, largestFirst = header.className === "number" && key !== "rank";
    Object.assign(state, { key, way: state.key === key ? -state.way : largestFirst ? -1 : 1 });
    sort();
  };
}
Object.assign(byId("filters"), {
  oninput: refresh,
  onsubmit: (event) => event.preventDefault(),
  onreset() { state.chosen = null; setTimeout(refresh); },
});
byId("previous").onclick = () => drawPage(state.page - 1);
byId("next").onclick = () => drawPage(state.page + 1);
addEventListener("resize", drawPlot);
refresh();
