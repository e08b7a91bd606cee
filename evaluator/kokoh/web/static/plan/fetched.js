// Results that a view asks the server for. Old ones stay in sight, marked, until new ones are whole.

import { byId } from "./board.js";

const page = byId("page");
const headers = { "Content-Language": document.documentElement.lang };

export class Fetched {
  data = null;
  #asked = "";
  #round = null;

  constructor(address, onArrival) {
    Object.assign(this, { address, onArrival });
  }

  get hasResults() {
    return Boolean((this.data?.members ?? this.data?.runs)?.length);
  }

  get isCurrent() {
    const { data } = this;
    return Boolean(data) && data.version === page.dataset.version && !data.partial && !("behind" in page.dataset);
  }

  /** Asks once for each state of the file. */
  async update(options = {}) {
    const round = byId("scene").dataset.round;
    const query = new URLSearchParams({ ...options, round });
    const asked = `${page.dataset.version} ${byId("scene").dataset.partial} ${query}`;
    if (asked === this.#asked) return;
    this.#asked = asked;
    if (round !== this.#round) [this.data, this.#round] = [null, round]; // never one round's for another's
    try {
      const data = await (await fetch(`${this.address}?${query}`, { headers })).json();
      if (asked !== this.#asked) return;
      if (!data.partial || !this.hasResults || this.data.partial) this.data = data;
      this.onArrival();
    } catch {
      this.#asked = "";
    }
  }
}
