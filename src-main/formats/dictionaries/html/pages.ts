/**
 * The print page's one script. Browsers cannot take a running head from a page's text, so before printing this fills
 * pages of two columns with copies of the entries, and heads each with its first and last headword. Without it the
 * page prints as one flow, and typesetters that know `string-set` take the guide words from the style sheet.
 */
export const PAGES_SCRIPT = `
addEventListener('beforeprint', () => {
  if (document.querySelector('.pages')) return;
  const main = document.querySelector('main');
  const add = (parent, name) => Object.assign(parent.appendChild(document.createElement('div')), { className: name });
  const pages = Object.assign(add(document.body, 'pages'), { lang: main.lang, dir: main.dir });
  const blocks = [...main.querySelectorAll('h2, p')].reverse().map((block) => block.cloneNode(true));
  const done = [];
  let open = '';
  while (blocks.length > 0) {
    const page = add(pages, 'page');
    if (done.length === 0) page.append(document.querySelector('header').cloneNode(true));
    const guide = add(page, 'guide');
    const columns = add(page, 'columns');
    add(page, 'folio').textContent = done.length + 1;
    const isOver = () => columns.scrollWidth > columns.clientWidth + 20;
    while (blocks.length > 0 && !isOver()) columns.append(...blocks.splice(-12).reverse());
    while (columns.children.length > 1 && (isOver() || (blocks.length > 0 && columns.lastChild.tagName === 'H2')))
      blocks.push(columns.removeChild(columns.lastChild));
    // An entry that is longer than a page runs on over the next.
    if (isOver()) page.classList.add('long');
    const words = [...columns.querySelectorAll('dfn')].map((word) => word.textContent);
    for (const word of [words[0] ?? open, (open = words.at(-1) ?? open)]) add(guide, '').textContent = word;
    done.push(pages.removeChild(page));
  }
  pages.append(...done);
  for (const target of pages.querySelectorAll('[id]')) target.id += '-printed';
  for (const link of pages.querySelectorAll('p a')) link.hash += '-printed';
  document.body.classList.add('paged');
});
`;
