// What can be done to a study: cancel it, go on with it, or remove it.
import { button, h } from "dom";
import { call, studyPath } from "live/api";
import { isUnfinished } from "live/status";

/** The harmless answer has the focus, and Escape gives it too. */
function confirmed(question, detail, yes, no) {
  return new Promise((resolve) => {
    const close = () => {
      dialog.remove();
      resolve(dialog.returnValue === "yes");
    };
    const dialog = h(
      "dialog",
      { "aria-labelledby": "question", close },
      h("h2", { id: "question" }, question),
      h("p", {}, detail),
      h(
        "div",
        { class: "controls" },
        button(no, () => dialog.close(), { autofocus: true, value: "no" }),
        button(yes, () => dialog.close("yes"), { class: "main", value: "yes" }),
      ),
    );
    document.body.append(dialog);
    dialog.showModal();
  });
}

const ACTIONS = [
  {
    name: "cancel",
    label: "Cancel",
    offered: (status) => status.state === "running",
    ask: (name) =>
      confirmed(`Cancel “${name}”?`, "What has ended is kept, and you can go on later.", "Cancel it", "Let it run"),
    request: ["POST", "/cancel"],
  },
  {
    name: "resume",
    label: "Go on",
    offered: (status) => isUnfinished(status) && status.name,
    ask: () => true,
    request: ["POST", "/resume"],
  },
  {
    name: "remove",
    label: "Remove",
    offered: (status) => status.state !== "running",
    ask: (name) =>
      confirmed(`Remove “${name}”?`, "Its results are deleted. This cannot be undone.", "Remove it", "Keep it"),
    request: ["DELETE", ""],
  },
];

/** Buttons that follow the status given to `update`. A refusal shows in `mishap`. */
export function actions(mishap) {
  let status;
  const buttons = ACTIONS.map(({ name, label, ask, request: [method, verb] }) =>
    button(
      label,
      mishap.of(async () => {
        if (await ask(status.name ?? status.id)) await call(studyPath(status.id) + verb, { method, changes: true });
      }),
      { "data-action": name, hidden: true },
    ),
  );

  function update(now) {
    status = now;
    const focused = buttons.find((each) => each === document.activeElement);
    ACTIONS.forEach(({ label, offered }, i) => {
      buttons[i].hidden = status.shown_only || !offered(status);
      buttons[i].ariaLabel = `${label}: ${status.name ?? status.id}`;
    });
    if (focused?.hidden) buttons.find((each) => !each.hidden)?.focus();
  }
  return { node: h("span", { class: "actions" }, buttons), update };
}
