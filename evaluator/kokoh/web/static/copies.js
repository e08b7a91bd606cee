// What a page from the server says the file holds, to tell which fields changed between two pages.

function valueOf(control) {
  if (control.matches("select")) return control.querySelector("option[selected]")?.value ?? "";
  if (control.matches("button")) return control.getAttribute("aria-pressed") === "true" ? control.value : "";
  return control.type === "file" ? "" : control.defaultValue;
}

/** The saved value of each field, by its name. A refused text in a box is not the file's. */
export function copyOf(page, earlier = new Map()) {
  const copy = new Map();
  for (const control of page.querySelectorAll("[name*=':']")) {
    const isRefused = control.matches("[aria-invalid=true]");
    const value = isRefused ? (earlier.get(control.name) ?? "") : valueOf(control);
    copy.set(control.name, copy.get(control.name) || value);
  }
  return copy;
}

/** The table and the row of a name such as `fact:story.height?row=0`, and its column. */
function placeOf(name) {
  const [, kind, id, query] = name.match(/^([^:]*):([^?]*)\??(.*)$/s);
  const at = new URLSearchParams(query);
  const row = at.get("row");
  at.delete("row");
  const isComponent = /component|photo/.test(kind);
  const table = isComponent ? `${id} ${at}` : id.split(".")[0];
  return { kind, table, row: row && Number(row), column: `${kind}:${id} ${at}` };
}

/** Each row as one text, and its name. */
function rowsOf(copy, table) {
  const rows = [];
  for (const [name, value] of copy) {
    const place = placeOf(name);
    if (place.table !== table || place.row === null) continue;
    const row = (rows[place.row] ??= { cells: [], name: "" });
    if (value) row.cells.push(`${place.column}=${value}`);
    if (/[.-]name[: ]/.test(place.column)) row.name = value;
  }
  return rows.map(({ cells, name }) => ({ text: cells.sort().join("\n"), name }));
}

/** Whether a row number still means the same row: nothing was put above it, and nothing moved. */
function isSameRow(before, now, row) {
  const alike = (index) => (before[index]?.text ?? "") === (now[index]?.text ?? "");
  const changed = [...Array(Math.max(before.length, now.length)).keys()].filter((index) => !alike(index));
  if (changed.every((index) => index > row)) return true;
  const moved = changed.some((from) => changed.some((to) => before[from]?.text === now[to]?.text));
  return before.length === now.length && !moved && before[row]?.name === now[row]?.name;
}

export const movesRows = (name) => /^(remove|reverse|undo):/.test(name);

/** Whether a change made on the page `before` still does what was meant on the page `now`. */
export function stillFits(name, before, now) {
  const { kind, table, row } = placeOf(name);
  if (kind === "undo") return false;
  if (kind === "draw") return before.get("draw:") === now.get("draw:"); // a digest of the drawing
  const [was, is] = [before, now].map((copy) => rowsOf(copy, table));
  if (kind === "paste" || movesRows(name)) return JSON.stringify(was) === JSON.stringify(is);
  if (row === null) return before.get(name) === now.get(name);
  const isSameCell = before.get(name) ? before.get(name) === now.get(name) : !now.get(name);
  return isSameCell && isSameRow(was, is, row);
}
