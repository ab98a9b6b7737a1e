// Nx for the package's scripts. It installs the dependencies first, so they work on a fresh clone.
import { ensureDependencies } from './dependencies.js';

ensureDependencies();
// Nx would hand every task the variables in `.env`, which may point at a developer's own store.
process.env.NX_LOAD_DOT_ENV_FILES = 'false';
await import('nx/bin/nx.js');
