import { permissionsFor } from './route-permissions';

const route = { name: 'peek', method: 'GET', namespace: 'A', access: 'staff' };

it.each([
  [{}, 'needs a permission'],
  [{ namespace: 'P', access: 'signed-in' }, 'needs a permission'],
  [{ namespace: 'root', access: 'operator', permission: [] }, 'needs a permission'],
  [{ permission: 'customers:write' }, 'if, and only if'],
  [{ method: 'POST', permission: ['credits:write', 'wallets:read'] }, 'if, and only if'],
  [{ access: 'anyone', permission: 'wallets:read' }, 'no effect'],
])('refuses to declare a route with %j', (difference, message) => {
  expect(() => permissionsFor({ ...route, ...difference })).toThrow(message);
});

it('gives the routes for administrators a permission that no restricted key has', () => {
  const needs = (method) => permissionsFor({ ...route, access: 'administrator', method });
  expect([needs('GET'), needs('DELETE')]).toEqual([
    ['administration:read'],
    ['administration:write'],
  ]);
});
