// The converter. The server does the arithmetic and words the answer, as `tunits convert` does.

import { byId, fieldNames, fill, latest, remember, showError } from "./common.js";

const form = byId("converter-form");
const requests = latest("convert");

export function startConverter(address) {
  if (address.has("from")) byId("to").value = "";
  fill(form, address);
  form.addEventListener("input", changed);
  form.addEventListener("submit", (event) => event.preventDefault());
  byId("swap").addEventListener("click", () => {
    [byId("from").value, byId("to").value] = [byId("to").value, byId("from").value];
    changed();
  });
  convert();
}

function changed() {
  remember(fieldNames(form), new FormData(form));
  convert();
}

function convert() {
  if (["value", "from", "to"].every((id) => byId(id).value.trim())) {
    requests.ask(new FormData(form), show);
  } else {
    requests.cancel();
    show({});
  }
}

function show({ text = "", error }) {
  byId("converted").textContent = text;
  showError(byId("converter-error"), error);
  // The remedy that the error names is one of the boxes.
  if (["angle", "gain", "kind"].includes(error?.kind)) byId("steps").open = true;
}
