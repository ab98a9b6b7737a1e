import { matchAccount } from './held-request.rules';

const NOW = new Date('2030-06-01');
const ACCOUNT = { id: 2, email: 'bob@example.com', emailSince: '2030-05-03', isEmailProven: false };
const REQUEST = {
  status: 'pending',
  requesterId: 1,
  recipientEmail: ACCOUNT.email,
  askedUserId: null,
  createdAt: new Date('2030-05-02'),
  expiresAt: null,
};

it.each([
  [{ isEmailProven: true }, {}, ['toAttach']],
  [{ emailSince: '2030-05-01' }, {}, ['toAttach']],
  [{}, {}, ['toProve']],
  [{}, { askedUserId: 9 }, ['toProve']],
  [{}, { askedUserId: 2 }, []],
  [{}, { expiresAt: NOW }, []],
  [{ suspended: true }, {}, []],
  [{ isEmailProven: true }, { requesterId: 2 }, []],
  [{ isEmailProven: true }, { recipientEmail: 'cat@example.com' }, []],
])('for an account with %j, a request with %j is in %j', (account, request, lists) => {
  const match = matchAccount({ ...ACCOUNT, ...account }, [{ ...REQUEST, ...request }], NOW);
  expect(Object.keys(match).filter((list) => match[list].length > 0)).toEqual(lists);
});
