// What the service's check makes of the text in the editor.
import { button, count, h, sentence } from "dom";

/** The service calls the text "the request", and gives the line as `validate` does. */
export function finding(severity, text) {
  const [, line, key, message] = text.match(/^the request(?:, line (\d+))?[^:(]*(?: \((.*?)\))?: (.*)$/s) ?? [];
  return {
    severity,
    line: line && Number(line),
    message: message ? (key ? `${key}: ${message}` : sentence(message)) : text,
  };
}

/** `goTo` takes the editor to a line. */
export const findingNode = ({ severity, line, message }, goTo) =>
  h(
    "p",
    { class: `warning ${severity}` },
    line && [button(`Line ${line}`, () => goTo(line)), " "],
    severity === "warning" && "Warning: ",
    message,
  );

export function readyNodes(checked) {
  const size = [
    count(checked.rules, "rule"),
    count(checked.scenarios, "scenario"),
    `${count(checked.replicates, "replicate")} of ${count(checked.years, "year")}`,
  ];
  return [
    h(
      "p",
      { class: "ready" },
      `Ready to run: stock ${checked.stock}, ${size.join(", ")}.`,
      !checked.real_history && " This stock's history is simulated, not observed.",
    ),
    checked.notes.length > 0 &&
      h(
        "details",
        {},
        h("summary", {}, "How the stock was read"),
        h(
          "ul",
          {},
          checked.notes.map((text) => h("li", {}, sentence(text))),
        ),
      ),
  ].filter(Boolean);
}
