import type { Page } from 'playwright-core';
import { customer } from '../src/harness';
import { testRealFiles, type Upload } from '../src/imports/real-files';
import { inspect, see, visit } from './visitor';

const field = (page: Page, label: string) => page.getByLabel(label, { exact: true });
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();

async function check({ kind, name, content }: Upload) {
  const page = await visit('/admin/import', { as: 'admin' });
  await field(page, 'The file holds').selectOption(kind);
  const file = { name, mimeType: 'application/octet-stream', buffer: content };
  await field(page, 'CSV or Excel file').setInputFiles(file);
  await press(page, 'Check the file');
  await page.getByText(/The file is fine|Nothing was imported/).waitFor();
  return page;
}

testRealFiles(async (upload) => {
  const page = await check(upload);
  if (upload.round) {
    await page.getByLabel('Round amounts').check();
    await press(page, 'Check the file');
    await see(page, 'The file is fine');
  }
  const isApplied = await page.getByText('The file is fine').isVisible();
  if (isApplied) {
    await press(page, 'Import now');
    await see(page, 'The import is done');
  }
  return { isApplied, told: await page.getByRole('main').innerText() };
});

it('waits for a choice about a column that it does not know', async () => {
  const ann = await customer();
  const content = Buffer.from(`email,amount,Gültig bis\n${ann.email},5,2999-01-01`);
  const page = await check({ kind: 'credits', name: 'bonus.csv', content });
  await see(page, 'This column is not recognised');
  expect(await field(page, '“Gültig bis” is').inputValue()).toBe('');
  await inspect(page, 'import-undecided');

  await field(page, '“Gültig bis” is').selectOption('expires_at');
  await press(page, 'Check the file');
  await see(page, '2999');
  await press(page, 'Import now');
  await see(page, 'The import is done');
  expect(await ann.balance()).toBe(5);
});
