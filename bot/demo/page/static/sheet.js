// The panel that slides over a chat with a list of choices.
import { button, element, icon } from "./dom.js";

export class Sheet {
  constructor(dialog) {
    this.dialog = dialog;
    dialog.onclick = ({ target }) => target === dialog && dialog.close();
    dialog.onkeydown = (event) => this.onKey(event);
  }

  // Each group is [heading, choices]; a choice is { label, detail, symbol, action }.
  open(...groups) {
    const parts = groups.flatMap(([heading, choices]) => [
      element("h3", {}, heading),
      ...choices.map((choice) => this.drawChoice(choice)),
    ]);
    this.dialog.ariaLabel = groups[0][0];
    this.dialog.replaceChildren(element("div", {}, ...parts));
    this.dialog.show();
    this.dialog.querySelector("button").focus();
  }

  drawChoice({ label, detail, symbol, action }) {
    const onclick = () => {
      this.dialog.close();
      action?.();
    };
    const text = element("span", {}, label, detail && element("small", {}, detail));
    return button({ onclick }, symbol && icon(symbol), text);
  }

  onKey(event) {
    if (event.key === "Escape") this.dialog.close();
    const step = { ArrowDown: 1, ArrowUp: -1, Tab: event.shiftKey ? -1 : 1 }[event.key];
    if (!step) return;
    event.preventDefault();
    const choices = [...this.dialog.querySelectorAll("button")];
    choices.at((choices.indexOf(document.activeElement) + step) % choices.length).focus();
  }
}
