/** The element of index.html with this id. */
export function find<Type extends HTMLElement = HTMLElement>(id: string): Type {
  const element = document.getElementById(id);
  if (!element) throw new Error(`index.html has no element #${id}`);
  return element as Type;
}

/** A new element. Strings among its children stay text, whatever the user's file holds. */
export function make<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

export function button(label: string, onclick: () => void): HTMLButtonElement {
  return make("button", { type: "button", onclick }, label);
}

/** Fills `parent` afresh. The keyboard's focus stays on the control that takes the place of the focused one. */
export function refill(parent: HTMLElement, children: readonly Node[]): void {
  const controls = (): HTMLElement[] => [...parent.querySelectorAll<HTMLElement>("input, select, button")];
  const focused = controls().indexOf(document.activeElement as HTMLElement);
  parent.replaceChildren(...children);
  controls()[focused]?.focus({ preventScroll: true });
}
