import { A, admin, C, type Options, succeeded } from '../harness';

export const PDF = Buffer.from('%PDF-1.7\n%%EOF\n');

const IDENTITY = { full_name: 'Jane Doe', document_type: 'passport', document_number: 'X1234567' };

/** Files come first and claim to be PNG, since neither order nor claims may matter. */
export async function formOf(files: Buffer[] = [PDF], fields = {}) {
  const form = new FormData();
  for (const file of files)
    form.append('files', new Blob([new Uint8Array(file)], { type: 'image/png' }), 'scan.png');
  for (const [name, value] of Object.entries({ ...IDENTITY, ...fields }))
    if (value !== undefined) form.append(name, value);
  const encoded = new Response(form);
  const headers = { 'content-type': String(encoded.headers.get('content-type')) };
  return { headers, body: Buffer.from(await encoded.arrayBuffer()) };
}

export async function submit(caller, files?: Buffer[], fields?: object, options?: Options) {
  const { headers, body } = await formOf(files, fields);
  return caller.post(`${C}/kyc`, body, { ...options, headers });
}

export const submitted = async (caller, files?: Buffer[], fields?: object) =>
  (await succeeded(submit(caller, files, fields))).id;

export const setStatus = ({ id }, status: string, more = {}) =>
  succeeded(admin.put(`${A}/customers/${id}/kyc`, { status, ...more }));

export const statusOf = async ({ id }) =>
  (await succeeded(admin.get(`${A}/wallets/${id}`))).kyc_status;

export const submissionsOf = async ({ id }, query = {}) =>
  (await succeeded(admin.get(`${A}/kyc`, { query: { user_id: id, ...query } }))).items;
