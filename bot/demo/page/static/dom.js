// Strings become text nodes, so nothing that a person types is ever read as markup.
export function element(tag, properties = {}, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.filter(Boolean));
  return node;
}

export function button(properties, ...children) {
  return element("button", { type: "button", ...properties }, ...children);
}

export function icon(name) {
  const namespace = "http://www.w3.org/2000/svg";
  const svg = document.createElementNS(namespace, "svg");
  svg.ariaHidden = "true";
  svg.appendChild(document.createElementNS(namespace, "use"))
    .setAttribute("href", `/static/icons.svg#${name}`);
  return svg;
}

export function buttonRows(rows, draw) {
  return rows.map((row) => element("div", { className: "row" }, ...row.map(draw)));
}
