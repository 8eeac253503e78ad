// Choosing a folder or some files, and making of them what the draft needs: a study's text or a stock's name, and files to send.
import { button, choice, data, h } from "dom";
import { candidates, folderOf, namedIn, textOf } from "live/needed";

const LOOSE_FOLDER = "assessment/";
const NOTHING_FOUND =
  "No assessment or study was found there. For GMACS, choose gmacs.dat, its .dat, .ctl and .prj files and Gmacsall.out, all together. For TCSAM02, choose its input files and its pin file.";

export const megabytes = (bytes) => `${(bytes / 2 ** 20).toLocaleString("en-US", { maximumFractionDigits: 1 })} MB`;

/** `sent` maps each file's name in the upload to the File. A study's names start from the study's own folder. */
async function brought({ kind, path, needs }, files) {
  const paths = await needs();
  if (kind === "study") {
    if (files.get(path).size > data.most_bytes) throw new Error(`${path} is over ${megabytes(data.most_bytes)}.`);
    const home = folderOf(path);
    const beside = paths.filter((each) => each !== path && each.startsWith(home));
    return {
      text: await textOf(files.get(path)),
      sent: new Map(beside.map((each) => [each.slice(home.length), files.get(each)])),
    };
  }
  // The folders above the one that holds all that is needed are left out of the names.
  let shared = folderOf(path);
  while (!paths.every((each) => each.startsWith(shared))) shared = folderOf(shared.slice(0, -1));
  const above = folderOf(shared.slice(0, -1));
  const alone = paths.length === 1 && files.has(path);
  const rename = (each) =>
    alone ? each.slice(shared.length) : (shared ? "" : LOOSE_FOLDER) + each.slice(above.length);
  const name = rename(path).replace(/\/$/, "");
  return {
    stock: data.bundled.includes(name) ? `./${name}` : name,
    sent: new Map(paths.map((each) => [rename(each), files.get(each)])),
  };
}

/** `take` gets `{sent, text, stock, chosen}`, where `chosen` counts the files. `written` gives the editor's text. */
export function choosers(mishap, take, written) {
  const which = h("div", { class: "controls", hidden: true });

  async function open(list, loose) {
    which.hidden = true;
    const files = new Map(
      list
        .map((file) => [(!loose && file.webkitRelativePath) || file.name, file])
        .filter(([path]) => !/(^|\/)\./.test(path.slice(path.indexOf("/") + 1))),
    );
    const tables = [...files].filter(([name]) => loose && (/\.csv$/i.test(name) || namedIn(written()).includes(name)));
    const use = async (candidate) => {
      which.hidden = true;
      const { sent, ...rest } = candidate ? await brought(candidate, files) : { sent: [] };
      await take({ ...rest, sent: new Map([...tables, ...sent]), chosen: list.length });
    };
    const found = await candidates(files, loose);
    if (found.length === 0 && tables.length === 0) throw new Error(NOTHING_FOUND);
    if (found.length <= 1) return use(found[0]);
    const offered = choice("candidate", "There are several. Which one?", found, ({ path }) => path || "the assessment");
    which.replaceChildren(
      offered,
      button(
        "Use this one",
        mishap.of(() => use(offered.chosen)),
        { class: "main" },
      ),
    );
    which.hidden = false;
    offered.querySelector("select").focus();
  }

  function chooser(text, name, attributes) {
    const change = mishap.of(() => {
      const list = [...input.files];
      // Otherwise choosing the same file again, after correcting it, would be no change.
      input.value = "";
      return list.length > 0 && open(list, name === "files");
    });
    const input = h("input", { type: "file", name, hidden: true, change, ...attributes });
    return [button(text, () => input.click(), { "data-choose": name }), input];
  }

  return {
    buttons: [
      chooser("Choose a folder", "folder", { webkitdirectory: true }),
      chooser("Choose files", "files", { multiple: true }),
    ],
    which,
  };
}
