import { unlisted, upgradeStepsSince } from './changelog.js';

const CHANGELOG = `# Changelog

## Unreleased

#### Notes are shorter

**To upgrade:** Cut each note to 100 characters.

#### Pages are smaller

A page has 10 rows.

## 0.2.0 (2030-01-01)

#### Refunds need a reason

**To upgrade:** Send one.

## 0.1.0
`;

const NOTE = 'POST /transfers body.note: maxLength fell from 200 to 100';

test('only the steps of later releases apply to a release', () => {
  expect(upgradeStepsSince(CHANGELOG, '0.1.0')).toEqual([
    'Notes are shorter',
    'Refunds need a reason',
  ]);
  expect(upgradeStepsSince(CHANGELOG, '0.2.0')).toEqual(['Notes are shorter']);
  expect(() => upgradeStepsSince(CHANGELOG, '0.3.0')).toThrow('no section for 0.3.0');
});

test.each([
  ['is listed with its step', /\.note: maxLength/, 'Notes are shorter', []],
  ['is not the listed one', /\.reason: /, 'Notes are shorter', [NOTE]],
  ['has a section without a step', /\.note: maxLength/, 'Pages are smaller', [NOTE]],
  ['has no section', /\.note: maxLength/, 'Something else', [NOTE]],
  ['has only the step of an older release', /\.note: maxLength/, 'Refunds need a reason', [NOTE]],
])('judges a break that %s', (_, finding, heading, expected) => {
  const steps = upgradeStepsSince(CHANGELOG, '0.2.0');
  expect(unlisted([NOTE], [{ finding, heading }], steps)).toEqual(expected);
});
