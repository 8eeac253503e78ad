// Two rules in one scenario, future by future. A cell is one of the report's `data.cells`, and a metric one of `data.metrics`.

/** Student's t for a 95% interval: from a table up to five clusters, then by its series in 1 / df. */
function multiplier(count) {
  const df = count - 1;
  return [Number.NaN, 12.71, 4.3, 3.18, 2.78][df] ?? 1.96 + 2.372 / df + 2.823 / df ** 2 + 2.556 / df ** 3;
}

/**
 * The `mean` of a minus b over the `futures` that both have, in the metric's own unit, with its standard `error` and the
 * `margin` of its 95% interval. Futures that share a posterior draw are one cluster.
 */
export function difference(a, b, { name }) {
  const futures = d3
    .zip(a.scores[name] ?? [], b.scores[name] ?? [])
    .flatMap((pair, i) => (pair.includes(null) ? [] : [{ cluster: i % a.independent, value: pair[0] - pair[1] }]));
  const mean = d3.mean(futures, (future) => future.value) ?? Number.NaN;
  const sums = d3
    .groups(futures, (future) => future.cluster)
    .map(([, members]) => d3.sum(members, (future) => future.value - mean));
  const clusters = sums.length;
  const squares = d3.sum(sums, (sum) => sum ** 2);
  const error = clusters < 2 ? Number.NaN : Math.sqrt((squares * clusters) / (clusters - 1)) / futures.length;
  const identical = futures.length > 0 && futures.every((future) => future.value === 0);
  return { mean, error, margin: multiplier(clusters) * error, futures: futures.length, identical };
}

/**
 * How a stands to b: "higher" or "lower"; a "tie" if chance could explain the difference; the "same" in every future; or
 * "unknown", with too few futures to say. A median must also differ in the direction that the futures do.
 */
export function standing(a, b, metric) {
  const { mean, margin, identical } = difference(a, b, metric);
  const [one, other] = [a, b].map((cell) => cell.values[metric.name]);
  const overall = one.value - other.value;
  const direction = overall > 0 ? "higher" : "lower";
  // A large study's page holds only its first futures. No pairing can make the error exceed the sum of the two.
  const sampled = a.scores[metric.name]?.length < one.replicates;
  const widest = multiplier(a.independent) * ((one.mc_se ?? Number.NaN) + (other.mc_se ?? Number.NaN));
  if (sampled && Math.abs(overall) > widest) return direction;
  if (identical) return sampled && overall !== 0 ? "tie" : "same";
  if (!Number.isFinite(margin)) return "unknown";
  return Math.abs(mean) <= margin || Math.sign(overall) !== Math.sign(mean) ? "tie" : direction;
}

/** Whether a is clearly the better. */
export const beats = (a, b, metric) => standing(a, b, metric) === metric.better;
