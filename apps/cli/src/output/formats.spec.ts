import { jest } from '@jest/globals';
import { printRecord, printRows } from './formats';

function printed(print) {
  const write = jest.spyOn(process.stdout, 'write').mockImplementation(() => true);
  print();
  const text = write.mock.calls.map(([chunk]) => chunk).join('');
  write.mockRestore();
  return text;
}

it.each([
  ['=1+1', `"'=1+1"`],
  ['@SUM(A1)', `"'@SUM(A1)"`],
  ['-1+1', `"'-1+1"`],
  ['  =1+1', `"'  =1+1"`],
  ['\u3000+1', `"'\u3000+1"`],
  ['＝1+1', `"'＝1+1"`],
  ['＋1', `"'＋1"`],
  ['－1', `"'－1"`],
  ['＠A1', `"'＠A1"`],
  ['\t=1+1', '\\u0009=1+1'],
  ['a;=1+1', '"a;=1+1"'],
  ['-12.50', '-12.50'],
  [-3, '-3'],
  ['1+1=2', '1+1=2'],
])('writes %j as the CSV cell %s', (note, cell) => {
  expect(printed(() => printRows('csv', [{ note }]))).toBe(`note\n${cell}\n`);
});

it('aligns a table by the width that its text has on a terminal', () => {
  const rows = [
    { id: 1, name: '山田', roles: ['customer', 'vip'] },
    { id: 200, name: 'Ann\nLee', roles: null },
  ];
  expect(printed(() => printRows('table', rows)).split('\n')).toEqual([
    'id   name          roles',
    '1    山田          customer, vip',
    '200  Ann\\u000aLee',
    '',
  ]);
});

it('prints a record as names and values, and a list without rows as its heading', () => {
  expect(printed(() => printRecord('table', { ok: true, events: 5 }))).toBe(
    'ok      true\nevents  5\n',
  );
  expect(printed(() => printRows('table', [], ['id', 'name']))).toBe('id  name\n');
  expect(printed(() => printRows('table', []))).toBe('\n');
});
