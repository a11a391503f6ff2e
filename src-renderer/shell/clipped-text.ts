const isClipped = (element: Element): boolean =>
  element.scrollWidth > element.clientWidth && getComputedStyle(element).textOverflow === 'ellipsis';

/** The text of an element, with a space between parts that only their margins keep apart on the screen. */
function wholeText(element: Element): string {
  return Array.from(element.childNodes, (node) => {
    const isApart = node instanceof HTMLElement && parseFloat(getComputedStyle(node).marginLeft) > 0;
    return (isApart ? ' ' : '') + node.textContent;
  }).join('');
}

/** Gives any text that ends in an ellipsis a tooltip with the whole of it, while the pointer rests there. */
export function revealClippedText(): void {
  document.addEventListener('mouseover', ({ target }) => {
    let element = target instanceof Element ? target : null;
    while (element && !element.hasAttribute('title') && !isClipped(element)) element = element.parentElement;
    const clipped = element;
    if (!clipped || clipped.hasAttribute('title')) return;
    clipped.setAttribute('title', wholeText(clipped).trim());
    clipped.addEventListener('mouseleave', () => clipped.removeAttribute('title'), { once: true });
  });
}
