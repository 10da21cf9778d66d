import { stringify } from 'csv-stringify/sync';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { scratchFile, scratchFolder } from '../../testing/files.ts';
import { readAll, refusalOf } from '../../testing/reading.ts';
import { PARSERS } from './parsers.ts';

const SHEET = 'title,text\nIce,"Cold, and ""hard"";\nit floats."\nCafé,5" cups\n';
const DOCUMENTS = [
  ['Ice', 'Ice Cold, and "hard"; it floats.'],
  ['Café', 'Café 5" cups'],
];

const delimited = (sign) => SHEET.replace(/,(?! )/g, sign);

test.each(
  Object.entries({
    commas: SHEET,
    semicolons: `sep=;\n${delimited(';')}`,
    'tabs, in UTF-16': Buffer.from(`\ufeff${delimited('\t')}`, 'utf16le'),
    'a byte-order mark and CRLF': `\ufeff${SHEET.replaceAll('\n', '\r\n')}`,
    'other capitals, and quotes': SHEET.replace('title,text', '"TITLE"," Text "'),
    'a caption and empty rows': `My notes,\n,\n\n${SHEET},\n\n`,
    'a space after each comma': delimited(', '),
    'a second header': SHEET.replace('Café', 'title,text\nCafé'),
    'no final newline': SHEET.trimEnd(),
  }),
)('reads a sheet with %s', async (_, content) => {
  expect(await readAll(scratchFile(content))).toMatchObject({ documents: DOCUMENTS, warnings: [] });
});

test('a read may end anywhere', async () => {
  const parser = await PARSERS.csv({ path: 'sheet' }, Buffer.from(SHEET));
  const documents = [];
  for (const character of SHEET) documents.push(...(await parser.push(Buffer.from(character))));
  documents.push(...(await parser.finish()));
  expect(documents.map(({ bytes }) => `${bytes}`.replaceAll('\n', ' '))).toEqual(
    DOCUMENTS.map(([, text]) => text),
  );
});

test('a single column is known by the name of its file, and keeps its commas', async () => {
  const { titles } = await readAll(scratchFile('text\nIce, snow\n"Hail"', 'a.csv'));
  expect(titles).toEqual(['Ice, snow', 'Hail']);
});

test('with no known name the columns are listed, and one can be chosen', async () => {
  const path = scratchFile('id,kind,abstract\n1,text,Ice\n2,image,Snow\n');
  expect(await refusalOf(path)).toMatch(/no column "text".* --column: "id", "kind", "abstract"$/);
  expect(await refusalOf(path, { column: 'summary' })).toMatch(/no column "summary"; /);
  expect((await readAll(path, { column: 'Abstract' })).documents).toEqual([
    ['1', '1 Ice'],
    ['2', '2 Snow'],
  ]);
});

test('in a folder a sheet is one document, unless the format is named', async () => {
  const folder = scratchFolder({ 'a.csv': SHEET, 'read me': 'Hello' });
  expect((await readAll(folder)).titles).toEqual(['a.csv', 'read me']);
  expect(await readAll(folder, { format: 'csv' })).toMatchObject({
    documents: DOCUMENTS,
    warnings: [expect.stringMatching(/^skipped 1 file: .*read me \(no column/)],
  });
});

test.each([
  'Dear Ann,\nthank you,\nand goodbye,\n',
  'Roses, red\nViolets, blue\nSugar, sweet\n',
  'Mind, body, soul\nA book.\nIt is long.\n',
  'Hello\nCheck the title, text\n',
  '\tIndented\n\tlines\n\tof text\n',
])('%j is prose', async (text) => {
  expect((await readAll(scratchFile(text))).titles).toEqual([text.split('\n')[0].trim()]);
});

test('any text comes back as a spreadsheet wrote it', async () => {
  const cell = fc
    .string({ unit: fc.constantFrom(...'aé ",;\t\n') })
    .map((text) => `${text}.`.trim());
  const property = fc.asyncProperty(
    fc.array(cell),
    fc.constantFrom(...',;\t'),
    async (texts, delimiter) => {
      const rows = [['id', 'text'], ...texts.map((text) => ['A', text])];
      const sheet = Buffer.from(stringify(rows, { delimiter }));
      const parser = await PARSERS.csv({ path: 'sheet' }, sheet);
      const documents = [...(await parser.push(sheet)), ...(await parser.finish())];
      expect(documents.map(({ bytes }) => `${bytes}`)).toEqual(texts.map((text) => `A\n${text}`));
    },
  );
  await fc.assert(property, { seed: 2018, numRuns: 200 });
});

test.each([
  [`${SHEET}Snow,Soft, and white\n`, /row 4: it has 3 cells, but the header has 2/],
  [`${SHEET}Snow,"Soft`, /row 4: a quote opens a cell, but none closes it/],
  ['id\ttext\n1\t"Ice\n2\tA "soft" snow\n', /row 2: a quote opens a cell, but none closes it/],
])('refuses %j', async (content, cause) => {
  expect(await refusalOf(scratchFile(content))).toMatch(cause);
});
