export function byId<Type extends HTMLElement = HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

/** Strings become text nodes. Nothing in the inspector turns a string into markup. */
export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  className: string,
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const made = document.createElement(tag);
  if (className) made.className = className;
  made.append(...children);
  return made;
}

/** `text` in pieces, with each match of the global `pattern` replaced by what `wrap` makes of it. */
export function wrapMatches(
  text: string,
  pattern: RegExp,
  wrap: (match: RegExpExecArray) => Node,
): DocumentFragment {
  const pieces = new DocumentFragment();
  let done = 0;
  for (const match of text.matchAll(pattern)) {
    pieces.append(text.slice(done, match.index), wrap(match));
    done = match.index + match[0].length;
  }
  pieces.append(text.slice(done));
  return pieces;
}
