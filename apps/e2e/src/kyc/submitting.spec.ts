import { randomBytes } from 'node:crypto';
import { A, admin, adminSession, anonymous, C, customer, store, succeeded } from '../harness';
import { atOnce, tally, verdict } from '../transfers/steps';
import { formOf, PDF, statusOf, submissionsOf, submit, submitted } from './steps';

const LARGEST = 5 * 1024 * 1024;
const starting = (hex, size = 64) =>
  Buffer.concat([Buffer.from(hex, 'hex'), randomBytes(size)], size);

it('keeps five files byte for byte, typed by their content', async () => {
  const files = [
    starting('ffd8ffe0', LARGEST),
    starting('89504e470d0a1a0a'),
    starting('524946460a00000057454250'),
    PDF,
    PDF,
  ];
  const id = await submitted(await customer(), files);

  const details = await succeeded(admin.get(`${A}/kyc/${id}`));
  expect(details).toMatchObject({ full_name: 'Jane Doe', document_number: 'X1234567' });
  const types = ['image/jpeg', 'image/png', 'image/webp', 'application/pdf', 'application/pdf'];
  expect(details.files.map((file) => file.content_type)).toEqual(types);
  const { authHeaders } = await adminSession();
  for (const [index, { url, filename }] of details.files.entries()) {
    const download = await fetch(store.url + url, { headers: authHeaders });
    expect(Buffer.from(await download.arrayBuffer()).equals(files[index])).toBe(true);
    expect(Object.fromEntries(download.headers)).toMatchObject({
      'content-type': types[index],
      'content-disposition': `attachment; filename="${filename}"`,
      'content-security-policy': "default-src 'none'; sandbox",
      'x-content-type-options': 'nosniff',
      'cache-control': 'no-store',
    });
  }
});

it('refuses a bad upload and records nothing', async () => {
  const ann = await customer();
  const { headers, body } = await formOf();
  const post = (content, options?) => ann.post(`${C}/kyc`, content, options);
  const invalid = '400 rest_invalid_param';
  const missing = '400 rest_missing_callback_param';
  const attempts = [
    [() => submit(anonymous), '401 rest_forbidden'],
    [() => submit(ann, []), missing],
    [() => submit(ann, [], { files: 'text' }), missing],
    [() => submit(ann, [PDF], { full_name: undefined }), missing],
    [() => submit(ann, [PDF], { document_number: ' ' }), invalid],
    [() => submit(ann, [PDF], { full_name: 'a\0b' }), invalid],
    [() => submit(ann, Array(6).fill(PDF)), invalid],
    [() => submit(ann, [PDF, Buffer.from('<svg onload="alert(1)"/>')]), invalid],
    [() => submit(ann, [Buffer.alloc(0)]), invalid],
    [() => submit(ann, [starting('ffd8ff', LARGEST + 1), PDF]), '413 request_too_large'],
    [() => post({ full_name: 'Jane', files: ['x'] }), '400 bad_request'],
    [() => post(undefined), '400 bad_request'],
    [() => post(body.subarray(0, body.indexOf('%%EOF')), { headers }), '400 bad_request'],
    [() => post(body.subarray(0, -50), { headers }), '400 bad_request'],
    [() => post(body, { headers: { 'content-type': 'multipart/form-data' } }), '400 bad_request'],
  ];
  const verdicts = [];
  for (const [attempt] of attempts) verdicts.push(verdict(await attempt()));
  expect(verdicts).toEqual(attempts.map(([, expected]) => expected));
  expect((await ann.get(`${C}/kyc`)).body).toMatchObject({ id: null, status: 'not_submitted' });
});

it('takes one of many submissions at once, for the caller alone', async () => {
  const [ann, bob] = [await customer(), await customer({ password: undefined })];
  const answers = await atOnce(10, () => submit(ann, [PDF], { user_id: bob.id }));
  expect(tally(answers)).toEqual({ 201: 1, '409 invalid_state': 9 });
  expect(await submissionsOf(ann)).toMatchObject([{ status: 'pending', file_count: 1 }]);
  expect(await statusOf(bob)).toBe('not_submitted');
});

it('answers the repeats of a key alike, unless the files differ', async () => {
  const ann = await customer();
  const send = (files) => submit(ann, files, {}, { idempotencyKey: 'passport' });
  const answers = await atOnce(5, () => send([PDF]));
  expect(tally(answers)).toEqual({ 201: 5 });
  expect(new Set(answers.map(({ body }) => body.id)).size).toBe(1);
  expect(verdict(await send([starting('ffd8ff')]))).toBe('422 idempotency_key_reused');
  expect(await submissionsOf(ann)).toMatchObject([{ file_count: 1 }]);
});

it('is described as multipart', async () => {
  const { paths } = await succeeded(anonymous.get('/openapi.json'));
  const { content } = paths[`${C}/kyc`].post.requestBody;
  expect(Object.keys(content)).toEqual(['multipart/form-data']);
  expect(content['multipart/form-data'].schema.properties.files).toMatchObject({ maxItems: 5 });
});
