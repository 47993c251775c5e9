// The builder: rows of prefix, unit and power on one side, an expression or NIST id on the other.

import { byId, element, get, latest, prose, raised, remember, showError, unitUrl } from "./common.js";

const rows = byId("factors");
const expression = byId("expression");
const template = byId("factor").content.firstElementChild;
const requests = latest("build");

export async function startBuilder(address) {
  byId("builder-form").addEventListener("submit", (event) => event.preventDefault());
  rows.addEventListener("input", fromRows);
  expression.addEventListener("input", fromExpression);
  byId("add").addEventListener("click", () => addRow().firstElementChild.focus());
  expression.value = address.get("expression") ?? "km/h";

  const { results: prefixes = [] } = await get("search", { only: "prefixes", limit: 1000 });
  const option = ({ name, symbol }) => new Option(symbol ? `${name} (${symbol})` : name, name);
  template.firstElementChild.append(...prefixes.filter(({ power }) => power).map(option));
  await fromExpression();
  if (!rows.children.length) {
    addRow();
    // The loaded dictionaries may not know our example.
    if (!address.has("expression")) fromRows();
  }

  const { results: units = [] } = await get("search", { only: "roots", limit: 1000 });
  const usable = units.filter((unit) => unit.expression);
  byId("root-units").append(...usable.map((unit) => new Option(unit.name, unit.expression)));
}

function addRow({ prefix = "", unit = "", power = "" } = {}) {
  const row = template.cloneNode(true);
  const [prefixField, unitField, powerField, remove] = row.children;
  // A loaded dictionary may have another name for a prefix than the list has.
  if (![...prefixField.options].some((option) => option.value === prefix)) prefixField.add(new Option(prefix));
  prefixField.value = prefix;
  unitField.value = unit;
  powerField.value = power === "1" ? "" : power;
  remove.addEventListener("click", () => {
    row.remove();
    byId("add").focus();
    fromRows();
  });
  rows.append(row);
  return row;
}

function fromRows() {
  const filled = [...rows.children].filter((row) => row.children[1].value.trim());
  const fields = filled.flatMap((row) => [...row.querySelectorAll("[name]")]);
  return build(fields.map((field) => [field.name, field.value]), (built) => {
    expression.value = built?.expression ?? "";
  });
}

function fromExpression(event) {
  const text = expression.value.trim();
  return build(text ? [["expression", text]] : [], (built) => {
    if (!built && text) return;
    rows.replaceChildren();
    (built?.parts ?? [{}]).forEach(addRow);
  }, Boolean(event));
}

/** Shows what the parameters build, and lets `follow` bring the other side into step. */
async function build(parameters, follow, isTyped = true) {
  const finish = (answer) => {
    const built = answer?.error ? undefined : answer;
    showError(byId("builder-error"), answer?.error);
    follow(built);
    byId("built").hidden = !built;
    if (built) show(built);
    if (isTyped) remember(["expression"], [["expression", built?.expression]]);
  };
  if (parameters.length) return requests.ask(parameters, finish);
  requests.cancel();
  finish();
}

function show(built) {
  // The server writes this MathML from plain text, never from a dictionary's own markup.
  const parsed = built.mathml && new DOMParser().parseFromString(built.mathml, "application/xml");
  byId("maths").replaceChildren(parsed ? parsed.documentElement : element("code", {}, built.expression));
  byId("built-name").textContent = built.name;
  byId("built-name").href = unitUrl(built.entry_id ?? built.nist_id ?? built.expression);
  byId("built-dimension").replaceChildren(...raised(built.dimension));
  byId("rust-note").replaceChildren(...prose(built.rust_note ?? ""));
  byId("no-id").hidden = Boolean(built.nist_id);
  byId("unitsml").hidden = !built.unitsml;
  const texts = { "built-id": built.nist_id, "built-rust": built.rust, "built-unitsml": built.unitsml };
  for (const [id, text] of Object.entries(texts)) {
    byId(id).textContent = text ?? "";
    byId(id).hidden = document.querySelector(`[data-copy=${id}]`).hidden = !text;
  }
}
