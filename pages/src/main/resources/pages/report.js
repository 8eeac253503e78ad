// The report of a study.
import { data, h } from "dom";
import { across } from "report/across";
import { assumptions } from "report/assumptions";
import { boxes } from "report/boxes";
import { errors } from "report/errors";
import { futures } from "report/fans";
import { filters } from "report/filters";
import { kobe } from "report/kobe";
import { matrix } from "report/matrix";
import { paired } from "report/paired";
import { rebuilding } from "report/rebuilding";
import { scorecard } from "report/scorecard";
import { settling } from "report/settling";
import { shapes } from "report/shapes";
import { opening, summary } from "report/summary";
import { tradeOff } from "report/trade-off";
import { contents, redraw } from "section";

const sections = [
  tradeOff(),
  scorecard(),
  futures(),
  data.rebuilding && rebuilding(),
  data.across.length > 0 && across(),
  paired(),
  data.settings.rules.length > 1 && matrix(),
  kobe(),
  boxes(),
  shapes(),
  errors(),
  settling(),
  assumptions(),
].filter(Boolean);
document.body.append(
  h("main", {}, h("h1", {}, data.settings.name), opening(), filters(), summary(), contents(sections), sections),
);
redraw();
