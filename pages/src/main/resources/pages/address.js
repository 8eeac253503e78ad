// What the reader chose lives after the # of the address, so that a reload, a bookmark or a link shows the same page.

const kept = new Map();
const listeners = [];

const query = () => new URLSearchParams(location.hash.slice(1));

function restore(name) {
  const { control, usual } = kept.get(name);
  control.saved = usual;
  if (query().has(name)) control.saved = query().getAll(name);
}

/**
 * A control has a `name`, and `saved`: its state as a list of texts. It ignores a text that it does not know. The state
 * that it has now is the usual one, which the address leaves out.
 */
export function keep(control) {
  kept.set(control.name, { control, usual: control.saved });
  restore(control.name);
  return control;
}

/** Writes the address. A `change` event anywhere in the page does so too. */
export function remember() {
  const next = query();
  for (const [name, { control, usual }] of kept) {
    next.delete(name);
    if (JSON.stringify(control.saved) !== JSON.stringify(usual))
      for (const text of control.saved) next.append(name, text);
  }
  if (next.toString() === query().toString()) return;
  try {
    history.replaceState(history.state, "", `${location.href.split("#")[0]}#${next}`);
  } catch {
    // A browser may refuse this in a sandboxed frame, where the page still works.
  }
}

/** The listener runs when the reader has gone to another address of the same page, and the controls have followed. */
export const whenRestored = (listener) => listeners.push(listener);

addEventListener("change", () => kept.size > 0 && remember());
addEventListener("hashchange", () => {
  for (const name of kept.keys()) restore(name);
  for (const listener of listeners) listener();
});
