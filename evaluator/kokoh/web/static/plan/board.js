// The editor's controls, and what they are set to.

export const byId = (id) => document.getElementById(id);
export const board = byId("board");
export const words = JSON.parse(board.dataset.words);

export const chosen = (name) => board.querySelector(`[name=${name}]:checked`).value;

/** 0 for all of them. */
export const story = () => Number(byId("story").value);

export const isShown = (member) => !story() || member.stories.includes(story());

export function say(message) {
  byId("said").textContent = message;
}

/** `options` are pairs of value and text. The choice stays if it is still among them. */
export function offer(select, options, wanted = select.value) {
  if (select.dataset.offered !== JSON.stringify(options)) {
    select.dataset.offered = JSON.stringify(options);
    select.replaceChildren(...options.map(([value, text]) => new Option(text, value)));
  }
  if (options.some(([value]) => String(value) === String(wanted))) select.value = wanted;
}

export function describe(member) {
  const details = Object.entries(member.details).map(([key, value]) => `${words[key] ?? key} ${value}`);
  const name = [words.kinds[member.kind], member.mark, member.at].filter(Boolean).join(" ");
  return [name, ...details, `${words.stories} ${member.span}`].join(", ");
}
