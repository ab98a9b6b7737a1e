import { ApiError, isFinalRefusal, isUncertain } from './api-error';

const fromStore = (status, code, data = {}) =>
  ApiError.of(status, { code, message: 'No.', data: { status, ...data } });

it.each([
  [504, { message: 'Endpoint request timed out' }],
  [502, { code: 'bad_gateway', data: null }],
  [502, '<h1>Bad Gateway</h1>'],
  [502, undefined],
])("leaves a payment in doubt after a proxy's %i with %j", (status, body) => {
  const error = ApiError.of(status, body);
  expect([isUncertain(error), isFinalRefusal(error)]).toEqual([true, false]);
});

it.each([403, 404])('takes a %i as final only from the store', (status) => {
  expect(isFinalRefusal(ApiError.of(status, 'No backend'))).toBe(false);
  expect(isFinalRefusal(fromStore(status, 'refused'))).toBe(true);
});

it.each([
  [fromStore(422, 'insufficient_balance'), 'No.'],
  [fromStore(500, 'internal_error'), 'Something went wrong on our side. Try again in a moment.'],
  [
    fromStore(400, 'rest_invalid_param', {
      params: { min_amount: 'min_amount must be positive.' },
    }),
    'Min amount must be positive.',
  ],
  [fromStore(400, 'rest_missing_callback_param', { params: ['amount'] }), 'No.'],
  [ApiError.noResponse(), 'We could not reach the store. Check your connection and try again.'],
])('has a message that is fit to show: %#', (error, message) => {
  expect(error.message).toBe(message);
});
