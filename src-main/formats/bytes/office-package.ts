/** The parts that every Office Open XML archive has, a Word document and an Excel workbook alike. */
import { textFile, type OutputFile } from './output.ts';

export const DECLARATION = '<?xml version="1.0" encoding="UTF-8" standalone="yes"?>\n';
export const SCHEMAS = 'http://schemas.openxmlformats.org';
export const RELATIONS = `${SCHEMAS}/officeDocument/2006/relationships`;

/** The files of some parts, from their XML by their paths. */
export function partFiles(parts: Readonly<Record<string, string>>): OutputFile[] {
  return Object.entries(parts).map(([path, xml]) => textFile(path, DECLARATION + xml));
}

export function contentTypes(items: readonly string[]): string {
  return (
    `<Types xmlns="${SCHEMAS}/package/2006/content-types">` +
    '<Default Extension="rels" ContentType="application/vnd.openxmlformats-package.relationships+xml"/>' +
    `${items.join('')}</Types>`
  );
}

export function contentType(part: string, type: string): string {
  return `<Override PartName="/${part}.xml" ContentType="application/vnd.openxmlformats-${type}+xml"/>`;
}

export function relationships(
  links: readonly (readonly [id: string, type: string, target: string])[],
): string {
  const items = links.map(
    ([id, type, target]) => `<Relationship Id="${id}" Type="${type}" Target="${target}"/>`,
  );
  return `<Relationships xmlns="${SCHEMAS}/package/2006/relationships">${items.join('')}</Relationships>`;
}
