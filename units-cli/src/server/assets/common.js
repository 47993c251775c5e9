// What the three tools share. Text reaches the page only as text nodes, never as HTML.

export const byId = (id) => document.getElementById(id);

export function element(tag, properties, ...children) {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
}

/** The parsed answer of a route, or `{ error }` as the API words it. */
export async function get(route, parameters) {
  try {
    const response = await fetch(`/api/${route}?${new URLSearchParams(parameters)}`);
    if ([414, 431].includes(response.status)) return { error: { message: "that is too long" } };
    return await response.json();
  } catch {
    return { error: { message: "the server does not answer; is `tunits serve` still running?" } };
  }
}

/** Asks a route, and shows an answer only if nothing was asked or cancelled since. */
export function latest(route) {
  let newest = 0;
  return {
    cancel: () => newest++,
    async ask(parameters, show) {
      const turn = ++newest;
      const answer = await get(route, parameters);
      if (turn === newest) show(answer);
    },
  };
}

/** A message as nodes, with what stands in backticks as code. */
export function prose(text) {
  return text.split("`").map((part, at) => (at % 2 ? element("code", {}, part) : part));
}

/** Shows an error with the text at fault marked, or hides the box if there is none. */
export function showError(box, error) {
  box.hidden = !error;
  box.replaceChildren();
  if (!error) return;
  box.append(element("p", {}, ...prose(error.message)));
  if (error.text) {
    // The span counts bytes of UTF-8.
    const bytes = new TextEncoder().encode(error.text);
    const slice = (...range) => new TextDecoder().decode(bytes.slice(...range));
    const [start, end] = error.span;
    box.append(element("pre", {}, slice(0, start), element("mark", {}, slice(start, end)), slice(end)));
  }
  if (error.help) box.append(element("p", { className: "note" }, ...prose(error.help)));
}

export function unitUrl(id) {
  return `/units/${encodeURIComponent(id).replaceAll("%2F", "/").replaceAll("%3A", ":")}`;
}

/** `length/time^2` as nodes, with raised exponents and a dot for each `*`. */
export function raised(text) {
  const parts = text.replaceAll("*", "·").split(/\^(-?\d+|\(-?\d+\/\d+\))/);
  const exponent = (part) => element("sup", {}, part.replace(/[()]/g, "").replace("-", "−"));
  return parts.map((part, at) => (at % 2 ? exponent(part) : part));
}

const address = new URLSearchParams(location.search);
let pending;

/** Keeps a tool's fields in the address, for links and the Back button. */
export function remember(names, parameters) {
  names.forEach((name) => address.delete(name));
  for (const [name, value] of parameters) if (value) address.append(name, value);
  // Browsers limit how often the address may change.
  clearTimeout(pending);
  pending = setTimeout(writeAddress, 250);
}

function writeAddress() {
  const query = address.toString();
  history.replaceState(null, "", `/${query && "?"}${query}${location.hash}`);
}

// Following a link must not lose what was typed just before.
document.addEventListener("click", (event) => event.target.closest("a") && writeAddress());

/** Fills a form's fields from parameters. Fields that they do not name keep their values. */
export function fill(form, parameters) {
  for (const field of form.elements) {
    if (!parameters.has(field.name)) continue;
    const values = parameters.getAll(field.name);
    if (field.matches("[type=radio], [type=checkbox]")) field.checked = values.includes(field.value);
    else field.value = values[0];
    field.closest("details")?.setAttribute("open", "");
  }
}

export const fieldNames = (form) => [...form.elements].map((field) => field.name);
