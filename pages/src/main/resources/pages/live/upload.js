// Sends chosen files to the service, and lists those that it holds for the draft.
import { button, count, data, h } from "dom";
import { post } from "live/api";
import { megabytes } from "live/choosers";

export const LIMITS = `${data.most_files} files and ${megabytes(data.most_bytes)}`;

const base64 = (file) =>
  new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(file.size === 0 ? "" : reader.result.slice(reader.result.lastIndexOf(",") + 1));
    reader.onerror = () => reject(new Error(`${file.name} could not be read. Choose it again.`));
    reader.readAsDataURL(file);
  });

/** Adds the files of a Map, by name, to an earlier upload if there is one. Gives the new upload. */
export async function upload(files, earlier) {
  const bytes = d3.sum(files.values(), (file) => file.size);
  if (files.size > data.most_files || bytes > data.most_bytes) {
    const largest = d3.greatest(files.values(), (file) => file.size);
    throw new Error(
      `Nothing was sent: this needs ${count(files.size, "file")} and ${megabytes(bytes)}, and the limits are ${LIMITS}. The largest is ${largest.name}.`,
    );
  }
  const encoded = await Promise.all([...files].map(async ([name, file]) => [name, await base64(file)]));
  return post("drafts/files", { query: { upload: earlier?.id }, body: JSON.stringify(Object.fromEntries(encoded)) });
}

export const uploadList = ({ files }, forget) =>
  h(
    "details",
    { id: "uploaded" },
    h(
      "summary",
      {},
      `This study has ${count(files.length, "file")}: ${[...new Set(files.map(({ name }) => name.replace(/\/.*/s, "/")))].join(", ")}`,
    ),
    h(
      "ul",
      {},
      files.map(({ name, bytes }) => h("li", {}, `${name} (${Math.ceil(bytes / 1024).toLocaleString("en-US")} kB)`)),
    ),
    button("Forget these files", forget),
  );
