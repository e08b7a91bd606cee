// Makes the page look like a newer copy of itself, leaving in place the elements that stay,
// so that the focus, the scroll and half-typed text survive each save.

const keyOf = (node) => (node.nodeType === Node.ELEMENT_NODE && (node.id || node.dataset.key)) || "";

/** `isInUse(box)` says that a box holds newer text than the copy does. */
export function morph(old, fresh, isInUse) {
  if (old.nodeType !== Node.ELEMENT_NODE) {
    if (old.nodeValue !== fresh.nodeValue) old.nodeValue = fresh.nodeValue;
    return;
  }
  if ("own" in old.dataset) return; // a script draws it
  const isBox = old.matches("input[type=text], select, textarea");
  if (!isBox && old.isEqualNode(fresh) && !old.querySelector("input, select, textarea")) return;
  const value = isBox && (isInUse(old) ? old.value : fresh.value);
  copyAttributes(old, fresh);
  morphChildren(old, fresh, isInUse);
  if (isBox && old.value !== value) old.value = value;
}

function copyAttributes(old, fresh) {
  for (const name of old.getAttributeNames()) {
    if (!fresh.hasAttribute(name)) old.removeAttribute(name);
  }
  for (const { name, value } of fresh.attributes) {
    if (old.getAttribute(name) !== value) old.setAttribute(name, value);
  }
}

/** A row that was added here and is being filled in, of which the server knows nothing yet. */
const isAhead = (node, isInUse) =>
  node.dataset?.unsaved === "" &&
  (node.contains(document.activeElement) || [...node.querySelectorAll("input, select")].some(isInUse));

function morphChildren(old, fresh, isInUse) {
  const kindOf = (node) => `${node.nodeName} ${keyOf(node)}`;
  const spare = new Map();
  for (const child of old.childNodes) {
    if (!spare.has(kindOf(child))) spare.set(kindOf(child), []);
    spare.get(kindOf(child)).push(child);
  }
  const wanted = [...fresh.childNodes].map((child) => {
    const match = spare.get(kindOf(child))?.shift();
    if (match) morph(match, child, isInUse);
    return match ?? child;
  });
  for (const child of [...spare.values()].flat()) {
    if (isAhead(child, isInUse)) wanted.push(child);
    else child.remove();
  }
  // Moving an element blurs it, so the others move round the one that holds the focus.
  const pivot = wanted.findIndex((child) => child.contains(document.activeElement));
  let next = null;
  for (let index = wanted.length - 1; index >= 0; index--) {
    const child = wanted[index];
    const inPlace = child.parentNode === old && child.nextSibling === next;
    if (index !== pivot && !inPlace) old.insertBefore(child, next);
    next = child;
  }
}
