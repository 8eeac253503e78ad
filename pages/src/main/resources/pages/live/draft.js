// The study that is being written: its files, its text, its check, and the button that runs it. A reload keeps it.
import { button, count, data, h, note } from "dom";
import { save } from "figure";
import { call, mishaps, post } from "live/api";
import { choosers } from "live/choosers";
import { editor } from "live/editor";
import { finding, findingNode, readyNodes } from "live/findings";
import { LIMITS, upload, uploadList } from "live/upload";

const QUIET_MILLISECONDS = 500;
const STORED = `draft at ${location.pathname.replace(/\/$/, "")}`;
const GONE = 410;
const REPLACED = "Ctrl+Z in the editor brings back the text that was there.";

/** Each tab keeps its own draft, and a new tab begins with the latest. */
function stored() {
  try {
    return JSON.parse(sessionStorage.getItem(STORED) ?? localStorage.getItem(STORED)) ?? {};
  } catch {
    return {};
  }
}

const isAway = (error) => error.status === 0 || error.status === 401 || error.status === 503;

export function draft() {
  const before = stored();
  /** `starter` is the text as the service last wrote it, which can be replaced with nothing lost. */
  let { files = null, starter = "" } = before;
  /** What waits for the service: the stock whose starter study is wanted, and whether the text needs its check. */
  let [wanted, unchecked] = [before.wanted ?? (before.text ? null : data.bundled[0]), Boolean(before.text)];
  let [working, sending, submitting, editedAt] = [false, false, false, 0];

  const text = editor(before.text ?? "", edited);
  const [mishap, refusal] = [mishaps(), mishaps()];
  const [news, held] = [h("p", { id: "news", role: "status" }), h("div")];
  const verdict = h("div", { id: "verdict", role: "status" });
  const choose = choosers(mishap, take, () => text.text);
  const query = () => ({ upload: files?.id });
  const untouched = () => text.text.trim() === "" || text.text === starter;

  function store() {
    const json = JSON.stringify({ text: text.text, files, starter, wanted });
    try {
      for (const storage of [sessionStorage, localStorage]) storage.setItem(STORED, json);
    } catch {
      news.textContent = "This browser cannot keep the text, so a reload would lose it.";
    }
  }

  function changed() {
    [unchecked, editedAt] = [true, performance.now()];
    refusal.textContent = "";
    verdict.replaceChildren(note("Checking…"));
    store();
    setTimeout(update, QUIET_MILLISECONDS + 20);
  }

  function edited() {
    if (!wanted && !news.querySelector("button")) news.textContent = "";
    changed();
  }

  function hold(now) {
    files = now;
    held.replaceChildren(...(files ? [uploadList(files, () => hold(null))] : []));
    changed();
  }

  function report(findings, ...more) {
    text.mark(findings);
    verdict.replaceChildren(...findings.map((each) => findingNode(each, text.goTo)), ...more);
  }

  function replaceText(next, why) {
    const told = untouched() ? why : `${why} ${REPLACED}`;
    wanted = null;
    text.text = next;
    news.textContent = told;
    changed();
  }

  function startFrom(stock) {
    wanted = stock;
    news.textContent = `Reading ${stock}…`;
    store();
    update();
  }

  async function take({ sent, chosen, text: study, stock }) {
    sending = true;
    try {
      news.textContent = sent.size > 0 ? `Sending ${count(sent.size, "file")}…` : "";
      // The files of a starter that is being replaced would only use up the limit.
      const earlier = stock && untouched() ? null : files;
      if (sent.size > 0) hold(await upload(sent, earlier));
    } finally {
      sending = false;
      news.textContent = "";
    }
    if (study != null) return replaceText(study, "The study is in the editor.");
    if (stock && untouched()) return startFrom(stock);
    const offer = stock && [
      ` Your text is as it was. It names these files with “stock: ${stock}”. `,
      button("Replace it with a starter study", () => startFrom(stock), { "data-action": "starter" }),
    ];
    news.replaceChildren(`Sent ${sent.size} of ${count(chosen, "file")}.`, ...(offer || []));
  }

  async function writeStarter(stock) {
    const asked = files;
    const outdated = () => wanted !== stock || files !== asked;
    try {
      const written = await call("drafts/starter", { query: { ...query(), stock } });
      if (outdated()) return;
      replaceText(written.text, `This is a starter study for ${stock}. Its rules are only examples: put in your own.`);
      starter = text.text;
    } catch (error) {
      if (outdated()) return;
      news.textContent = isAway(error) ? `${error.message} This page will try again.` : "";
      if (isAway(error)) return;
      wanted = null;
      mishap.textContent = error.message;
    }
    store();
  }

  async function check() {
    unchecked = false;
    const answer = await post("drafts/check", { query: query(), body: text.text }).catch((error) => error);
    if (unchecked) return;
    if (!(answer instanceof Error)) {
      report(
        answer.warnings.map((each) => finding("warning", each)),
        ...readyNodes(answer),
      );
    } else if (isAway(answer)) {
      unchecked = true;
      report([], note(`Not checked yet. ${answer.message}`));
    } else if (answer.status === GONE) {
      hold(null);
      mishap.textContent = "The service no longer has this study's files. Choose them again.";
    } else report([finding("error", answer.message)]);
  }

  /** Does what waits for the service, one request at a time. */
  async function update() {
    if (working || !node.checkVisibility()) return;
    working = true;
    try {
      if (wanted) await writeStarter(wanted);
      else if (unchecked && performance.now() - editedAt >= QUIET_MILLISECONDS) await check();
    } finally {
      working = false;
    }
  }

  const run = refusal.of(async (event) => {
    if (submitting || event.detail > 1) return;
    if (sending) throw new Error("Wait until the files have been sent.");
    if (wanted) throw new Error(`Wait for the starter study for ${wanted}, which is not in the editor yet.`);
    runButton.ariaDisabled = submitting = true;
    try {
      const { id } = await post("studies", { query: query(), body: text.text, changes: true });
      location.hash = new URLSearchParams({ study: id });
    } catch (error) {
      if (error.status !== 400) throw error;
      report([finding("error", error.message)]);
      throw new Error("The study was not run. Correct the mistake above.");
    } finally {
      runButton.ariaDisabled = submitting = false;
    }
  });
  const runButton = button("Run study", run, { class: "main", "data-action": "run" });

  const bundled = h(
    "select",
    { name: "bundled" },
    data.bundled.map((name) => h("option", {}, name)),
  );
  const node = h(
    "section",
    { id: "submit", tabindex: -1 },
    h("h2", {}, "New study"),
    h(
      "p",
      {},
      "Choose the folder of a GMACS or TCSAM02 assessment, or its files, to get a study to edit. Or choose a study file of your own.",
    ),
    h(
      "div",
      { class: "controls" },
      choose.buttons,
      h("label", {}, "Or an example stock", bundled),
      button("Start from it", () => startFrom(bundled.value), { "data-action": "bundled" }),
    ),
    note(
      `Only the files that the model reads are sent, up to ${LIMITS}. Programs and other outputs stay on your computer.`,
    ),
    choose.which,
    mishap,
    news,
    held,
    text.node,
    verdict,
    h(
      "div",
      { class: "controls" },
      runButton,
      button("Save the study file", () => save("study.yaml", new Blob([text.text], { type: "application/yaml" }))),
    ),
    refusal,
  );
  if (files) hold(files);

  async function copy(id) {
    const copied = await post("drafts/copy", { query: { study: id } });
    hold(copied.upload ?? null);
    replaceText(copied.text, "This is a copy, with that study’s files. Running it makes a new study.");
    node.focus();
  }
  return { node, update, copy };
}
