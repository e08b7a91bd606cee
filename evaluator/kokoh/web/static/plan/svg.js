// Making the elements of a drawing.

export function shape(name, attributes = {}, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", name);
  for (const [key, value] of Object.entries(attributes)) element.setAttribute(key, value);
  element.append(...children);
  return element;
}

export const line = ([x1, y1], [x2, y2], style) => shape("line", { x1, y1, x2, y2, class: style });
export const text = ([x, y], words, style = "") => shape("text", { x, y, class: style }, words);
export const polygon = (spots, style) => shape("polygon", { points: spots.join(" "), class: style });
export const between = (a, b, share = 0.5) => a.map((each, axis) => each + share * (b[axis] - each));

export function square([x, y], side, style) {
  return shape("rect", { x: x - side / 2, y: y - side / 2, width: side, height: side, class: style });
}

export const figure = (number) => number.toLocaleString(document.documentElement.lang, { maximumFractionDigits: 3 });

/** Keeps texts within a width, and drops each that would lie on another. Zooming in makes room. */
export function makeRoom(texts, width) {
  const kept = [];
  for (const [label, box] of [...texts].map((each) => [each, each.getBBox()])) {
    const x = box.x + box.width > width ? box.x - box.width - 18 : box.x; // on its member's other side
    const meets = (other) => x < other.x + other.width && other.x < x + box.width && Math.abs(box.y - other.y) < 10;
    label.setAttribute("transform", `translate(${x - box.x})`);
    if (kept.some(meets)) label.remove();
    else kept.push({ x, y: box.y, width: box.width });
  }
}
