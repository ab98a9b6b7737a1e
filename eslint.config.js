import js from '@eslint/js';
import nx from '@nx/eslint-plugin';
import { createTypeScriptImportResolver } from 'eslint-import-resolver-typescript';
import imports from 'eslint-plugin-import-x';
import hooks from 'eslint-plugin-react-hooks';
import { defineConfig } from 'eslint/config';
import typescript from 'typescript-eslint';

const libs = (...names) => names.map((name) => `lib:${name}`);

/** Who may import whom. Services never import each other, and the gateway has no database. */
const boundaries = {
  'lib:money': [],
  'lib:api-client': [],
  'lib:contracts': libs('money'),
  'lib:platform': libs('money'),
  'lib:database': libs('platform', 'contracts'),
  'lib:event-store': libs('platform', 'database'),
  'lib:plugins': libs('platform', 'contracts'),
  'lib:messaging': libs('money', 'platform', 'contracts', 'database', 'plugins'),
  'lib:accounts-client': libs('platform', 'contracts', 'messaging'),
  'lib:privacy': libs('money', 'platform', 'contracts', 'database', 'messaging'),
  'lib:hosting': ['lib:*'],
  'lib:reports': libs('money', 'platform', 'contracts', 'messaging', 'accounts-client'),
  gateway: libs(
    'money',
    'platform',
    'contracts',
    'messaging',
    'accounts-client',
    'hosting',
    'plugins',
    'reports',
  ),
  web: libs('contracts', 'api-client'),
  service: ['lib:*'],
  composer: ['lib:*', 'gateway', 'service', 'composer'],
  suite: ['*'],
  tools: [],
};

/** `allow` lists the imports that the rule skips. Any project may use the workspace's scripts. */
const moduleBoundaries = (...allow) => ({
  '@nx/enforce-module-boundaries': [
    'error',
    {
      allow: ['^(\\.\\./)+(tools/[\\w-]+|jest\\.config)\\.js$', ...allow],
      depConstraints: Object.entries(boundaries).map(([sourceTag, allowed]) => ({
        sourceTag,
        onlyDependOnLibsWithTags: allowed,
      })),
    },
  ],
});

/** Nx lets nothing import an application. The composed server and the suites have to. */
const APPLICATIONS =
  '^@wallet/(gateway|ledger|accounts|transfers|payments|gifts|money-requests|kyc|notifications)(/testing)?$';

const tests = ['**/*.spec.ts', '**/testing/**', 'apps/e2e/**'];

export default defineConfig(
  { ignores: ['**/dist', 'data', '.cache', '.nx', 'libs/api-client/src/schema.d.ts'] },
  js.configs.recommended,
  typescript.configs.recommendedTypeChecked,
  {
    plugins: { '@nx': nx, 'import-x': imports },
    settings: {
      'import-x/extensions': ['.ts', '.tsx', '.js'],
      'import-x/ignore': ['node_modules', 'schema\\.d\\.ts$'],
      'import-x/resolver-next': [createTypeScriptImportResolver({ project: 'tsconfig.base.json' })],
    },
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      eqeqeq: 'error',
      // The compiler knows the globals; this rule does not.
      'no-undef': 'off',
      '@typescript-eslint/explicit-module-boundary-types': 'error',
      '@typescript-eslint/no-non-null-assertion': 'error',
      '@typescript-eslint/no-unused-vars': ['error', { ignoreRestSiblings: true }],
      '@typescript-eslint/switch-exhaustiveness-check': [
        'error',
        { considerDefaultExhaustiveForUnions: true },
      ],
      'import-x/no-cycle': ['error', { includeTypes: true }],
      ...moduleBoundaries(),
    },
  },
  { files: ['apps/server/**'], rules: moduleBoundaries(APPLICATIONS) },
  // The command backs up and verifies a stopped ledger, and loads most of the server only on demand.
  { files: ['apps/cli/**'], rules: moduleBoundaries('^@wallet/(ledger|server/parts)$') },
  {
    files: ['apps/e2e/**'],
    // The suites share the black-box harness and a few helpers, by relative paths.
    rules: moduleBoundaries(
      APPLICATIONS,
      '^@wallet/cli$',
      '^(\\.\\./)+(src|browser|chaos|cluster)/',
    ),
  },
  {
    files: ['apps/ledger/src/core/**'],
    ignores: tests,
    rules: {
      'no-restricted-imports': [
        'error',
        {
          patterns: [
            {
              regex: '^(?!\\./|node:assert|@wallet/(contracts|money)$)',
              message: 'The core is pure: no framework, I/O or clock.',
            },
          ],
        },
      ],
    },
  },
  {
    files: ['apps/web/**'],
    plugins: { 'react-hooks': hooks },
    rules: { 'react-hooks/rules-of-hooks': 'error', 'react-hooks/exhaustive-deps': 'error' },
  },
  {
    files: [...tests, '**/*.js'],
    extends: [typescript.configs.disableTypeChecked],
    rules: { '@typescript-eslint/explicit-module-boundary-types': 'off' },
  },
);
