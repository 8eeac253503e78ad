// The study that the address names: its state, its results so far, and its decisions.
import { keep, whenRestored } from "address";
import { button, choice, h, note, sentence } from "dom";
import { actions } from "live/actions";
import { call, mishaps, studyPath } from "live/api";
import { resultFiles } from "live/result-files";
import { scores } from "live/scores";
import { isUnfinished, lostItsFiles, reason, stateWords, yearsWords } from "live/status";
import { trajectory } from "live/trajectory";
import { whenPrinting } from "print";
import { weights } from "units";

const addressed = () => new URLSearchParams(location.hash.slice(1)).get("study");

function stateSentences(status) {
  const cure = status.shown_only && isUnfinished(status) && "To finish it, use “crab-mse resume” on its folder.";
  const gone = lostItsFiles(status) && "Its folder was deleted or moved, so there is nothing to show.";
  return [`${sentence(stateWords(status))}.`, yearsWords(status), cure, gone].filter(Boolean).join(" ");
}

/** What a study has once it has begun. */
function results(path, design, name) {
  const scenario = keep(choice("scenario", "Scenario", design.scenarios));
  const table = scores(path, design, scenario);
  const years = trajectory(path, design, scenario, name);
  const redraw = () => {
    table.draw();
    years.follow();
  };
  const controls = h("div", { class: "controls", change: redraw }, design.scenarios.length > 1 && scenario, weights);
  return { node: h("div", {}, controls, table.node, years.node), redraw, table, years };
}

function view(id, copy) {
  const path = studyPath(id);
  const mishap = mishaps();
  const [title, words, why] = [
    h("h2", {}, "Opening the study…"),
    h("p", { class: "progress" }),
    h("p", { class: "warning" }),
  ];
  // A screen reader hears of the state, but not of every year that is done.
  const spoken = h("p", { role: "status", class: "unseen" });
  const buttons = actions(mishap);
  const copying = button(
    "Copy into the editor",
    mishap.of(() => copy(id)),
    { "data-action": "copy", hidden: true },
  );
  const files = resultFiles(path, mishap);
  const controls = h("div", { class: "controls" }, files.pages, buttons.node, copying);
  const body = h("div");
  const node = h("div", {}, title, words, spoken, why, controls, mishap, body, files.tables);
  let [parts, seen] = [null, null];

  async function update(status) {
    const changed = JSON.stringify(status) !== seen;
    if (changed) {
      title.textContent = status.name ?? id;
      words.textContent = stateSentences(status);
      if (spoken.textContent !== stateWords(status)) spoken.textContent = stateWords(status);
      why.textContent = reason(status);
      buttons.update(status);
      files.update(status.files);
      copying.hidden = body.hidden = !status.name;
    }
    if (status.name) {
      if (!parts) {
        const design = await call(`${path}/design`);
        // The reader may have gone on to another study, whose controls then own the address.
        if (!node.isConnected) return;
        parts = results(path, design, status.name);
        body.append(parts.node);
      }
      if (changed) await parts.table.load(status);
      await parts.years.update(changed);
    }
    seen = JSON.stringify(status);
  }
  return { id, node, update, redraw: () => parts?.redraw() };
}

/** `copy` puts the study with some id into the editor. */
export function study(copy) {
  const node = h("section", { id: "study", hidden: true, tabindex: -1 });
  let [shown, chosen, unlisted] = [null, null, 0];
  keep(weights);

  function follow() {
    if (addressed() === chosen) return shown?.redraw();
    [chosen, unlisted] = [addressed(), 0];
    shown = chosen && view(chosen, copy);
    node.hidden = !shown;
    if (!shown) return;
    node.replaceChildren(shown.node);
    node.focus();
  }
  whenRestored(follow);
  addEventListener("resize", () => shown?.redraw());
  whenPrinting(() => shown?.redraw());
  follow();

  async function update(all) {
    const status = all.find((each) => each.id === chosen);
    if (status) {
      if (!shown) {
        shown = view(chosen, copy);
        node.replaceChildren(shown.node);
      }
      await shown.update(status);
      // The first list may have been asked for before the study was submitted.
    } else if (shown && ++unlisted > 1) {
      const focused = node.contains(document.activeElement);
      shown = null;
      node.replaceChildren(h("h2", {}, "No such study"), note("It has been removed, or the address is wrong."));
      if (focused) node.focus();
    }
  }
  return { node, update };
}
