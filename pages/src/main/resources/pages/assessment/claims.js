// What the assessment's report says of its fit. Each function reads only its arguments.
import { count } from "words";

export function aboutTheFit({ fit, real_history }) {
  return {
    lead: fit
      ? "The model was fitted to the data shown here."
      : "The model was evaluated at given parameters, and not fitted.",
    warnings: [
      fit === "failed" && "The fit did not converge, so these figures are not estimates.",
      !real_history && "This stock’s data are simulated from its own parameters, so a close fit proves nothing.",
    ].filter(Boolean),
  };
}

/** Draws from the normal approximation never meet the model, so their mixing says nothing of its posterior. */
export function aboutThePosterior(posterior) {
  if (!posterior) return null;
  return posterior.method === "mcmc"
    ? `The posterior has ${count(posterior.draws, "draw")}, by MCMC. Its chains have ${posterior.diagnostics}.`
    : `The posterior has ${count(posterior.draws, "draw")} from the normal approximation, cut off at the bounds. They repeat the Hessian, and do not test it: --posterior mcmc does.`;
}

/** Each parameter has `bounded`, and its standard error `se`, which is null if it has none. */
export function aboutTheBounds(parameters) {
  const number = (bounded, known) =>
    parameters.filter((each) => each.bounded === bounded && each.se > 0 === known).length;
  const [held, near, idle] = [number(true, false), number(true, true), number(false, false)];
  const has = (many) => (many === 1 ? "has" : "have");
  return [
    held > 0 && `${count(held, "parameter is", "parameters are")} held at a bound, and ${has(held)} no standard error.`,
    near > 0 &&
      `${count(near, "parameter lies", "parameters lie")} at or beside a bound without being held by it, and ${has(near)} a standard error that ignores the bound.`,
    idle > 0 && `${count(idle, "parameter")} away from the bounds ${has(idle)} no standard error.`,
  ].filter(Boolean);
}
