// Asks for the deployment's token, and then lets links to result files work.
import { h, note } from "dom";
import { API, post } from "live/api";

/** Where a link to a result sends someone who has not given the token yet. */
const wanted = new URLSearchParams(location.search).get("open")?.match(/^[\w-]+\/files\/\w[\w.-]*$/)?.[0];

export function login() {
  const field = h("input", { type: "password", name: "token", autocomplete: "off", required: true });
  const wrong = h("p", { class: "warning", role: "alert" });
  const form = h(
    "form",
    { hidden: true, submit },
    note("This service needs its token. Whoever runs it can give you that: it is their MSE_API_TOKEN."),
    h("div", { class: "controls" }, h("label", {}, "Token", field), h("button", { class: "main" }, "Use this token")),
  );
  const node = h("div", { id: "login" }, wrong, form);
  let passed = false;

  function submit(event) {
    event.preventDefault();
    // A header takes no other characters.
    sessionStorage.setItem("token", field.value.trim().replace(/[^ -~]/g, "?"));
    wrong.textContent = "";
    form.hidden = true;
  }

  function ask() {
    wrong.textContent = sessionStorage.getItem("token") ? "That token is wrong. Check it, and try again." : "";
    sessionStorage.removeItem("token");
    passed = false;
    form.hidden = false;
    field.select();
    field.focus();
  }

  async function admitted() {
    if (passed) return;
    if (sessionStorage.getItem("token")) await post("pass");
    passed = true;
    if (!wanted) return;
    // Tried first, or a browser that keeps no cookie would be sent back and forth for ever.
    const address = `${API}studies/${wanted}`;
    const status = (await fetch(address, { method: "HEAD" }).catch(() => ({}))).status;
    if (status === 200) location.replace(address + location.hash);
    else if (status === 401) wrong.textContent = "That link opens only if this browser accepts cookies from this site.";
    else wrong.textContent = "That link's file cannot be opened. Its study may have been removed.";
  }

  return { node, ask, admitted, asking: () => !form.hidden };
}
