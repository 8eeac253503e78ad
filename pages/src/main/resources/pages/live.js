// The live page: write studies, watch them, and open past ones.
import { h } from "dom";
import { Refusal } from "live/api";
import { draft } from "live/draft";
import { login } from "live/login";
import { stages } from "live/stages";
import { studies } from "live/studies";
import { study } from "live/study";
import { contents } from "section";

const POLL_MILLISECONDS = 1000;
const SLOW_MILLISECONDS = 8000;

const door = login();
const loop = stages();
const writing = draft();
const list = studies();
const shown = study(writing.copy);
const trouble = h("p", { id: "trouble", class: "warning", role: "alert" });
const parts = h(
  "div",
  { hidden: true },
  contents([list.node, writing.node, loop.node]),
  list.node,
  shown.node,
  writing.node,
  loop.node,
);
document.body.append(
  h(
    "main",
    {},
    h("h1", {}, "crab-mse"),
    h("p", { class: "lead" }, "Try harvest rules on your own crab assessment, and see why each decision was made."),
    door.node,
    trouble,
    parts,
  ),
);

let heard = null;

/** Rewritten only when it changes, or a screen reader would repeat it every second. */
function tell(text) {
  if (trouble.textContent !== text) trouble.textContent = text;
}

function stale(why) {
  loop.stale();
  const age = heard ? ` What you see is from ${heard.toLocaleTimeString()}.` : "";
  tell(`${why}${age} This page will catch up by itself.`);
}

async function refresh() {
  const all = await list.update();
  heard = new Date();
  await door.admitted();
  parts.hidden = false;
  writing.update();
  await shown.update(all);
  await loop.update();
}

async function poll() {
  const slow = setTimeout(() => stale("The service is slow to answer."), SLOW_MILLISECONDS);
  try {
    if (!door.asking()) await refresh();
    tell("");
  } catch (error) {
    if (!(error instanceof Refusal)) reportError(error);
    if (error.status === 401) {
      parts.hidden = true;
      tell("");
      door.ask();
    } else if (error.status === 403) tell(error.message);
    else stale(error.message);
  }
  clearTimeout(slow);
  setTimeout(poll, POLL_MILLISECONDS);
}
poll();
