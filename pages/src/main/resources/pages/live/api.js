// Calls to the service, with the token if it asks for one. The token lasts as long as the browser's tab.
import { h } from "dom";

const PATIENCE_MILLISECONDS = 120000;

/** A proxy may put the page at /mse as well as at /mse/. */
export const API = `${location.pathname.replace(/\/?$/, "/")}api/`;

export const studyPath = (id) => `studies/${encodeURIComponent(id)}`;

/** A call that did not succeed. Its `status` is 0 if the service was not reached. */
export class Refusal extends Error {
  constructor(status, message) {
    super(message);
    this.status = status;
  }
}

function silence(options) {
  const doubt = options.changes ? ", but may have done this. Look at the list of studies before you try again" : "";
  return new Refusal(0, `The service did not answer${doubt}.`);
}

async function refusal(answer, options) {
  const { status } = answer;
  if (status === 401) return new Refusal(status, "The service needs its token.");
  const { error } = await answer.json().catch(() => ({}));
  if (error) return new Refusal(status, error);
  if (status >= 502) return silence(options);
  return new Refusal(
    status,
    status === 413
      ? "This is more than the service, or a proxy before it, takes in one request."
      : `The service could not do this (status ${status}). Its log may say why.`,
  );
}

/** Gives the answer's body, as JSON unless `as` is "blob". `changes` marks a call that starts, stops or removes a study. */
export async function call(path, { query = {}, as = "json", ...options } = {}) {
  const token = sessionStorage.getItem("token");
  const search = `${new URLSearchParams(Object.entries(query).filter(([, value]) => value != null))}`;
  const lost = () => Promise.reject(silence(options));
  const answer = await fetch(API + path + (search && `?${search}`), {
    ...options,
    headers: token ? { Authorization: `Bearer ${token}` } : {},
    cache: "no-store",
    signal: AbortSignal.timeout(PATIENCE_MILLISECONDS),
  }).catch(lost);
  if (!answer.ok) throw await refusal(answer, options);
  return answer.status === 204 ? null : answer[as]().catch(lost);
}

export const post = (path, options) => call(path, { method: "POST", ...options });

/** A place for what went wrong. Its `of` wraps what a control does, so that a failure shows there. */
export function mishaps() {
  const node = h("p", { class: "warning", role: "alert" });
  node.of = (action) => async (event) => {
    node.textContent = "";
    try {
      await action(event);
    } catch (error) {
      node.textContent = error.message;
    }
  };
  return node;
}
