/** Text only ever enters the page as text nodes, so nothing that is pasted can become markup. */
export function span(classes: string, ...children: (Node | string)[]): HTMLElement {
  return element('span', classes, children);
}

export function div(classes: string, ...children: (Node | string)[]): HTMLElement {
  return element('div', classes, children);
}

/** The names whose condition holds, as a list of classes. */
export function classes(conditions: Record<string, unknown>): string {
  return Object.keys(conditions)
    .filter((name) => conditions[name])
    .join(' ');
}

function element(tag: string, className: string, children: (Node | string)[]): HTMLElement {
  const node = Object.assign(document.createElement(tag), { className });
  node.append(...children);
  return node;
}
