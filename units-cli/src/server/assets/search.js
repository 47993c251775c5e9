// Search as you type, and the lists of units, quantities and prefixes.

import { byId, element, fieldNames, fill, latest, prose, raised, remember, showError, unitUrl } from "./common.js";

const PAGE = 100;
const form = byId("search-form");
const list = byId("results");
const requests = latest("search");

export function startSearch(address) {
  fill(form, address);
  form.addEventListener("input", () => search());
  form.addEventListener("submit", (event) => event.preventDefault());
  byId("more").addEventListener("click", () => search(list.children.length));
  byId("clear").addEventListener("click", () => searchFor({}));
  byId("q").addEventListener("keydown", (event) => {
    if (event.key === "Enter") search().then(() => list.querySelector("a")?.click());
    if (event.key !== "ArrowDown") return;
    event.preventDefault();
    focusOn(list.firstElementChild);
  });
  list.addEventListener("keydown", moveInList);
  search();
}

function searchFor(fields) {
  form.reset();
  fill(form, new URLSearchParams(fields));
  byId("q").focus();
  search();
}

function search(offset = 0) {
  const fields = [...new FormData(form)].filter(([, value]) => value.trim());
  remember(fieldNames(form), fields);
  byId("clear").hidden = !fields.length;
  if (!offset) byId("more").hidden = true;
  return requests.ask([...fields, ["offset", offset], ["limit", PAGE]], (answer) => show(answer, offset));
}

function show({ error, results = [], total = 0, hint }, offset) {
  showError(byId("search-error"), error);
  if (!offset) {
    list.replaceChildren();
    list.scrollTop = 0;
  }
  list.append(...results.map(row));
  if (offset) focusOn(list.children[offset]);
  else list.querySelector("a")?.setAttribute("tabindex", "0");
  byId("more").hidden = list.children.length >= total;
  const count = total === 1 ? "1 result" : `${total || "No"} results`;
  byId("count").replaceChildren(...(error ? [] : prose(hint ? `${count}: ${hint}` : count)));
}

function row(hit) {
  const detail = hit.type === "prefix" ? `${hit.base}^${hit.power}` : (hit.dimension ?? "cannot be converted");
  const link = element(
    "a",
    { tabIndex: -1 },
    element("span", { className: "symbol" }, ...raised(hit.symbol ?? "")),
    element("span", { className: "name" }, hit.name),
    element("span", { className: "tag" }, tag(hit)),
    element("span", { className: "detail" }, ...raised(detail.replaceAll("_", " "))),
    element("code", { className: "id" }, hit.id ?? ""),
  );
  if (hit.type === "unit") {
    link.href = unitUrl(hit.id ?? hit.expression);
  } else {
    // A quantity or a prefix leads to its units.
    const fields = { [hit.type]: hit.id };
    link.href = `/?${new URLSearchParams(fields)}`;
    link.addEventListener("click", (event) => {
      if (event.ctrlKey || event.metaKey || event.shiftKey) return;
      event.preventDefault();
      searchFor(fields);
    });
  }
  return element("li", { className: hit.category?.startsWith("si-") ? "si" : hit.type }, link);
}

function tag(hit) {
  if (hit.type !== "unit") return hit.type;
  if (!hit.listed) return "compound";
  const options = [...form.elements.category.options];
  return options.find((option) => option.value === hit.category)?.text ?? "unit";
}

/** The list is one stop for Tab, and the arrow keys move within it. */
function moveInList(event) {
  const item = event.target.closest("li");
  const targets = {
    ArrowDown: item?.nextElementSibling,
    ArrowUp: item?.previousElementSibling,
    Home: list.firstElementChild,
    End: list.lastElementChild,
  };
  if (event.key === "Escape" || (event.key === "ArrowUp" && !targets.ArrowUp)) byId("q").focus();
  else if (event.key in targets) focusOn(targets[event.key]);
  else return;
  event.preventDefault();
}

function focusOn(item) {
  if (!item) return;
  list.querySelector("[tabindex='0']")?.setAttribute("tabindex", "-1");
  item.firstElementChild.tabIndex = 0;
  item.firstElementChild.focus();
}
