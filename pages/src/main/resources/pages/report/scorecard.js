import { checkbox, data, h, note, table } from "dom";
import { csvDownload } from "figure";
import { metricTable } from "metric-table";
import { briefly } from "report/claims";
import { errorOf, estimate, isLeading, isRepeat, metrics, ruleSection, scope, shownCells } from "report/filters";
import { folded } from "section";
import { unitName } from "units";

const percent = data.bmsy.match(/^B([\d.]+)$/)?.[1];
const target = [
  data.spawners === "ESB" ? "ESB: effective spawning biomass, that of the crab which find a mate. " : "",
  percent
    ? `${data.bmsy}: ${percent}% of unfished ${data.spawners}, which stands for the biomass of maximum sustainable yield.`
    : `${data.bmsy}: the biomass of maximum sustainable yield, or the tier’s proxy for it.`,
].join("");

export function scorecard() {
  const draw = metricTable("shaded", "order");
  const atMating = checkbox("at-mating", "Also show biomass at mating", false);
  const every = checkbox("every-metric", "Show every metric", false);
  const july = metrics.some(isRepeat);
  return ruleSection({
    id: "metrics",
    title: "Scorecard",
    intro: `Years ${data.first_scored_year} to ${data.last_year}. Darker is more: blue where more is better, orange where it is worse. The ± is the Monte Carlo standard error: how far chance alone typically moves the figure.`,
    controls: [july && atMating, metrics.some((metric) => !isLeading(metric)) && every].filter(Boolean),
    qualifies: true,
    render: (_, width) => {
      const shown = metrics.filter(
        (metric) => (every.chosen || isLeading(metric)) && (atMating.chosen || !isRepeat(metric)),
      );
      const rows = () => [
        ["scenario", "rule", "metric", "value", "mc_se", "unit", "meaning"],
        ...shownCells().flatMap((cell) =>
          shown.map((metric) => [
            cell.scenario,
            cell.rule,
            metric.name,
            estimate(cell, metric),
            errorOf(cell, metric),
            unitName(metric.unit),
            metric.definition,
          ]),
        ),
      ];
      return [
        draw(
          shown,
          shownCells().map((cell) => ({ ...cell, caveat: briefly(cell, data.settings) })),
          { width, caption: `Scorecard. ${scope()}`.trim() },
        ),
        csvDownload("metrics", rows, `Scorecard, ${data.first_scored_year} to ${data.last_year}`),
        july &&
          note(
            `This study scores biomass on 1 July, though ${data.bmsy} is biomass at mating, when the stock is lower. That makes the stock look safer.`,
          ),
        data.settings.metrics.ofl === "next_year" &&
          note(
            "It compares each year’s fishing deaths with the following year’s OFL and ABC, so its overfishing differs from that under Stock status.",
          ),
        note(
          `OFL: the overfishing limit on all fishing deaths. ABC: the acceptable biological catch, a buffer below it. ${target}`,
        ),
        folded(
          "What each metric means",
          table(
            "Definitions",
            ["Metric", "Definition"],
            shown.map(({ title, name, definition }) => [[title, h("small", { class: "screen" }, name)], definition]),
          ),
        ),
      ];
    },
  });
}
