// A study's status in words.
import { count } from "words";

/** A study keeps its name in its folder, so one that is done and has none has lost that. */
export const lostItsFiles = (status) => status.state === "done" && !status.name;

export const isUnfinished = (status) => status.state === "cancelled" || status.state === "failed";

/** The service sees how far a command's run has come only when it is done. */
export const progressKnown = (status) => !status.shown_only || status.state === "done";

const failures = ({ failed_trajectories: failed }) =>
  `${failed.toLocaleString("en-US")} ${failed === 1 ? "trajectory" : "trajectories"} failed`;

export function stateWords(status) {
  const { state, queue_position: place, failed_trajectories: failed } = status;
  if (lostItsFiles(status)) return "its files are gone";
  if (place) return `number ${place} in the queue`;
  if (!progressKnown(status)) return state === "running" ? "running, from a terminal" : "stopped before its end";
  if (failed > 0) return `${state === "done" ? "ended" : state}, but ${failures(status)}`;
  return state;
}

/** Why the study, or a part of it, failed. Empty if none did. */
export function reason(status) {
  const why = [
    status.state === "failed" && !status.shown_only && status.problem && `Why: ${status.problem}`,
    status.first_failure && `The first failure: ${status.first_failure}`,
  ];
  return why
    .filter(Boolean)
    .map((text) =>
      text.replace(/([^.?])$/, "$1.").replace(/\d+\.\d{7,}/g, (long) => Number(Number(long).toPrecision(4))),
    )
    .join(" ");
}

/** Years of failed trajectories are counted as done, so a study with such has no count. */
export const yearsWords = (status) =>
  progressKnown(status) && status.failed_trajectories === 0 && !lostItsFiles(status)
    ? `${status.years_done.toLocaleString("en-US")} of ${count(status.years_in_all, "simulated year")}.`
    : "";
