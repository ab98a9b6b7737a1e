// Writes the types of the API's clients from the gateway's OpenAPI document.
import { rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import openapiTypes, { astToString } from 'openapi-typescript';
import { bundle } from './bundle.js';
import { root } from './dependencies.js';

const directory = join(root, '.cache', `api-types-${process.pid}`);
await bundle({ gateway: 'apps/gateway/src/index.ts' }, directory);
const { describeApi } = await import(pathToFileURL(join(directory, 'gateway.js')).href);
const types = await openapiTypes(describeApi(), { defaultNonNullable: false });
await writeFile(join(root, 'libs/api-client/src/schema.d.ts'), astToString(types));
await rm(directory, { recursive: true });
