// Starts the three tools, and handles the keys and buttons that belong to none of them.

import { startBuilder } from "./builder.js";
import { byId } from "./common.js";
import { startConverter } from "./converter.js";
import { startSearch } from "./search.js";

const address = new URLSearchParams(location.search);
startSearch(address);
startConverter(address);
startBuilder(address);

document.addEventListener("keydown", (event) => {
  if (event.key === "/" && !event.target.matches("input, select")) {
    event.preventDefault();
    byId("q").focus();
  }
});

for (const button of document.querySelectorAll("[data-copy]")) {
  button.addEventListener("click", async () => {
    const source = byId(button.dataset.copy);
    try {
      await navigator.clipboard.writeText(source.textContent);
      button.textContent = "Copied";
    } catch {
      // Browsers offer no clipboard to a page from another machine over plain HTTP.
      getSelection().selectAllChildren(source);
      button.textContent = "Selected";
    }
    setTimeout(() => (button.textContent = "Copy"), 1500);
  });
}
