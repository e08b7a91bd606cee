// Follows the work that the server does in the background, and shows its result when it ends.

import { showLatest } from "./saving.js";

const BETWEEN = 500; // ms
const headers = { "Content-Language": document.documentElement.lang };

async function follow(notice) {
  const { ended, doing, share } = await (await fetch(notice.dataset.progress, { headers })).json();
  if (ended) return showLatest();
  notice.querySelector("label span").textContent = doing;
  if (share) notice.querySelector("progress").value = share;
}

async function watch() {
  // Kokoh may have stopped. The notice then stays, and so does the mark on the verdicts.
  await Promise.allSettled([...document.querySelectorAll("[data-progress]")].map(follow));
  setTimeout(watch, BETWEEN);
}

watch();
