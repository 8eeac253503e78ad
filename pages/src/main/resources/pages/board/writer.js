// Sentences as elements. A rule always comes with its number, and with a dagger if anything qualifies its figures.
import { h } from "dom";
import { shortNames } from "names";

/** Names are cut to so many letters, and stay distinct. */
export function writer({ rules, scenarios, base }, letters) {
  const [ruleNames, scenarioNames] = [rules, scenarios].map((all) =>
    shortNames(
      all.map(({ name }) => name),
      letters,
    ),
  );
  const dagger = (rule) => rule.caveats.length > 0 && h("span", { class: "dagger" }, "†");
  const badge = (rule) =>
    h(
      "span",
      { class: "rule", title: rule.name },
      h("span", { class: rule === base ? "badge base" : "badge" }, rule.number),
      dagger(rule),
    );
  const part = (each) => {
    if (typeof each === "string") return each;
    if (each.strong) return h("strong", {}, each.strong);
    if (each.scenario) return `“${scenarioNames.get(each.scenario.name)}”`;
    return each.named ? [badge(each.rule), "\u00a0", h("bdi", {}, ruleNames.get(each.rule.name))] : badge(each.rule);
  };
  const parts = (sentence) => [sentence].flat().map(part);
  const run = (sentences) => sentences.map((sentence, i) => [i > 0 && " ", parts(sentence)]);
  return {
    parts,
    run,
    paragraph: (sentences, style) => sentences.length > 0 && h("p", { class: style }, run(sentences)),
    scenario: ({ name }) => scenarioNames.get(name),
  };
}
