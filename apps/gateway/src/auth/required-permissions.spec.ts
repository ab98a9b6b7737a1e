import { SHARED_API, STAFF_API } from '../common/namespaces';
import { requiredPermissions } from './required-permissions';

const route = { label: 'peek', method: 'GET', namespace: STAFF_API, role: 'staff' };

it.each([
  [{}, undefined, 'needs a permission'],
  [{ namespace: SHARED_API, role: 'signed-in' }, undefined, 'needs a permission'],
  [{ namespace: 'root', role: 'operator' }, [], 'needs a permission'],
  [{}, 'customers:write', 'if, and only if'],
  [{ method: 'POST' }, ['credits:write', 'wallets:read'], 'if, and only if'],
  [{ role: 'anyone' }, 'wallets:read', 'no effect'],
])('refuses a route with %j and the permissions %j', (difference, declared, message) => {
  expect(() => requiredPermissions({ ...route, ...difference }, declared)).toThrow(message);
});

it('gives the routes for administrators a permission that no restricted key has', () => {
  const needs = (method) => requiredPermissions({ ...route, role: 'administrator', method });
  expect([needs('GET'), needs('DELETE')]).toEqual([
    ['administration:read'],
    ['administration:write'],
  ]);
});
