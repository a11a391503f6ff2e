/** Only fonts that the reader's computer has are named. Nothing is told apart by colour alone. */
export const STYLE = `
:root {
  --accent: #8a1c1c;
  --quiet: #57534e;
  --rule: #d6d0c4;
  --sans: 'Noto Sans', 'Segoe UI', 'Helvetica Neue', Arial, sans-serif;
  color: #1c1917;
  background: #fffdf8;
  font: 16px/1.42 'Charis SIL', Charter, 'Noto Serif', Cambria, Georgia, 'Times New Roman', serif;
}
body { max-width: 58rem; margin: 0 auto; padding: 3rem 2rem; }
header { margin-bottom: 1.8rem; padding-bottom: 1.2rem; border-bottom: 3px double var(--quiet); text-align: center; }
h1 { margin: 0; font-size: 2.3rem; font-weight: normal; line-height: 1.15; text-wrap: balance; }
header p { margin: 0.6rem 0 0; color: var(--quiet); font-style: italic; }
nav { margin-top: 0.9rem; }
nav a { display: inline-block; padding: 0.15em 0.25em; color: var(--accent); text-decoration: none; }
nav a:hover { text-decoration: underline; }
section { columns: 2; column-gap: 2.4rem; column-rule: 1px solid var(--rule); }
section + section { margin-top: 1.2rem; }
h2 {
  display: flex; align-items: center; gap: 0.7em; column-span: all; break-after: avoid;
  margin: 0 0 0.6rem; color: var(--accent); font-size: 1.7rem; font-weight: normal;
}
h2::before, h2::after { content: ''; flex: 1; border-top: 1px solid var(--rule); }
:is(main, .columns) p {
  margin: 0 0 0.3em; padding-inline-start: 1em; text-indent: -1em;
  overflow-wrap: break-word; break-inside: avoid;
}
:is(main, .columns) p.subentry { margin-inline-start: 1em; margin-top: -0.2em; }
p a { color: inherit; text-decoration: none; }
p a:hover { text-decoration: underline; }
dfn, p b, sup { unicode-bidi: isolate; }
dfn, .variant, .idiom, .derived, .reference, p b, sup, .guide { font-family: var(--sans); font-style: normal; font-weight: bold; }
dfn { font-size: 0.97em; string-set: headword content(); }
.idiom { font-style: italic; }
.variant, .idiom, .derived, .reference { font-size: 0.88em; }
sup { font-size: 0.62em; line-height: 0; }
p b { margin-inline-start: 0.25em; color: var(--accent); font-size: 0.85em; }
.sound, .gloss, .note { color: var(--quiet); }
.grammar { color: var(--accent); font-style: italic; }
.label { color: var(--quiet); font-size: 0.88em; font-style: italic; }
.example { font-style: italic; }
.example:dir(rtl), .idiom:dir(rtl) { font-style: normal; }
.example, .exampleTranslation, .note { font-size: 0.92em; }
.sign, .quotedFrom { font-size: 0.8em; }
.sign { color: var(--accent); }
.pages { position: absolute; top: 0; visibility: hidden; height: 0; overflow: hidden; font-size: 9.5pt; line-height: 1.35; }
.page { display: flex; flex-direction: column; width: 176mm; height: 250mm; break-after: page; }
.page:last-child { break-after: auto; }
.page header { margin-bottom: 4mm; padding-bottom: 4mm; }
.page h1 { font-size: 22pt; }
.page header p { margin-top: 2mm; }
.page nav { display: none; }
.page h2 { column-span: none; margin: 3mm 0 2mm; font-size: 16pt; }
.guide { display: flex; flex: none; justify-content: space-between; gap: 8mm; height: 6mm; margin-bottom: 3mm; border-bottom: 1px solid var(--quiet); }
.guide div { overflow: hidden; white-space: nowrap; text-overflow: ellipsis; }
.columns { flex: 1; min-height: 0; columns: 2; column-gap: 8mm; column-rule: 1px solid var(--rule); column-fill: auto; }
.page:last-child .columns { column-fill: balance; }
.page.long { display: block; height: auto; }
.folio { flex: none; height: 6mm; padding-top: 2mm; text-align: center; }
@media screen and (max-width: 40rem) { section { columns: 1; } body { padding: 1.5rem 1rem; } }
@page {
  margin: 18mm 16mm 20mm;
  @top-left { content: string(headword, first); font: bold 9pt sans-serif; }
  @top-right { content: string(headword, last); font: bold 9pt sans-serif; }
  @bottom-center { content: counter(page); font: 9pt serif; }
}
@page paged {
  margin: 13mm 16mm;
  @bottom-center { content: none; }
}
@media print {
  :root { background: none; font-size: 9.5pt; }
  body { max-width: none; padding: 0; }
  nav { display: none; }
  main { columns: 2; column-gap: 2.4rem; column-rule: 1px solid var(--rule); }
  section { columns: auto; }
  h2 { column-span: none; }
  .paged { page: paged; }
  .paged > header, .paged > main { display: none; }
  .pages { position: static; visibility: visible; height: auto; overflow: visible; }
  .page { margin: 0 auto; }
}
`;
