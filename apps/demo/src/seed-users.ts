import type { UserId } from '@wallet/contracts';

export const ADMINISTRATOR = 'admin@example.com';
export const DEMO_PASSWORD = 'wallet-demo-password';

export interface SeedUser {
  readonly id: UserId;
  readonly username: string;
  readonly email: string;
  readonly firstName: string;
  readonly lastName: string;
}

function person(id: UserId, firstName: string, lastName: string): SeedUser {
  const username = firstName.toLowerCase();
  return { id, username, email: `${username}@example.com`, firstName, lastName };
}

export const ALICE = person(42, 'Alice', 'Moreau');
export const BOB = person(43, 'Bob', 'Tanaka');
export const CARLA = person(44, 'Carla', 'Díaz');
export const DEV = person(45, 'Dev', 'Raman');
export const ELIN = person(46, 'Elin', 'Sjöberg');

/** Those who shop every week, in the order in which they join. */
export const REGULARS: readonly SeedUser[] = [
  ALICE,
  BOB,
  CARLA,
  DEV,
  ELIN,
  person(47, 'Femi', 'Adeyemi'),
  person(48, 'Grace', 'Whitfield'),
  person(49, 'Hugo', 'Ferreira'),
  person(50, 'Imani', 'Njoroge'),
];

/** Never comes back, so his credit expires. */
export const JONAS = person(51, 'Jonas', 'Keller');
/** Buys now and pays later. */
export const KAVYA = person(52, 'Kavya', 'Iyer');
/** Has only just joined. */
export const LEO = person(53, 'Leo', 'Marchetti');

export const CUSTOMERS: readonly SeedUser[] = [...REGULARS, JONAS, KAVYA, LEO];
